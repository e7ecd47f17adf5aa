# The regular endings of verbs. Taken off a verb's forms they leave its stems, and the stem search
# reads an unknown word as any such stem with any such ending: prend-u, boi-ent, arriv-ont.
present:
  first singular: [e, s]
  second singular: [es, s]
  third singular: [e, t]
  first plural: [ons]
  second plural: [ez]
  third plural: [ent, ont]
imparfait:
  first singular: [ais]
  second singular: [ais]
  third singular: [ait]
  first plural: [ions]
  second plural: [iez]
  third plural: [aient]
futur_simple:
  first singular: [erai, irai, rai]
  second singular: [eras, iras, ras]
  third singular: [era, ira, ra]
  first plural: [erons, irons, rons]
  second plural: [erez, irez, rez]
  third plural: [eront, iront, ront]
conditionnel:
  first singular: [erais, irais, rais]
  second singular: [erais, irais, rais]
  third singular: [erait, irait, rait]
  first plural: [erions, irions, rions]
  second plural: [eriez, iriez, riez]
  third plural: [eraient, iraient, raient]
past_participle:
  singular: [é, ée, i, ie, u, ue]
  plural: [és, ées, is, ies, us, ues]
infinitive:
  "": [er, ir, re, oir]
present_participle:
  "": [ant]
