# Explanations in French. The keys and placeholders are those of en.yaml.
terms:
  or: ou
  nominative: nominatif
  accusative: accusatif
  dative: datif
  genitive: génitif
  acc: accusatif
  dat: datif
  gen: génitif
  singular: singulier
  plural: pluriel
  masculine: masculin
  feminine: féminin
  neuter: neutre
  first: première
  second: deuxième
  third: troisième

messages:
  agreement.gender.word: "« {word} » est ici {found}, mais « {noun} » est {expected} : « {mended} »."
  agreement.gender.relative: "Le pronom relatif a le genre de son nom. « {word} » est ici {found}, mais « {noun} » est {expected} : « {mended} »."
  agreement.gender.pronoun: "« {word} » est ici {found}, mais il faut le {expected} : « {mended} »."
  agreement.number.word: "« {word} » est ici au {found}, mais « {noun} » est au {expected} : « {mended} »."
  agreement.number.relative: "Le pronom relatif a le nombre de son nom. « {word} » est ici au {found}, mais « {noun} » est au {expected} : « {mended} »."
  agreement.number.pronoun: "« {word} » est ici au {found}, mais il faut le {expected} : « {mended} »."
  agreement.number.noun: "« {word} » est au {found}, mais les mots qui l’accompagnent demandent le {expected} : « {mended} »."
  agreement.case.subject: "« {phrase} » est le sujet de « {verb} » et se met donc au nominatif : « {mended} »."
  agreement.case.object: "Cet objet de « {verb} » demande le cas {expected}, mais « {word} » est {found} : « {mended} »."
  agreement.case.predicate: "Après « {verb} », l’attribut prend le cas {expected}, mais « {word} » est {found} : « {mended} »."
  agreement.case.preposition: "« {preposition} » régit le cas {expected}, mais « {word} » est {found} : « {mended} »."
  agreement.case.two_way: "« {preposition} » régit le datif ou l’accusatif, mais « {word} » est {found} : « {mended} »."
  agreement.case.governed: "Avec « {governor} », « {preposition} » régit le cas {expected} : « {mended} »."
  agreement.case.place: "Il s’agit d’un lieu, non d’une direction ; « {preposition} » régit donc le datif : « {mended} »."
  agreement.case.goal: "Avec « {governor} », il s’agit d’une direction ; « {preposition} » régit donc l’accusatif : « {mended} »."
  agreement.case.time: "Dans un complément de temps, « {preposition} » régit le datif : « {mended} »."
  agreement.case.topic: "Au sens de au sujet de, « über » régit l’accusatif : « {mended} »."
  agreement.case.time_phrase: "Un complément de temps ou de mesure sans préposition est à l’accusatif : « {mended} »."
  agreement.case.genitive: "Le complément du nom est au génitif, mais « {word} » est {found} : « {mended} »."
  agreement.case.address: "On s’adresse à quelqu’un au nominatif : « {mended} »."
  agreement.case.greeting: "Une salutation ou un souhait se met à l’accusatif : « {mended} »."
  agreement.case.phrase: "Les mots d’un groupe sont au même cas. « {word} » est {found}, mais le reste est {expected} : « {mended} »."
  agreement.case.noun_ending: "Le nom marque aussi le cas. Au cas {expected}, « {word} » devient « {fix} » : « {mended} »."
  agreement.declension.weak: "Le mot devant « {word} » marque déjà {case} {kind} ; l’adjectif prend donc la terminaison faible : « {mended} »."
  agreement.declension.strong: "Aucun article ne marque ici {case} {kind} ; « {word} » le fait donc avec la terminaison forte : « {mended} »."
  agreement.declension.missing: "Devant un nom, l’adjectif demande une terminaison, ici pour {case} {kind} : « {mended} »."
  agreement.verb: "Le verbe s’accorde avec son sujet. « {subject} » est à la {person} personne du {number} ; « {verb} » devient « {fix} »."
  agreement.verb.shared: "« {verb} » a le même sujet que le verbe précédent, à la {person} personne du {number} : « {fix} »."
  agreement.reflexive: "Le pronom réfléchi s’accorde avec le sujet : ici « {fix} », et non « {word} »."
  agreement.reflexive.case: "Avec « {verb} », le pronom réfléchi est ici {expected} : « {fix} », et non « {word} »."
  slip.capital: "Les noms communs et propres prennent une majuscule : « {fix} »."
  slip.lower_case: "« {word} » n’est pas un nom ici et s’écrit sans majuscule : « {fix} »."
  slip.umlaut: "Le tréma change le son et fait partie de l’orthographe : « {fix} », et non « {word} »."
  slip.eszett: "« ß » suit une voyelle longue ou une diphtongue, « ss » une voyelle brève : « {fix} », et non « {word} »."
  slip.split: "Ce sont deux mots : « {fix} »."
  slip.twice: "« {fix} » est écrit deux fois."
  slip.distant: "« {word} » semble mal orthographié. Le mot le plus proche est « {nearest} », mais ce n’est peut-être pas le bon."
  slip.apart: "« {word} » s’écrit en un seul mot : « {fix} »."
  slip.unknown: "« {word} » semble mal orthographié. Il s’agit sans doute de « {fix} »."
  slip.verb: "Ce verbe suit un autre modèle : la forme est « {fix} », et non « {word} »."
  slip.plural: "Chaque nom a son propre pluriel : « {fix} », et non « {word} »."
  slip.comparative: "Cet adjectif a des degrés irréguliers : « {fix} », et non « {word} »."
  doubt.piece: "Je n’ai pas compris comment ces mots s’assemblent. Ils peuvent être corrects."
  doubt.unknown_word: "Je ne connais pas le mot « {words} »."
  doubt.incomplete: "« {words} » a d’ordinaire un complément que je ne trouve pas."
  doubt.stray_phrase: "Je n’ai pas trouvé le rôle de « {words} » dans cette proposition."
  doubt.extraposed: "« {words} » suit le verbe final. C’est possible, mais il le précède d’ordinaire."
