version: 1
topic: Genitive
level: B1
skill: genitive
lesson:
  - >-
    The genitive says whose something is, and follows its noun: das Auto meines Vaters, die
    Tasche der Frau. Masculine and neuter take “des” and add -s or -es to most nouns; feminine
    and plural take “der”.
  - >-
    It also follows wegen, trotz and während. Use the genitive in these exercises.
exercises:
  - translate: That is my father's car.
    answer: Das ist das Auto meines Vaters.
  - translate: The woman's bag is red.
    answer: Die {Tasche|Handtasche} der Frau ist rot.
  - translate: The door of the house is open.
    answer: Die Tür des Hauses {ist offen|steht offen|ist geöffnet|ist auf}.
  - translate: We are staying here because of the weather.
    answer: Wir bleiben {wegen|aufgrund} des Wetters hier.
  - translate: Despite the rain they are playing football.
    answer: Trotz des Regens spielen sie Fußball.
  - translate: He is sleeping during the film.
    answer: Er schläft während des Films.
  - translate: I know the children's parents.
    answer: Ich kenne die Eltern der Kinder.
  - translate: The end of the story is sad.
    answer: "{Das Ende|Der Schluss} der Geschichte ist traurig."
  - translate: My sister's dog is small.
    answer: Der Hund meiner Schwester ist klein.
