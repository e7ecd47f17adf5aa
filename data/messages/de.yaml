# Explanations in German. The keys and placeholders are those of en.yaml.
terms:
  or: oder
  nominative: Nominativ
  accusative: Akkusativ
  dative: Dativ
  genitive: Genitiv
  acc: Akkusativ
  dat: Dativ
  gen: Genitiv
  singular: Singular
  plural: Plural
  masculine: maskulin
  feminine: feminin
  neuter: neutral
  first: erste
  second: zweite
  third: dritte

messages:
  agreement.gender.word: "„{word}“ ist hier {found}, aber „{noun}“ ist {expected}: „{mended}“."
  agreement.gender.relative: "Das Relativpronomen hat das Genus seines Nomens. „{word}“ ist hier {found}, aber „{noun}“ ist {expected}: „{mended}“."
  agreement.gender.pronoun: "„{word}“ ist hier {found}, müsste aber {expected} sein: „{mended}“."
  agreement.number.word: "„{word}“ steht hier im {found}, aber „{noun}“ im {expected}: „{mended}“."
  agreement.number.relative: "Das Relativpronomen hat den Numerus seines Nomens. „{word}“ steht hier im {found}, aber „{noun}“ im {expected}: „{mended}“."
  agreement.number.pronoun: "„{word}“ steht hier im {found}, gebraucht wird aber der {expected}: „{mended}“."
  agreement.number.noun: "„{word}“ steht im {found}, aber die zugehörigen Wörter verlangen den {expected}: „{mended}“."
  agreement.case.subject: "„{phrase}“ ist das Subjekt von „{verb}“ und steht deshalb im Nominativ: „{mended}“."
  agreement.case.object: "Dieses Objekt von „{verb}“ steht im {expected}, aber „{word}“ ist {found}: „{mended}“."
  agreement.case.predicate: "Nach „{verb}“ steht hier der {expected}, aber „{word}“ ist {found}: „{mended}“."
  agreement.case.preposition: "„{preposition}“ verlangt den {expected}, aber „{word}“ ist {found}: „{mended}“."
  agreement.case.two_way: "„{preposition}“ verlangt den Dativ oder den Akkusativ, aber „{word}“ ist {found}: „{mended}“."
  agreement.case.governed: "Bei „{governor}“ steht „{preposition}“ mit dem {expected}: „{mended}“."
  agreement.case.place: "Die Frage ist wo, nicht wohin; deshalb steht „{preposition}“ mit dem Dativ: „{mended}“."
  agreement.case.goal: "Bei „{governor}“ ist die Frage wohin; deshalb steht „{preposition}“ mit dem Akkusativ: „{mended}“."
  agreement.case.time: "In Zeitangaben steht „{preposition}“ mit dem Dativ: „{mended}“."
  agreement.case.topic: "Nennt „über“ ein Thema, steht es mit dem Akkusativ: „{mended}“."
  agreement.case.time_phrase: "Zeit- und Maßangaben ohne Präposition stehen im Akkusativ: „{mended}“."
  agreement.case.genitive: "Ein Nomen, das auf wessen antwortet, steht im Genitiv, aber „{word}“ ist {found}: „{mended}“."
  agreement.case.address: "Die Anrede steht im Nominativ: „{mended}“."
  agreement.case.greeting: "Grüße und Wünsche stehen im Akkusativ: „{mended}“."
  agreement.case.phrase: "Die Wörter einer Gruppe stehen im selben Kasus. „{word}“ ist {found}, der Rest aber {expected}: „{mended}“."
  agreement.case.noun_ending: "Auch das Nomen zeigt den Kasus. Im {expected} wird „{word}“ zu „{fix}“: „{mended}“."
  agreement.declension.weak: "Das Wort vor „{word}“ zeigt schon {case} {kind}; deshalb hat das Adjektiv die schwache Endung: „{mended}“."
  agreement.declension.strong: "Keine Artikelendung zeigt hier {case} {kind}; deshalb braucht „{word}“ die starke Endung: „{mended}“."
  agreement.declension.missing: "Vor einem Nomen braucht das Adjektiv eine Endung, hier für {case} {kind}: „{mended}“."
  agreement.verb: "Das Verb richtet sich nach dem Subjekt. „{subject}“ ist {person} Person {number}; aus „{verb}“ wird „{fix}“."
  agreement.verb.shared: "„{verb}“ hat dasselbe Subjekt wie das Verb davor, also {person} Person {number}: „{fix}“."
  agreement.reflexive: "Das Reflexivpronomen richtet sich nach dem Subjekt: hier „{fix}“, nicht „{word}“."
  agreement.reflexive.case: "Bei „{verb}“ steht das Reflexivpronomen hier im {expected}: „{fix}“, nicht „{word}“."
  slip.capital: "Nomen und Namen schreibt man groß: „{fix}“."
  slip.lower_case: "„{word}“ ist hier kein Nomen und wird kleingeschrieben: „{fix}“."
  slip.umlaut: "Die Umlautpunkte ändern den Laut und gehören zur Schreibung: „{fix}“, nicht „{word}“."
  slip.eszett: "„ß“ steht nach langem Vokal oder Diphthong, „ss“ nach kurzem Vokal: „{fix}“, nicht „{word}“."
  slip.split: "Das sind zwei Wörter: „{fix}“."
  slip.twice: "„{fix}“ steht doppelt."
  slip.distant: "„{word}“ ist wohl falsch geschrieben. Am nächsten liegt „{nearest}“, aber vielleicht ist ein anderes Wort gemeint."
  slip.apart: "„{word}“ schreibt man in einem Wort: „{fix}“."
  slip.unknown: "„{word}“ ist wohl falsch geschrieben. Gemeint ist wahrscheinlich „{fix}“."
  slip.verb: "Dieses Verb folgt einem anderen Muster: Die Form heißt „{fix}“, nicht „{word}“."
  slip.plural: "Jedes Nomen hat seinen eigenen Plural: „{fix}“, nicht „{word}“."
  slip.comparative: "Dieses Adjektiv wird unregelmäßig gesteigert: „{fix}“, nicht „{word}“."
  doubt.piece: "Ich konnte nicht erkennen, wie diese Wörter zusammengehören. Sie können richtig sein."
  doubt.unknown_word: "Das Wort „{words}“ kenne ich nicht."
  doubt.incomplete: "Zu „{words}“ gehört meist eine Ergänzung, die ich nicht finde."
  doubt.stray_phrase: "Die Rolle von „{words}“ in diesem Satz ist mir nicht klar."
  doubt.extraposed: "„{words}“ steht hinter dem letzten Verb. Das ist möglich, meist steht es aber davor."
