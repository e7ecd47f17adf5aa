version: 1
topic: Prepositions
level: A2
skill: prepositions
lesson:
  - >-
    Aus, bei, mit, nach, seit, von and zu take the dative. Durch, für, gegen, ohne and um take
    the accusative.
  - >-
    Some merge with the article: zum (zu dem), zur (zu der), beim (bei dem), vom (von dem).
exercises:
  - translate: I am going by bus.
    answer:
      - Ich fahre {mit dem|} Bus.
      - Ich nehme den Bus.
  - translate: The present is for my father.
    answer: Das Geschenk ist für meinen Vater.
  - translate: She lives with her aunt. (bei)
    answer: Sie {wohnt|lebt} bei ihrer Tante.
  - translate: We are walking through the park.
    answer:
      - Wir {gehen|laufen|spazieren} durch den Park.
      - Wir gehen durch den Park spazieren.
  - translate: He is going to the doctor.
    answer: Er {geht|fährt} {zum Arzt|zur Ärztin|zum Doktor}.
  - translate: She is coming without her brother.
    answer: Sie kommt ohne ihren Bruder.
  - translate: After the meal we drink coffee.
    answer: Nach {dem Essen|der Mahlzeit} trinken wir Kaffee.
  - translate: The letter is from my mother.
    answer: Der Brief {ist|kommt|stammt} von meiner Mutter.
  - translate: I have been living here for a year.
    answer:
      - Ich {wohne|lebe} {seit|schon seit} einem Jahr hier.
      - Ich {wohne|lebe} schon ein Jahr hier.
