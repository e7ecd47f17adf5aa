version: 1
topic: Word order
level: A1
skill: verb_second
lesson:
  - >-
    In a statement the conjugated verb is the second element. If something other than the
    subject comes first, the subject moves behind the verb: Ich spiele heute Tennis. Heute
    spiele ich Tennis.
  - >-
    Unlike English, German puts no comma after the first element.
exercises:
  - translate: Today I am playing tennis.
    answer: Heute spiele ich Tennis.
  - translate: Tomorrow we are flying to Berlin.
    answer: Morgen fliegen wir nach Berlin.
  - translate: On Monday she works.
    answer: "{Am Montag|Montags|Montag} arbeitet sie."
  - translate: In the evening he reads.
    answer: "{Am Abend|Abends} liest er."
  - translate: Now I am hungry.
    answer: Jetzt {habe ich Hunger|bin ich hungrig}.
  - translate: Unfortunately he is ill.
    answer: "{Leider|Unglücklicherweise} ist er krank."
  - translate: In summer we often swim.
    answer:
      - Im Sommer schwimmen wir oft.
      - Im Sommer gehen wir oft schwimmen.
  - translate: Sometimes I drink coffee.
    answer: "{Manchmal|Ab und zu|Gelegentlich} trinke ich Kaffee."
  - translate: Perhaps she is coming tomorrow.
    answer: Vielleicht {kommt sie morgen|wird sie morgen kommen}.
