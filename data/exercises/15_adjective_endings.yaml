version: 1
topic: Adjective endings
level: A2
skill: adjective_endings
lesson:
  - >-
    An adjective before a noun takes an ending. After der, die or das it is -e in the nominative
    singular and in the feminine and neuter accusative, and -en everywhere else.
  - >-
    Where “ein” has no ending, or there is no article, the adjective shows the gender: ein alter
    Mann, ein altes Haus, kalte Milch.
exercises:
  - translate: The old man is sleeping.
    answer: Der alte Mann schläft.
  - translate: I have a new car.
    answer: Ich {habe|besitze} ein neues Auto.
  - translate: She is buying a red skirt.
    answer: Sie kauft {|sich} einen roten Rock.
  - translate: That is a good film.
    answer: Das ist ein guter Film.
  - translate: We live in a small town.
    answer: Wir {wohnen|leben} in {einer kleinen Stadt|einer Kleinstadt|einem kleinen Ort}.
  - translate: The small children are playing.
    answer: Die kleinen Kinder spielen.
  - translate: He drinks cold milk.
    answer: Er trinkt kalte Milch.
  - translate: I am helping the old woman.
    answer: Ich helfe der alten {Frau|Dame}.
  - translate: She has blue eyes.
    answer: Sie hat blaue Augen.
