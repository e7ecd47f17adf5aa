:- encoding(utf8).
% Prepositions that say where, where to and by what means.

error_rule('choice.preposition'/place_name, [
    clause([main_verb(lemma([fahren, fliegen, gehen, kommen, reisen, umziehen, ziehen, zurückkehren,
                             auswandern])),
            Phrase = prepositional_phrase(lemma(zu),
                                          object([head(name),
                                                  class([city, country]),
                                                  article(none)]))]),
    fix(preposition(Phrase, nach, dative)),
    message(en, "One travels “nach” a town or a country without an article: “{Phrase.fixed}”."),
    message(de, "Bei Städten und Ländern ohne Artikel heißt die Richtung „nach“: „{Phrase.fixed}“."),
    message(fr, "Pour aller dans une ville ou un pays sans article, on dit « nach » : « {Phrase.fixed} »."),
    wrong("Sie reist zu Italien.", "Sie reist nach Italien."),
    right("Sie reist zu Anna.")
]).

error_rule('choice.preposition'/person, [
    clause([main_verb(lemma([fahren, fliegen, gehen])),
            Phrase = prepositional_phrase(lemma(nach),
                                          object([class([person, building]),
                                                  not(class(abstract)),
                                                  article([definite, possessive])]),
                                          last)]),
    if(\+ has(Phrase, [object([class([event, activity, organization])])])),
    fix(preposition(Phrase, zu, dative)),
    message(en, "One goes “zu” a person or a building; “nach” is for towns and countries."),
    message(de, "Zu Personen und Gebäuden geht man mit „zu“; „nach“ steht bei Städten und Ländern."),
    message(fr, "On va « zu » une personne ou un bâtiment ; « nach » s’emploie pour les villes et les pays."),
    wrong("Ich gehe nach dem Bahnhof.", "Ich gehe zum Bahnhof."),
    right("Ich gehe nach dem Essen.")
]).

error_rule('choice.preposition'/going_home, [
    clause([main_verb(lemma([gehen, fahren, fliegen, zurückgehen, zurückfahren, zurückkommen,
                             kommen])),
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
    clause([main_verb(lemma([bleiben, wohnen, arbeiten, essen, schlafen, lernen, sitzen])),
            To = "nach",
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

error_rule('missing.preposition'/home, [
    pattern([Home = word(form('Hause'), not(previous([is(preposition)])))]),
    reads_as(adverbial),
    if(( \+ follows_article(Home), to_or_at_home(Preposition) )),
    cost(90),
    fix(insert(Preposition, before(Home))),
    message(en, "“Hause” needs a preposition: “nach Hause” says where to, and “zu Hause” where."),
    message(de, "„Hause“ braucht eine Präposition: „nach Hause“ sagt wohin, „zu Hause“ sagt wo."),
    message(fr, "« Hause » demande une préposition : « nach Hause » pour la direction, « zu Hause » pour le lieu."),
    wrong("Wir bleiben heute Hause.", "Wir bleiben heute zu Hause."),
    wrong("Wir gehen jetzt Hause.", "Wir gehen jetzt nach Hause."),
    right("Wir bleiben im Hause.")
]).

follows_article(Element) :-
    extent(Element, At, _),
    Before is At - 1,
    ( reading_at(Before, determiner(_, _, _)) ; reading_at(Before, contraction(_, _, _)) ).

to_or_at_home(Preposition) :-
    (   likely_at(_, verb(Verb, _, _)),
        goes_somewhere(Verb)
    ->  Preposition = nach
    ;   Preposition = zu
    ).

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
    (   has(Country, [gender(masculine), not(number(plural))])
    ->  Words = "in den"
    ;   Words = "in die"
    ).

error_rule('choice.preposition'/destination, [
    clause([main_verb(lemma([fahren, fliegen, gehen])),
            subject(head(personal), not(lemma(es))),
            Phrase = prepositional_phrase(lemma(in),
                                          object([head(name),
                                                  class([city, country]),
                                                  article(none)]))]),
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
    \+ names_a_place,
    \+ ( reading_at(At, preposition(in, _)), At \== From ),
    \+ reading_at(_, form(ins)),
    \+ ( reading_at(_, form(Habit)),
         memberchk(Habit, [gern, gerne, immer, nie, nicht, oft, selten, viel])
       ).

names_a_place :-
    likely_at(_, adverb(_, Kind)),
    memberchk(Kind, [place, direction, state]).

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

error_rule('choice.preposition'/transport, [
    clause([main_verb(lemma([fahren, fliegen, kommen, reisen])),
            Phrase = prepositional_phrase(lemma(bei),
                                          object([class(vehicle), article(none), longest(1)]))]),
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
    pattern([Word = word(form([mit, bei, auf, an])),
             word(form('Fuß'), not(next([form([und, oder])])))]),
    if(( likely_at(_, verb(Verb, _, _)), goes_somewhere(Verb) )),
    fix(replace(Word, "zu")),
    message(en, "On foot is “zu Fuß”."),
    message(de, "Es heißt „zu Fuß“."),
    message(fr, "À pied se dit « zu Fuß »."),
    wrong("Wir gehen mit Fuß.", "Wir gehen zu Fuß."),
    right("Wir gehen zu Fuß.")
]).

error_rule('choice.preposition'/into, [
    clause([main_verb(lemma([auswandern, fahren, fliegen, gehen, kommen, reisen, umziehen, ziehen,
                             zurückfahren, zurückfliegen, zurückgehen, zurückkehren])),
            Phrase = prepositional_phrase(lemma(nach), object([head(noun)]))]),
    if(is_entered(Phrase)),
    fix(preposition(Phrase, in, accusative)),
    message(en, "“nach” is for place names without an article. Here one goes “in”, with the accusative: “{Phrase.fixed}”."),
    message(de, "„nach“ steht bei Ortsnamen ohne Artikel. Hier heißt es „in“ mit Akkusativ: „{Phrase.fixed}“."),
    message(fr, "« nach » précède les noms de lieu sans article. Ici, c’est « in » avec l’accusatif : « {Phrase.fixed} »."),
    wrong("Sie zieht nach einem anderen Land.", "Sie zieht in ein anderes Land."),
    wrong("Wir fliegen nach der Türkei.", "Wir fliegen in die Türkei."),
    right("Wir fliegen nach der Arbeit.")
]).

is_entered(Phrase) :-
    \+ has(Phrase, [longest(2)]),
    \+ has(Phrase, [first]),
    (   has(Phrase, [object([lemma(['Land', 'Ausland', 'Heimat', 'Heimatland'])])])
    ;   has(Phrase, [object([class(country)])])
    ).

error_rule('choice.preposition'/in_town, [
    clause([main_verb(lemma([wohnen, leben, arbeiten, studieren, bleiben])),
            Written = word(form([im, auf])),
            Town = name(class(city), last)]),
    if(( extent(Written, _, At), extent(Town, At, _), \+ has(Town, [class(region)]) )),
    fix(replace(Written, "in")),
    message(en, "A town goes with “in” and no article: “in {Town}”."),
    message(de, "Eine Stadt steht mit „in“ und ohne Artikel: „in {Town}“."),
    message(fr, "Une ville prend « in », sans article : « in {Town} »."),
    wrong("Wir wohnen im Hamburg.", "Wir wohnen in Hamburg."),
    right("Wir wohnen im schönen Hamburg."),
    right("Wir wohnen auf Sylt.")
]).

error_rule('choice.preposition'/media, [
    pattern([Phrase = prepositional_phrase(lemma(auf),
                                           object([lemma(['Internet', 'Fernsehen']), case(dative),
                                                   article(definite)]))]),
    if(is_found_there),
    fix(preposition(Phrase, in, dative)),
    l1(en),
    message(en, "What one sees or finds there is “{Phrase.fixed}”."),
    message(de, "Was man dort sieht oder findet, ist „{Phrase.fixed}“."),
    message(fr, "Ce qu’on y voit ou y trouve est « {Phrase.fixed} »."),
    wrong("Ich habe das auf dem Internet gefunden.", "Ich habe das im Internet gefunden."),
    right("Das beruht auf dem Internet.")
]).

is_found_there :-
    likely_at(_, verb(Verb, _, _)),
    memberchk(Verb, [finden, kaufen, lesen, sehen, suchen, surfen]).

error_rule('choice.preposition'/visit, [
    clause([main_verb(lemma(kommen)), subject(lemma([ich, du, wir, ihr, 'Sie'])),
            Phrase = prepositional_phrase(lemma(bei), object([head(personal)]), last)]),
    lacks(prepositional_phrase(not(lemma(bei)), not(object([class(time)])))),
    lacks(adjective),
    if(\+ names_a_place),
    fix(preposition(Phrase, zu, dative)),
    l1(fr),
    message(en, "Coming to someone is “zu”. “bei” says where you already are."),
    message(de, "Man kommt „zu“ jemandem. „bei“ sagt, wo man schon ist."),
    message(fr, "Pour venir chez quelqu’un, il faut « zu ». « bei » indique où l’on est déjà."),
    wrong("Kommt ihr morgen bei uns?", "Kommt ihr morgen zu uns?"),
    right("Kommt ihr morgen bei uns vorbei?")
]).

error_rule('choice.preposition'/zu_hause, [
    pattern([Written = word(form([an, bei, in])), word(form('Hause'), last)]),
    if(to_or_at_home(Preposition)),
    fix(replace(Written, Preposition)),
    message(en, "At home is “zu Hause”, and going home “nach Hause”."),
    message(de, "Wo man daheim ist, sagt „zu Hause“; wohin man geht, „nach Hause“."),
    message(fr, "À la maison se dit « zu Hause », et rentrer « nach Hause »."),
    wrong("Wir sind heute bei Hause.", "Wir sind heute zu Hause."),
    wrong("Wir gehen jetzt in Hause.", "Wir gehen jetzt nach Hause."),
    right("Wir sind heute zu Hause.")
]).
