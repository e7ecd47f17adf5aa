# How a translation may differ from every known answer and still pass. Model-labelled.
version: 1

# Base forms that mean the same in nearly any sentence. A word that fits only some sentences belongs
# in the braces of an answer.
synonyms:
  - gern gerne
  - allein alleine
  - jetzt nun
  - oft häufig
  - vielleicht eventuell möglicherweise
  - warum wieso weshalb
  - obwohl obgleich
  - brauchen benötigen
  - bezahlen zahlen
  - Auto Wagen
  - Fahrrad Rad
  - Opa Großvater
  - Oma Großmutter
  - Vater Papa Vati
  - Mutter Mama Mutti
  - Samstag Sonnabend
  - zwei 2
  - drei 3
  - vier 4
  - fünf 5
  - sechs 6
  - sieben 7
  - acht 8
  - neun 9
  - zehn 10
  - elf 11
  - zwölf 12

# Words that German adds where English has none.
fillers: gerade bitte dann denn
