# Constructions of level B2.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Er hat mehr gegessen als ich.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Wir haben gestern ein Haus besichtigt, das am Waldrand steht.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Sie ist schneller gelaufen als alle anderen.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Es hat lange gedauert, bis die Antwort kam.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Mir ist aufgefallen, dass die Uhr nachgeht.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Ich habe mir das Zimmer größer vorgestellt, als es ist.", expect: correct, tags: [advanced, extraposition]}
  - {text: "Ich habe einen Film gesehen, das mir gut gefallen hat.", expect: [agreement.gender], fix: "Ich habe einen Film gesehen, der mir gut gefallen hat.", tags: [advanced, extraposition]}
  - {text: "Sie hat mehr verdient wie ihr Kollege.", expect: [choice.conjunction], fix: "Sie hat mehr verdient als ihr Kollege.", tags: [advanced, extraposition]}
  - {text: "Wir haben eine Lösung gefunden, mit der alle sind zufrieden.", expect: [order.verb_final], fix: "Wir haben eine Lösung gefunden, mit der alle zufrieden sind.", tags: [advanced, extraposition]}

  - {text: "Die vor zwei Jahren gebaute Brücke ist schon gesperrt.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Der am Fenster sitzende Herr liest ein Magazin.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Das ist ein für Anfänger geeignetes Lehrwerk.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Die zu lösenden Aufgaben stehen an der Tafel.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Wir diskutieren über die ständig steigenden Mieten.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Die von der Regierung geplante Reform ist umstritten.", expect: correct, tags: [advanced, extended_attribute]}
  - {text: "Der gestern gelieferter Schrank ist beschädigt.", expect: [agreement.declension], fix: "Der gestern gelieferte Schrank ist beschädigt.", tags: [advanced, extended_attribute]}
  - {text: "Die in Europa lebende Menschen werden älter.", expect: [agreement.declension], fix: "Die in Europa lebenden Menschen werden älter.", tags: [advanced, extended_attribute]}
  - {text: "Das vom Arzt empfohlene Therapie hilft.", expect: [agreement.gender], fix: "Die vom Arzt empfohlene Therapie hilft.", tags: [advanced, extended_attribute]}
  - {text: "Das ist ein seit Jahren bekannte Problem.", expect: [agreement.declension], fix: "Das ist ein seit Jahren bekanntes Problem.", tags: [advanced, extended_attribute]}

  - {text: "Ich freue mich darauf, euch wiederzusehen.", expect: correct, tags: [advanced, correlate]}
  - {text: "Es kommt darauf an, wie viel Zeit wir haben.", expect: correct, tags: [advanced, correlate]}
  - {text: "Wir sind davon überzeugt, dass der Plan funktioniert.", expect: correct, tags: [advanced, correlate]}
  - {text: "Ich finde es gut, dass du dich entschuldigt hast.", expect: correct, tags: [advanced, correlate]}
  - {text: "Es fällt ihr schwer, Fehler zuzugeben.", expect: correct, tags: [advanced, correlate]}
  - {text: "Das liegt daran, dass niemand zuhört.", expect: correct, tags: [advanced, correlate]}
  - {text: "Er hat sich dadurch verbessert, dass er täglich übt.", expect: correct, tags: [advanced, correlate]}
  - {text: "Ich warte dafür, dass er anruft.", expect: [choice.preposition], fix: "Ich warte darauf, dass er anruft.", tags: [advanced, correlate]}
  - {text: "Es hängt darauf ab, ob es regnet.", expect: [choice.preposition], fix: "Es hängt davon ab, ob es regnet.", tags: [advanced, correlate]}
  - {text: "Sie denkt daran, ins Ausland gehen.", expect: [missing.zu], fix: "Sie denkt daran, ins Ausland zu gehen.", tags: [advanced, correlate]}
  - {text: "Wir sorgen dafür dass alles klappt.", expect: [punctuation.comma], fix: "Wir sorgen dafür, dass alles klappt.", tags: [advanced, correlate]}

  - {text: "Je mehr ich übe, desto besser spiele ich.", expect: correct, tags: [advanced, comparison]}
  - {text: "Er tut so, als ob er nichts wüsste.", expect: correct, tags: [advanced, comparison]}
  - {text: "Sie sieht aus, als hätte sie geweint.", expect: correct, tags: [advanced, comparison]}
  - {text: "Die Prüfung war leichter, als ich gedacht hatte.", expect: correct, tags: [advanced, comparison]}
  - {text: "Es war so kalt, dass der Teich zufror.", expect: correct, tags: [advanced, comparison]}
  - {text: "Der Koffer ist zu schwer, um ihn allein zu tragen.", expect: correct, tags: [advanced, comparison]}
  - {text: "Wie du weißt, ziehen wir bald um.", expect: correct, tags: [advanced, comparison]}
  - {text: "Je länger ich warte, desto nervöser ich werde.", expect: [order.verb_second], fix: "Je länger ich warte, desto nervöser werde ich.", tags: [advanced, comparison]}
  - {text: "Er tut so, als ob er wäre der Chef.", expect: [order.verb_final], fix: "Er tut so, als ob er der Chef wäre.", tags: [advanced, comparison]}
  - {text: "Das Hotel war teurer, wie wir erwartet hatten.", expect: [choice.conjunction], fix: "Das Hotel war teurer, als wir erwartet hatten.", tags: [advanced, comparison], known_failure: "only a doubt, as wie can open a clause of its own"}

  - {text: "Ich nehme den Fisch und mein Mann das Schnitzel.", expect: correct, tags: [advanced, ellipsis], known_failure: "a clause without its verb is not checked"}
  - {text: "Sie spielt Cello, er Flöte.", expect: correct, tags: [advanced, ellipsis], known_failure: "a clause without its verb is not checked"}
  - {text: "Wenn möglich, komme ich früher.", expect: correct, tags: [advanced, ellipsis]}
  - {text: "Er kann kochen, ich aber nicht.", expect: correct, tags: [advanced, ellipsis]}
  - {text: "Die einen wollen wandern, die anderen lieber baden.", expect: correct, tags: [advanced, ellipsis]}
  - {text: "Wie besprochen schicke ich Ihnen die Unterlagen.", expect: correct, tags: [advanced, ellipsis]}
  - {text: "Ich trinke einen Tee und meine Frau ein Kaffee.", expect: [agreement.case|agreement.gender], fix: "Ich trinke einen Tee und meine Frau einen Kaffee.", tags: [advanced, ellipsis], known_failure: "a clause without its verb is not checked"}

  - {text: "Frau Berger, unsere neue Kollegin, kommt aus Linz.", expect: correct, tags: [advanced, apposition]}
  - {text: "Ich habe mit Herrn Roth, dem Hausmeister, gesprochen.", expect: correct, tags: [advanced, apposition]}
  - {text: "Wir besuchen Bern, die Hauptstadt der Schweiz.", expect: correct, tags: [advanced, apposition]}
  - {text: "Als erfahrene Pilotin kennt sie das Risiko.", expect: correct, tags: [advanced, apposition]}
  - {text: "Manche Tiere, zum Beispiel Igel, halten Winterschlaf.", expect: correct, tags: [advanced, apposition]}
  - {text: "Die Sitzung findet am Montag, dem 5. Februar, statt.", expect: correct, tags: [advanced, apposition]}
  - {text: "Ich danke Herrn Wolf, mein Lehrer.", expect: [agreement.case], fix: "Ich danke Herrn Wolf, meinem Lehrer.", tags: [advanced, apposition], known_failure: "the case of an apposition is not checked"}
  - {text: "Wir treffen Paul, unser Trainer.", expect: [agreement.case|agreement.gender], fix: "Wir treffen Paul, unseren Trainer.", tags: [advanced, apposition], known_failure: "the case of an apposition is not checked"}
  - {text: "Oslo, die Hauptstadt Norwegens, liegen an einem Fjord.", expect: [agreement.number], fix: "Oslo, die Hauptstadt Norwegens, liegt an einem Fjord.", tags: [advanced, apposition]}

  - {text: "Sie sagte: „Ich komme gleich.“", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "„Wo warst du?“, fragte die Mutter.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "„Das Essen ist fertig“, rief der Vater.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "Der Minister erklärte, er habe davon nichts gewusst.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "Sie behauptet, sie sei krank gewesen.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "Wir lesen gerade den Roman „Der Prozess“.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "Das Wort \"Heimat\" ist schwer zu übersetzen.", expect: correct, tags: [advanced, quotation, reported_speech]}
  - {text: "Er sagte: „Ich hat keinen Hunger.“", expect: [agreement.person], fix: "Er sagte: „Ich habe keinen Hunger.“", tags: [advanced, quotation, reported_speech]}
  - {text: "„Ich bin müde“, sie sagte.", expect: [order.verb_second], fix: "„Ich bin müde“, sagte sie.", tags: [advanced, quotation, reported_speech], known_failure: "the quotation is not taken for the forefield"}
  - {text: "Sie fragte: „Wo ist der Wörterbuch?“", expect: [agreement.gender], fix: "Sie fragte: „Wo ist das Wörterbuch?“", tags: [advanced, quotation, reported_speech]}

  - {text: "Sehr geehrte Damen und Herren,", expect: correct, tags: [advanced, letter]}
  - {text: "Sehr geehrter Herr Hoffmann,", expect: correct, tags: [advanced, letter]}
  - {text: "Liebe Katrin, vielen Dank für deinen Brief.", expect: correct, tags: [advanced, letter]}
  - {text: "Lieber Jan, wie geht es dir?", expect: correct, tags: [advanced, letter]}
  - {text: "Mit freundlichen Grüßen", expect: correct, tags: [advanced, letter]}
  - {text: "Viele Grüße aus Freiburg!", expect: correct, tags: [advanced, letter]}
  - {text: "Hiermit bewerbe ich mich um die ausgeschriebene Stelle.", expect: correct, tags: [advanced, letter]}
  - {text: "Über eine baldige Antwort würde ich mich sehr freuen.", expect: correct, tags: [advanced, letter]}
  - {text: "Meine Adresse ist Lindenallee 7, 04109 Leipzig.", expect: correct, tags: [advanced, letter]}
  - {text: "Für Rückfragen stehe ich Ihnen gern zur Verfügung.", expect: correct, tags: [advanced, letter]}
  - {text: "Sehr geehrte Herr Baumann, ich danke Ihnen für Ihre Nachricht.", expect: [agreement.gender|agreement.declension], fix: "Sehr geehrter Herr Baumann, ich danke Ihnen für Ihre Nachricht.", tags: [advanced, letter]}
  - {text: "Lieber Frau Albrecht, ich komme gern.", expect: [agreement.gender|agreement.declension], fix: "Liebe Frau Albrecht, ich komme gern.", tags: [advanced, letter]}
  - {text: "Mit freundliche Grüßen", expect: [agreement.case|agreement.declension], fix: "Mit freundlichen Grüßen", tags: [advanced, letter]}
  - {text: "Ich danke Sie für Ihre Hilfe.", expect: [agreement.case], fix: "Ich danke Ihnen für Ihre Hilfe.", tags: [advanced, letter]}

  - {text: "Ich weiß, dass er den Termin hat absagen müssen.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Der Fehler hätte vermieden werden können.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Das Problem lässt sich leicht lösen.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Die Gebühr ist bis Ende Juni zu zahlen.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Er soll früher Boxer gewesen sein.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Sie hat sich die Haare schneiden lassen.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Hätte ich das gewusst, wäre ich zu Hause geblieben.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Sollten Sie Fragen haben, rufen Sie uns an.", expect: correct, tags: [advanced, verb_cluster]}
  - {text: "Er hat gestern lange arbeiten gemusst.", expect: [form.verb], fix: "Er hat gestern lange arbeiten müssen.", tags: [advanced, verb_cluster]}
  - {text: "Das Dach hätte längst reparieren werden müssen.", expect: [form.verb], fix: "Das Dach hätte längst repariert werden müssen.", tags: [advanced, verb_cluster]}

  - {text: "Einerseits liebe ich die Stadt, andererseits fehlt mir die Natur.", expect: correct, tags: [advanced, connector]}
  - {text: "Zwar ist die Wohnung teuer, aber sie liegt zentral.", expect: correct, tags: [advanced, connector]}
  - {text: "Man lernt eine Sprache, indem man sie spricht.", expect: correct, tags: [advanced, connector]}
  - {text: "Er hat die Prüfung bestanden, was uns alle freut.", expect: correct, tags: [advanced, connector]}
  - {text: "Aufgrund der hohen Kosten wurde das Projekt beendet.", expect: correct, tags: [advanced, connector]}
  - {text: "Die Bildung spielt in unserer Gesellschaft eine wichtige Rolle.", expect: correct, tags: [advanced, connector]}
  - {text: "Diejenigen, die fertig sind, dürfen gehen.", expect: correct, tags: [advanced, connector]}
  - {text: "Das Ergebnis ist, wie ich finde, überzeugend.", expect: correct, tags: [advanced, connector]}
  - {text: "Außerdem die Studenten brauchen mehr Praxis.", expect: [order.verb_second], fix: "Außerdem brauchen die Studenten mehr Praxis.", tags: [advanced, connector]}
  - {text: "Meiner Meinung nach das ist ungerecht.", expect: [order.verb_second], fix: "Meiner Meinung nach ist das ungerecht.", tags: [advanced, connector]}
  - {text: "Man spart Strom, indem man schaltet das Licht aus.", expect: [order.verb_final|order.prefix], fix: "Man spart Strom, indem man das Licht ausschaltet.", tags: [advanced, connector]}
  - {text: "Aufgrund die Krise steigen die Preise.", expect: [agreement.case], fix: "Aufgrund der Krise steigen die Preise.", tags: [advanced, connector]}
  - {text: "Jeder weiß Bescheid.", expect: correct, tags: [advanced]}
  - {text: "Wir bleiben hier, weil keiner Geld hat.", expect: correct, tags: [advanced]}
  - {text: "Ich hoffe, dass jeder Zeit hat.", expect: correct, tags: [advanced]}
  - {text: "Die Straßen und alten Häuser sind schön.", expect: correct, tags: [advanced]}
  - {text: "Sie ist den Rest des Tages im Bett geblieben.", expect: correct, tags: [advanced]}
  - {text: "Nach einer zwei- oder dreitägigen Reise sind wir da.", expect: correct, tags: [advanced]}
  - {text: "Du weißt, wie teuer Obst ist.", expect: correct, tags: [advanced]}
  - {text: "Das ist wirtschaftlich gesehen ein Fehler.", expect: correct, tags: [advanced]}
  - {text: "Es sind Leute, die, kurz gesagt, keine Zeit haben.", expect: correct, tags: [advanced]}
  - {text: "600 Euro warm sind zu viel.", expect: correct, tags: [advanced]}
  - {text: "Das Wissen muss schnell angeeignet werden.", expect: correct, tags: [advanced]}
  - {text: "Die Kinder lernen Noten und wie man ein Lied singt.", expect: correct, tags: [advanced]}
  - {text: "Wir können um acht anfangen zu essen.", expect: correct, tags: [advanced]}
  - {text: "Auf den ersten Blick glaubt man es nicht.", expect: correct, tags: [advanced]}
  - {text: "Die Hitze macht ihr zu schaffen.", expect: correct, tags: [advanced]}
  - {text: "Sie hat einen wachen Verstand.", expect: correct, tags: [advanced]}
  - {text: "Das ist niemandes Schuld.", expect: correct, tags: [advanced]}
