version: 1
topic: Negation
level: A1
skill: negation
lesson:
  - >-
    Kein negates a noun that would have “ein” or no article: Ich habe kein Auto. Ich habe keine
    Zeit.
  - >-
    Nicht negates everything else. It follows the verb and a definite object, but stands before
    an adjective: Ich kenne den Mann nicht. Er ist nicht müde.
exercises:
  - translate: I do not have a car.
    answer: Ich {habe|besitze} kein Auto.
  - translate: He is not tired.
    answer: Er ist nicht müde.
  - translate: We have no time.
    answer: Wir haben keine Zeit.
  - translate: I do not know the man.
    answer: Ich kenne den Mann nicht.
  - translate: She does not drink coffee.
    answer: Sie trinkt keinen Kaffee.
  - translate: The bus is not coming.
    answer: Der Bus kommt nicht.
  - translate: They have no children.
    answer: Sie haben keine Kinder.
  - translate: I do not understand the question.
    answer: Ich verstehe die Frage nicht.
  - translate: That is not a problem.
    answer: Das ist kein Problem.
