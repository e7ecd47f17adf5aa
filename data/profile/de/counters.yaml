# Every indicator has a counter under its own code. These are the headings.
counters: []
families:
  word_order: word order
  accuracy: case and agreement
