# Table 2 of Kostadinov, "Direkt Profil": the stages of Bartning and Schlyter (2004).
#
# A row measures a share in percent, and `stages` gives the range that it has at each stage.
#   right: CODES      the share of these indicators that are right, of those that are judged
#   share: X, of: Y   X and Y select indicators, as in counters.yaml; `but_not` takes some out of X
#   use: X            the share of X among all verb groups; the ranges are named in `levels`
#   by_lemma: [X, Y]  of the verbs in both X and Y, the share still in both without `but_not`
# `number` is the row in Table 2. Its percentages are kept as they are, with + as 98 to 100.
# Where it has words, `worded` is set, and the ranges are a model-labelled reading of them.
names: [initial, post-initial, intermédiaire, avancé bas, avancé moyen, avancé élevé]
unit: {code: verb}
# An estimate needs this many of these.
least: {count: 5, of: {code: [verb, sentence.verbless]}}
# The estimate lies at most this far above the stage of the latest structure in use.
headroom: 1
levels:
  never: [0, 0]
  rare: [0, 3]
  begun: [1, 100]
  common: [3, 100]
rows:
  # Talk has fewer verbs than writing, so only the table's lower limits are used.
  - number: 1
    title: clauses with a verb
    share: {code: [verb, formula]}
    of: {code: [verb, formula, sentence.verbless]}
    stages: [[20, 100], [30, 100], [50, 100], [60, 100], [70, 100], [75, 100]]
    learn: "Give every sentence a verb: j'ai faim, il y a une maison."
  # Only a verb that is used in both kinds of context can show the opposition.
  - number: 2
    title: verbs with finite and non-finite forms
    by_lemma:
      - {code: verb, class: lexical}
      - {code: [conjugation.dependent, conjugation.infinitive]}
    but_not: {code: [verb.nonfinite, conjugation.infinitive]}
    worded: true
    stages: [[0, 0], [10, 20], [50, 50], [60, 98], [98, 100], [98, 100]]
    learn: "Tell a verb's forms apart: je parle, je veux parler, j'ai parlé."
  - number: 3
    title: finite verb forms
    share: {code: verb}
    but_not: {code: verb.nonfinite}
    of: {code: verb}
    stages: [[50, 75], [70, 80], [80, 90], [90, 98], [98, 100], [98, 100]]
    learn: "Conjugate the verb after its subject: il parle, nous parlons."
  - number: 4
    title: être, avoir, aller in the singular
    right: [conjugation.singular]
    worded: true
    stages: [[0, 70], [60, 90], [85, 100], [98, 100], [98, 100], [98, 100]]
    learn: "Tell the persons apart: je suis, il est; j'ai, il a; je vais, il va."
  - number: 5
    title: nous with -ons
    right: [conjugation.ons]
    stages: [[0, 70], [70, 80], [80, 95], [95, 100], [98, 100], [98, 100]]
    learn: "After nous the verb ends in -ons: nous parlons, nous avons."
  - number: 6
    title: sont, ont, font, vont
    right: [conjugation.ont]
    stages: [[0, 40], [0, 40], [50, 50], [60, 80], [98, 100], [98, 100]]
    learn: "The plural of the commonest verbs: ils sont, ont, font, vont."
  - number: 7
    title: ils prennent, ils veulent
    right: [conjugation.ent]
    worded: true
    stages: [[0, 10], [0, 10], [10, 40], [50, 50], [75, 95], [98, 100]]
    learn: "Plurals with a stem of their own: ils prennent, veulent, viennent."
  - number: 8
    title: modal with infinitive, futur proche
    use: {code: [conjugation.modal, verb.futur_proche]}
    stages: [never, begun, common, common, common, common]
    learn: "Two verbs together: je veux partir, je vais partir."
  - number: 8
    title: futur simple
    use: {code: verb.futur_simple}
    stages: [never, never, rare, begun, begun, begun]
    learn: "The futur simple: je partirai, nous serons."
  - number: 9
    title: conditionnel, other than of vouloir
    use: {code: verb.conditionnel}
    but_not: {lemma: vouloir}
    stages: [never, never, never, begun, begun, begun]
    learn: "The conditionnel: j'aimerais, on pourrait."
  - number: 10
    title: past marked after a past time
    right: [conjugation.past]
    stages: [[0, 10], [10, 40], [40, 60], [60, 90], [90, 100], [98, 100]]
    learn: "Use a past tense for past events: hier j'ai visité Paris."
  - number: 11
    title: passé composé
    use: {code: verb.passe_compose}
    stages: [rare, begun, common, common, common, common]
    learn: "The passé composé: j'ai mangé, elle est partie."
  - number: 12
    title: imparfait
    use: {code: verb.imparfait}
    stages: [never, rare, begun, common, common, common]
    learn: "The imparfait for the background of a story: il faisait beau."
  - number: 13
    title: plus-que-parfait
    use: {code: verb.plus_que_parfait}
    stages: [never, never, never, begun, begun, begun]
    learn: "The plus-que-parfait for what came before: il avait déjà mangé."
  - number: 14
    title: subjonctif
    use: {code: conjugation.subjunctive, agrees: true}
    stages: [never, never, rare, begun, begun, begun]
    learn: "The subjonctif: il faut que tu viennes."
  - number: 15
    title: negation with both its parts
    share: {code: negation, agrees: true}
    of: {code: negation}
    worded: true
    stages: [[0, 30], [10, 60], [50, 90], [90, 100], [98, 100], [98, 100]]
    learn: "Put ne and pas around the conjugated verb: je ne parle pas, je n'ai pas parlé."
  - number: 15
    title: personne ne, rien ne
    use: {code: negation.subject}
    stages: [never, never, never, never, rare, rare]
    learn: "A negative subject: personne ne vient, rien ne change."
  - number: 16
    title: object pronouns in their place
    right: [pronoun.after_verb, pronoun.misplaced, pronoun.before_verb, pronoun.before_auxiliary]
    worded: true
    stages: [[0, 30], [0, 40], [40, 85], [75, 100], [98, 100], [98, 100]]
    learn: "Put the object pronoun before the verb: je le vois, je veux le voir, je l'ai vu."
  - number: 16
    title: pronoun before the auxiliary
    use: {code: pronoun.before_auxiliary}
    stages: [never, never, never, begun, begun, begun]
    learn: "The object pronoun before the auxiliary: je l'ai vu."
  - number: 16
    title: y and en
    use: {code: pronoun.y_en}
    stages: [never, never, never, rare, rare, begun]
    learn: "The pronouns y and en: j'y vais, j'en ai trois."
  - number: 17
    title: determiner agrees with its noun
    right: [noun_group.determiner]
    stages: [[55, 75], [60, 80], [65, 85], [70, 90], [75, 95], [90, 100]]
    learn: "Learn each noun with its gender: le soleil, la maison."
  - number: 18
    title: adjective agrees with its noun
    right: [noun_group.adjective]
    stages: [[15, 15], [25, 25], [50, 50], [70, 70], [80, 80], [90, 100]]
    learn: "Make the adjective agree: une petite maison verte."
  - number: 19
    title: du, au, aux
    right: [article.contraction]
    worded: true
    stages: [[0, 70], [30, 80], [30, 80], [75, 100], [98, 100], [98, 100]]
    learn: "de and à merge with le and les, but not with other articles: du, au, aux; à la, à un."
  - number: 20
    title: des
    right: [article.des]
    stages: [[20, 60], [40, 80], [60, 90], [90, 98], [98, 100], [98, 100]]
    learn: "des goes with a plural, and a quantity takes de: des amis, beaucoup d'amis."
  - number: 21
    title: elision
    right: [elision.vowel]
    stages: [[0, 60], [60, 60], [90, 90], [98, 100], [98, 100], [98, 100]]
    learn: "Elide before a vowel, and only there: j'ai, l'homme, la langue."
  - number: 22
    title: clauses with qui, quand, parce que
    use: {code: [subordination.qui, subordination.simple]}
    stages: [never, begun, common, common, common, common]
    learn: "Join clauses with qui, quand and parce que."
  - number: 22
    title: clauses with que, si and others
    use: {code: [subordination.que, subordination.varied]}
    stages: [never, rare, begun, common, common, common]
    learn: "Clauses with que: je pense qu'il dort, le livre que je lis."
  - number: 22
    title: ce qui, dont, gérondif
    use: {code: [subordination.autonomous, subordination.dont, subordination.gerund]}
    stages: [never, never, never, rare, begun, begun]
    learn: "Denser clauses: ce que je veux, le film dont je parle, en lisant."
  - number: 22
    title: auquel, dans lequel
    use: {code: subordination.lequel}
    stages: [never, never, never, never, rare, rare]
    learn: "Relative clauses with lequel: le projet auquel je pense."
