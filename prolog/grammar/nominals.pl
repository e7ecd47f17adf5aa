:- encoding(utf8).
:- module(nominals,
          [ attribute//1,
            attributes//1,
            nominal//1,
            cardinal//1,
            degree_words//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module('../lexicon/adjective_classes').
:- use_module(agreement).
:- use_module(words).

/** <module> A noun with the adjectives and numbers before it

The value of each category here is the list of the words that have to agree,
each as word(Position, Reading), with the head last.
*/

:- tabled attribute//1, attributes//1, nominal//1.

%!  nominal(-Words:list)// is nondet.

% "Haus"
nominal([word(At, Noun)]) -->
    word(At, Noun = noun(_, _, _, _)),
    here(To),
    { \+ ( To > At + 1, counts_portions(At) ) }.
% "Deutscher", "Neues"
nominal([word(At, Adjective)]) -->
    word(At, Adjective = nominalised(_, _, _)).
% "[das] einzig Wichtige", "politisch Verfolgte"
nominal([word(At, Adjective)]) -->
    word(adjective(Modifier, positive, _, '', _)),
    word(At, Adjective = nominalised(_, _, _)),
    { Modifier == einzig -> true ; \+ describes_things(Modifier) },
    \+ { likely_at(At, noun(_, _, _, _)) },
    prefer(headless).
% "altes, schönes Haus"
nominal(Words) -->
    attributes(Attributes),
    nominal([Head]),
    { append(Attributes, [Head], Words) }.
% "Bologna Erklärung": perhaps a compound, which agrees as its last part does.
nominal([word(At, Noun)]) -->
    here(From),
    ( ( ahead(noun(_, _, _, _)) ; ahead(name(_, _, _, _)) ) -> [] ),
    \+ ( here(1), ahead(adjective(_, _, _, _, _)) ),
    \+ ( word(noun(_, _, _, _)), here(After), { After > From + 1 } ),
    ( word(noun(_, _, Classes, _)) ; word(name(_, _, Classes, _)) ),
    { Noun = noun(_, _, _, _) },
    likely(noun(_, _, _, _)),
    word(At, Noun),
    { \+ is_a(Classes, [person, measure, container]), To is At + 1 },
    doubt(nouns_in_a_row, From, To).
% "Ein- und Ausgang"
nominal([Head]) -->
    word(truncated(_)),
    ( comma ; coordinator(_) ),
    nominal([Head]).
% "zwei Glas", "20 Euro", "5 %": units stay in the singular.
nominal([word(At, noun(Unit, Forms, Classes, mass))]) -->
    cardinal(_),
    word(At, noun(Unit, forms(Written, _, _, _), Classes, _)),
    { symbol([number(singular), gender(neg(feminine))], Uninflected),
      (   is_a(Classes, [measure, container]), Written /\ Uninflected =\= 0
      ->  true
      ;   memberchk(Unit, ['Mark', 'Mal', 'Mann']), value_of(Written, case, nominative)
      ),
      symbol([person(third)], Any),
      fixed(Any, Forms)
    }.
nominal(Words) -->
    anticipated(nominal, Words).

% "drei Flasche Wasser" is no split compound.
counts_portions(At) :-
    Before is At - 1,
    likely_at(At, noun(_, _, Classes, _)),
    is_a(Classes, [measure, container, time_unit]),
    Next is At + 1,
    (   reading_at(Before, number(_, _))
    ;   is_a(Classes, time_unit), reading_at(Before, determiner(ein, _, _))
    ;   likely_at(Next, noun(_, _, Content, _)),
        is_a(Content, [food, drink])
    ).

%!  attributes(-Words:list)// is nondet.

% "alte", "alte, schöne", "zwei große und helle"
attributes(Words) -->
    attribute(First),
    (   { Words = First }
    ;   ( [] ; ( comma ; coordinator(_) ), qualifier ),
        attributes(Others),
        { append(First, Others, Words) }
    ).

% "[viele,] meist [junge]", "[alte und] auch [neue]"
qualifier -->
    (   []
    ;   literal(Word),
        { memberchk(Word, [meist, meistens, oft, manchmal, teilweise, teils, zugleich]) },
        prefer(modified_attribute)
    ),
    ( [] ; small(focus(_)) ).

%!  attribute(-Words:list)// is nondet.

% "alte", "sehr alte", "gut aussehende", "zu lösende"
attribute([word(At, Adjective)]) -->
    modifiers,
    word(At, Adjective = adjective(_, _, _, Ending, Kind)),
    { Ending \== '' ; Kind == invariable ; Kind == plain }.
% "[auf der] einen [Seite]", "[meine] beiden [Söhne]", "[die] vielen [Autos]"
attribute([word(At, adjective(Stem, positive, Stem, Ending, attributive))]) -->
    word(At, determiner(Lemma, _, _)),
    {   memberchk(Lemma-Stem, [ein-ein, beide-beid, viele-viel, wenige-wenig]),
        Before is At - 1,
        (   likely_at(Before, determiner(_, Kind, _))
        ;   reading_at(Before, contraction(_, _, _)),
            Kind = definite
        ;   % "die ersten beiden", "einige wenige"
            (   Lemma == beide, reading_at(Before, adjective(_, _, _, en, _))
            ;   Lemma == wenige, reading_at(Before, determiner(einige, _, _))
            ),
            Kind = definite
        ),
        ( Lemma == ein -> Kind \== possessive ; true ),
        memberchk(Kind, [definite, demonstrative, possessive]),
        reading_at(At, form(Form)),
        atom_concat(Stem, Ending, Form),
        memberchk(Ending, [e, en])
    ->  true
    },
    ( { Lemma == ein } -> prefer(headless) ; [] ).
% "zwei- oder dreijährige"
attribute(Words) -->
    word(truncated(_)),
    ( coordinator(_) ; literal(bis) ),
    ahead(adjective(_, _, _, _, _)),
    attribute(Words).
% "04109 [Leipzig]": a long number before a singular is no count.
attribute([]) -->
    word(At, number(Digits, _)),
    { atom_length(Digits, Length),
      ( Length >= 3 -> true ; At =:= 1 ),
      atom_number(Digits, _),
      To is At + 1
    },
    likely(noun(_, _, _, _)),
    doubt(nouns_in_a_row, At, To).
% "zwei", "etwa zehn"
attribute([Number]) -->
    cardinal(Number),
    { Number \= word(_, number(_, date)) },
    \+ ( { Number = word(_, number('1', _)) },
         likely(noun(_, _, Classes, _)),
         { is_a(Classes, month) }
       ).
attribute(Words) -->
    anticipated(attribute, Words).

modifiers -->
    degree_words.
modifiers -->
    degree_words,
    word(adjective(_, _, _, '', _)),
    prefer(modified_attribute),
    (   []
    ;   word(adjective(_, _, _, '', _)),
        prefer(extended_attribute)
    ;   % "schwer zu [lösende]"
        literal(zu),
        ahead(adjective(Participle, _, _, _, _)),
        { sub_atom(Participle, _, _, 0, nd) }
    ).

%!  degree_words// is nondet.

% "", "sehr", "viel zu", "sehr, sehr"
degree_words -->
    [].
degree_words -->
    small(degree(Word)),
    ( [] ; { memberchk(Word, [sehr, ganz, viel]) }, comma, ahead(degree(Word)) ),
    degree_words.

%!  cardinal(-Word)// is nondet.

% "zwischen drei und vier"
cardinal(word(At, Number)) -->
    literal(zwischen),
    word(number(_, _)),
    literal(und),
    word(At, Number = number(_, _)).
% "zwei", "etwa zehn", "drei bis vier", "zwei, besser drei", "030 123456"
cardinal(word(At, Number)) -->
    ( [] ; small(approximator(_)) ),
    ahead(number(_, _)),
    { Number = number(_, _) },
    (   word(At, Number)
    ;   word(number(_, _)),
        ( literal(Link), { memberchk(Link, [bis, oder, mal, plus, minus]) } ; word(mark('–')) ),
        word(At, Number)
    ;   word(number(Code, _)),
        { sub_atom(Code, 0, 1, After, '0'), After >= 2 },
        word(At, Number)
    ;   word(number(_, plain)),
        comma,
        ( literal(am), literal(besten) ; literal(besser) ; literal(vielleicht) ),
        word(At, Number)
    ).
