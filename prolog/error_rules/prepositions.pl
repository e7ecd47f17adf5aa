:- encoding(utf8).
% Missing, extra and wrong prepositions.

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
    clause([Verb = main_verb(lemma([achten, abhängen, antworten, bedanken, beschäftigen, bestehen, bewerben,
                                    bitten, denken, erinnern, fragen, freuen, gewöhnen, glauben, gratulieren,
                                    hoffen, interessieren, konzentrieren, kümmern, leiden, reagieren,
                                    teilnehmen, telefonieren, träumen, verlassen, verlieben, verzichten,
                                    vorbereiten, warten, zweifeln, beitragen, ärgern, einladen])),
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
    \+ is_adverbial(Phrase, Written),
    \+ has(Phrase, [object([lemma(['Beispiel', 'Glück', 'Teil', 'Schluss'])]), longest(2)]),
    not_otherwise_explained(Phrase, Written, Preposition).

% "auf dem Bahnhof", "für eine Stunde", "am Montag"
is_adverbial(Phrase, Preposition) :-
    (   has(Phrase, [object([class([place, furniture])])])
    ->  \+ ( memberchk(Preposition, [an, auf, in]), \+ has(Phrase, [case(dative)]) ; Preposition == für )
    ;   has(Phrase, [object([class([time, measure])])])
    ->  \+ ( Preposition == auf, has(Phrase, [case(accusative)]) )
    ).

% The right preposition is nowhere in the sentence, and no noun before accounts for this one.
not_otherwise_explained(Phrase, Written, Preposition) :-
    \+ ( reading_at(_, Reading),
         ( Reading = preposition(Preposition, _) ; Reading = pronominal(Preposition, _)
         ; Reading = contraction(Preposition, _, _)
         )
       ),
    \+ has(Phrase, [previous([is(noun)])]),
    Written \== Preposition.

%   instead_of(Verb, Right, Wrong): what other languages suggest for a verb's preposition.

instead_of(achten,        auf+acc, [an, über]).
instead_of(abhängen,      von+dat, [an, auf, aus]).
instead_of(antworten,     auf+acc, [an, zu]).
instead_of(ärgern,        über+acc, [an, auf, von]).
instead_of(bedanken,      für+acc, [über, um]).
instead_of(beitragen,     zu+dat,  [an, auf]).
instead_of(beschäftigen,  mit+dat, [über, um]).
instead_of(bestehen,      aus+dat, [von]).
instead_of(bewerben,      um+acc,  [über]).
instead_of(bitten,        um+acc,  [für, nach, über]).
instead_of(denken,        an+acc,  [auf, um]).
instead_of(einladen,      zu+dat,  [an]).
instead_of(erinnern,      an+acc,  [auf, über, um, von]).
instead_of(fragen,        nach+dat, [für]).
instead_of(freuen,        über+acc, [um, von]).
instead_of(gewöhnen,      an+acc,  [auf, mit, zu]).
instead_of(glauben,       an+acc,  [auf, in]).
instead_of(gratulieren,   zu+dat,  [auf, für, mit, über]).
instead_of(hoffen,        auf+acc, [an, nach]).
instead_of(interessieren, für+acc, [an, auf, in, mit, über, um]).
instead_of(konzentrieren, auf+acc, [an, über]).
instead_of(kümmern,       um+acc,  [an, auf, für, mit, über, von]).
instead_of(leiden,        unter+dat, [von]).
instead_of(reagieren,     auf+acc, [an, zu]).
instead_of(teilnehmen,    an+dat,  [auf, in, zu]).
instead_of(telefonieren,  mit+dat, [an, zu]).
instead_of(träumen,       von+dat, [an, über, um]).
instead_of(verlassen,     auf+acc, [an]).
instead_of(verlieben,     in+acc,  [an, mit]).
instead_of(verzichten,    auf+acc, [an, von]).
instead_of(vorbereiten,   auf+acc, [an, zu]).
instead_of(warten,        auf+acc, [an, für, nach]).
instead_of(zweifeln,      an+dat,  [auf, über, von]).

error_rule('choice.preposition'/pronominal, [
    clause([Verb = main_verb(lemma([warten, abhängen, kümmern, interessieren, erinnern, gewöhnen, teilnehmen])),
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
    not_otherwise_explained(Word, Written, Preposition),
    extent(Word, At, _),
    reading_at(At, pronominal(_, Kind)),
    function_word(Better, pronominal(Preposition, Kind)).

error_rule('choice.preposition'/word, [
    pattern([Word = word(lemma(['Angst', 'Interesse', 'Einfluss', 'Antwort', 'Lust', 'Grund', 'Dank', 'Teilnahme',
                                'Kritik', 'Mangel', 'Respekt', 'Auswirkung', begeistert, stolz, abhängig, zufrieden, verheiratet,
                                verantwortlich, typisch, interessiert, neugierig, verliebt])),
             Phrase = prepositional_phrase(object([not(class([time, place]))]))]),
    if(( lemma_of(Word, Lemma), lemma_of(Phrase, Written),
         after_word(Lemma, Preposition+Case, Wrong), memberchk(Written, Wrong) )),
    fix(preposition(Phrase, Preposition, Case)),
    message(en, "“{Word}” goes with “{Preposition}” and the {Case}, not with “{Written}”."),
    message(de, "„{Word}“ steht mit „{Preposition}“ und {Case}, nicht mit „{Written}“."),
    message(fr, "« {Word} » se construit avec « {Preposition} » + {Case}, et non avec « {Written} »."),
    wrong("Er hat Angst von Hunden.", "Er hat Angst vor Hunden."),
    right("Er hat Angst um seinen Hund.")
]).

after_word('Angst',        vor+dat, [von, über]).
after_word('Antwort',      auf+acc, [über]).
after_word('Auswirkung',   auf+acc, [an, über, zu]).
after_word('Dank',         für+acc, [über, um]).
after_word('Einfluss',     auf+acc, [an, über, zu]).
after_word('Grund',        für+acc, [über]).
after_word('Interesse',    an+dat,  [auf, in, über, um]).
after_word('Kritik',       an+dat,  [auf]).
after_word('Lust',         auf+acc, [für]).
after_word('Mangel',       an+dat,  [von]).
after_word('Respekt',      vor+dat, [an]).
after_word('Teilnahme',    an+dat,  [in, zu]).
after_word(abhängig,       von+dat, [an, auf]).
after_word(begeistert,     von+dat, [an, auf]).
after_word(interessiert,   an+dat,  [in, über]).
after_word(neugierig,      auf+acc, [an, über]).
after_word(stolz,          auf+acc, [an, für, über, von]).
after_word(typisch,        für+acc, [von]).
after_word(verantwortlich, für+acc, [über, von]).
after_word(verheiratet,    mit+dat, [zu]).
after_word(verliebt,       in+acc,  [mit]).
after_word(zufrieden,      mit+dat, [von]).

error_rule('choice.preposition'/place_name, [
    clause([main_verb(lemma([fahren, fliegen, gehen, kommen, reisen, umziehen, ziehen, zurückkehren, auswandern])),
            Phrase = prepositional_phrase(lemma(zu), object([head(name), class([city, country]), article(none)]))]),
    fix(preposition(Phrase, nach, dative)),
    message(en, "One travels “nach” a town or a country without an article: “{Phrase.fixed}”."),
    message(de, "Bei Städten und Ländern ohne Artikel heißt die Richtung „nach“: „{Phrase.fixed}“."),
    message(fr, "Pour aller dans une ville ou un pays sans article, on dit « nach » : « {Phrase.fixed} »."),
    wrong("Sie reist zu Italien.", "Sie reist nach Italien."),
    right("Sie reist zu Anna.")
]).

error_rule('choice.preposition'/person, [
    clause([main_verb(lemma([fahren, fliegen, gehen])),
            Phrase = prepositional_phrase(lemma(nach), object([class([person, building]), not(class(abstract)),
                                                              article([definite, possessive])]), last)]),
    if(\+ has(Phrase, [object([class([event, activity, organization])])])),
    fix(preposition(Phrase, zu, dative)),
    message(en, "One goes “zu” a person or a building; “nach” is for towns and countries."),
    message(de, "Zu Personen und Gebäuden geht man mit „zu“; „nach“ steht bei Städten und Ländern."),
    message(fr, "On va « zu » une personne ou un bâtiment ; « nach » s’emploie pour les villes et les pays."),
    wrong("Ich gehe nach dem Bahnhof.", "Ich gehe zum Bahnhof."),
    right("Ich gehe nach dem Essen.")
]).

error_rule('choice.preposition'/day, [
    pattern([Phrase = prepositional_phrase(lemma(in), object([class([weekday, daytime]), not(lemma(['Nacht', 'Früh', 'Mitternacht', 'Dämmerung'])),
                                                             case(dative), article(definite), longest(2)]))]),
    if(\+ ( core_of(Phrase, pp(_, _, _, Object)), lemma_of(Object, Noun), sub_atom(Noun, _, _, 0, nacht) )),
    fix(preposition(Phrase, an, dative)),
    message(en, "Days and times of day take “an”: “{Phrase.fixed}”."),
    message(de, "Tage und Tageszeiten stehen mit „an“: „{Phrase.fixed}“."),
    message(fr, "Les jours et les moments de la journée prennent « an » : « {Phrase.fixed} »."),
    wrong("Ich komme im Freitag.", "Ich komme am Freitag."),
    right("Ich komme in der Nacht.")
]).

error_rule('choice.preposition'/month, [
    pattern([Phrase = prepositional_phrase(lemma(an), object([class([month, season]), case(dative),
                                                             article(definite), longest(2), not(counted)]))]),
    if(has(Phrase, [longest(2)])),
    fix(preposition(Phrase, in, dative)),
    message(en, "Months and seasons take “in”: “{Phrase.fixed}”."),
    message(de, "Monate und Jahreszeiten stehen mit „in“: „{Phrase.fixed}“."),
    message(fr, "Les mois et les saisons prennent « in » : « {Phrase.fixed} »."),
    wrong("Am Sommer ist es warm.", "Im Sommer ist es warm."),
    right("Am 3. Mai ist es warm.")
]).

error_rule('extra.preposition', [
    clause([Verb = main_verb(lemma([suchen, besuchen, anrufen, heiraten, fragen, brauchen, beantworten])),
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
    memberchk(Lemma-Preposition, [suchen-für, besuchen-zu, anrufen-zu, heiraten-mit, fragen-zu, fragen-an,
                                  brauchen-von, beantworten-auf]).

error_rule('extra.preposition'/dative, [
    clause([Verb = main_verb(lemma([geben, helfen, danken, gefallen, zeigen, schenken, erklären, erzählen])),
            Phrase = prepositional_phrase(lemma(zu), object([not(class([abstract, event, time, place]))]))]),
    if(has(Phrase, [object([class(person)])]) ; has(Phrase, [object([head(personal)])])),
    lacks(dative_object),
    fix(no_preposition(Phrase, dative)),
    message(en, "With “{Verb.lemma}” the dative alone says to whom, without “zu”."),
    message(de, "Bei „{Verb.lemma}“ genügt der Dativ, ohne „zu“."),
    message(fr, "Avec « {Verb.lemma} », le datif suffit, sans « zu »."),
    wrong("Das Bild gefällt zu mir.", "Das Bild gefällt mir."),
    right("Er kommt zu mir.")
]).

error_rule('extra.preposition'/year, [
    pattern([In = "in", Year = number(year, not(next([is(noun)])))]),
    fix(replace(In, "im Jahr")),
    message(en, "A year stands alone or after “im Jahr”, but not after “in”: “im Jahr {Year}”."),
    message(de, "Eine Jahreszahl steht allein oder nach „im Jahr“, nicht nach „in“: „im Jahr {Year}“."),
    message(fr, "Une année s’emploie seule ou après « im Jahr », pas après « in » : « im Jahr {Year} »."),
    wrong("Sie kam in 2015.", "Sie kam im Jahr 2015."),
    right("Sie kam 2015.")
]).

error_rule('choice.preposition'/going_home, [
    clause([main_verb(lemma([gehen, fahren, fliegen, zurückgehen, zurückfahren, zurückkommen, kommen])),
            Phrase = prepositional_phrase(lemma(zu), object([lemma('Haus')]), longest(2), last)]),
    lacks(prepositional_phrase(lemma([an, auf, in, von, bei]))),
    lacks(adverb(form([vorbei, an]))),
    if(first_word(Phrase, To)),
    fix(replace(To, "nach")),
    message(en, "Going home is “nach Hause”. “zu Hause” says where you are."),
    message(de, "Die Richtung heißt „nach Hause“. „zu Hause“ sagt, wo man ist."),
    message(fr, "Rentrer se dit « nach Hause ». « zu Hause » indique où l’on est."),
    wrong("Wir fahren zu Hause.", "Wir fahren nach Hause."),
    right("Wir essen zu Hause.")
]).

error_rule('choice.preposition'/at_home, [
    clause([main_verb(lemma([bleiben, wohnen, arbeiten, essen, schlafen, lernen, sitzen])), To = "nach",
            word(form('Hause'))]),
    if(has(To, [next([form('Hause')])])),
    fix(replace(To, "zu")),
    message(en, "Being at home is “zu Hause”. “nach Hause” says where you go."),
    message(de, "Der Ort heißt „zu Hause“. „nach Hause“ sagt, wohin man geht."),
    message(fr, "Être chez soi se dit « zu Hause ». « nach Hause » indique où l’on va."),
    wrong("Wir bleiben nach Hause.", "Wir bleiben zu Hause."),
    right("Wir gehen nach Hause.")
]).

first_word(Phrase, word(At, form(Form))) :-
    extent(Phrase, At, _),
    reading_at(At, form(Form)).

error_rule('extra.preposition'/measure, [
    pattern([Measure = noun(lemma(['Glas', 'Tasse', 'Flasche', 'Kilo', 'Liter', 'Pfund', 'Gramm', 'Becher'])),
             Of = "von", noun(class([food, drink]))]),
    fix(delete(Of)),
    message(en, "What is measured follows “{Measure}” directly, without “von”."),
    message(de, "Das Gemessene folgt direkt auf „{Measure}“, ohne „von“."),
    message(fr, "Ce que l’on mesure suit directement « {Measure} », sans « von »."),
    wrong("Sie möchte eine Tasse von Tee.", "Sie möchte eine Tasse Tee."),
    right("Sie möchte eine Tasse von dem Tee.")
]).

error_rule('choice.preposition'/clock, [
    pattern([At = word(form([am, im])), Hour = number, "Uhr"]),
    reads_as(adverbial),
    cost(60),
    fix(replace(At, "um")),
    message(en, "The time of day takes “um”: “um {Hour} Uhr”."),
    message(de, "Die Uhrzeit steht mit „um“: „um {Hour} Uhr“."),
    message(fr, "L’heure se donne avec « um » : « um {Hour} Uhr »."),
    wrong("Der Kurs endet am vier Uhr.", "Der Kurs endet um vier Uhr."),
    right("Der Kurs endet am vierten Mai.")
]).

error_rule('missing.preposition'/home, [
    pattern([Home = word(form('Hause'), not(previous([is(preposition)])))]),
    reads_as(adverbial),
    if(home_preposition(Home, Preposition)),
    cost(90),
    fix(insert(Preposition, before(Home))),
    message(en, "“Hause” needs a preposition: “nach Hause” says where to, and “zu Hause” where."),
    message(de, "„Hause“ braucht eine Präposition: „nach Hause“ sagt wohin, „zu Hause“ sagt wo."),
    message(fr, "« Hause » demande une préposition : « nach Hause » pour la direction, « zu Hause » pour le lieu."),
    wrong("Wir bleiben heute Hause.", "Wir bleiben heute zu Hause."),
    wrong("Wir gehen jetzt Hause.", "Wir gehen jetzt nach Hause."),
    right("Wir bleiben im Hause.")
]).

home_preposition(Home, Preposition) :-
    extent(Home, At, _),
    Before is At - 1,
    \+ ( reading_at(Before, determiner(_, _, _)) ; reading_at(Before, contraction(_, _, _)) ),
    (   likely_at(_, verb(Verb, _, _)),
        goes_somewhere(Verb)
    ->  Preposition = nach
    ;   Preposition = zu
    ).

error_rule('choice.preposition'/time, [
    pattern([Written = word(form([an, in, um])), Time = noun(class(time), number(singular), not(next([is(noun)])))]),
    if(time_preposition(Written, Time, Right)),
    fix(replace(Written, Right)),
    message(en, "Days and parts of the day go with “am”, months and seasons with “im”: “{fix} {Time}”."),
    message(de, "Tage und Tageszeiten stehen mit „am“, Monate und Jahreszeiten mit „im“: „{fix} {Time}“."),
    message(fr, "Les jours et moments de la journée prennent « am », les mois et saisons « im » : « {fix} {Time} »."),
    wrong("In Montag habe ich frei.", "Am Montag habe ich frei."),
    wrong("Um Abend lese ich.", "Am Abend lese ich."),
    wrong("An Januar ist es kalt.", "Im Januar ist es kalt."),
    right("Um Mitternacht schlafe ich.")
]).

time_preposition(Written, Time, Right) :-
    (   has(Time, [class([month, season])])
    ->  has(Written, [form(an)]),
        Right = im
    ;   \+ has(Written, [form(an)]),
        ( has(Time, [class(weekday)]) ; has(Time, [lemma(['Morgen', 'Vormittag', 'Nachmittag', 'Abend'])]) ),
        Right = am
    ).

error_rule('choice.preposition'/hour, [
    pattern([At = word(form([an, in])), number, word(form('Uhr'))]),
    fix(replace(At, "um")),
    message(en, "The time of day goes with “um”."),
    message(de, "Die Uhrzeit steht mit „um“."),
    message(fr, "L’heure se donne avec « um »."),
    wrong("Wir essen in 8 Uhr.", "Wir essen um 8 Uhr."),
    right("Wir essen in 8 Minuten.")
]).

error_rule('choice.preposition'/country, [
    pattern([To = "nach", Country = noun(class(country))]),
    if(into(Country, Words)),
    fix(replace(To, Words)),
    message(en, "A country whose name has an article goes with “in” and the accusative: “{fix} {Country}”."),
    message(de, "Ein Ländername mit Artikel steht mit „in“ und dem Akkusativ: „{fix} {Country}“."),
    message(fr, "Un nom de pays avec article prend « in » et l’accusatif : « {fix} {Country} »."),
    wrong("Wir fahren nach Schweiz.", "Wir fahren in die Schweiz."),
    right("Wir fahren nach Italien.")
]).

into(Country, Words) :-
    extent(Country, At, _),
    \+ reading_at(At, name(_, _, _, place)),
    ( has(Country, [gender(masculine), not(number(plural))]) -> Words = "in den" ; Words = "in die" ).

error_rule('choice.preposition'/destination, [
    clause([main_verb(lemma([fahren, fliegen, gehen])), subject(head(personal), not(lemma(es))),
            Phrase = prepositional_phrase(lemma(in), object([head(name), class([city, country]), article(none)]))]),
    lacks(accusative_object),
    lacks(adjective),
    lacks(prepositional_phrase(not(lemma(in)), not(object([class(time)])))),
    if(only_place(Phrase)),
    fix(preposition(Phrase, nach, dative)),
    message(en, "“{Phrase}” says where you already are. To a town or a country one goes “nach”."),
    message(de, "„{Phrase}“ sagt, wo man schon ist. In eine Stadt oder ein Land fährt man „nach“."),
    message(fr, "« {Phrase} » dit où l’on est déjà. Pour aller dans une ville ou un pays, on dit « nach »."),
    wrong("Im Sommer fliegen wir in Spanien.", "Im Sommer fliegen wir nach Spanien."),
    right("Wir fahren in Wien mit der Tram.")
]).

only_place(Phrase) :-
    extent(Phrase, From, _),
    \+ ( likely_at(_, adverb(_, Kind)), memberchk(Kind, [place, direction, state]) ),
    \+ ( reading_at(At, preposition(in, _)), At \== From ),
    \+ reading_at(_, form(ins)),
    \+ ( reading_at(_, form(Habit)), memberchk(Habit, [gern, gerne, immer, nie, nicht, oft, selten]) ).

error_rule('choice.preposition'/staying, [
    clause([main_verb(lemma([wohnen, leben, bleiben, studieren])),
            Phrase = prepositional_phrase(lemma(nach), object([head(name), class([city, country])]),
                                          not(previous([is(noun)])))]),
    lacks(prepositional_phrase(lemma(in))),
    fix(preposition(Phrase, in, dative)),
    message(en, "“nach” says where to. Where someone is or stays takes “in”."),
    message(de, "„nach“ sagt wohin. Wo jemand ist oder bleibt, sagt „in“."),
    message(fr, "« nach » indique la direction. Pour le lieu où l’on est, il faut « in »."),
    wrong("Sie wohnt nach Berlin.", "Sie wohnt in Berlin."),
    right("Sie zieht nach Berlin.")
]).

error_rule('choice.preposition'/looking_forward, [
    clause([main_verb(lemma(freuen)),
            Phrase = prepositional_phrase(lemma(für), object([class([time, event]), article([definite, possessive])]),
                                          not(previous([is(noun)])))]),
    lacks(prepositional_phrase(lemma([auf, über]))),
    fix(preposition(Phrase, auf, accusative)),
    message(en, "One is glad “für” a person. For something that is still to come, it is “sich freuen auf”."),
    message(de, "Man freut sich „für“ eine Person, aber „auf“ etwas, das noch kommt."),
    message(fr, "On se réjouit « für » quelqu’un, mais « auf » quelque chose à venir."),
    wrong("Ich freue mich für das Wochenende.", "Ich freue mich auf das Wochenende."),
    right("Ich freue mich für deine Schwester.")
]).

error_rule('choice.preposition'/transport, [
    clause([main_verb(lemma([fahren, fliegen, kommen, reisen])),
            Phrase = prepositional_phrase(lemma(bei), object([class(vehicle), article(none), longest(1)]))]),
    if(( first_word(Phrase, Word), with_article(Phrase, Words) )),
    fix(replace(Word, Words)),
    message(en, "A means of transport goes with “mit” and the article: “{Phrase.fixed}”."),
    message(de, "Ein Verkehrsmittel steht mit „mit“ und dem Artikel: „{Phrase.fixed}“."),
    message(fr, "Un moyen de transport prend « mit » et l’article : « {Phrase.fixed} »."),
    l1(en, [en-"“bei” only sounds like “by”.", de-"„bei“ klingt nur wie „by“.",
            fr-"« bei » ressemble seulement à « by »."]),
    wrong("Wir fahren bei Bus.", "Wir fahren mit dem Bus."),
    right("Wir warten beim Bus.")
]).

with_article(Phrase, Words) :-
    ( has(Phrase, [gender(feminine)]) -> Words = "mit der" ; Words = "mit dem" ).

error_rule('choice.preposition'/on_foot, [
    pattern([Word = word(form([mit, bei, auf, an])), word(form('Fuß'), not(next([form([und, oder])])))]),
    if(( likely_at(_, verb(Verb, _, _)), goes_somewhere(Verb) )),
    fix(replace(Word, "zu")),
    message(en, "On foot is “zu Fuß”."),
    message(de, "Es heißt „zu Fuß“."),
    message(fr, "À pied se dit « zu Fuß »."),
    wrong("Wir gehen mit Fuß.", "Wir gehen zu Fuß."),
    right("Wir gehen zu Fuß.")
]).

error_rule('missing.preposition'/answer, [
    clause([main_verb(lemma(antworten)),
            Thing = accusative_object(lemma(['Frage', 'Brief', 'E-Mail', 'Mail', 'Nachricht', 'Anzeige']))]),
    fix(preposition(Thing, auf, accusative)),
    message(en, "One answers “auf” a question or a letter. Only “beantworten” takes it as its object."),
    message(de, "Man antwortet „auf“ eine Frage oder einen Brief. Nur „beantworten“ hat sie als Objekt."),
    message(fr, "On répond « auf » une question ou une lettre. Seul « beantworten » est transitif."),
    wrong("Ich antworte die Frage.", "Ich antworte auf die Frage."),
    right("Ich beantworte die Frage.")
]).
