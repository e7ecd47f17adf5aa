version: 1
topic: Two-way prepositions
level: A2
skill: two_way
lesson:
  - >-
    An, auf, hinter, in, neben, über, unter, vor and zwischen take the dative for a place (wo?)
    and the accusative for a goal (wohin?).
  - >-
    Das Buch liegt auf dem Tisch. Ich lege das Buch auf den Tisch. In dem is usually im, and in
    das is ins.
exercises:
  - translate: The book is lying on the table.
    answer: Das Buch {liegt|ist} auf dem Tisch.
  - translate: I am laying the book on the table.
    answer: Ich lege das Buch auf den Tisch.
  - translate: We are going to the cinema.
    answer: Wir {gehen|fahren} {ins|zum} Kino.
  - translate: The cat is sleeping under the bed.
    answer: Die Katze schläft unter dem Bett.
  - translate: She is going into the kitchen.
    answer: Sie {geht|läuft} in die Küche.
  - translate: The picture is hanging on the wall.
    answer: Das {Bild|Foto|Gemälde} hängt an der Wand.
  - translate: He is hanging the picture on the wall.
    answer: Er hängt das {Bild|Foto|Gemälde} an die Wand.
  - translate: The children are playing in the garden.
    answer: Die Kinder spielen im Garten.
  - translate: The car is standing in front of the house.
    answer: Das Auto {steht|parkt} vor dem Haus.
