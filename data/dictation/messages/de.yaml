# The feedback on dictations in German. The keys and placeholders are those of en.yaml.
texts:
  kind.lexical: Lexikalischer Fehler
  kind.grammatical: Grammatischer Fehler
  kind.lexical_grammatical: Lexikalischer und grammatischer Fehler
  kind.homophone: Homophon
  kind.accent: Akzent oder Sonderzeichen
  kind.case: Groß- und Kleinschreibung
  kind.space: Leerzeichen
  kind.punctuation: Zeichensetzung
  kind.missing_word: Ausgelassen
  kind.extra_word: Zu viel

  empty: Die Abschrift ist leer.
  other_text: Das sieht nicht wie eine Abschrift dieses Diktats aus.
  typography: Nur die Typografie weicht ab. Das ist kein Fehler.
  variant: "„{written}“ ist so richtig wie „{expected}“. Das ist kein Fehler."
  plain: "Im Text steht hier „{expected}“."
  misspelt: "Man schreibt „{expected}“, nicht „{written}“."
  accent: "Akzente und Umlaute gehören zur Schreibung: „{expected}“, nicht „{written}“."
  cedilla: "Die Cedille gehört zur Schreibung: „{expected}“, nicht „{written}“."
  eszett: "„ß“ und „ss“ sind verschiedene Schreibungen: „{expected}“, nicht „{written}“."
  homophone: "„{written}“ und „{expected}“ klingen gleich."
  word: "„{written}“ ist ein anderes Wort als „{expected}“."
  form: "„{written}“ ist eine andere Form desselben Wortes. Im Text steht „{expected}“."
  elision: "Vor dem nächsten Wort verliert „{written}“ seinen Vokal: „{expected}“."
  stem: "Bei „{written}“ fehlt die Endung: „{expected}“."
  contrast: "{features}: „{written}“ ({found}) steht statt „{expected}“ ({wanted})."
  one_word: "Hier ist es ein Wort: „{expected}“."
  apart: "Hier sind es getrennte Wörter: „{expected}“."
  divided: "Die Wörter werden so getrennt: „{expected}“."
  hyphen: "„{expected}“ schreibt man mit Bindestrich."
  no_hyphen: "„{expected}“ schreibt man ohne Bindestrich."
  mark: "Das Zeichen ist „{expected}“, nicht „{written}“."
  case.start: "Am Satzanfang schreibt man groß: „{expected}“."
  case.noun: "Dieses Nomen schreibt man groß: „{expected}“."
  case.name: "Namen schreibt man groß: „{expected}“."
  case.big: "„{expected}“ schreibt man hier groß."
  case.small: "„{expected}“ schreibt man hier klein."
  case.other: "Achten Sie auf große und kleine Buchstaben: „{expected}“."
  missing.word: "Das Wort „{expected}“ fehlt."
  missing.passage: "Eine Passage fehlt: „{expected}“."
  missing.sentence: "Ganzer Satz ausgelassen: „{expected}“"
  missing.mark: "Das Zeichen „{expected}“ fehlt."
  missing.space: Ein Leerzeichen fehlt.
  extra.word: "Das Wort „{written}“ wurde hier nicht diktiert."
  extra.passage: "Diese Passage wurde hier nicht diktiert: „{written}“."
  extra.sentence: "Ganzer Satz hier nicht diktiert: „{written}“"
  extra.mark: "Im Text steht hier kein „{written}“."
  extra.space: Hier steht kein Leerzeichen.
  tie.subject: "Das Verb richtet sich nach seinem Subjekt „{words}“."
  tie.noun: "„{expected}“ richtet sich nach „{words}“."
  tie.phrase: "„{expected}“ stimmt mit dem Rest von „{words}“ überein."
  tie.antecedent: "„{expected}“ bezieht sich auf „{words}“ und richtet sich danach."
  tie.subject_of: "Das Subjekt von „{words}“ steht im {case}."
  tie.object_of: "Dieses Objekt von „{words}“ steht im {case}."
  tie.predicate_of: "Bei „{words}“ steht es im {case}."
  tie.preposition: "„{words}“ verlangt hier den {case}."
  unlisted: nicht im Lexikon

  title: Diktat, korrigiert
  hint: Zeigen Sie auf ein markiertes Wort oder springen Sie mit Tab dorthin, um die Erklärung zu sehen.
  original: Original
  result: "Ergebnis: {mark} %. Fehler: {errors}. Wörter: {words}."
  uncounted: "Abweichungen, die nicht zählen: {count}."
  class: Klassenübersicht
  mean: "Abschriften: {copies}. Durchschnitt: {mark} %."
  copy: Abschrift
  column.mark: Ergebnis
  column.errors: Fehler
  missed: Häufigste Fehlerwörter
  column.word: Wort
  column.copies: Abschriften
  column.written: Geschrieben als
  left_out: (ausgelassen)

terms:
  or: oder
  category: Wortart
  noun: Nomen
  name: Name
  verb: Verb
  adjective: Adjektiv
  adverb: Adverb
  determiner: Artikelwort
  numeral: Zahlwort
  pronoun: Pronomen
  preposition: Präposition
  conjunction: Konjunktion
  particle: Verbzusatz
  interjection: Interjektion
  case: Kasus
  nominative: Nominativ
  accusative: Akkusativ
  dative: Dativ
  genitive: Genitiv
  number: Numerus
  singular: Singular
  plural: Plural
  gender: Genus
  masculine: maskulin
  feminine: feminin
  neuter: neutrum
  person: Person
  first: 1. Person
  second: 2. Person
  third: 3. Person
  declension: Deklination
  strong: stark
  weak: schwach
  ending: Endung
  inflected: dekliniert
  uninflected: undekliniert
  degree: Steigerung
  positive: Positiv
  comparative: Komparativ
  superlative: Superlativ
  article: Artikel
  with_article: mit Artikel
  without_article: ohne Artikel
  tense: Tempus oder Modus
  present: Präsens
  past: Präteritum
  subjunctive1: Konjunktiv I
  subjunctive2: Konjunktiv II
  imperative: Imperativ
  infinitive: Infinitiv
  zu: Infinitiv mit zu
  participle: Partizip II
  imparfait: Imparfait
  passe_simple: Passé simple
  futur_simple: Futur
  conditionnel: Conditionnel
  subjonctif: Subjonctif
  subjonctif_imparfait: Subjonctif imparfait
  imperatif: Imperativ
  present_participle: Partizip Präsens
  past_participle: Partizip Perfekt
