# The feedback on dictations in French. The keys and placeholders are those of en.yaml.
texts:
  kind.lexical: Erreur lexicale
  kind.grammatical: Erreur grammaticale
  kind.lexical_grammatical: Erreur lexicale et grammaticale
  kind.homophone: homophone
  kind.accent: Accent ou lettre spéciale
  kind.case: Erreur de casse
  kind.space: Espace
  kind.punctuation: Ponctuation
  kind.missing_word: Manquant
  kind.extra_word: Superflu

  empty: La copie est vide.
  other_text: Ceci ne ressemble pas à une copie de cette dictée.
  typography: Seule la typographie diffère. Ce n’est pas une faute.
  variant: "« {written} » est aussi correct que « {expected} ». Ce n’est pas une faute."
  plain: "Le texte porte ici « {expected} »."
  misspelt: "On écrit « {expected} », et non « {written} »."
  accent: "Les accents et les trémas font partie de l’orthographe : « {expected} », et non « {written} »."
  cedilla: "La cédille fait partie de l’orthographe : « {expected} », et non « {written} »."
  eszett: "« ß » et « ss » sont deux graphies distinctes : « {expected} », et non « {written} »."
  homophone: "« {written} » et « {expected} » se prononcent de la même façon."
  word: "« {written} » est un autre mot que « {expected} »."
  form: "« {written} » est une autre forme du même mot. Le texte porte « {expected} »."
  elision: "Devant le mot suivant, « {written} » s’élide : « {expected} »."
  stem: "Il manque à « {written} » sa terminaison : « {expected} »."
  contrast: "{features} : « {written} » ({found}) est mis pour « {expected} » ({wanted})."
  one_word: "Ici, c’est un seul mot : « {expected} »."
  apart: "Ici, ce sont des mots distincts : « {expected} »."
  divided: "Les mots se séparent ainsi : « {expected} »."
  hyphen: "« {expected} » s’écrit avec un trait d’union."
  no_hyphen: "« {expected} » s’écrit sans trait d’union."
  mark: "Le signe attendu est « {expected} », et non « {written} »."
  case.start: "Une phrase commence par une majuscule : « {expected} »."
  case.noun: "Ce nom prend une majuscule : « {expected} »."
  case.name: "Un nom propre prend une majuscule : « {expected} »."
  case.big: "« {expected} » prend ici une majuscule."
  case.small: "« {expected} » prend ici une minuscule."
  case.other: "Attention aux majuscules et aux minuscules : « {expected} »."
  missing.word: "Il manque le mot « {expected} »."
  missing.passage: "Il manque un passage : « {expected} »."
  missing.sentence: "Phrase entière manquante : « {expected} »"
  missing.mark: "Il manque le signe « {expected} »."
  missing.space: Il manque une espace.
  extra.word: "Le mot « {written} » n’a pas été dicté ici."
  extra.passage: "Ce passage n’a pas été dicté ici : « {written} »."
  extra.sentence: "Phrase entière non dictée ici : « {written} »"
  extra.mark: "Le texte n’a pas de « {written} » ici."
  extra.space: Il ne faut pas d’espace ici.
  tie.subject: "Le verbe s’accorde avec son sujet, « {words} »."
  tie.noun: "« {expected} » s’accorde avec « {words} »."
  tie.phrase: "« {expected} » s’accorde avec le reste de « {words} »."
  tie.antecedent: "« {expected} » reprend « {words} » et s’accorde avec lui."
  tie.subject_of: "Le sujet de « {words} » est au cas {case}."
  tie.object_of: "Cet objet de « {words} » est au cas {case}."
  tie.predicate_of: "Avec « {words} », il est au cas {case}."
  tie.preposition: "Ici, « {words} » régit le cas {case}."
  unlisted: hors vocabulaire

  title: Dictée corrigée
  hint: Survolez un mot marqué, ou atteignez-le avec la touche Tab, pour voir l’explication.
  original: Original
  result: "Note : {mark} %. Fautes : {errors}. Mots : {words}."
  uncounted: "Différences qui ne comptent pas : {count}."
  class: Bilan de la classe
  mean: "Copies : {copies}. Note moyenne : {mark} %."
  copy: Copie
  column.mark: Note
  column.errors: Fautes
  missed: Mots les plus manqués
  column.word: Mot
  column.copies: Copies
  column.written: Graphies
  left_out: (omis)

terms:
  or: ou
  category: catégorie
  noun: nom
  name: nom propre
  verb: verbe
  adjective: adjectif
  adverb: adverbe
  determiner: déterminant
  numeral: numéral
  pronoun: pronom
  preposition: préposition
  conjunction: conjonction
  particle: particule verbale
  interjection: interjection
  case: cas
  nominative: nominatif
  accusative: accusatif
  dative: datif
  genitive: génitif
  number: nombre
  singular: singulier
  plural: pluriel
  gender: genre
  masculine: masculin
  feminine: féminin
  neuter: neutre
  person: personne
  first: 1re personne
  second: 2e personne
  third: 3e personne
  declension: déclinaison
  strong: forte
  weak: faible
  ending: terminaison
  inflected: décliné
  uninflected: non décliné
  degree: degré
  positive: positif
  comparative: comparatif
  superlative: superlatif
  article: article
  with_article: avec article
  without_article: sans article
  tense: temps ou mode
  present: présent
  past: prétérit
  subjunctive1: subjonctif I
  subjunctive2: subjonctif II
  imperative: impératif
  infinitive: infinitif
  zu: infinitif avec zu
  participle: participe passé
  imparfait: imparfait
  passe_simple: passé simple
  futur_simple: futur
  conditionnel: conditionnel
  subjonctif: subjonctif
  subjonctif_imparfait: subjonctif imparfait
  imperatif: impératif
  present_participle: participe présent
  past_participle: participe passé
