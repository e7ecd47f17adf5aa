# Campus: an example course for exchange students at level A2. Copy the folder to start your own.
version: 1

# Not taught yet, and so not reported: a family, a code or a single rule.
mute:
  - punctuation.comma/infinitive
  - spelling.eszett
