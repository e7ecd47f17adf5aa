version: 1
topic: Perfect
level: A2
skill: perfect
lesson:
  - >-
    To talk about the past, put haben in second place and the participle at the end: Ich habe
    Tennis gespielt. Er hat ein Buch gelesen.
  - >-
    Verbs of moving to a place or changing state take sein, and so do sein and bleiben: Wir sind
    nach Wien gefahren. Use the perfect in these exercises.
exercises:
  - translate: I have bought a book.
    answer: Ich habe {|mir} ein Buch gekauft.
  - translate: We have flown to Vienna.
    answer: Wir sind nach Wien geflogen.
  - translate: She has written a letter.
    answer: Sie hat einen Brief geschrieben.
  - translate: He has stayed at home.
    answer: Er ist {zu Hause|zuhause|daheim} geblieben.
  - translate: Have you (du) seen the film?
    answer: Hast du den Film {|schon} {gesehen|angesehen|geschaut|angeschaut}?
  - translate: The train has arrived.
    answer: Der Zug ist angekommen.
  - translate: They have eaten the cake.
    answer: Sie haben den Kuchen {gegessen|aufgegessen}.
  - translate: I have lost my key.
    answer: Ich habe meinen Schlüssel verloren.
  - translate: The child has fallen asleep.
    answer: Das Kind ist eingeschlafen.
