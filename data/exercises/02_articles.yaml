version: 1
topic: Articles
level: A1
skill: gender
lesson:
  - >-
    Every noun is masculine (der, ein), feminine (die, eine) or neuter (das, ein). Learn each
    noun with its article. Mein, dein and kein take the endings of ein.
  - >-
    Nouns in -ung, -heit and -keit are feminine, and diminutives in -chen are neuter: die
    Wohnung, das Mädchen.
exercises:
  - translate: The table is big.
    answer: Der Tisch ist groß.
  - translate: The lamp is new.
    answer: Die Lampe ist neu.
  - translate: The book is interesting.
    answer: Das Buch ist {interessant|spannend}.
  - translate: The girl is singing.
    answer: Das Mädchen singt.
  - translate: My brother is a teacher.
    answer: Mein Bruder ist {|ein} Lehrer.
  - translate: The flat is small.
    answer: "{Die Wohnung|Das Apartment} ist klein."
  - translate: That is a cat.
    answer: Das ist {eine Katze|ein Kater}.
  - translate: Our car is old.
    answer: Unser Auto ist alt.
  - translate: The coffee is hot.
    answer: Der Kaffee ist heiß.
