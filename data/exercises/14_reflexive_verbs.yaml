version: 1
topic: Reflexive verbs
level: A2
skill: reflexive
lesson:
  - >-
    Some verbs need a pronoun that points back to the subject: ich freue mich, du freust dich,
    er freut sich, wir freuen uns, ihr freut euch, sie freuen sich.
  - >-
    If there is an accusative object too, the pronoun is dative: Ich wasche mir die Hände.
exercises:
  - translate: I am glad. (sich freuen)
    answer: Ich freue mich.
  - translate: He is hurrying. (sich beeilen)
    answer: Er beeilt sich.
  - translate: We are meeting tomorrow. (sich treffen)
    answer: Wir treffen uns morgen.
  - translate: She is interested in music. (sich interessieren)
    answer: Sie interessiert sich für Musik.
  - translate: I am washing my hands. (sich waschen)
    answer: Ich wasche mir {die|meine} Hände.
  - translate: Do you (du) feel well? (sich fühlen)
    answer: Fühlst du dich {gut|wohl}?
  - translate: The children are bored. (sich langweilen)
    answer: Die Kinder langweilen sich.
  - translate: I remember the day. (sich erinnern)
    answer: Ich erinnere mich an den Tag.
  - translate: We are looking forward to the summer. (sich freuen)
    answer: Wir freuen uns auf den Sommer.
