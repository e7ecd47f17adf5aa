version: 1
topic: Dative
level: A2
skill: dative
lesson:
  - >-
    The person who receives something is in the dative: Ich gebe dem Kind einen Apfel. So is the
    object of helfen, danken, gefallen, gehören and antworten.
  - >-
    The articles are dem (masculine and neuter), der (feminine) and den (plural). The pronouns
    are mir, dir, ihm, ihr, uns, euch, ihnen and Ihnen.
exercises:
  - translate: I am helping the man.
    answer: Ich helfe dem Mann.
  - translate: She gives the child an apple.
    answer: Sie {gibt|schenkt} dem Kind einen Apfel.
  - translate: The book belongs to my sister.
    answer: Das Buch gehört meiner Schwester.
  - translate: We thank the teacher.
    answer:
      - Wir danken {dem Lehrer|der Lehrerin}.
      - Wir bedanken uns {beim Lehrer|bei der Lehrerin}.
  - translate: I like the city. (gefallen)
    answer: Die Stadt gefällt mir.
  - translate: He is showing the children the garden.
    answer: Er zeigt den Kindern den Garten.
  - translate: I am writing my father a letter.
    answer: Ich schreibe {meinem Vater einen Brief|einen Brief an meinen Vater}.
  - translate: She does not answer him.
    answer: Sie antwortet ihm nicht.
  - translate: Can I help you (Sie)?
    answer: "{Kann|Darf} ich Ihnen {helfen|behilflich sein}?"
