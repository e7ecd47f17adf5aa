# The feedback on dictations in English.
texts:
  kind.lexical: Lexical error
  kind.grammatical: Grammatical error
  kind.lexical_grammatical: Lexical and grammatical error
  kind.homophone: homophone
  kind.accent: Accent or special letter
  kind.case: Capital or small letter
  kind.space: Space
  kind.punctuation: Punctuation
  kind.missing_word: Missing
  kind.extra_word: Extra

  empty: The copy is empty.
  other_text: This does not look like a copy of this dictation.
  typography: Only the typography differs. This is no error.
  variant: "“{written}” is as right as “{expected}”. This is no error."
  plain: "The text has “{expected}” here."
  misspelt: "The spelling is “{expected}”, not “{written}”."
  accent: "Accents and umlauts are part of the spelling: “{expected}”, not “{written}”."
  cedilla: "The cedilla is part of the spelling: “{expected}”, not “{written}”."
  eszett: "“ß” and “ss” are different spellings: “{expected}”, not “{written}”."
  homophone: "“{written}” and “{expected}” sound alike."
  word: "“{written}” is a different word from “{expected}”."
  form: "“{written}” is another form of the same word. The text has “{expected}”."
  elision: "Before the next word, “{written}” loses its vowel: “{expected}”."
  stem: "“{written}” lacks its ending: “{expected}”."
  contrast: "{features}: “{written}” ({found}) stands for “{expected}” ({wanted})."
  one_word: "Here it is one word: “{expected}”."
  apart: "Here these are separate words: “{expected}”."
  divided: "The words are divided like this: “{expected}”."
  hyphen: "“{expected}” is written with a hyphen."
  no_hyphen: "“{expected}” is written without a hyphen."
  mark: "The mark is “{expected}”, not “{written}”."
  case.start: "A sentence starts with a capital: “{expected}”."
  case.noun: "This noun has a capital: “{expected}”."
  case.name: "A name has a capital: “{expected}”."
  case.big: "“{expected}” has a capital here."
  case.small: "“{expected}” has a small letter here."
  case.other: "Mind the capitals and small letters: “{expected}”."
  missing.word: "The word “{expected}” is missing."
  missing.passage: "A passage is missing: “{expected}”."
  missing.sentence: "Whole sentence missing: “{expected}”"
  missing.mark: "The mark “{expected}” is missing."
  missing.space: A space is missing.
  extra.word: "The word “{written}” was not dictated here."
  extra.passage: "This passage was not dictated here: “{written}”."
  extra.sentence: "Whole sentence not dictated here: “{written}”"
  extra.mark: "The text has no “{written}” here."
  extra.space: No space belongs here.
  tie.subject: "The verb agrees with its subject, “{words}”."
  tie.noun: "“{expected}” agrees with “{words}”."
  tie.phrase: "“{expected}” agrees with the rest of “{words}”."
  tie.antecedent: "“{expected}” refers to “{words}”, and agrees with it."
  tie.subject_of: "The subject of “{words}” is in the {case}."
  tie.object_of: "This object of “{words}” is in the {case}."
  tie.predicate_of: "With “{words}”, it is in the {case}."
  tie.preposition: "Here “{words}” takes the {case}."
  unlisted: not in the lexicon

  title: Dictation, corrected
  hint: Point at a marked word, or move to it with Tab, to see why it is wrong.
  original: Original
  result: "Mark: {mark}%. Errors: {errors}. Words: {words}."
  uncounted: "Differences that do not count: {count}."
  class: Class summary
  mean: "Copies: {copies}. Mean mark: {mark}%."
  copy: Copy
  column.mark: Mark
  column.errors: Errors
  missed: Words missed most
  column.word: Word
  column.copies: Copies
  column.written: Written as
  left_out: (left out)

terms:
  or: or
  category: word class
  noun: noun
  name: name
  verb: verb
  adjective: adjective
  adverb: adverb
  determiner: determiner
  numeral: numeral
  pronoun: pronoun
  preposition: preposition
  conjunction: conjunction
  particle: verb prefix
  interjection: interjection
  case: case
  nominative: nominative
  accusative: accusative
  dative: dative
  genitive: genitive
  number: number
  singular: singular
  plural: plural
  gender: gender
  masculine: masculine
  feminine: feminine
  neuter: neuter
  person: person
  first: 1st person
  second: 2nd person
  third: 3rd person
  declension: declension
  strong: strong
  weak: weak
  ending: ending
  inflected: declined
  uninflected: undeclined
  degree: degree
  positive: positive
  comparative: comparative
  superlative: superlative
  article: article
  with_article: with article
  without_article: without article
  tense: tense or mood
  present: present
  past: past
  subjunctive1: subjunctive I
  subjunctive2: subjunctive II
  imperative: imperative
  infinitive: infinitive
  zu: infinitive with zu
  participle: past participle
  imparfait: imperfect
  passe_simple: passé simple
  futur_simple: future
  conditionnel: conditional
  subjonctif: subjunctive
  subjonctif_imparfait: imperfect subjunctive
  imperatif: imperative
  present_participle: present participle
  past_participle: past participle
