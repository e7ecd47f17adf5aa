version: 1

nouns:
  der Ersti: {genitive: Erstis, plural: Erstis}
  die Prüfungsapp: {plural: Prüfungsapps}
  das Audimax: {genitive: Audimax, plural: none}
  die Creditpoints: {plural: only}

verbs:
  prokrastinieren:
    parts: prokrastiniert, prokrastinierte, hat prokrastiniert
    valency: none
  einstempeln:
    parts: stempelt ein, stempelte ein, hat eingestempelt
    valency: (acc) | refl
  zuprosten:
    parts: prostet zu, prostete zu, hat zugeprostet
    valency: dat

adjectives:
  prüfungsfit: {comparative: prüfungsfitter, superlative: am prüfungsfittesten}
