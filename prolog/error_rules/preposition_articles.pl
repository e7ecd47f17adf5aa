:- encoding(utf8).
% The article after a preposition: missing, or there twice.

error_rule('missing.article'/preposition, [
    pattern([Phrase = prepositional_phrase(lemma([an, auf, aus, bei, in, mit, nach, neben, über,
                                                  unter, vor, zu, für, von, um, durch, gegen,
                                                  wegen]),
                                           object([head(noun), article(none)]))]),
    if(lacks_article(Phrase, Noun)),
    fix(article(Phrase, definite)),
    message(en, "“{Noun}” needs an article here: “{Phrase.fixed}”."),
    message(de, "„{Noun}“ braucht hier einen Artikel: „{Phrase.fixed}“."),
    message(fr, "« {Noun} » demande ici un article : « {Phrase.fixed} »."),
    wrong("Die Kinder spielen in Garten.", "Die Kinder spielen im Garten."),
    right("Sie geht zu Fuß von Tür zu Tür.")
]).

lacks_article(Phrase, Noun) :-
    core_of(Phrase, pp(From, To, Preposition, np(_, _, _, head(_, _, Noun, Classes, Article)))),
    (   Article == lacking
    ->  \+ is_a(Classes, [relative, title, language, school_subject, holiday, measure]),
        \+ ( is_a(Classes, time), \+ memberchk(Preposition, [an, in]) ),
        \+ ( is_a(Classes, time), To - From > 2 )
    ;   memberchk(Preposition, [an, in]),
        To - From =:= 2,
        is_a(Classes, [month, season, weekday])
    ),
    \+ bare_after_preposition(Preposition, Noun),
    \+ ( is_a(Classes, country), is_also_bare_name(To) ),
    \+ ( has(Phrase, [object([form('Hause')]), last]), memberchk(Preposition, [an, bei, in]) ),
    \+ ( memberchk(Preposition, [von, um, durch, gegen]), is_bare_by_choice(Phrase) ),
    \+ describes_circumstance(Phrase),
    \+ wrong_preposition(Preposition, Classes),
    \+ ( Preposition == nach, is_a(Classes, [food, plant]) ),
    (   Preposition == mit
    ->  is_a(Classes, vehicle),
        To - From =:= 2,
        likely_at(_, verb(Verb, _, _)),
        goes_somewhere(Verb)
    ;   true
    ),
    Earlier is From - 1,
    \+ reading_at(Earlier, noun(Noun, _, _, _)),
    \+ reading_at(Earlier, form(je)),
    \+ reading_at(To, conjunction(_, _)),
    \+ ( likely_at(To, Next),
         ( Next = name(_, _, _, _) ; Next = noun(_, _, _, _) ; Next = number(_, _) )
       ).

% "von guter Qualität", "eine Art von Auto", "um Antwort bitten". A genitive makes it definite.
is_bare_by_choice(Phrase) :-
    core_of(Phrase, pp(_, To, _, np(_, _, _, head(At, _, _, _, _)))),
    To =:= At + 1,
    \+ ( Before is At - 1,
         reading_at(Before, adjective(Lemma, Degree, _, _, Kind)),
         (   picks_out_one(Lemma), Lemma \== gleich
         ;   Degree == superlative, Lemma \== gut
         ;   Kind == participle
         )
       ).

% "in gutem Zustand", "nach altem Brauch", "bei Abgabe des Schlüssels"
describes_circumstance(Phrase) :-
    core_of(Phrase, pp(_, To, Preposition, np(From, _, forms(Written, _, _, _), Head))),
    Head = head(At, _, Noun, Classes, _),
    \+ is_a(Classes, [animate, artifact, building, organization, time]),
    (   At > From
    ->  Written =\= 0,
        symbol([case(dative)], Dative),
        Written /\ Dative =\= 0,
        \+ memberchk(Noun, ['Land', 'Seite', 'Stadt', 'Welt']),
        reading_at(From, adjective(Adjective, _, _, _, _)),
        \+ ( picks_out_one(Adjective) ; names_a_people(Adjective) ; Adjective == ander )
    ;   To > At + 1,
        memberchk(Preposition, [bei, durch, nach, unter, wegen]),
        \+ is_a(Classes, place)
    ).

% The rules that change these prepositions add the article too.
wrong_preposition(in, Classes) :- is_a(Classes, weekday).
wrong_preposition(an, Classes) :- is_a(Classes, [month, season]).
wrong_preposition(bei, Classes) :- is_a(Classes, vehicle).
wrong_preposition(nach, Classes) :- is_a(Classes, country).

error_rule('missing.article'/ordinal, [
    pattern([Phrase = prepositional_phrase(object([head(noun), article(none)]))]),
    if(needs_definite(Phrase)),
    fix(article(Phrase, definite)),
    message(en, "This picks out particular ones, so it needs the definite article: “{Phrase.fixed}”."),
    message(de, "Hier ist etwas Bestimmtes gemeint, also steht der bestimmte Artikel: „{Phrase.fixed}“."),
    message(fr, "Il s’agit de quelque chose de précis, d’où l’article défini : « {Phrase.fixed} »."),
    wrong("Das gilt in meisten Ländern.", "Das gilt in den meisten Ländern."),
    wrong("Die Kirche stammt aus 14. Jahrhundert.", "Die Kirche stammt aus dem 14. Jahrhundert."),
    right("Das gilt in vielen Ländern.")
]).

needs_definite(Phrase) :-
    core_of(Phrase, pp(_, _, _, np(From, _, _, head(At, _, _, _, _)))),
    At > From,
    (   reading_at(From, form(meisten))
    ;   reading_at(From, form(meiste))
    ;   reading_at(At, form('Jahrhundert')),
        reading_at(From, ordinal)
    ).

error_rule('missing.article'/unique, [
    pattern([Phrase = prepositional_phrase(lemma([an, auf, aus, bei, in, von, zu]),
                                           object([head(noun), article(none), longest(1)]))]),
    if(names_the_only_one(Phrase, Noun)),
    fix(article(Phrase, definite)),
    message(en, "“{Noun}” keeps its definite article here: “{Phrase.fixed}”."),
    message(de, "„{Noun}“ steht hier mit dem bestimmten Artikel: „{Phrase.fixed}“."),
    message(fr, "« {Noun} » garde ici l’article défini : « {Phrase.fixed} »."),
    wrong("Das steht in Internet.", "Das steht im Internet."),
    wrong("Sie arbeitet in USA.", "Sie arbeitet in den USA."),
    right("Das gilt in Theorie und Praxis.")
]).

names_the_only_one(Phrase, Noun) :-
    core_of(Phrase, pp(_, To, Preposition, np(_, _, forms(Written, _, _, _), Head))),
    Head = head(_, _, Noun, Classes, _),
    (   is_a(Classes, country)
    ->  Preposition \== zu,
        \+ is_also_bare_name(To)
    ;   definite_after_preposition(Preposition, Noun),
        value_of(Written, number, singular)
    ),
    \+ ( likely_at(To, Next), ( Next = noun(_, _, _, _) ; Next = conjunction(_, plain) ) ),
    \+ ( Noun == 'Gegenwart', \+ reading_at(To, mark(_)) ).

% "im Iran" and "in Iran" are both in use.
is_also_bare_name(To) :-
    Last is To - 1,
    reading_at(Last, name(_, _, _, place)).

error_rule('missing.article'/weak, [
    pattern([Phrase = prepositional_phrase(object([article(none), head(noun)]),
                                           not(lemma([mit, ohne])))]),
    if(declined_as_after_article(Phrase)),
    fix(article(Phrase, definite)),
    message(en, "The adjective has the ending that follows the definite article, but that is missing: “{Phrase.fixed}”."),
    message(de, "Das Adjektiv hat die Endung wie nach dem bestimmten Artikel, doch dieser fehlt: „{Phrase.fixed}“."),
    message(fr, "L’adjectif a la terminaison qui suit l’article défini, mais celui-ci manque : « {Phrase.fixed} »."),
    wrong("Viel Glück in neuen Jahr!", "Viel Glück im neuen Jahr!"),
    right("Das ist von großem Wert.")
]).

declined_as_after_article(Phrase) :-
    core_of(Phrase, pp(_, _, Preposition, np(From, _, forms(0, _, _, _), Head))),
    Head = head(At, _, Noun, Classes, Article),
    At =:= From + 1,
    once(likely_at(From, adjective(Adjective, _, _, en, _))),
    once(likely_at(At, noun(_, forms(Written, _, _, _), _, _))),
    \+ value_of(Written, number, plural),
    \+ preposition(Preposition, accusative),
    (   ( is_a(Classes, time) ; picks_out_one(Adjective) ; Adjective == ander )
    ->  true
    ;   Article == lacking,
        \+ bare_after_preposition(Preposition, Noun)
    ).

error_rule('missing.article'/date, [
    pattern([Word = word(form([an, von])), Day = adjective, noun(class(month))]),
    if(with_date(Word, Day, Contraction)),
    fix(replace(Word, Contraction)),
    message(en, "A date has the article, which merges with “{Word}”: “{fix} {Day}”."),
    message(de, "Ein Datum hat den Artikel, der mit „{Word}“ verschmilzt: „{fix} {Day}“."),
    message(fr, "Une date prend l’article, qui se contracte avec « {Word} » : « {fix} {Day} »."),
    wrong("Wir kommen an 3. Mai.", "Wir kommen am 3. Mai."),
    right("Wir bleiben vom 3. bis 9. Mai.")
]).

with_date(Word, Day, Contraction) :-
    is_day_of_month(Day),
    ( has(Word, [form(an)]) -> Contraction = am ; Contraction = vom ).

error_rule('extra.article'/contraction, [
    unmet(no_article(Contraction, Preposition)),
    fix(replace(Contraction, Preposition)),
    message(en, "“{Contraction}” already holds an article, and another follows. Just write “{Preposition}”."),
    message(de, "„{Contraction}“ enthält schon einen Artikel, und ein zweiter folgt. Es genügt „{Preposition}“."),
    message(fr, "« {Contraction} » contient déjà un article, et un autre suit. « {Preposition} » suffit."),
    wrong("Wir sitzen im unserem Garten.", "Wir sitzen in unserem Garten."),
    right("Im einen Fall stimmt das.")
]).
