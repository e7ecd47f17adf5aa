# Time, numbers, measures, names, greetings and short answers.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Der Kurs beginnt um Viertel nach acht.", expect: correct, tags: [phrases, time]}
  - {text: "Am Montag habe ich frei.", expect: correct, tags: [phrases, time]}
  - {text: "Jeden Morgen füttert sie die Hühner.", expect: correct, tags: [phrases, time]}
  - {text: "Letzten Sommer waren wir in Schweden.", expect: correct, tags: [phrases, time]}
  - {text: "Die Praxis ist von 8 bis 12 Uhr geöffnet.", expect: correct, tags: [phrases, time]}
  - {text: "Er hat den ganzen Tag geschlafen.", expect: correct, tags: [phrases, time]}
  - {text: "Nächste Woche schreiben wir einen Test.", expect: correct, tags: [phrases, time]}
  - {text: "Ich schwimme zweimal pro Woche.", expect: correct, tags: [phrases, time]}
  - {text: "Eines Tages stand er vor der Tür.", expect: correct, tags: [phrases, time]}
  - {text: "Der Zug fährt um 14.35 Uhr ab.", expect: correct, tags: [phrases, time]}
  - {text: "Wir sehen uns morgen früh.", expect: correct, tags: [phrases, time]}
  - {text: "Anfang Mai blühen die Kirschbäume.", expect: correct, tags: [phrases, time]}
  - {text: "Bis nächsten Dienstag muss ich das Referat schreiben.", expect: correct, tags: [phrases, time]}
  - {text: "Der Film beginnt am acht Uhr.", expect: [choice.preposition], fix: "Der Film beginnt um acht Uhr.", tags: [phrases, time]}
  - {text: "Im Montag gehe ich zum Friseur.", expect: [choice.preposition], fix: "Am Montag gehe ich zum Friseur.", tags: [phrases, time]}
  - {text: "Am Sommer fahren wir nach Dänemark.", expect: [choice.preposition], fix: "Im Sommer fahren wir nach Dänemark.", tags: [phrases, time]}
  - {text: "Ich habe am Oktober Geburtstag.", expect: [choice.preposition], fix: "Ich habe im Oktober Geburtstag.", tags: [phrases, time]}
  - {text: "Ich bin in 1998 geboren.", expect: [extra.preposition], fix: ["Ich bin im Jahr 1998 geboren.", "Ich bin 1998 geboren."], tags: [phrases, time]}
  - {text: "Ich jogge jeder Tag.", expect: [agreement.case], fix: "Ich jogge jeden Tag.", tags: [phrases, time]}
  - {text: "Letztes Woche war ich krank.", expect: [agreement.case|agreement.gender|agreement.declension], fix: "Letzte Woche war ich krank.", tags: [phrases, time]}
  - {text: "Wir bleiben ein Monat in Bozen.", expect: [agreement.case|agreement.gender], fix: "Wir bleiben einen Monat in Bozen.", tags: [phrases, time]}
  - {text: "Vor zwei Monate habe ich geheiratet.", expect: [agreement.case], fix: "Vor zwei Monaten habe ich geheiratet.", tags: [phrases, time]}

  - {text: "Heute ist der dritte April.", expect: correct, tags: [phrases, date, number]}
  - {text: "Ich habe am 12. März Geburtstag.", expect: correct, tags: [phrases, date, number]}
  - {text: "Sie wurde 1987 in Riga geboren.", expect: correct, tags: [phrases, date, number]}
  - {text: "Das Hotel hat hundertzwanzig Betten.", expect: correct, tags: [phrases, date, number]}
  - {text: "Die Miete beträgt 650 Euro.", expect: correct, tags: [phrases, date, number]}
  - {text: "Mein Sohn ist sieben Jahre alt.", expect: correct, tags: [phrases, date, number]}
  - {text: "Der Termin ist am 03.11.2025.", expect: correct, tags: [phrases, date, number]}
  - {text: "Etwa 30 Prozent der Schüler fahren mit dem Rad.", expect: correct, tags: [phrases, date, number]}
  - {text: "Das Heft kostet 2,50 Euro.", expect: correct, tags: [phrases, date, number]}
  - {text: "Im Jahr 2010 zog die Familie nach Erfurt.", expect: correct, tags: [phrases, date, number]}
  - {text: "Ich komme am zweite Juni.", expect: [agreement.declension], fix: "Ich komme am zweiten Juni.", tags: [phrases, date, number]}
  - {text: "Heute ist der ersten Mai.", expect: [agreement.declension], fix: "Heute ist der erste Mai.", tags: [phrases, date, number]}
  - {text: "Wir wohnen im dritte Stock.", expect: [agreement.declension], fix: "Wir wohnen im dritten Stock.", tags: [phrases, date, number]}
  - {text: "Meine Tochter ist fünf Jahr alt.", expect: [agreement.number], fix: "Meine Tochter ist fünf Jahre alt.", tags: [phrases, date, number]}

  - {text: "Ich hätte gern zwei Kilo Kartoffeln.", expect: correct, tags: [phrases, measure]}
  - {text: "Sie trinkt eine Tasse heißen Kakao.", expect: correct, tags: [phrases, measure]}
  - {text: "Wir bestellen drei Glas Wein.", expect: correct, tags: [phrases, measure]}
  - {text: "Er kauft eine Flasche Olivenöl.", expect: correct, tags: [phrases, measure]}
  - {text: "Der Tisch ist einen Meter breit.", expect: correct, tags: [phrases, measure]}
  - {text: "Gib mir bitte ein paar Nüsse!", expect: correct, tags: [phrases, measure]}
  - {text: "Man braucht 200 Gramm Butter und einen halben Liter Milch.", expect: correct, tags: [phrases, measure]}
  - {text: "Ich spreche ein bisschen Französisch.", expect: correct, tags: [phrases, measure]}
  - {text: "Ich möchte ein Tasse Kaffee.", expect: [agreement.gender], fix: "Ich möchte eine Tasse Kaffee.", tags: [phrases, measure]}
  - {text: "Sie kauft eine Kilo Kirschen.", expect: [agreement.gender], fix: "Sie kauft ein Kilo Kirschen.", tags: [phrases, measure]}
  - {text: "Wir brauchen drei Flasche Wasser.", expect: [agreement.number], fix: "Wir brauchen drei Flaschen Wasser.", tags: [phrases, measure]}
  - {text: "Ich trinke ein Glas von Milch.", expect: [extra.preposition], fix: "Ich trinke ein Glas Milch.", tags: [phrases, measure]}

  - {text: "Frau Schneider unterrichtet Biologie.", expect: correct, tags: [phrases, name]}
  - {text: "Ich heiße Oksana Kowalenko.", expect: correct, tags: [phrases, name]}
  - {text: "Herr Dr. Brandt ist heute nicht im Haus.", expect: correct, tags: [phrases, name]}
  - {text: "Mein Freund Yusuf arbeitet bei Siemens.", expect: correct, tags: [phrases, name]}
  - {text: "Wir wohnen in der Goethestraße 14.", expect: correct, tags: [phrases, name]}
  - {text: "Kennst du Marias Mann?", expect: correct, tags: [phrases, name]}
  - {text: "Die Donau fließt durch Budapest.", expect: correct, tags: [phrases, name]}
  - {text: "Mein Name ist Nguyen.", expect: correct, tags: [phrases, name]}
  - {text: "Tante Hilde kommt aus den USA.", expect: correct, tags: [phrases, name]}
  - {text: "Herr Lehmann wohnen in Potsdam.", expect: [agreement.number|form.verb], fix: "Herr Lehmann wohnt in Potsdam.", tags: [phrases, name]}
  - {text: "Sofia spielst Geige.", expect: [agreement.person], fix: "Sofia spielt Geige.", tags: [phrases, name]}

  - {text: "Guten Morgen!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Vielen Dank für die Blumen!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Herzlichen Glückwunsch zum Geburtstag!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Auf Wiedersehen!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Ja, gern.", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Nein, danke.", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Bis morgen!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Gute Besserung!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Hallo, wie geht's?", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Kein Problem.", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Einen Kaffee, bitte.", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Entschuldigung, wo ist die Toilette?", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Schönes Wochenende!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Um acht Uhr.", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Was für ein schöner Tag!", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Anna, kommst du bitte?", expect: correct, tags: [phrases, greeting, verbless]}
  - {text: "Guten Nacht!", expect: [agreement.gender|agreement.declension], fix: "Gute Nacht!", tags: [phrases, greeting, verbless]}
  - {text: "Viele Dank!", expect: [agreement.gender|agreement.declension|agreement.case|agreement.number], fix: "Vielen Dank!", tags: [phrases, greeting, verbless]}
  - {text: "Herzliche Glückwunsch!", expect: [agreement.gender|agreement.declension|agreement.number], fix: "Herzlichen Glückwunsch!", tags: [phrases, greeting, verbless]}
