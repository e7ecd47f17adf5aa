# Explanations in English. An error rule carries its own messages; these are the others.
terms:
  or: or
  nominative: nominative
  accusative: accusative
  dative: dative
  genitive: genitive
  acc: accusative
  dat: dative
  gen: genitive
  singular: singular
  plural: plural
  masculine: masculine
  feminine: feminine
  neuter: neuter
  first: first
  second: second
  third: third

messages:
  agreement.gender.word: "“{word}” is {found} here, but “{noun}” is {expected}: “{mended}”."
  agreement.gender.relative: "A relative pronoun has the gender of its noun. “{word}” is {found} here, but “{noun}” is {expected}: “{mended}”."
  agreement.gender.pronoun: "“{word}” is {found} here, but the {expected} form is needed: “{mended}”."
  agreement.number.word: "“{word}” is {found} here, but “{noun}” is {expected}: “{mended}”."
  agreement.number.relative: "A relative pronoun has the number of its noun. “{word}” is {found} here, but “{noun}” is {expected}: “{mended}”."
  agreement.number.pronoun: "“{word}” is {found} here, but the {expected} is needed: “{mended}”."
  agreement.number.noun: "“{word}” is {found}, but the words that go with it call for the {expected}: “{mended}”."
  agreement.case.subject: "“{phrase}” is the subject of “{verb}”, and a subject is nominative: “{mended}”."
  agreement.case.object: "“{verb}” takes this object in the {expected}, but “{word}” is {found}: “{mended}”."
  agreement.case.predicate: "What someone or something is, after “{verb}”, stands in the {expected}, but “{word}” is {found}: “{mended}”."
  agreement.case.preposition: "“{preposition}” takes the {expected}, but “{word}” is {found}: “{mended}”."
  agreement.case.two_way: "“{preposition}” takes the dative or the accusative, but “{word}” is {found}: “{mended}”."
  agreement.case.governed: "With “{governor}”, “{preposition}” takes the {expected}: “{mended}”."
  agreement.case.place: "This says where, not where to, so “{preposition}” takes the dative: “{mended}”."
  agreement.case.goal: "With “{governor}” this says where to, so “{preposition}” takes the accusative: “{mended}”."
  agreement.case.time: "When it says when, “{preposition}” takes the dative: “{mended}”."
  agreement.case.topic: "When it means about, “über” takes the accusative: “{mended}”."
  agreement.case.time_phrase: "A time or measure without a preposition is accusative: “{mended}”."
  agreement.case.genitive: "A noun that says whose or of what is genitive, but “{word}” is {found}: “{mended}”."
  agreement.case.address: "Someone is addressed in the nominative: “{mended}”."
  agreement.case.greeting: "A greeting or a wish is accusative: “{mended}”."
  agreement.case.phrase: "The words of a phrase share one case. “{word}” is {found}, but the rest is {expected}: “{mended}”."
  agreement.case.noun_ending: "The noun shows its case too. In the {expected}, “{word}” becomes “{fix}”: “{mended}”."
  agreement.declension.weak: "The word before “{word}” already shows {case} {kind}, so the adjective takes the weak ending: “{mended}”."
  agreement.declension.strong: "No article ending shows {case} {kind} here, so “{word}” has to, with the strong ending: “{mended}”."
  agreement.declension.missing: "Before a noun an adjective needs an ending, here for {case} {kind}: “{mended}”."
  agreement.verb: "The verb follows its subject. “{subject}” is {person} person {number}, so “{verb}” becomes “{fix}”."
  agreement.verb.shared: "“{verb}” shares the subject of the verb before it, which is {person} person {number}: “{fix}”."
  agreement.reflexive: "A reflexive pronoun follows the subject: here “{fix}”, not “{word}”."
  agreement.reflexive.case: "With “{verb}” the reflexive pronoun is {expected} here: “{fix}”, not “{word}”."
  slip.capital: "Nouns and names start with a capital: “{fix}”."
  slip.lower_case: "“{word}” is not a noun here, so it has no capital: “{fix}”."
  slip.umlaut: "The dots change the sound and are part of the spelling: “{fix}”, not “{word}”."
  slip.eszett: "“ß” follows a long vowel or a diphthong, “ss” a short vowel: “{fix}”, not “{word}”."
  slip.split: "These are two words: “{fix}”."
  slip.twice: "“{fix}” is written twice."
  slip.distant: "“{word}” seems to be misspelt. The nearest word is “{nearest}”, but you may mean another."
  slip.apart: "“{word}” is written as one word: “{fix}”."
  slip.unknown: "“{word}” looks misspelt. You probably mean “{fix}”."
  slip.verb: "This verb does not follow that pattern: its form is “{fix}”, not “{word}”."
  slip.plural: "Each noun has a plural of its own to learn: “{fix}”, not “{word}”."
  slip.comparative: "This adjective is compared irregularly: “{fix}”, not “{word}”."
  doubt.piece: "I could not work out how these words fit together. They may well be right."
  doubt.unknown_word: "I do not know the word “{words}”."
  doubt.incomplete: "“{words}” usually has a complement that I could not find."
  doubt.stray_phrase: "I could not find the role of “{words}” in this clause."
  doubt.extraposed: "“{words}” stands after the final verb. That is possible, but it usually comes before."
