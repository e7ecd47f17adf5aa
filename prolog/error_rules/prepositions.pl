:- encoding(utf8).
% The preposition that a verb, a noun or an adjective asks for: missing, extra or wrong.

error_rule('missing.preposition', [
    unmet(preposition(Verb, Phrase, Preposition, Case)),
    fix(preposition(Phrase, Preposition, Case)),
    message(en, "“{Verb.lemma}” takes “{Preposition}” with the {Case} here: “{Phrase.fixed}”."),
    message(de, "„{Verb.lemma}“ verlangt hier „{Preposition}“ mit {Case}: „{Phrase.fixed}“."),
    message(fr, "« {Verb.lemma} » se construit ici avec « {Preposition} » + {Case} : « {Phrase.fixed} »."),
    wrong("Wir warten den Zug.", "Wir warten auf den Zug."),
    right("Wir warten den ganzen Tag.")
]).

error_rule('choice.preposition', [
    clause([Verb = main_verb(lemma([achten, abhängen, antworten, bedanken, beschäftigen, bestehen,
                                    bewerben, bitten, denken, erinnern, fragen, freuen, gewöhnen,
                                    glauben, gratulieren, hoffen, interessieren, konzentrieren,
                                    kümmern, leiden, reagieren, teilnehmen, telefonieren, träumen,
                                    verlassen, verlieben, verzichten, vorbereiten, warten, zweifeln,
                                    beitragen, ärgern, einladen, nachdenken, orientieren,
                                    beschweren, entschuldigen, beteiligen, hinweisen, ankommen,
                                    diskutieren, riechen, protestieren, verabschieden])),
            Phrase = prepositional_phrase(object([]))]),
    if(better_preposition(Verb, Phrase, Preposition, Case)),
    fix(preposition(Phrase, Preposition, Case)),
    message(en, "“{Verb.lemma}” goes with “{Preposition}” and the {Case}, not with “{Phrase.lemma}”."),
    message(de, "„{Verb.lemma}“ steht mit „{Preposition}“ und {Case}, nicht mit „{Phrase.lemma}“."),
    message(fr, "« {Verb.lemma} » se construit avec « {Preposition} » + {Case}, et non avec « {Phrase.lemma} »."),
    wrong("Sie wartet für ihren Freund.", "Sie wartet auf ihren Freund."),
    wrong("Er interessiert sich in Musik.", "Er interessiert sich für Musik."),
    right("Ich warte für eine Stunde.")
]).

better_preposition(Verb, Phrase, Preposition, Case) :-
    lemma_of(Verb, Lemma),
    lemma_of(Phrase, Written),
    instead_of(Lemma, Preposition+Case, Wrong),
    memberchk(Written, Wrong),
    \+ describes_state(Verb, Written),
    \+ is_adverbial(Phrase, Written),
    \+ is_set_adverbial(Phrase),
    not_otherwise_explained(Phrase, Written, Preposition).

is_set_adverbial(Phrase) :-
    has(Phrase, [lemma(auf), object([lemma(['Art', 'Blick', 'Dauer', 'Fall', 'Weise'])])]).
is_set_adverbial(Phrase) :-
    has(Phrase, [longest(2)]),
    (   has(Phrase, [object([lemma(['Beispiel', 'Ernst', 'Glück', 'Teil', 'Schluss'])])])
    ;   has(Phrase, [lemma(an), object([head(adjective)])])
    ).

% "Sie ist daran interessiert": the participle has its own preposition.
describes_state(Verb, Preposition) :-
    has(Verb, [verb_form(participle)]),
    has_form(Verb, Participle),
    adjective_complement(Participle, Takes),
    memberchk(Preposition+_, Takes),
    likely_at(_, verb(sein, _, _)).

% "auf dem Bahnhof", "für eine Stunde", "am Montag"
is_adverbial(Phrase, Preposition) :-
    (   has(Phrase, [object([class([place, furniture])])])
    ->  \+ (   memberchk(Preposition, [an, auf, in]),
               \+ has(Phrase, [case(dative)])
           ;   Preposition == für
           )
    ;   has(Phrase, [object([class([time, measure])])])
    ->  \+ ( Preposition == auf, has(Phrase, [case(accusative)]) )
    ).

% The right preposition is nowhere in the sentence, and no noun before accounts for this one.
not_otherwise_explained(Phrase, Written, Preposition) :-
    \+ ( reading_at(_, Reading),
         (   Reading = preposition(Preposition, _)
         ;   Reading = pronominal(Preposition, _)
         ;   Reading = contraction(Preposition, _, _)
         )
       ),
    \+ has(Phrase, [previous([is(noun)])]),
    Written \== Preposition.

%   instead_of(Verb, Right, Wrong): what other languages suggest for a verb's preposition.

instead_of(achten,        auf+acc, [an, über]).
instead_of(abhängen,      von+dat, [an, auf, aus]).
instead_of(ankommen,      in+dat,  [nach]).
instead_of(antworten,     auf+acc, [an, zu]).
instead_of(ärgern,        über+acc, [an, auf, von]).
instead_of(bedanken,      für+acc, [über, um]).
instead_of(beitragen,     zu+dat,  [an, auf]).
instead_of(beschäftigen,  mit+dat, [über, um]).
instead_of(beschweren,    über+acc, [auf, für, um, von]).
instead_of(bestehen,      aus+dat, [von]).
instead_of(beteiligen,    an+dat,  [auf, zu]).
instead_of(bewerben,      um+acc,  [über]).
instead_of(bitten,        um+acc,  [für, nach, über]).
instead_of(denken,        an+acc,  [auf, um]).
instead_of(diskutieren,   über+acc, [von]).
instead_of(einladen,      zu+dat,  [an]).
instead_of(entschuldigen, für+acc, [über, um]).
instead_of(erinnern,      an+acc,  [auf, über, um, von]).
instead_of(fragen,        nach+dat, [für]).
instead_of(freuen,        über+acc, [um, von]).
instead_of(gewöhnen,      an+acc,  [auf, mit, zu]).
instead_of(glauben,       an+acc,  [auf, in]).
instead_of(gratulieren,   zu+dat,  [auf, für, mit, über]).
instead_of(hinweisen,     auf+acc, [an, zu]).
instead_of(hoffen,        auf+acc, [an, nach]).
instead_of(interessieren, für+acc, [an, auf, in, mit, über, um]).
instead_of(konzentrieren, auf+acc, [an, über]).
instead_of(kümmern,       um+acc,  [an, auf, für, mit, über, von]).
instead_of(leiden,        unter+dat, [von]).
instead_of(nachdenken,    über+acc, [an, um, von]).
instead_of(orientieren,   an+dat,  [zu]).
instead_of(protestieren,  gegen+acc, [über]).
instead_of(reagieren,     auf+acc, [an, zu]).
instead_of(riechen,       nach+dat, [von]).
instead_of(teilnehmen,    an+dat,  [auf, in, zu]).
instead_of(telefonieren,  mit+dat, [an, zu]).
instead_of(träumen,       von+dat, [an, über, um]).
instead_of(verabschieden, von+dat, [zu]).
instead_of(verlassen,     auf+acc, [an]).
instead_of(verlieben,     in+acc,  [an, mit]).
instead_of(verzichten,    auf+acc, [an, von]).
instead_of(vorbereiten,   auf+acc, [an, zu]).
instead_of(warten,        auf+acc, [an, für, nach]).
instead_of(zweifeln,      an+dat,  [auf, über, von]).

error_rule('choice.preposition'/pronominal, [
    clause([Verb = main_verb(lemma([warten, abhängen, kümmern, interessieren, erinnern, gewöhnen,
                                    teilnehmen])),
            Word = prepositional_phrase(longest(1))]),
    if(better_pronominal(Verb, Word, Preposition, Better)),
    fix(replace(Word, Better)),
    message(en, "“{Verb.lemma}” goes with “{Preposition}”, so it is “{fix}”, not “{Word}”."),
    message(de, "„{Verb.lemma}“ steht mit „{Preposition}“, also „{fix}“ und nicht „{Word}“."),
    message(fr, "« {Verb.lemma} » se construit avec « {Preposition} » : « {fix} », et non « {Word} »."),
    wrong("Wir kümmern uns darüber.", "Wir kümmern uns darum."),
    right("Wir kümmern uns danach um das Essen.")
]).

better_pronominal(Verb, Word, Preposition, Better) :-
    lemma_of(Verb, Lemma),
    lemma_of(Word, Written),
    instead_of(Lemma, Preposition+_, Wrong),
    memberchk(Written, Wrong),
    Written \== nach,
    \+ describes_state(Verb, Written),
    not_otherwise_explained(Word, Written, Preposition),
    extent(Word, At, _),
    reading_at(At, pronominal(_, Kind)),
    function_word(Better, pronominal(Preposition, Kind)).

error_rule('choice.preposition'/word, [
    pattern([Word = word(lemma(['Angst', 'Interesse', 'Einfluss', 'Antwort', 'Lust', 'Grund',
                                'Dank', 'Teilnahme', 'Kritik', 'Mangel', 'Respekt', 'Auswirkung',
                                'Glückwunsch', 'Lösung', 'Reaktion', 'Rücksicht', 'Sehnsucht',
                                'Suche', 'Verständnis', 'Zweifel', schuld, fähig, geeignet, gewöhnt,
                                begeistert, stolz, abhängig, zufrieden, verheiratet, verantwortlich,
                                typisch, interessiert, neugierig, verliebt])),
             Phrase = prepositional_phrase(object([not(class([time, place]))]))]),
    if(( lemma_of(Word, Lemma), lemma_of(Phrase, Written), \+ is_set_adverbial(Phrase),
         \+ has(Word, [previous([form(mit)])]),
         after_word(Lemma, Preposition+Case, Wrong), memberchk(Written, Wrong) )),
    fix(preposition(Phrase, Preposition, Case)),
    message(en, "“{Word}” goes with “{Preposition}” and the {Case}, not with “{Written}”."),
    message(de, "„{Word}“ steht mit „{Preposition}“ und {Case}, nicht mit „{Written}“."),
    message(fr, "« {Word} » se construit avec « {Preposition} » + {Case}, et non avec « {Written} »."),
    wrong("Er hat Angst von Hunden.", "Er hat Angst vor Hunden."),
    right("Er hat Angst um seinen Hund.")
]).

after_word('Angst',        vor+dat, [von, über]).
after_word('Antwort',      auf+acc, [über, zu]).
after_word('Auswirkung',   auf+acc, [an, über, zu]).
after_word('Dank',         für+acc, [über, um]).
after_word('Einfluss',     auf+acc, [an, über, zu]).
after_word('Glückwunsch',  zu+dat,  [auf, mit, über]).
after_word('Grund',        für+acc, [über]).
after_word('Interesse',    an+dat,  [auf, in, über, um]).
after_word('Kritik',       an+dat,  [auf]).
after_word('Lösung',       für+acc, [an, auf, zu]).
after_word('Lust',         auf+acc, [für]).
after_word('Mangel',       an+dat,  [von]).
after_word('Reaktion',     auf+acc, [über, zu]).
after_word('Respekt',      vor+dat, [an, zu]).
after_word('Rücksicht',    auf+acc, [an, über, zu]).
after_word('Sehnsucht',    nach+dat, [an, auf, für, um]).
after_word('Suche',        nach+dat, [für, um]).
after_word('Teilnahme',    an+dat,  [in, zu]).
after_word('Verständnis',  für+acc, [an, zu]).
after_word('Zweifel',      an+dat,  [auf]).
after_word(abhängig,       von+dat, [an, auf]).
after_word(begeistert,     von+dat, [an, auf]).
after_word(fähig,          zu+dat,  [an, von]).
after_word(geeignet,       für+acc, [an]).
after_word(gewöhnt,        an+acc,  [auf, mit, zu]).
after_word(interessiert,   an+dat,  [in, über]).
after_word(neugierig,      auf+acc, [an, über]).
after_word(schuld,         an+dat,  [auf, für, von]).
after_word(stolz,          auf+acc, [an, für, über, von]).
after_word(typisch,        für+acc, [von]).
after_word(verantwortlich, für+acc, [über, von]).
after_word(verheiratet,    mit+dat, [zu]).
after_word(verliebt,       in+acc,  [mit]).
after_word(zufrieden,      mit+dat, [von]).

error_rule('extra.preposition', [
    clause([Verb = main_verb(lemma([suchen, besuchen, anrufen, heiraten, fragen, brauchen,
                                    beantworten])),
            subject,
            Phrase = prepositional_phrase(object([not(class(time))]), not(previous([is(noun)])))]),
    if(plain_object(Verb, Phrase)),
    fix(no_preposition(Phrase, accusative)),
    message(en, "“{Verb.lemma}” takes a plain accusative object, without “{Phrase.lemma}”."),
    message(de, "„{Verb.lemma}“ hat ein einfaches Akkusativobjekt, ohne „{Phrase.lemma}“."),
    message(fr, "« {Verb.lemma} » prend un objet direct à l’accusatif, sans « {Phrase.lemma} »."),
    lacks(accusative_object),
    wrong("Er sucht für seine Brille.", "Er sucht seine Brille."),
    right("Er sucht ein Geschenk für seine Frau.")
]).

plain_object(Verb, Phrase) :-
    lemma_of(Verb, Lemma),
    lemma_of(Phrase, Preposition),
    memberchk(Lemma-Preposition, [suchen-für, besuchen-zu, anrufen-zu, heiraten-mit, fragen-zu,
                                  fragen-an, brauchen-von, beantworten-auf]).

error_rule('extra.preposition'/dative, [
    clause([Verb = main_verb(lemma([geben, helfen, danken, gefallen, zeigen, schenken, erklären,
                                    erzählen])),
            Phrase = prepositional_phrase(lemma(zu),
                                          object([not(class([abstract, event, time, place]))]))]),
    if(has(Phrase, [object([class(person)])]) ; has(Phrase, [object([head(personal)])])),
    lacks(dative_object),
    fix(no_preposition(Phrase, dative)),
    message(en, "With “{Verb.lemma}” the dative alone says to whom, without “zu”."),
    message(de, "Bei „{Verb.lemma}“ genügt der Dativ, ohne „zu“."),
    message(fr, "Avec « {Verb.lemma} », le datif suffit, sans « zu »."),
    wrong("Das Bild gefällt zu mir.", "Das Bild gefällt mir."),
    right("Er kommt zu mir.")
]).

error_rule('extra.preposition'/measure, [
    pattern([Measure = noun(lemma(['Glas', 'Tasse', 'Flasche', 'Kilo', 'Liter', 'Pfund', 'Gramm',
                                   'Becher'])),
             Of = "von",
             noun(class([food, drink]))]),
    fix(delete(Of)),
    message(en, "What is measured follows “{Measure}” directly, without “von”."),
    message(de, "Das Gemessene folgt direkt auf „{Measure}“, ohne „von“."),
    message(fr, "Ce que l’on mesure suit directement « {Measure} », sans « von »."),
    wrong("Sie möchte eine Tasse von Tee.", "Sie möchte eine Tasse Tee."),
    right("Sie möchte eine Tasse von dem Tee.")
]).

error_rule('choice.preposition'/looking_forward, [
    clause([main_verb(lemma(freuen)),
            Phrase = prepositional_phrase(lemma(für),
                                          object([class([time, event]),
                                                  article([definite, possessive])]),
                                          not(previous([is(noun)])))]),
    lacks(prepositional_phrase(lemma([auf, über]))),
    fix(preposition(Phrase, auf, accusative)),
    message(en, "One is glad “für” a person. For something that is still to come, it is “sich freuen auf”."),
    message(de, "Man freut sich „für“ eine Person, aber „auf“ etwas, das noch kommt."),
    message(fr, "On se réjouit « für » quelqu’un, mais « auf » quelque chose à venir."),
    wrong("Ich freue mich für das Wochenende.", "Ich freue mich auf das Wochenende."),
    right("Ich freue mich für deine Schwester.")
]).

error_rule('missing.preposition'/answer, [
    clause([main_verb(lemma(antworten)),
            Thing = accusative_object(lemma(['Frage', 'Brief', 'E-Mail', 'Mail', 'Nachricht',
                                             'Anzeige']))]),
    fix(preposition(Thing, auf, accusative)),
    message(en, "One answers “auf” a question or a letter. Only “beantworten” takes it as its object."),
    message(de, "Man antwortet „auf“ eine Frage oder einen Brief. Nur „beantworten“ hat sie als Objekt."),
    message(fr, "On répond « auf » une question ou une lettre. Seul « beantworten » est transitif."),
    wrong("Ich antworte die Frage.", "Ich antworte auf die Frage."),
    right("Ich beantworte die Frage.")
]).

error_rule('choice.preposition'/noun, [
    pattern([Phrase = prepositional_phrase(
                 object([lemma(['Arbeitsmarkt', 'Arbeitsplatz', 'Fall', 'Gegensatz', 'Grund',
                                'Party', 'Sicht', 'Weise'])]))]),
    if(before_noun(Phrase, Noun, Preposition, Case)),
    fix(preposition(Phrase, Preposition, Case)),
    message(en, "With “{Noun}” the usual preposition is “{Preposition}”: “{Phrase.fixed}”."),
    message(de, "Bei „{Noun}“ steht hier „{Preposition}“: „{Phrase.fixed}“."),
    message(fr, "Avec « {Noun} », on emploie ici « {Preposition} » : « {Phrase.fixed} »."),
    wrong("Auf diesem Grund bleibe ich hier.", "Aus diesem Grund bleibe ich hier."),
    wrong("Wir haben in der Party getanzt.", "Wir haben auf der Party getanzt."),
    wrong("Das mache ich auf keinem Fall.", "Das mache ich auf keinen Fall."),
    right("Das Wrack liegt auf dem Grund.")
]).

before_noun(Phrase, Noun, Preposition, Case) :-
    core_of(Phrase, pp(From, _, Written, Object)),
    lemma_of(Object, Noun),
    usual_before(Noun, Preposition+Case, Wrong, Features),
    memberchk(Written, Wrong),
    has(Phrase, Features),
    % "der Mangel an Arbeitsplätzen", "Sie investieren in den Arbeitsmarkt"
    \+ ( likely_at(At, Word), At \== From, asks_for(Word, Written) ).

asks_for(verb(Verb, _, _), Preposition) :-
    \+ memberchk(Verb, [sein, haben, werden, machen, geben]),
    governs(Verb, Preposition+_, _).
asks_for(noun(Noun, _, _, _), Preposition) :-
    noun_complement(Noun, Takes),
    memberchk(Preposition+_, Takes).

%   usual_before(Noun, Right, Wrong, Features): the features narrow it to the set phrase.
usual_before('Arbeitsmarkt', auf+dat, [in],       [case(dative)]).
usual_before('Arbeitsplatz', an+dat,  [in, bei],  [case(dative), number(singular)]).
usual_before('Fall',         auf+acc, [auf],      [case(dative), number(singular), longest(3),
                                                   object([article([negative, quantifier])])]).
usual_before('Gegensatz',    in+dat,  [an],       [case(dative), longest(2)]).
usual_before('Grund',        aus+dat, [auf, für], [object([article(demonstrative)]), first]).
usual_before('Party',        auf+dat, [in],       [case(dative)]).
usual_before('Sicht',        aus+dat, [von],      [object([not(article(indefinite))]), first]).
usual_before('Weise',        auf+acc, [an],       []).

error_rule('extra.preposition'/listening, [
    clause([main_verb(lemma(hören)),
            Phrase = prepositional_phrase(lemma(zu), object([lemma(['Musik', 'Radio'])]), last)]),
    lacks(accusative_object),
    fix(no_preposition(Phrase, accusative)),
    l1(en),
    message(en, "What one listens to is the plain object of “hören”, without “zu”."),
    message(de, "Was man hört, steht ohne „zu“ im Akkusativ."),
    message(fr, "Ce qu’on écoute est l’objet direct de « hören », sans « zu »."),
    wrong("Wir hören gern zu Musik.", "Wir hören gern Musik."),
    right("Wir tanzen gern zu Musik.")
]).

error_rule('choice.preposition'/opinion, [
    pattern([In = word(form(in), first), determiner(form([meiner, unserer])),
             Opinion = noun(form('Meinung'), next([verb_form(finite)]))]),
    if(\+ has(Opinion, [next([lemma([bestärken, bestätigen, fühlen, sehen, werden])])])),
    fix([delete(In), insert("nach", after(Opinion))]),
    l1(en),
    message(en, "An opinion is introduced with “meiner Meinung nach”."),
    message(de, "Eine Meinung leitet man mit „meiner Meinung nach“ ein."),
    message(fr, "On introduit un avis par « meiner Meinung nach »."),
    wrong("In meiner Meinung ist das gut.", "Meiner Meinung nach ist das gut."),
    right("Das bestärkt mich in meiner Meinung.")
]).
