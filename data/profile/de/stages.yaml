# The order in which learners of German acquire word order, known from the work of Clahsen,
# Meisel and Pienemann. The format is that of ../fr/stages.yaml. A structure is absent or isolated
# before its stage, and from then on in use and mostly right. The ranges are model-labelled.
names: [subject-verb-object, fronted adverb, verb bracket, inversion, verb last]
unit: {code: accuracy.verb}
least: {count: 5, of: {code: accuracy.verb}}
headroom: 0
levels:
  rare: [0, 2]
  common: [10, 100]
rows:
  - title: subject, verb, object
    use: {code: word_order.svo}
    stages: [common, common, common, common, common]
    learn: "Plain sentences: Ich kaufe ein Buch."
  - title: a phrase in front
    use: {code: word_order.fronting}
    stages: [rare, common, common, common, common]
    learn: "Begin with a time or a place: Heute kaufe ich ein Buch."
  - title: verb bracket
    use: {code: word_order.bracket, agrees: true}
    stages: [rare, rare, common, common, common]
    learn: "The verb bracket: Ich habe ein Buch gekauft. Ich stehe früh auf."
  - title: verb bracket where it is needed
    right: [word_order.bracket]
    stages: [[0, 50], [0, 50], [60, 100], [75, 100], [75, 100]]
    learn: "Put the participle, infinitive or prefix last: Ich habe ein Buch gekauft."
  - title: inversion
    use: {code: word_order.inversion, agrees: true}
    stages: [rare, rare, rare, common, common]
    learn: "Inversion: Heute kaufe ich ein Buch."
  - title: inversion where it is needed
    right: [word_order.inversion]
    stages: [[0, 50], [0, 50], [0, 50], [60, 100], [75, 100]]
    learn: "Keep the verb second after a phrase in front: Heute kaufe ich ein Buch."
  - title: verb last
    use: {code: word_order.verb_last, agrees: true}
    stages: [rare, rare, rare, rare, common]
    learn: "Subordinate clauses: Ich bleibe hier, weil ich krank bin."
  - title: verb last where it is needed
    right: [word_order.verb_last]
    stages: [[0, 50], [0, 50], [0, 50], [0, 50], [60, 100]]
    learn: "Put the verb last after weil, dass and wenn: weil ich krank bin."
