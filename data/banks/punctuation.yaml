# Commas and final marks.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Ich kaufe Brot, Käse und Wurst.", expect: correct, tags: [punctuation, comma]}
  - {text: "Er kam nach Hause und legte sich hin.", expect: correct, tags: [punctuation, comma]}
  - {text: "Sie ist älter als ihr Bruder.", expect: correct, tags: [punctuation, comma]}
  - {text: "Wir gehen wandern, und die Kinder bleiben bei der Oma.", expect: correct, tags: [punctuation, comma]}
  - {text: "Ich hoffe, du bist gesund.", expect: correct, tags: [punctuation, comma]}
  - {text: "Der Hund, der dort liegt, beißt nicht.", expect: correct, tags: [punctuation, comma]}
  - {text: "Nach einem langen Tag im Büro gehe ich gern schwimmen.", expect: correct, tags: [punctuation, comma]}
  - {text: "Es ist spät; wir sollten gehen.", expect: correct, tags: [punctuation, comma]}
  - {text: "Ich brauche drei Dinge: Ruhe, Zeit und Geld.", expect: correct, tags: [punctuation, comma]}
  - {text: "Ich glaube dass er schläft.", expect: [punctuation.comma], fix: "Ich glaube, dass er schläft.", tags: [punctuation, comma]}
  - {text: "Sie bleibt zu Hause weil sie Kopfschmerzen hat.", expect: [punctuation.comma], fix: "Sie bleibt zu Hause, weil sie Kopfschmerzen hat.", tags: [punctuation, comma]}
  - {text: "Wenn du willst gehen wir ins Museum.", expect: [punctuation.comma], fix: "Wenn du willst, gehen wir ins Museum.", tags: [punctuation, comma]}
  - {text: "Das ist der Mann der mir geholfen hat.", expect: [punctuation.comma], fix: "Das ist der Mann, der mir geholfen hat.", tags: [punctuation, comma]}
  - {text: "Die Frau, die dort sitzt ist meine Tante.", expect: [punctuation.comma], fix: "Die Frau, die dort sitzt, ist meine Tante.", tags: [punctuation, comma]}
  - {text: "Weißt du wann der Laden öffnet?", expect: [punctuation.comma], fix: "Weißt du, wann der Laden öffnet?", tags: [punctuation, comma]}
  - {text: "Er joggt um fit zu bleiben.", expect: [punctuation.comma], fix: "Er joggt, um fit zu bleiben.", tags: [punctuation, comma]}
  - {text: "Ich mag Hunde aber ich habe keinen Platz.", expect: [punctuation.comma], fix: "Ich mag Hunde, aber ich habe keinen Platz.", tags: [punctuation, comma]}
  - {text: "Wir trinken keinen Wein sondern Wasser.", expect: [punctuation.comma], fix: "Wir trinken keinen Wein, sondern Wasser.", tags: [punctuation, comma]}
  - {text: "Ich weiß nicht ob sie kommt.", expect: [punctuation.comma], fix: "Ich weiß nicht, ob sie kommt.", tags: [punctuation, comma]}
  - {text: "Er geht zu Fuß denn sein Rad ist kaputt.", expect: [punctuation.comma], fix: "Er geht zu Fuß, denn sein Rad ist kaputt.", tags: [punctuation, comma]}
  - {text: "Ich denke du hast recht.", expect: [punctuation.comma], fix: "Ich denke, du hast recht.", tags: [punctuation, comma]}
  - {text: "Am Wochenende, besuche ich meine Eltern.", expect: [punctuation.comma], fix: "Am Wochenende besuche ich meine Eltern.", tags: [punctuation, comma]}
  - {text: "Leider, habe ich keine Zeit.", expect: [punctuation.comma], fix: "Leider habe ich keine Zeit.", tags: [punctuation, comma]}
  - {text: "Mein älterer Bruder, wohnt in Rostock.", expect: [punctuation.comma], fix: "Mein älterer Bruder wohnt in Rostock.", tags: [punctuation, comma]}
  - {text: "Der Zug den wir nehmen wollten hatte Verspätung.", expect: [punctuation.comma, punctuation.comma], fix: "Der Zug, den wir nehmen wollten, hatte Verspätung.", tags: [punctuation, comma]}

  - {text: "Wie schön!", expect: correct, tags: [punctuation, end]}
  - {text: "Kommst du mit?", expect: correct, tags: [punctuation, end]}
  - {text: "Er fragt, ob du mitkommst.", expect: correct, tags: [punctuation, end]}
  - {text: "Ich wohne in einer kleinen Stadt", expect: [punctuation.end], fix: "Ich wohne in einer kleinen Stadt.", tags: [punctuation, end]}
  - {text: "Wir haben gestern Karten gespielt", expect: [punctuation.end], fix: "Wir haben gestern Karten gespielt.", tags: [punctuation, end]}
  - {text: "Wo ist die nächste Tankstelle", expect: [punctuation.end], fix: "Wo ist die nächste Tankstelle?", tags: [punctuation, end]}
  - {text: "Hast du morgen Zeit", expect: [punctuation.end], fix: "Hast du morgen Zeit?", tags: [punctuation, end]}
  - {text: "Sie sagt, dass sie später kommt", expect: [punctuation.end], fix: "Sie sagt, dass sie später kommt.", tags: [punctuation, end]}
  - {text: "Wir müssen einkaufen, und das Essen kochen.", expect: [punctuation.comma], fix: "Wir müssen einkaufen und das Essen kochen.", tags: [punctuation]}
  - {text: "Es ist möglich auf dem Land zu leben.", expect: [punctuation.comma], fix: "Es ist möglich, auf dem Land zu leben.", tags: [punctuation]}
  - {text: "Wir kommen am 1 Juni.", expect: [punctuation.ordinal], fix: "Wir kommen am 1. Juni.", tags: [punctuation]}
  - {text: "Wenn Sie Hilfe brauchen, bitte rufen Sie an.", expect: correct, tags: [punctuation]}
  - {text: "Wir waren sehr, sehr müde geworden.", expect: correct, tags: [punctuation]}
