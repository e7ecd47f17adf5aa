version: 1
topic: Infinitive with zu
level: B1
skill: zu_infinitive
lesson:
  - >-
    After versuchen, vergessen, hoffen and phrases such as “es ist wichtig”, the infinitive
    takes “zu” and stands last: Ich versuche, Deutsch zu lernen. In a separable verb it goes
    inside: aufzustehen.
  - >-
    “Um … zu” gives a purpose, and “ohne … zu” means “without doing”.
exercises:
  - translate: I am trying to learn German.
    answer: Ich {versuche|probiere|bemühe mich}, Deutsch zu lernen.
  - translate: It is important to drink water.
    answer:
      - Es ist wichtig, Wasser zu trinken.
      - Wasser zu trinken ist wichtig.
  - translate: She hopes to find a flat.
    answer: Sie hofft, eine Wohnung zu finden.
  - translate: He works in order to earn money.
    answer: Er arbeitet, um Geld zu verdienen.
  - translate: We have no time to read the book.
    answer: Wir haben keine Zeit, das Buch zu lesen.
  - translate: It is hard to get up early.
    answer:
      - Es ist {schwer|schwierig|hart}, früh aufzustehen.
      - Früh aufzustehen ist {schwer|schwierig|hart}.
  - translate: He leaves without paying.
    answer: Er geht {|weg}, ohne zu bezahlen.
  - translate: I have forgotten to buy bread.
    answer: Ich habe vergessen, {|ein} Brot zu kaufen.
  - translate: We are planning to visit our grandmother.
    answer: Wir {planen|haben vor}, unsere Großmutter zu besuchen.
