version: 1
topic: Separable verbs
level: A1
skill: separable
lesson:
  - >-
    A stressed prefix (an-, auf-, aus-, ein-, mit-, zu- and others) leaves its verb and goes to
    the end of a main clause: aufstehen → Ich stehe früh auf.
  - >-
    The infinitive stays in one piece: Ich muss früh aufstehen.
exercises:
  - translate: I get up early. (aufstehen)
    answer: Ich stehe früh auf.
  - translate: She is calling her mother. (anrufen)
    answer: Sie ruft ihre Mutter an.
  - translate: We are shopping today. (einkaufen)
    answer:
      - Wir kaufen heute ein.
      - Wir gehen heute einkaufen.
  - translate: The train arrives at eight o'clock. (ankommen)
    answer: Der Zug kommt um {acht Uhr|acht|8:00 Uhr} an.
  - translate: He is opening the window. (aufmachen)
    answer: Er macht das Fenster auf.
  - translate: Are you (du) coming along? (mitkommen)
    answer: Kommst du mit?
  - translate: The film starts now. (anfangen)
    answer: Der Film fängt jetzt an.
  - translate: I am tidying my room. (aufräumen)
    answer: Ich räume mein Zimmer auf.
  - translate: We are inviting our friends. (einladen)
    answer: Wir laden unsere {Freunde|Freundinnen} ein.
