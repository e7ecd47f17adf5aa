version: 1
topic: Plural
level: A1
skill: plural
lesson:
  - >-
    The plural article is “die” for all genders. Learn the plural with the noun: Tische, Frauen,
    Kinder, Autos, Bücher, Äpfel.
  - >-
    In the dative the plural adds -n, unless it ends in -n or -s: mit den Kindern.
exercises:
  - translate: The children are playing.
    answer: Die Kinder spielen.
  - translate: The books are expensive.
    answer: Die Bücher sind teuer.
  - translate: I have two brothers.
    answer: Ich habe zwei Brüder.
  - translate: We are buying three apples.
    answer: Wir kaufen drei Äpfel.
  - translate: The houses are old.
    answer: Die Häuser sind alt.
  - translate: She has two cats.
    answer: Sie {hat|besitzt} zwei Katzen.
  - translate: The cars are fast.
    answer: Die Autos {sind|fahren} schnell.
  - translate: We need four chairs.
    answer: Wir brauchen vier Stühle.
  - translate: The women are laughing.
    answer: Die Frauen lachen.
