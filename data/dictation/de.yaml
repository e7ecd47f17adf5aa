# What dictation knows about German spelling (model-labelled). A line is a group, parted by spaces.

# Endings that sound alike. One for another is a single, cheap edit.
endings:
  - e en em er es
  - ig ich
  - d t dt
  - b p
  - g k
  - s ss ß

# Spellings of one sound, anywhere in a word.
sounds:
  - ß ss s
  - ä ae e äh eh ee
  - ö oe öh
  - ü ue üh y
  - a aa ah
  - o oo oh
  - u uh
  - i ie ih ieh
  - ei ai
  - eu äu
  - f v ph
  - k ck
  - z tz ts
  - x chs ks
  - sch sh

# Two spellings that are both right. A dictation cannot tell them apart, so neither is counted.
# An underscore stands for a space.
variants:
  - Delfin Delphin
  - Fantasie Phantasie
  - Geografie Geographie
  - Biografie Biographie
  - Fotografie Photographie
  - Joghurt Jogurt
  - Spaghetti Spagetti
  - Thunfisch Tunfisch
  - Potenzial Potential
  - aufwendig aufwändig
  - sodass so_dass
  - zuhause zu_Hause
  - nachhause nach_Hause
  - mithilfe mit_Hilfe
  - aufgrund auf_Grund
  - infrage in_Frage
  - kennenlernen kennen_lernen
  - kennengelernt kennen_gelernt
  - kennenzulernen kennen_zu_lernen
  - gehts geht's
  - gibts gibt's
  - hats hat's
  - stehts steht's
  - wars war's
  - wärs wär's
  - wirds wird's

# Two shapes of one word. They can be told apart by ear, so the wrong one counts.
doublets:
  - gern gerne
  - allein alleine
  - lang lange
  - nah nahe
  - vorn vorne
  - heut heute
  - öfter öfters
  - selbst selber
  - Tür Türe
  - zwei zwo
  - daran dran
  - darauf drauf
  - darin drin
  - darum drum
  - gehts geht_es
  - gibts gibt_es
  - hats hat_es
  - wars war_es

# Different words that sound the same. Spelling does not show the length of every vowel, so no
# rule could find them safely.
homophones:
  - das dass
  - seit seid
  - wider wieder
  - war wahr
  - waren wahren
  - man mann
  - ist isst
  - fast fasst
  - hast hasst
  - mehr meer
  - viel fiel
  - viele fiele
  - vielen fielen
  - stadt statt
  - lehre leere
  - lehren leeren
  - lehrt leert
  - seite saite
  - seiten saiten
  - lied lid
  - lieder lider
  - mal mahl
  - malen mahlen
  - malt mahlt
  - wal wahl
  - wagen waagen
  - rad rat
  - tod tot
  - bund bunt
  - feld fällt
  - held hält hellt
  - wird wirt
  - wende wände
  - wenden wänden
  - felle fälle
  - stelle ställe
  - stellen ställen
  - heute häute
  - leute läute
  - leuten läuten
  - lerche lärche
  - leib laib
  - weise waise
  - stil stiel
  - mine miene
  - sohle sole
  - bis biss
  - bot boot
  - bote boote
  - reist reißt
  - weist weißt
  - küste küsste
  - vetter fetter
  - verse ferse
  - wald wallt
  - hemd hemmt
  - nahmen namen
  - liest ließt
  - uhr ur

# What the slow voice says for each mark.
marks:
  ",": Komma
  ".": Punkt
  ";": Semikolon
  ":": Doppelpunkt
  "?": Fragezeichen
  "!": Ausrufezeichen
  "...": drei Punkte
  '"': Anführungszeichen
  "(": Klammer auf
  ")": Klammer zu
  "-": Gedankenstrich

# Marks with which a space is a matter of typography. Each quotation mark counts as ".
free_space_before: '" - ... % € /'
free_space_after: '" - ... /'

# In a dictation, typing = after a letter gives the next one of its group.
typing: aä oö uü sß AÄ OÖ UÜ
