version: 1
topic: Subordinate clauses
level: A2
skill: verb_final
lesson:
  - >-
    After weil, dass, wenn, ob and obwohl the conjugated verb goes to the end, and a comma sets
    the clause off: Ich bleibe hier, weil ich müde bin.
  - >-
    If the clause comes first, the main verb follows it at once: Weil ich müde bin, bleibe ich
    hier.
exercises:
  - translate: I am staying at home because I am ill. (weil)
    answer: Ich bleibe {zu Hause|zuhause|daheim}, weil ich krank bin.
  - translate: She says that she has no time.
    answer: Sie sagt, dass sie keine Zeit {hat|habe|hätte}.
  - translate: I do not know whether he is coming.
    answer: Ich weiß nicht, ob er {kommt|kommen wird}.
  - translate: If it rains, we will stay here. (present tense)
    answer: "{Wenn|Falls} es regnet, bleiben wir hier."
  - translate: He is working although he is tired.
    answer: Er arbeitet, obwohl er müde ist.
  - translate: I hope that you (du) are coming.
    answer: Ich hoffe, dass du {kommst|kommen wirst}.
  - translate: We are learning German because we live in Vienna. (weil)
    answer: Wir lernen Deutsch, weil wir in Wien {wohnen|leben}.
  - translate: Do you (du) know where she lives?
    answer: Weißt du, wo sie {wohnt|lebt}?
  - translate: I know that he can swim.
    answer: Ich weiß, dass er schwimmen kann.
