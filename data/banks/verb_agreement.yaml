# The verb agrees with its subject.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Ich arbeite in einer Bäckerei.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Du liest sehr schnell.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Er fährt jeden Tag zur Arbeit.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Ihr seid heute sehr leise.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Sie sprechen gut Deutsch.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Sie spricht gut Deutsch.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Du heißt also Martin.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Ich sammle alte Münzen.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Man weiß das nie genau.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Du tanzt wirklich gut.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Ihr wartet schon lange.", expect: correct, tags: [verb_agreement, present]}
  - {text: "Ich wohnt in Dresden.", expect: [agreement.person], fix: "Ich wohne in Dresden.", tags: [verb_agreement, present]}
  - {text: "Du spielt gut Schach.", expect: [agreement.person], fix: "Du spielst gut Schach.", tags: [verb_agreement, present]}
  - {text: "Er trinkst Orangensaft.", expect: [agreement.person], fix: "Er trinkt Orangensaft.", tags: [verb_agreement, present]}
  - {text: "Du habe einen schönen Garten.", expect: [agreement.person], fix: "Du hast einen schönen Garten.", tags: [verb_agreement, present]}
  - {text: "Ich bist müde.", expect: [agreement.person], fix: "Ich bin müde.", tags: [verb_agreement, present]}
  - {text: "Meine Schwester kochst gern.", expect: [agreement.person], fix: "Meine Schwester kocht gern.", tags: [verb_agreement, present]}
  - {text: "Ihr sind zu spät.", expect: [agreement.person], fix: "Ihr seid zu spät.", tags: [verb_agreement, present]}
  - {text: "Wir seid im Urlaub.", expect: [agreement.person], fix: "Wir sind im Urlaub.", tags: [verb_agreement, present]}
  - {text: "Ich hat eine Frage.", expect: [agreement.person], fix: "Ich habe eine Frage.", tags: [verb_agreement, present]}
  - {text: "Woher kommt du?", expect: [agreement.person], fix: "Woher kommst du?", tags: [verb_agreement, present]}
  - {text: "Wir geht ins Schwimmbad.", expect: [agreement.person|agreement.number], fix: "Wir gehen ins Schwimmbad.", tags: [verb_agreement, present]}
  - {text: "Ich lernen Spanisch.", expect: [agreement.number|form.verb], fix: "Ich lerne Spanisch.", tags: [verb_agreement, present]}
  - {text: "Die Kinder spielt im Hof.", expect: [agreement.number], fix: "Die Kinder spielen im Hof.", tags: [verb_agreement, present]}
  - {text: "Der Bäcker backen Brot.", expect: [agreement.number|form.verb], fix: ["Der Bäcker backt Brot.", "Der Bäcker bäckt Brot."], tags: [verb_agreement, present]}
  - {text: "Meine Eltern ist im Theater.", expect: [agreement.number], fix: "Meine Eltern sind im Theater.", tags: [verb_agreement, present]}
  - {text: "Das Wetter sind herrlich.", expect: [agreement.number], fix: "Das Wetter ist herrlich.", tags: [verb_agreement, present]}
  - {text: "Wir bin zufrieden.", expect: [agreement.number], fix: "Wir sind zufrieden.", tags: [verb_agreement, present]}
  - {text: "Die Geschäfte schließt um acht Uhr.", expect: [agreement.number], fix: "Die Geschäfte schließen um acht Uhr.", tags: [verb_agreement, present]}
  - {text: "Hier fehlt zwei Stühle.", expect: [agreement.number], fix: "Hier fehlen zwei Stühle.", tags: [verb_agreement, present]}
  - {text: "Man dürfen hier nicht parken.", expect: [agreement.number], fix: "Man darf hier nicht parken.", tags: [verb_agreement, present]}

  - {text: "Die Familie wohnt auf dem Land.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Die Polizei sucht den Dieb.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Die Leute stehen vor der Kasse.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Es kommen noch drei Gäste.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Mir gefallen diese Stiefel.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Das Wichtigste sind gute Freunde.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Schwimmen macht Spaß.", expect: correct, tags: [verb_agreement, collective]}
  - {text: "Die Polizei kommen sofort.", expect: [agreement.number], fix: "Die Polizei kommt sofort.", tags: [verb_agreement, collective]}
  - {text: "Die Leute wartet auf den Bus.", expect: [agreement.number], fix: "Die Leute warten auf den Bus.", tags: [verb_agreement, collective]}
  - {text: "Meine Familie sind groß.", expect: [agreement.number], fix: "Meine Familie ist groß.", tags: [verb_agreement, collective]}
  - {text: "Mir gefällt die Blumen.", expect: [agreement.number], fix: "Mir gefallen die Blumen.", tags: [verb_agreement, collective]}
  - {text: "Die Ferien beginnt im Juli.", expect: [agreement.number], fix: "Die Ferien beginnen im Juli.", tags: [verb_agreement, collective]}
  - {text: "Jeder haben eine Meinung.", expect: [agreement.number], fix: "Jeder hat eine Meinung.", tags: [verb_agreement, collective]}

  - {text: "Der Mann mit den zwei Hunden wohnt nebenan.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Die Bilder an der Wand sind wertvoll.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Die Kinder, die der Trainer lobt, lachen.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Der Pilot, den die Passagiere mögen, lächelt.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Die Preise der Wohnungen steigen weiter.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Die Ärztin sagt, dass die Patienten schlafen.", expect: correct, tags: [verb_agreement, distance]}
  - {text: "Die Frau mit den roten Haaren singen im Chor.", expect: [agreement.number], fix: "Die Frau mit den roten Haaren singt im Chor.", tags: [verb_agreement, distance]}
  - {text: "Die Äpfel in dem Korb ist reif.", expect: [agreement.number], fix: "Die Äpfel in dem Korb sind reif.", tags: [verb_agreement, distance]}
  - {text: "Der Bauer, den die Nachbarn kennen, lachen.", expect: [agreement.number], fix: "Der Bauer, den die Nachbarn kennen, lacht.", tags: [verb_agreement, distance]}
  - {text: "Die Gäste, die der Wirt begrüßt, hat Durst.", expect: [agreement.number], fix: "Die Gäste, die der Wirt begrüßt, haben Durst.", tags: [verb_agreement, distance]}
  - {text: "Der Preis der Karten steigen.", expect: [agreement.number], fix: "Der Preis der Karten steigt.", tags: [verb_agreement, distance]}
  - {text: "Ich glaube, dass die Schüler müde ist.", expect: [agreement.number], fix: "Ich glaube, dass die Schüler müde sind.", tags: [verb_agreement, distance]}
  - {text: "Er fragt, ob du morgen Zeit hat.", expect: [agreement.person], fix: "Er fragt, ob du morgen Zeit hast.", tags: [verb_agreement, distance]}

  - {text: "Mein Bruder und ich teilen ein Zimmer.", expect: correct, tags: [verb_agreement, coordination]}
  - {text: "Du und deine Schwester seid herzlich eingeladen.", expect: correct, tags: [verb_agreement, coordination]}
  - {text: "Lena und Paul heiraten im Mai.", expect: correct, tags: [verb_agreement, coordination]}
  - {text: "Tom oder Lisa holt dich ab.", expect: correct, tags: [verb_agreement, coordination]}
  - {text: "Der Hund und die Katze schläft im Korb.", expect: [agreement.number], fix: "Der Hund und die Katze schlafen im Korb.", tags: [verb_agreement, coordination]}
  - {text: "Meine Frau und ich wohne in Kiel.", expect: [agreement.number|agreement.person], fix: "Meine Frau und ich wohnen in Kiel.", tags: [verb_agreement, coordination]}
  - {text: "Jonas und Mia ist Geschwister.", expect: [agreement.number], fix: "Jonas und Mia sind Geschwister.", tags: [verb_agreement, coordination]}

  - {text: "Du warst gestern nicht im Kurs.", expect: correct, tags: [verb_agreement, past]}
  - {text: "Ihr hattet damals keinen Fernseher.", expect: correct, tags: [verb_agreement, past]}
  - {text: "Ich wusste die Antwort nicht.", expect: correct, tags: [verb_agreement, past]}
  - {text: "Du war sehr mutig.", expect: [agreement.person], fix: "Du warst sehr mutig.", tags: [verb_agreement, past]}
  - {text: "Wir hatte viel Spaß.", expect: [agreement.number], fix: "Wir hatten viel Spaß.", tags: [verb_agreement, past]}
  - {text: "Die Vögel sang im Wald.", expect: [agreement.number], fix: "Die Vögel sangen im Wald.", tags: [verb_agreement, past]}
  - {text: "Ich wolltest nach Hause gehen.", expect: [agreement.person], fix: "Ich wollte nach Hause gehen.", tags: [verb_agreement, past]}
