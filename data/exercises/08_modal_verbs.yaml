version: 1
topic: Modal verbs
level: A1
skill: modals
lesson:
  - >-
    Können (can), müssen (must), wollen (want to), dürfen (may) and sollen (be supposed to) take
    an infinitive without “zu”, at the end: Ich muss heute arbeiten.
  - >-
    With ich and er they have no ending: ich kann, er muss, sie will, er darf.
exercises:
  - translate: I can swim.
    answer: Ich kann schwimmen.
  - translate: We have to work today.
    answer: Wir müssen heute arbeiten.
  - translate: She wants to buy a car.
    answer: Sie {will|möchte} {|sich} ein Auto kaufen.
  - translate: Can you (du) help me?
    answer: "{Kannst|Könntest} du mir helfen?"
  - translate: You (ihr) are not allowed to smoke here.
    answer: Ihr dürft hier nicht rauchen.
  - translate: He has to learn German.
    answer: Er muss Deutsch lernen.
  - translate: I would like to drink a coffee.
    answer: Ich {möchte|möchte gern|würde gern} {einen|} Kaffee trinken.
  - translate: The children want to play.
    answer: Die Kinder {wollen|möchten} spielen.
  - translate: I am supposed to wait here.
    answer: Ich {soll|sollte} hier warten.
