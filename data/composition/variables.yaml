# The variables that count, search and matrix use unless --variables names another file.
version: 1
variables:
  contracted_verbs: {code: "V[BHDMN]2*"}
  full_verbs: {code: "V[BHDMN]1*"}
  third_person_s: {code: "V[0-5]1"}
  regular_past: {code: V03}
  irregular_past: {code: "V[1-5]3"}
  plural_nouns: {code: "N[0-3]2"}
  articles: {code: "NA?"}
  extra_articles: {code: "NA?", kind: deletion}
  prepositions: {code: "PP*"}
