# Sentences with two or three errors, and long ones with none.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Gestern ich habe meine Tante geholfen.", expect: [order.verb_second, agreement.case], fix: "Gestern habe ich meiner Tante geholfen.", tags: [several_errors, two_errors]}
  - {text: "Der Baby schläfst im Wagen.", expect: [agreement.gender, agreement.person], fix: "Das Baby schläft im Wagen.", tags: [several_errors, two_errors]}
  - {text: "Du fährt mit den Roller.", expect: [agreement.person, agreement.case], fix: "Du fährst mit dem Roller.", tags: [several_errors, two_errors]}
  - {text: "Letzte Woche wir haben nach Prag gereist.", expect: [order.verb_second, choice.auxiliary], fix: "Letzte Woche sind wir nach Prag gereist.", tags: [several_errors, two_errors]}
  - {text: "Der alter Hund liegt unter den Tisch.", expect: [agreement.declension, agreement.case], fix: "Der alte Hund liegt unter dem Tisch.", tags: [several_errors, two_errors]}
  - {text: "Ich kaufe einen jacke.", expect: [spelling.capital, agreement.gender], fix: "Ich kaufe eine Jacke.", tags: [several_errors, two_errors]}
  - {text: "Ich bin froh weil ich habe Ferien.", expect: [punctuation.comma, order.verb_final], fix: "Ich bin froh, weil ich Ferien habe.", tags: [several_errors, two_errors]}
  - {text: "Er hat ins Wasser gefallt.", expect: [choice.auxiliary, form.verb], fix: "Er ist ins Wasser gefallen.", tags: [several_errors, two_errors], known_failure: "read as a form of gefallen"}
  - {text: "Ich interessiere an Geschichte.", expect: [missing.reflexive, choice.preposition], fix: "Ich interessiere mich für Geschichte.", tags: [several_errors, two_errors], known_failure: "two errors in one frame"}
  - {text: "Ich möchte mit dich zu sprechen.", expect: [extra.zu, agreement.case], fix: "Ich möchte mit dir sprechen.", tags: [several_errors, two_errors]}
  - {text: "Wir haben eine groß Kuche.", expect: [spelling.umlaut|spelling.unknown, agreement.declension], fix: "Wir haben eine große Küche.", tags: [several_errors, two_errors]}
  - {text: "Die Schüler geht zu die Haltestelle.", expect: [agreement.number, agreement.case], fix: "Die Schüler gehen zu der Haltestelle.", tags: [several_errors, two_errors]}
  - {text: "Sie hat gekauft einen Lampe.", expect: [order.participle, agreement.gender], fix: "Sie hat eine Lampe gekauft.", tags: [several_errors, two_errors]}
  - {text: "Ich hoffe, das du bald kommt.", expect: [choice.conjunction, agreement.person], fix: "Ich hoffe, dass du bald kommst.", tags: [several_errors, two_errors]}
  - {text: "Die Kinds ist im Kindergarten.", expect: [form.plural, agreement.number], fix: "Die Kinder sind im Kindergarten.", tags: [several_errors, two_errors], known_failure: "read as a singular"}
  - {text: "Ich anrufe dir.", expect: [order.prefix, agreement.case], fix: "Ich rufe dich an.", tags: [several_errors, two_errors]}
  - {text: "Wir wonen bei unsere Großmutter.", expect: [spelling.unknown, agreement.case], fix: "Wir wohnen bei unserer Großmutter.", tags: [several_errors, two_errors]}
  - {text: "Ich habe nicht ein neue Handy.", expect: [choice.negation, agreement.declension], fix: "Ich habe kein neues Handy.", tags: [several_errors, two_errors]}
  - {text: "Wenn ich habe Geld, ich kaufe ein Boot.", expect: [order.verb_second, order.verb_final], fix: "Wenn ich Geld habe, kaufe ich ein Boot.", tags: [several_errors, two_errors]}
  - {text: "Das Lehrer öffnet den Tür.", expect: [agreement.gender, agreement.gender], fix: "Der Lehrer öffnet die Tür.", tags: [several_errors, two_errors]}
  - {text: "Ich gehe mit meine Schwester durch dem Park.", expect: [agreement.case, agreement.case], fix: "Ich gehe mit meiner Schwester durch den Park.", tags: [several_errors, two_errors]}
  - {text: "Mein Rad ist guter wie deins.", expect: [form.comparative, choice.conjunction], fix: "Mein Rad ist besser als deins.", tags: [several_errors, two_errors], known_failure: "does not parse"}
  - {text: "Er geht in die Küche um Tee kochen.", expect: [missing.zu, punctuation.comma], fix: "Er geht in die Küche, um Tee zu kochen.", tags: [several_errors, two_errors]}
  - {text: "Ich will helfen dich.", expect: [order.infinitive, agreement.case], fix: "Ich will dir helfen.", tags: [several_errors, two_errors]}
  - {text: "Meine mutter ist Lehrerin", expect: [spelling.capital, punctuation.end], fix: "Meine Mutter ist Lehrerin.", tags: [several_errors, two_errors]}
  - {text: "Ich hat eine Katze schwarze.", expect: [order.adjective, agreement.person], fix: "Ich habe eine schwarze Katze.", tags: [several_errors, two_errors]}
  - {text: "Ich warte an die Bus Haltestelle.", expect: [spelling.compound, agreement.case], fix: "Ich warte an der Bushaltestelle.", tags: [several_errors, two_errors], known_failure: "read as warten auf"}
  - {text: "Heute gibt einen leckere Eintopf.", expect: [missing.subject, agreement.declension], fix: "Heute gibt es einen leckeren Eintopf.", tags: [several_errors, two_errors]}
  - {text: "Im Juli wir fliegen zu Island.", expect: [choice.preposition, order.verb_second], fix: "Im Juli fliegen wir nach Island.", tags: [several_errors, two_errors]}
  - {text: "Sie hat ihren Bruder gehelft.", expect: [form.verb, agreement.case], fix: "Sie hat ihrem Bruder geholfen.", tags: [several_errors, two_errors]}

  - {text: "Heute ich trage einen Bluse und den blaue Rock.", expect: [order.verb_second, agreement.gender, agreement.declension], fix: "Heute trage ich eine Bluse und den blauen Rock.", tags: [several_errors, three_errors]}
  - {text: "ich wohnt bei meine Tante.", expect: [spelling.capital, agreement.person, agreement.case], fix: "Ich wohne bei meiner Tante.", tags: [several_errors, three_errors]}
  - {text: "Am Sonntag wir haben mit den Zug nach Ulm gefahren.", expect: [order.verb_second, choice.auxiliary, agreement.case], fix: "Am Sonntag sind wir mit dem Zug nach Ulm gefahren.", tags: [several_errors, three_errors]}
  - {text: "Er ist müde weil er hat seinen Vater geholfen.", expect: [punctuation.comma, order.verb_final, agreement.case], fix: "Er ist müde, weil er seinem Vater geholfen hat.", tags: [several_errors, three_errors]}
  - {text: "Der Haus ist schön und die Zimmer ist grun.", expect: [agreement.gender, agreement.number, spelling.umlaut], fix: "Das Haus ist schön und die Zimmer sind grün.", tags: [several_errors, three_errors]}
  - {text: "Meine kleines Schwster spielt mit einen Ball.", expect: [spelling.unknown, agreement.declension, agreement.case], fix: "Meine kleine Schwester spielt mit einem Ball.", tags: [several_errors, three_errors]}
  - {text: "Meine Freunde hat viel bier getrinkt.", expect: [agreement.number, form.verb, spelling.capital], fix: "Meine Freunde haben viel Bier getrunken.", tags: [several_errors, three_errors]}
  - {text: "Ich freue dass du mit mich kommst.", expect: [missing.reflexive, agreement.case, punctuation.comma], fix: "Ich freue mich, dass du mit mir kommst.", tags: [several_errors, three_errors]}
  - {text: "Morgen ich muss zu meine Ärztin zu gehen.", expect: [order.verb_second, extra.zu, agreement.case], fix: "Morgen muss ich zu meiner Ärztin gehen.", tags: [several_errors, three_errors]}
  - {text: "Du hat ein schöne Zimmer", expect: [agreement.person, agreement.declension, punctuation.end], fix: "Du hast ein schönes Zimmer.", tags: [several_errors, three_errors]}

  - {text: "Als wir am späten Abend endlich im Hotel ankamen, war die Küche schon geschlossen.", expect: correct, tags: [several_errors, long]}
  - {text: "Meine Schwester, die seit drei Jahren in Kopenhagen lebt, hat mir gestern einen langen Brief geschrieben.", expect: correct, tags: [several_errors, long]}
  - {text: "Obwohl er wenig Zeit hatte, half er seiner alten Nachbarin, die schweren Taschen in den vierten Stock zu tragen.", expect: correct, tags: [several_errors, long]}
  - {text: "Ich würde gern wissen, ob man in diesem Kurs auch lernt, wie man eine Bewerbung schreibt.", expect: correct, tags: [several_errors, long]}
  - {text: "Nach dem Abitur möchte sie ein Jahr im Ausland verbringen und danach an einer großen Universität Chemie studieren.", expect: correct, tags: [several_errors, long]}
  - {text: "Wenn das Wetter am Wochenende schön ist, fahren wir mit den Kindern an den See und grillen dort.", expect: correct, tags: [several_errors, long]}
  - {text: "Viele Menschen glauben, dass man glücklicher ist, wenn man weniger arbeitet und mehr Zeit mit der Familie verbringt.", expect: correct, tags: [several_errors, long]}
  - {text: "Der Vermieter hat versprochen, die kaputte Heizung noch vor dem Winter reparieren zu lassen.", expect: correct, tags: [several_errors, long]}
  - {text: "Weil der Bus nicht kam, mussten wir zu Fuß gehen und haben den Anfang des Konzerts verpasst.", expect: correct, tags: [several_errors, long]}
  - {text: "In dem kleinen Dorf, in dem meine Großeltern wohnen, gibt es weder einen Supermarkt noch eine Apotheke.", expect: correct, tags: [several_errors, long]}
