version: 1
topic: Questions
level: A1
skill: verb_second
lesson:
  - >-
    A yes-or-no question begins with the verb: Kommst du? Other questions begin with a question
    word, and the verb comes second: Wo wohnst du? German needs no “do”.
  - >-
    Wer is who, was what, wo where, woher where from, wann when, wie how and warum why.
exercises:
  - translate: Where do you (du) live?
    answer: Wo {wohnst|lebst} du?
  - translate: Are you (du) drinking tea?
    answer: Trinkst du Tee?
  - translate: When is the train coming?
    answer: Wann kommt der Zug {|an}?
  - translate: What are you (ihr) reading?
    answer: Was lest ihr?
  - translate: Do you (Sie) speak German?
    answer: "{Sprechen|Können|Reden} Sie Deutsch?"
  - translate: Why is the child crying?
    answer: Warum {weint|schreit|heult} das Kind?
  - translate: Who is that?
    answer: Wer ist das?
  - translate: Where does he come from?
    answer:
      - Woher {kommt|stammt|ist} er?
      - Wo kommt er her?
      - Von wo kommt er?
  - translate: Do you (du) have a sister?
    answer: Hast du eine Schwester?
