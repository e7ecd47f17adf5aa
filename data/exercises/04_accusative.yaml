version: 1
topic: Accusative
level: A1
skill: accusative
lesson:
  - >-
    Most verbs take their object in the accusative. Only the masculine article changes: der →
    den, ein → einen, mein → meinen. Ich sehe den Mann, die Frau und das Kind.
  - >-
    The pronouns are mich, dich, ihn, sie, es, uns, euch, sie and Sie.
exercises:
  - translate: I have a brother.
    answer: Ich habe einen Bruder.
  - translate: She is buying the table.
    answer: Sie kauft {|sich} den Tisch.
  - translate: We are looking for the station.
    answer: Wir suchen {den|nach dem} Bahnhof.
  - translate: He is eating an apple.
    answer: Er isst einen Apfel.
  - translate: I love you (du).
    answer:
      - Ich liebe dich.
      - Ich habe dich lieb.
  - translate: She knows him.
    answer: Sie kennt ihn.
  - translate: We are visiting our grandfather.
    answer: Wir besuchen unseren Großvater.
  - translate: I need a key.
    answer: Ich brauche einen Schlüssel.
  - translate: The man is reading the newspaper.
    answer: Der Mann liest {die|in der|} Zeitung.
