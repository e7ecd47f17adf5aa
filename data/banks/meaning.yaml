# What a verb asks of its subject and object.
# Model-written and model-labelled. The expectations follow German grammar,
# never the checker's output. docs/bank.md describes the format.
version: 1
sentences:
  - {text: "Der Motor arbeitet zuverlässig.", expect: correct, tags: [meaning, subject]}
  - {text: "Die Firma sagt nichts zu den Vorwürfen.", expect: correct, tags: [meaning, subject]}
  - {text: "Die Zeit läuft.", expect: correct, tags: [meaning, subject]}
  - {text: "Das Pferd trinkt aus dem Bach.", expect: correct, tags: [meaning, subject]}
  - {text: "Die Zeitung schreibt über den Unfall.", expect: correct, tags: [meaning, subject]}
  - {text: "Die Regierung denkt über neue Gesetze nach.", expect: correct, tags: [meaning, subject]}
  - {text: "Die ganze Klasse lacht.", expect: correct, tags: [meaning, subject]}
  - {text: "Der Computer arbeitet langsam.", expect: correct, tags: [meaning, subject]}
  - {text: "Den Apfel isst das Kind.", expect: correct, tags: [meaning, subject]}
  - {text: "Die Stadt schläft noch.", expect: correct, tags: [meaning, subject]}
  - {text: "Das Gesetz verbietet solche Geschäfte.", expect: correct, tags: [meaning, subject]}
  - {text: "Der Tisch isst eine Banane.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Das Heft arbeitet.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Die Lampe trinkt Kaffee.", expect: [semantic.subject], tags: [meaning, subject], known_failure: "machines may drink"}
  - {text: "Der Stuhl liest die Zeitung.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Der Löffel lacht.", expect: [semantic.subject], tags: [meaning, subject], known_failure: "Löffel is also a measure"}
  - {text: "Das Brot schreibt einen Brief.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Der Teppich frühstückt um sieben Uhr.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Die Kartoffel telefoniert.", expect: [semantic.subject], tags: [meaning, subject]}
  - {text: "Der Küchenschrank weint.", expect: [semantic.subject], tags: [meaning, subject]}

  - {text: "Sie liest gern Gedichte.", expect: correct, tags: [meaning, object]}
  - {text: "Er trinkt ein Glas.", expect: correct, tags: [meaning, object]}
  - {text: "Wir essen einen Teller Nudeln.", expect: correct, tags: [meaning, object]}
  - {text: "Ich lese gerade Kafka.", expect: correct, tags: [meaning, object]}
  - {text: "Die Ziege frisst Gras.", expect: correct, tags: [meaning, object]}
  - {text: "Sie trinkt eine ganze Flasche.", expect: correct, tags: [meaning, object]}
  - {text: "Er schreibt seiner Oma.", expect: correct, tags: [meaning, object]}
  - {text: "Das Kind isst den ganzen Tag.", expect: correct, tags: [meaning, object]}
  - {text: "Ich trinke ein Brot.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Er isst einen Schrank.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Sie liest eine Gabel.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Wir trinken den Tisch.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Das Kind isst das Fahrrad.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Der Mann heiratet eine Lampe.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Ich trinke einen Käsekuchen.", expect: [semantic.object], tags: [meaning, object]}
  - {text: "Er schreibt dem Bleistift.", expect: [semantic.object|agreement.case], tags: [meaning, object]}
