# What dictation knows about French spelling (model-labelled). A line is a group, parted by spaces.

# Endings that sound alike. One for another is a single, cheap edit.
endings:
  - ais ait aient ai aie aies et ets ès êt êts
  - er é és ée ées ez ai ers
  - er é ait ais aient
  - e es ent
  - i is it ie ies ient ît its ix
  - u us ut ue ues uent ût
  - on ons ont ond onds
  - a as at ats ât
  - an ans ant ants en ens ent ents and ands end ends
  - au aux aut eau eaux o os ot ots
  - eu eux eut eue eues
  - ou ous oux out oue oues ouent
  - oi ois oit oie oies oient oix
  - ir ire ires irent
  - el els elle elles èle èlent
  - al als ale ales
  - ail ails aille ailles aillent
  - eil eils eille eilles eillent
  - in ins int ain ains aint ein eins eint

# Spellings of one sound, anywhere in a word.
sounds:
  - o au eau
  - é è ê ai ei es est
  - an en am em
  - in ain ein im
  - s ss c ç sc
  - c qu k
  - f ff ph
  - g j ge
  - i y
  - s z

# Two spellings that are both right. A dictation cannot tell them apart, so neither is counted.
variants:
  - clé clef
  - clés clefs
  - événement évènement
  - événements évènements
  - oignon ognon
  - oignons ognons
  - nénuphar nénufar
  - nénuphars nénufars
  - cuillère cuiller
  - cuillères cuillers
  - week-end weekend
  - week-ends weekends
  - pique-nique piquenique
  - pique-niques piqueniques
  - porte-monnaie portemonnaie
  - asseoir assoir
  - paie paye
  - paies payes
  - paient payent
  - essaie essaye
  - essaies essayes
  - essaient essayent
  - balaie balaye
  - balaient balayent
  - aiguë aigüe
  - aiguës aigües
  - ambiguë ambigüe
  - ambiguës ambigües
  - ambiguïté ambigüité
  - sécheresse sècheresse
  - crémerie crèmerie
  - céleri cèleri
  - réglementaire règlementaire

# Since 1990, all words of a number may be joined by hyphens. Before, only small numbers were.
small_numbers: >-
  un une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize
  vingt vingts trente quarante cinquante soixante septante huitante nonante
other_number_words: et cent cents mille

# Since 1990, verbs in -eler and -eter may take è for a double consonant, unless they end like this.
kept_doubling: appeler jeter

# Since 1990, î and û may be written i and u, except in verb endings and in these.
circumflex: dû mûr mûrs mûre mûres sûr sûrs sûre sûres jeûne jeûnes croîs croît crû crûs fût
circumflex_endings: ît ût înt îmes ûmes înmes îtes ûtes întes

# What the slow voice says for each mark.
marks:
  ",": virgule
  ".": point
  ";": point-virgule
  ":": deux points
  "?": point d'interrogation
  "!": point d'exclamation
  "...": points de suspension
  '"': guillemets
  "(": ouvrez la parenthèse
  ")": fermez la parenthèse
  "-": tiret

# Marks with which a space is a matter of typography. Each quotation mark counts as ".
free_space_before: '; : ! ? !! ?! !? " - ... % € /'
free_space_after: '" - ... /'

# In a dictation, typing = after a letter gives the next one of its group.
typing: eéèêë aàâ iîï oôœ uùûü cç EÉÈÊ AÀÂ IÎ OÔŒ CÇ
