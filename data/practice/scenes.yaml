# What generated exercises are made of. Genders and forms come from the lexicon, and cases and
# auxiliaries from the valency frames. Model-labelled: a language model chose what goes together.
version: 1

# A beginner's nouns, with the articles and adjectives that suit them. Only these are used.
nouns:
  - {words: Mann Frau, articles: der, adjectives: jung alt nett freundlich, plural: true}
  - {words: Kind Junge, articles: der, adjectives: klein nett, plural: true, subject: false}
  - words: Lehrer Lehrerin Student Studentin Arzt Ärztin Nachbar Nachbarin
    articles: der
    adjectives: jung neu nett freundlich
    plural: true
  - {words: Bruder Schwester, articles: mein dein, adjectives: klein groß}
  - {words: Vater Mutter Onkel Tante Oma Opa, articles: mein dein unser}
  - {words: Freund Freundin Kollege Kollegin, articles: mein dein, adjectives: neu, plural: true}
  - {words: Apfel Banane Birne Tomate, articles: der ein, adjectives: frisch reif, plural: true}
  - {words: Kuchen Pizza Suppe Salat Brötchen, articles: der ein, adjectives: lecker}
  - {words: Kaffee Tee Kakao, articles: der ein, adjectives: heiß süß}
  - {words: Saft Limonade, articles: der ein, adjectives: kalt süß}
  - {words: Buch Roman, articles: der ein, adjectives: spannend neu interessant, plural: true}
  - {words: Brief Gedicht Geschichte, articles: der ein, adjectives: lang kurz schön, plural: true}
  - words: Mantel Jacke Hemd Hose Pullover Mütze
    articles: der ein
    adjectives: neu rot blau schwarz schön
    plural: true
  - {words: Tisch Stuhl Schrank Sofa Lampe, articles: der ein, adjectives: neu alt klein groß}
  - {words: Auto Fahrrad Computer Handy, articles: der ein, adjectives: neu alt}
  - {words: Schlüssel Tasche Koffer Ball, articles: der, adjectives: klein neu, plural: true}
  - {words: Foto Bild, articles: der ein, adjectives: alt schön, plural: true}
  - {words: Fenster Tür, articles: der, adjectives: groß klein, plural: true}
  - {words: Zimmer Küche Wohnung Keller, articles: der, adjectives: klein groß}
  - {words: Garten Park Wald, articles: der, adjectives: groß schön}
  - {words: Bus Zug Straßenbahn Bahnhof Kino Theater Museum Bibliothek, articles: der}

# The subject is a person. A slot lists nouns and classes of the semantic hierarchy, less the nouns
# in `except`. `object` and `receiver` take their case from the verb's frame; `phrase` begins with
# its preposition, and `as` names the frame's slot if that settles the case. A `state` takes no word
# of time and is not planned or wanted, and an `owned` object may get an owner. A scene for `only`
# one skill has parts that the other patterns lack.
scenes:
  - {verb: essen, object: food, except: Küche}
  - {verb: trinken, object: drink, except: Suppe}
  - {verb: bestellen, object: drink Pizza Suppe Salat}
  - {verb: kaufen, object: clothing furniture Fahrrad Computer Handy Buch}
  - {verb: verkaufen, object: furniture Auto Fahrrad Computer}
  - {verb: suchen, object: Schlüssel Tasche Koffer Ball Foto, owned: true}
  - {verb: brauchen, object: furniture Computer Fahrrad Mantel, state: true}
  - {verb: lesen, object: Buch Roman Brief Gedicht Geschichte, owned: true}
  - {verb: schreiben, object: Brief Gedicht Geschichte}
  - {verb: waschen, object: Hemd Hose Pullover Jacke, owned: true}
  - {verb: tragen, object: clothing}
  - {verb: reparieren, object: Fahrrad Computer Stuhl Lampe, owned: true}
  - {verb: öffnen, object: Fenster Tür Koffer}
  - {verb: putzen, object: Fenster Küche Wohnung}
  - {verb: besuchen, object: person}
  - {verb: kennen, object: person, state: true}
  - {verb: helfen, object: person}
  - {verb: danken, object: person, state: true}
  - {verb: antworten, object: person}
  - {verb: gratulieren, object: person}
  - {verb: zuhören, object: person}
  - {verb: geben, receiver: person, object: Schlüssel Buch Apfel Ball}
  - {verb: schenken, receiver: person, object: Buch Bild Mütze Pullover}
  - {verb: zeigen, receiver: person, object: Foto Bild Garten Zimmer}
  - {verb: bringen, receiver: person, object: Saft Kakao Suppe Buch}
  - {verb: anrufen, object: person}
  - {verb: einladen, object: person}
  - {verb: abholen, object: person}
  - {verb: aufräumen, object: Zimmer Küche Wohnung Keller, owned: true}
  - {verb: aufmachen, object: Fenster Tür Koffer}
  - {verb: anziehen, object: Mantel Jacke Hemd Hose Pullover}
  - {verb: mitbringen, object: Kuchen Salat Buch Ball}
  - {verb: fahren, phrase: mit Bus Zug Straßenbahn}
  - {verb: sprechen, phrase: mit person}
  - {verb: telefonieren, phrase: mit person}
  - {verb: kochen, phrase: für person}
  - {verb: gehen, phrase: durch Park Wald Garten}
  - {verb: kommen, phrase: aus Kino Theater Museum Bibliothek}
  - {verb: warten, phrase: auf Bus Zug Straßenbahn, as: acc}
  - {verb: gehen, phrase: in Küche Garten Park Bibliothek Keller Kino, as: direction}
  - {verb: sitzen, phrase: in Küche Garten Park Bibliothek Zug, as: place}
  - {verb: bleiben, phrase: in Wohnung Küche Bibliothek Garten, as: place}
  - {verb: stehen, phrase: vor Tür Kino Bahnhof Museum, as: place, state: true}
  - {verb: legen, object: Buch Brief Schlüssel Foto, phrase: auf Tisch Stuhl, as: direction}
  - {verb: treffen, phrase: mit person, only: reflexive}
  - {verb: unterhalten, phrase: mit person, only: reflexive}
  - {verb: kümmern, phrase: um person, only: reflexive}
  - {verb: erinnern, phrase: an person, as: acc, only: reflexive}
  - {verb: ärgern, phrase: über person, as: acc, only: reflexive}
  - {verb: freuen, phrase: über Brief Buch Foto Bild, as: acc, only: reflexive}
  - {verb: interessieren, phrase: für Wohnung Auto Fahrrad Buch, only: reflexive}
  - {verb: sein, compared: Lehrer Arzt Ärztin Nachbar Nachbarin, by: jung alt nett groß, only: comparison}
  - {verb: sein, compared: furniture, by: alt billig schwer teuer, only: comparison}
  - {verb: sein, compared: Mantel Jacke Pullover, by: warm schön billig teuer, only: comparison}
  - {verb: sein, compared: Brief Gedicht Geschichte, by: lang kurz gut interessant, only: comparison}
  - {verb: sein, compared: Bus Zug Straßenbahn Auto, by: schnell langsam bequem, only: comparison}
  - {verb: sein, compared: Zimmer Küche Keller, by: groß klein kalt warm, only: comparison}

times:
  present: [heute, morgen, jetzt, am Montag, am Abend]
  perfect: [gestern, heute, am Montag, am Abend]
contractions: {in dem: im, in das: ins}
modals: [wollen, müssen]
reflexives: {1s: mich, 2s: dich, 3s: sich, 1p: uns, 2p: euch, 3p: sich}

# The order of a sentence's parts; those that a scene lacks are left out. `focus` is the part that
# a gap hides or an error spoils, and `wrong` the order of a spoilt sentence. `needs` is a part that
# the scene must have, or the case of its object. `openers` are given words to begin with.
patterns:
  conjugation: {order: subject finite receiver object phrase prefix, focus: finite}
  gender: {order: subject finite receiver object phrase prefix, focus: subject}
  plural: {order: subject finite receiver object phrase prefix, focus: object, needs: acc}
  accusative: {order: subject finite receiver object phrase prefix, focus: object, needs: acc}
  dative: {order: subject finite receiver object phrase prefix, focus: dat, needs: dat}
  adjective_endings:
    {order: subject finite receiver object phrase prefix, focus: object, needs: object}
  prepositions: {order: subject finite object phrase, focus: phrase, needs: fixed}
  two_way: {order: subject finite object phrase, focus: phrase, needs: two_way}
  verb_second:
    order: time finite subject receiver object phrase prefix
    wrong: time subject finite receiver object phrase prefix
  separable:
    order: subject finite time receiver object phrase prefix
    wrong: subject joined time receiver object phrase
    needs: prefix
  modals:
    order: subject modal time receiver object phrase infinitive
    wrong: subject modal infinitive time receiver object phrase
    focus: modal
  perfect:
    order: subject auxiliary time receiver object phrase participle
    wrong: subject auxiliary participle time receiver object phrase
    focus: auxiliary
  verb_final:
    order: opener subject receiver object phrase joined
    wrong: opener subject finite receiver object phrase prefix
    openers: ["Ich weiß, dass", "Ich glaube, dass", "Er sagt, dass"]
  negation: {order: subject finite object prefix, focus: object, needs: indefinite}
  reflexive: {order: subject finite reflexive phrase, focus: reflexive}
  comparison: {order: subject finite comparative than, focus: comparative}
  genitive: {order: subject finite object owner prefix, focus: owner, needs: owned}
  zu_infinitive:
    order: opener receiver object phrase zu
    focus: zu
    openers: ["Ich habe keine Zeit,", "Sie hat keine Lust,", "Ich habe vor,", "Er verspricht,"]
  relative:
    order: antecedent relative subject receiver phrase joined
    focus: relative
    needs: object
    kinds: [gap, find]
