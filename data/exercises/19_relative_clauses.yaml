version: 1
topic: Relative clauses
level: B1
skill: relative
lesson:
  - >-
    The relative pronoun takes its gender and number from the noun, and its case from its own
    clause: der Mann, der hier wohnt; der Mann, den ich kenne; der Mann, dem ich helfe.
  - >-
    It is never left out. The verb goes to the end, and commas set the clause off.
exercises:
  - translate: The man who lives here is a doctor.
    answer: Der Mann, der hier {wohnt|lebt}, ist {|ein} {Arzt|Doktor}.
  - translate: The book that I am reading is good.
    answer: Das Buch, das ich lese, ist gut.
  - translate: That is the woman whom I am helping.
    answer: Das ist die Frau, der ich helfe.
  - translate: The film that we are watching is long.
    answer:
      - Der Film, den wir {sehen|anschauen|schauen|ansehen|gucken|uns ansehen|uns anschauen}, ist lang.
  - translate: I have a sister who lives in Bonn.
    answer: Ich habe eine Schwester, die in Bonn {wohnt|lebt}.
  - translate: The children who are playing there are loud.
    answer: Die Kinder, die {dort|da} spielen, sind laut.
  - translate: That is the house in which we live.
    answer: Das ist das Haus, {in dem|wo} wir {wohnen|leben}.
  - translate: I know a man who has ten cats.
    answer: Ich kenne einen Mann, der zehn Katzen {hat|besitzt}.
  - translate: Where is the key that I need?
    answer: Wo ist der Schlüssel, den ich brauche?
