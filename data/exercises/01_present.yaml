version: 1
topic: Present tense
level: A1
skill: conjugation
lesson:
  - >-
    A verb's ending follows its subject: ich wohne, du wohnst, er wohnt, wir wohnen, ihr wohnt,
    sie wohnen. Some verbs change their vowel with du and er: du fährst, er liest, sie spricht.
  - >-
    German has one present tense: “ich lerne” is both “I learn” and “I am learning”.
exercises:
  - translate: I live in Berlin.
    answer: Ich {wohne|lebe} in Berlin.
  - translate: We are learning German.
    answer: Wir lernen Deutsch.
  - translate: You (du) speak English.
    answer: Du {sprichst|redest|kannst} Englisch.
  - translate: He is reading a book.
    answer: Er liest ein Buch.
  - translate: She is tired.
    answer: Sie ist müde.
  - translate: You (ihr) are drinking tea.
    answer: Ihr trinkt Tee.
  - translate: The child is sleeping.
    answer: Das Kind schläft.
  - translate: They come from Spain.
    answer: Sie {kommen|stammen|sind} aus Spanien.
  - translate: You (du) have a dog.
    answer: Du {hast|besitzt} einen Hund.
