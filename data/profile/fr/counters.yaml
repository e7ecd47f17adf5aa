# The counters of Kostadinov's Table 3, with its ids. A counter either sums its `parts` or counts
# the indicators that `where` selects; a part also has to meet its parent's `where`.
# A `code` may be a whole family, and `unless` takes indicators out again.
# `agreement: [A, B]` is short for two parts: A where subject and verb disagree, B where they
# agree. A third one, whose id ends in _open, takes the verbs whose subject is not known.
counters:
  - {id: p0_t0_c0000, title: set phrases, where: {code: formula}}
  - {id: p1_t1_c0000, title: sentences without a verb, where: {code: sentence.verbless}}
  - {id: p1_t1_c1000, title: verbs with a wrong or missing accent, where: {code: verb, guess: accent}}
  - id: p1_t1_c4000
    title: finite or not
    where: {code: verb}
    parts:
      - {id: p1_t1_c4100, title: not conjugated, where: {code: verb.nonfinite}}
      - id: p1_t1_c4200
        title: lexical verbs, conjugated
        where: {class: lexical}
        unless: {code: verb.nonfinite}
        agreement: [p1_t1_c4210, p1_t1_c4220]
  - id: p1_t1_c5000
    title: simple tenses and moods
    parts:
      - id: p1_t1_c5100
        title: présent
        where: {code: verb.present}
        parts:
          - id: p1_t1_c5110
            title: être, avoir
            where: {class: auxiliary}
            agreement: [p1_t1_c5111, p1_t1_c5112]
          - id: p1_t1_c5120
            title: modal verbs
            where: {class: modal, infinitive: false}
            agreement: [p1_t1_c5121, p1_t1_c5122]
          - id: p1_t1_c5130
            title: lexical verbs
            where: {class: lexical}
            agreement: [p1_t1_c5131, p1_t1_c5132]
      - id: p1_t1_c5200
        title: passé composé
        where: {code: verb.passe_compose}
        parts:
          - {id: p1_t1_c5210, title: disagrees, where: {participle_guess: null, agrees: false}}
          - {id: p1_t1_c5220, title: agrees, where: {participle_guess: null, agrees: true}}
          - {id: p1_t1_c5200_open, title: subject not known, where: {participle_guess: null, agrees: null}}
          - id: p1_t1_c5230
            title: participle with a wrong accent
            where: {participle_guess: accent}
            agreement: [p1_t1_c5231, p1_t1_c5232]
          - id: p1_t1_c5240
            title: participle wrongly built
            where: {participle_guess: [stem, ending]}
            agreement: [p1_t1_c5241, p1_t1_c5242]
      - id: p1_t1_c5300
        title: modal verb in the présent, with an infinitive
        where: {code: verb.present, class: modal, infinitive: true}
        agreement: [p1_t1_c5310, p1_t1_c5320]
      - id: p1_t1_c5400
        title: imparfait
        where: {code: verb.imparfait}
        parts:
          - id: p1_t1_c5410
            title: être, avoir
            where: {class: auxiliary}
            agreement: [p1_t1_c5411, p1_t1_c5412]
          - id: p1_t1_c5420
            title: modal verbs with an infinitive
            where: {class: modal, infinitive: true}
            agreement: [p1_t1_c5421, p1_t1_c5422]
          - id: p1_t1_c5430
            title: lexical verbs
            where: {class: [lexical, modal]}
            unless: {class: modal, infinitive: true}
            agreement: [p1_t1_c5431, p1_t1_c5432]
      - id: p1_t1_c5500
        title: futur simple
        where: {code: verb.futur_simple}
        parts:
          - {id: p1_t1_c5510, title: "être, avoir", where: {class: auxiliary}}
          - {id: p1_t1_c5520, title: modal verbs, where: {class: modal}}
          - id: p1_t1_c5530
            title: lexical verbs
            where: {class: lexical}
            agreement: [p1_t1_c5531, p1_t1_c5532]
  - id: p1_t1_c6000
    title: advanced tenses and moods
    parts:
      - id: p1_t1_c6100
        title: plus-que-parfait
        where: {code: verb.plus_que_parfait}
        parts:
          - {id: p1_t1_c6110, title: disagrees, where: {participle_guess: null, agrees: false}}
          - {id: p1_t1_c6120, title: agrees, where: {participle_guess: null, agrees: true}}
          - {id: p1_t1_c6100_open, title: subject not known, where: {participle_guess: null, agrees: null}}
          - id: p1_t1_c6130
            title: participle with a wrong accent
            where: {participle_guess: accent}
            agreement: [p1_t1_c6131, p1_t1_c6132]
          - id: p1_t1_c6140
            title: participle wrongly built
            where: {participle_guess: [stem, ending]}
            agreement: [p1_t1_c6141, p1_t1_c6142]
      - id: p1_t1_c6200
        title: conditionnel
        where: {code: verb.conditionnel}
        parts:
          - {id: p1_t1_c6210, title: "être, avoir", where: {class: auxiliary}}
          - {id: p1_t1_c6220, title: modal verbs, where: {class: modal}}
          - id: p1_t1_c6230
            title: lexical verbs
            where: {class: lexical}
            agreement: [p1_t1_c6231, p1_t1_c6232]
      - id: p1_t1_c6300
        title: être or avoir in another tense or mood
        where: {code: [verb.subjonctif, verb.passe_simple, verb.imperatif], class: auxiliary}

# Every indicator also has a counter under its own code. These are the headings.
families:
  verb: verb groups
  conjugation: conjugation
  sentence: sentences
  negation: negation
  pronoun: object pronouns
  noun_group: agreement in noun groups
  predicate: agreement after the verb
  article: articles
  elision: elision
  subordination: subordination
