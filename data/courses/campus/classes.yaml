version: 1

classes:
  # A new class, which rules/meaning.pl uses.
  lesson:
    parent: event
    label: {en: a class, de: eine Lehrveranstaltung, fr: un cours}
    nouns: Kurs Seminar Tutorium Vorlesung

  # More nouns for built-in classes.
  person:
    nouns: Ersti
  room:
    nouns: Audimax
