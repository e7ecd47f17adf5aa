# What the learner model counts. prolog/practice/skills.pl finds the uses of each skill in a tree.
# The names are stored in logs: add skills, but never rename one.
#
# `praise` quotes the words of a right use. Skills stand from the easiest to the hardest.
version: 1

skills:
  spelling:
    label: Spelling
    level: A1
    rule: >-
      Nouns, names and the first word of a sentence begin with a capital. An umlaut makes a
      different letter, and a compound noun is one word.
  punctuation:
    label: Punctuation
    level: A1
    rule: >-
      A sentence ends in . ? or !. Commas set off subordinate and relative clauses, but not an
      opening phrase such as “heute” or “am Montag”.
  word_choice:
    label: Choice of words
    level: A1
    rule: >-
      An English word often has several German ones, and a verb accepts only some kinds of
      subject and object. Look a word up with :word.
  sentence_parts:
    label: Sentence parts
    level: A1
    rule: >-
      A clause needs one conjugated verb and nearly always one subject. An adjective that
      describes a noun stands before it, and pronoun objects come before other objects.
  conjugation:
    label: Verb forms
    level: A1
    praise: “{}” agrees with its subject
    rule: >-
      The verb agrees with its subject in person and number. Irregular verbs also change their
      stem; :word shows all forms of a verb.
    table: |
      | wohnen | fahren | haben | sein
      ich | wohne | fahre | habe | bin
      du | wohnst | fährst | hast | bist
      er/sie/es | wohnt | fährt | hat | ist
      wir | wohnen | fahren | haben | sind
      ihr | wohnt | fahrt | habt | seid
      sie/Sie | wohnen | fahren | haben | sind
  gender:
    label: Articles and gender
    level: A1
    praise: the article “{}” fits its noun
    rule: >-
      An article shows the gender, number and case of its noun. A countable noun in the singular
      usually needs one; professions after “sein” and most names do not. :word shows a noun's
      gender.
    table: &articles |
      | masc. | fem. | neuter | plural
      nom. | der/ein | die/eine | das/ein | die/keine
      acc. | den/einen | die/eine | das/ein | die/keine
      dat. | dem/einem | der/einer | dem/einem | den/keinen
      gen. | des/eines | der/einer | des/eines | der/keiner
  plural:
    label: Plural
    level: A1
    praise: the plural “{}”
    rule: >-
      An article and its noun are both singular or both plural. Each noun has its own plural,
      which :word shows. In the dative it adds -n, unless it ends in -n or -s.
    table: |
      ending | singular | plural
      -e | Tisch, Stuhl | Tische, Stühle
      -(e)n | Lampe, Frau | Lampen, Frauen
      -er | Kind, Buch | Kinder, Bücher
      -s | Auto | Autos
      none | Lehrer, Apfel | Lehrer, Äpfel
  case:
    label: Case
    level: A1
    rule: >-
      The subject is in the nominative, and so is a noun after sein, werden or bleiben. Every
      other noun takes the case that its verb or preposition asks for.
    table: *articles
  accusative:
    label: Accusative
    level: A1
    praise: the accusative in “{}”
    rule: >-
      The direct object is in the accusative. The pronouns are mich, dich, ihn, sie, es, uns,
      euch, sie and Sie.
    table: *articles
  verb_second:
    label: Verb in second place
    level: A1
    praise: the verb comes second in “{} …”
    rule: >-
      In a statement, and after a question word, exactly one element stands before the conjugated
      verb. If that is not the subject, the subject follows the verb.
    table: |
      first | verb | middle | end
      Ich | kaufe | heute Brot |
      Heute | kaufe | ich Brot |
      Wann | hast | du Brot | gekauft?
      Wenn ich kann, | kaufe | ich Brot | ein
  negation:
    label: Negation
    level: A1
    praise: the negation with “{}”
    rule: >-
      “Kein” negates a noun that would have “ein” or no article. “Nicht” negates the rest: it
      follows the verb of a main clause, and precedes an adjective or a final verb.
    table: |
      first | verb | middle | end
      Ich | habe | kein Auto |
      Ich | kenne | den Mann nicht |
      Ich | kann | heute nicht | kommen
  modals:
    label: Modal verbs
    level: A1
    praise: the infinitive “{}” closes its clause
    rule: >-
      In a main clause a modal verb is conjugated, and the other verb goes to the end, as an
      infinitive without “zu”.
    table: |
      first | verb | middle | end
      Ich | muss | heute Brot | kaufen
      Morgen | will | er früh | aufstehen
  separable:
    label: Separable verbs
    level: A1
    praise: the prefix “{}” stands at the end
    rule: >-
      In a main clause the prefix of a conjugated separable verb goes to the end. In an infinitive
      and in a subordinate clause the verb stays in one piece.
    table: |
      first | verb | middle | end
      Ich | rufe | dich morgen | an
      Ich | will | dich morgen | anrufen
      | weil | ich dich morgen | anrufe
  dative:
    label: Dative
    level: A2
    praise: the dative in “{}”
    rule: >-
      The receiver is in the dative, and so is the object of helfen, danken, gefallen, gehören
      and a few more. The pronouns are mir, dir, ihm, ihr, uns, euch, ihnen and Ihnen.
    table: *articles
  prepositions:
    label: Prepositions
    level: A2
    praise: the case after the preposition in “{}”
    rule: >-
      Aus, bei, mit, nach, seit, von and zu take the dative; durch, für, gegen, ohne and um the
      accusative. Many verbs need a certain preposition, which :word shows.
    table: *articles
  perfect:
    label: Perfect
    level: A2
    praise: the perfect with “{}”
    rule: >-
      The perfect is haben or sein with a participle, which closes a main clause. Sein goes with
      verbs of moving to a place or changing state, and with sein and bleiben.
    table: |
      first | verb | middle | end
      Ich | habe | gestern Brot | gekauft
      Gestern | ist | sie nach Wien | gefahren
  reflexive:
    label: Reflexive verbs
    level: A2
    praise: the reflexive pronoun “{}”
    rule: >-
      Some verbs need a pronoun that matches their subject, and others take none; :word shows
      which. Beside an accusative object the pronoun is dative.
    table: |
      | ich | du | er/sie | wir | ihr | sie/Sie
      acc. | mich | dich | sich | uns | euch | sich
      dat. | mir | dir | sich | uns | euch | sich
  comparison:
    label: Comparison
    level: A2
    praise: the form “{}”
    rule: >-
      The comparative adds -er, however long the adjective, and is followed by “als”. Equal things
      are compared with “so … wie”.
    table: |
      plain | comparative | superlative
      schnell | schneller | am schnellsten
      alt | älter | am ältesten
      gut | besser | am besten
      viel | mehr | am meisten
  two_way:
    label: Two-way prepositions
    level: A2
    praise: the case after the two-way preposition in “{}”
    rule: >-
      An, auf, hinter, in, neben, über, unter, vor and zwischen take the dative for a place (wo?)
      and the accusative for a goal (wohin?). Where a verb demands one of them, it also fixes the
      case, as in “warten auf” with the accusative.
    table: *articles
  adjective_endings:
    label: Adjective endings
    level: A2
    praise: the ending of “{}”
    rule: >-
      An adjective takes an ending only before a noun. The ending depends on the article, and on
      the noun's gender and case. In the dative and genitive it is always -en after an article.
    table: |
      | | masc. | fem. | neuter | plural
      after der | nom. | -e | -e | -e | -en
      | acc. | -en | -e | -e | -en
      | dat./gen. | -en | -en | -en | -en
      after ein, | nom. | -er | -e | -es | -en
      kein, mein | acc. | -en | -e | -es | -en
      | dat./gen. | -en | -en | -en | -en
      no article | nom. | -er | -e | -es | -e
      | acc. | -en | -e | -es | -e
      | dat. | -em | -er | -em | -en
      | gen. | -en | -er | -en | -er
  verb_final:
    label: Subordinate clauses
    level: A2
    praise: “{}” stands last in its clause
    rule: >-
      After weil, dass, wenn, ob or a relative pronoun, the conjugated verb goes to the end. After
      und, aber, oder and denn the order does not change.
    table: |
      main clause | link | middle | end
      Ich bleibe, | weil | ich müde | bin
      Er sagt, | dass | er Brot | gekauft hat
  genitive:
    label: Genitive
    level: B1
    praise: the genitive in “{}”
    rule: >-
      The genitive names an owner, and follows wegen, trotz and während. Most masculine and neuter
      nouns add -s or -es.
    table: *articles
  zu_infinitive:
    label: Infinitive with zu
    level: B1
    praise: the infinitive with zu, “{}”
    rule: >-
      An infinitive that depends on a noun, an adjective or most verbs takes “zu” and stands last.
      After a modal verb, werden or lassen it takes none.
  relative:
    label: Relative clauses
    level: B1
    praise: the relative pronoun “{}”
    rule: >-
      A relative pronoun takes its gender and number from its noun, and its case from its own
      clause.
    table: |
      | masc. | fem. | neuter | plural
      nom. | der | die | das | die
      acc. | den | die | das | die
      dat. | dem | der | dem | denen
      gen. | dessen | deren | dessen | deren
  dictation_de:
    label: German dictation
    level: A1
    rule: Write what you hear, and then check capitals, umlauts and endings.
  dictation_fr:
    label: French dictation
    level: A1
    rule: Write what you hear, and then check accents and silent endings.

# Codes and families, the most important first; an error belongs to the first that covers it.
# `kind` is the second hint, and must not give the answer away. The error counts against the first
# of `skills` that the sentence uses at that place, or else against the last.
errors:
  missing.verb: {kind: A verb is missing., skills: sentence_parts}
  missing.subject: {kind: The subject is missing., skills: sentence_parts}
  order.verb_second: {kind: The verb is not in its place., skills: verb_second}
  order.verb_final: {kind: The verb is not in its place., skills: verb_final}
  order.participle: {kind: The participle is not in its place., skills: perfect}
  order.infinitive: {kind: The infinitive is not in its place., skills: zu_infinitive modals}
  order.prefix: {kind: A part of the verb is not in its place., skills: separable}
  order.negation: {kind: The negation is not in its place., skills: negation}
  order: {kind: These words are in the wrong order., skills: sentence_parts}
  choice.auxiliary: {kind: This is the wrong auxiliary verb., skills: perfect}
  agreement.person:
    kind: This word does not match the subject.
    skills: reflexive conjugation
  form.verb: {kind: This form of the verb is wrong., skills: perfect modals conjugation}
  choice.preposition: {kind: This preposition does not fit here., skills: prepositions}
  missing.preposition: {kind: A preposition is missing., skills: prepositions}
  extra.preposition: {kind: No preposition is needed here., skills: prepositions}
  agreement.case:
    kind: This is in the wrong case.
    skills: relative reflexive two_way genitive prepositions dative accusative case
  agreement.gender: {kind: The gender does not match., skills: relative adjective_endings gender}
  agreement.number:
    kind: Singular and plural are mixed.
    skills: conjugation relative reflexive adjective_endings plural
  agreement.declension: {kind: The ending is wrong., skills: gender adjective_endings}
  agreement:
    kind: The task needs another form of this word.
    skills: conjugation adjective_endings relative gender plural case
  missing.article: {kind: An article is missing., skills: gender}
  extra.article: {kind: No article is needed here., skills: gender}
  missing.reflexive: {kind: The verb needs a pronoun., skills: reflexive}
  extra.reflexive: {kind: The verb takes no such pronoun., skills: reflexive}
  missing.zu: {kind: The infinitive needs one more word., skills: zu_infinitive}
  extra.zu: {kind: The infinitive has a word too many., skills: modals zu_infinitive}
  missing: {kind: A word is missing., skills: sentence_parts}
  extra: {kind: There is a word too many., skills: sentence_parts}
  choice.negation: {kind: This is the wrong negation., skills: negation}
  form.plural: {kind: This plural is formed differently., skills: plural}
  form.comparative: {kind: This comparison is formed differently., skills: comparison}
  form: {kind: This form of the word is wrong., skills: spelling}
  choice: {kind: German uses another word here., skills: word_choice}
  semantic: {kind: The meanings do not go together., skills: word_choice}
  spelling.capital: {kind: Look at the first letter., skills: spelling}
  spelling: {kind: This is spelt differently., skills: spelling}
  punctuation: {kind: Look at the punctuation., skills: punctuation}
