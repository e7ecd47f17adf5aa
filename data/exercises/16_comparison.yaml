version: 1
topic: Comparison
level: A2
skill: comparison
lesson:
  - >-
    Add -er and use “als”: schneller als. The superlative is “am schnellsten”, or “der
    schnellste” before a noun. Many short adjectives take an umlaut: älter, größer, jünger.
  - >-
    Irregular: gut, besser, am besten; viel, mehr, am meisten; gern, lieber, am liebsten. Equal
    things are “so groß wie”.
exercises:
  - translate: My brother is older than I am.
    answer: Mein Bruder ist älter als ich.
  - translate: The train is faster than the bus.
    answer: Der Zug {ist|fährt} schneller als der Bus.
  - translate: Berlin is bigger than Bonn.
    answer: Berlin ist größer als Bonn.
  - translate: The book is better than the film.
    answer: Das Buch ist besser als der Film.
  - translate: She runs the fastest.
    answer: Sie {läuft|rennt} am schnellsten.
  - translate: That is the highest mountain.
    answer: Das ist der höchste Berg.
  - translate: Today it is colder than yesterday.
    answer: Heute ist es kälter als gestern.
  - translate: I have a younger sister.
    answer: Ich habe eine jüngere Schwester.
  - translate: He is as tall as his father.
    answer: Er ist {so|genauso|ebenso} groß wie sein Vater.
