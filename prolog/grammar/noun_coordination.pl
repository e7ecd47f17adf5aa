:- encoding(utf8).
:- module(noun_coordination,
          [ conjuncts//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../semantics').
:- use_module(agreement).
:- use_module(words).
:- use_module(nominals).
:- use_module(clause_ends).
:- use_module(dependent_clauses).
:- use_module(noun_phrases).
:- use_module(prepositional_phrases).
:- use_module(two_way).

/** <module> Noun phrases joined by "und", "oder" or commas */

%!  conjuncts(+First, -Phrase)// is nondet.
%
%   Phrase is First, alone or with the noun phrases that are joined to it.

conjuncts(Phrase, Phrase) -->
    [].
conjuncts(First, np(From, To, Forms, head(At, coordination, Conjunction, Classes, none))) -->
    ( [] ; attached_phrase(First) ; attached_clause(First) ),
    here(At),
    further_conjuncts(Conjunction, Written),
    here(To),
    like_first(Written, First, Others),
    { First = np(From, _, _, _),
      ( maplist(is_person, [First|Others]) -> Classes = [person] ; Classes = [] ),
      coordinated_person([First|Others], Conjunction, Person),
      fixed(Person, Forms0),
      share_case([First|Others], Forms0, Forms)
    },
    (   { First = np(_, At, _, _) }
    ->  unpaid([First|Others], Forms),
        shared_article(First, Others)
    ;   { Forms = forms(Shared, _, _, _), Shared =\= 0, Others = [Last] },
        far_conjunct(First, At, Last)
    ),
    note(conjuncts(At, [First|Others])),
    prefer(coordination).

% "die Kinder und kranken Eltern", "an der Kunst und neuen Musik": one article serves both.
conjuncts(First, np(From, To, Forms, head(At, coordination, und, [], none))) -->
    word(At, conjunction(und, plain)),
    ( ahead(adjective(_, _, _, en, _)) -> [] ; ahead(nominalised(_, _, en)) ),
    { First = np(From, _, forms(Own, _, _, _), head(_, noun, _, _, Kind)),
      memberchk(Kind, [definite, possessive, demonstrative]),
      Article = determiner(_, Kind, _),
      once(reading_at(From, Article))
    },
    nominal(Words),
    here(To),
    { fixed(Own, Shared),
      words_agree([word(From, Article)|Words], Shared, forms(Written, _, _, _)),
      Written =\= 0,
      same_cases(Written, Cases),
      symbol([person(third), number(plural)], Plural),
      Cells is Cases /\ Plural \/ Written,
      fixed(Cells, Forms)
    },
    note(conjuncts(At, [First])),
    prefer(addition).

is_person(np(_, _, _, head(_, _, _, Classes, _))) :-
    is_a(Classes, person).

% "[ein Buch] von meinem Bruder [und eine Zeitung]"
attached_phrase(np(_, _, _, head(_, noun, _, _, _))) -->
    ( ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ) -> [] ),
    before_next_mark(conjunction(_, plain)),
    prepositional_phrase(Phrase),
    ahead(conjunction(_, plain)),
    suits_noun(Phrase).

% "[Der Hut], den er trug, [und der Mantel sind neu]"
attached_clause(np(1, _, _, head(_, noun, _, _, _))) -->
    comma,
    starts_relative,
    dependent_clause(clause(relative, _)),
    comma,
    ahead(conjunction(_, plain)).

% In "die Ferien mit meinem Bruder und meine Schwester", the two people belong together.
far_conjunct(np(_, _, _, head(_, _, _, First, _)), Joint, np(_, _, _, head(_, _, _, Last, _))) -->
    { \+ ( is_a(Last, [person, group]),
           \+ is_a(First, [person, group]),
           Near is Joint - 1,
           likely_at(Near, noun(_, _, Classes, _)),
           is_a(Classes, [person, group])
         )
    },
    prefer(far_conjunct).

% In "von Eltern und Lehrer" the second noun is a plural too, or it would have an article.
like_first([np(At, To, Forms0, Head)], np(_, _, forms(Written, _, _, _), head(_, noun, _, _, none)),
           [np(At, To, Forms, Head)]) -->
    { Head = head(At, noun, Lemma, _, none),
      Written =\= 0,
      \+ value_of(Written, number, singular),
      likely_at(At, noun(Lemma, _, _, count)),
      symbol([number(plural)], Plural),
      narrow(Forms0, Plural, Forms)
    },
    !.
like_first(Phrases, _, Phrases) -->
    [].

% "ein Haus oder Zimmer" can share the article; "eine Wohnung oder Haus" cannot.
shared_article(First, Others) -->
    (   { Others = [Last],
          Last = np(Start, _, forms(Own, _, _, _), head(_, noun, _, _, lacking)),
          \+ reading_at(Start, adjective(gut, _, _, _, _)),
          First = np(From, _, forms(Written, _, _, _), head(_, noun, _, _, Kind)),
          memberchk(Kind, [indefinite, negative, definite, possessive]),
          likely_at(From, determiner(_, Kind, forms(Article, _, _, _))),
          \+ value_of(Written, number, plural),
          Written =\= 0,
          in_any_case(Own, Noun),
          same_cases(Written, Cases),
          Noun =\= 0,
          Article /\ Noun /\ Cases =:= 0
        }
    ->  unmet(article(Last, conjunct(From)))
    ;   []
    ).

% "[Brot] und Butter", "[Brot], Butter und Käse", "[Brot], Butter usw."
further_conjuncts(Conjunction, [Next|Others]) -->
    ( coordinator(Conjunction) ; needless_comma, { Conjunction = und } ),
    ( [] ; small(focus(_)) ; literal(einfach) ; how_well ),
    single_phrase(Next),
    \+ opens_clause(Next),
    (   { Others = [] }
    ;   further_conjuncts(_, Others)
    ).
further_conjuncts(Conjunction, [Next|Others]) -->
    comma,
    single_phrase(Next),
    (   further_conjuncts(Conjunction, Others)
    ;   optional_comma,
        word(list_end(_)),
        { Conjunction = und, Others = [] }
    ;   comma,
        single_phrase(Last),
        \+ ( comma, ahead(conjunction(_, plain)) ),
        { Conjunction = oder, Others = [Last] },
        prefer(open_list)
    ).

% "[Sie spricht Englisch und] fließend [Deutsch]"
how_well -->
    word(adjective(_, _, _, '', plain)),
    likely(noun(_, _, Classes, _)),
    { is_a(Classes, language) },
    prefer(addition).

% "[mit Musik, aber] das ist", "[in Bonn und] wir müssen". In "du und ich gehen" it is no clause.
opens_clause(np(From, _, _, head(_, Kind, _, _, _))) -->
    { memberchk(Kind, [personal, demonstrative]) },
    likely(verb(_, _, finite(_, _))),
    { clause_has_its_verb(From) },
    !.

% "Wir wohnen in Bonn und [wir]": a finite verb stands before, in the same clause.
clause_has_its_verb(From) :-
    between(1, From, At),
    likely_at(At, verb(_, _, finite(_, _))),
    \+ likely_at(At, determiner(_, _, _)),
    Last is From - 3,
    \+ ( between(At, Last, Later),
         ( likely_at(Later, subordinator(_, _)) ; reading_at(Later, mark(_)) )
       ).

share_case([], Forms, Forms).
share_case([np(_, _, Own, _)|Phrases], Forms0, Forms) :-
    cases_only(Own, Cases),
    agree(Forms0, Cases, Forms1),
    share_case(Phrases, Forms1, Forms).

% Conjuncts in different cases need a change that neither has paid for.
unpaid(Phrases, Forms) -->
    (   { member(np(_, _, forms(0, _, _, _), _), Phrases) }
    ->  []
    ;   agreeing(Forms)
    ).

% "du und ich" is "wir". Ideas joined by "und" may count as one.
coordinated_person(Phrases, Conjunction, Symbol) :-
    (   has_person(Phrases, first)
    ->  symbol([person(first), number(plural)], Plural)
    ;   has_person(Phrases, second)
    ->  symbol([person([second, third]), number(plural)], Plural)
    ;   symbol([person(third), number(plural)], Plural)
    ),
    Phrases = [np(_, _, forms(_, Near, _, _), head(_, Kind, _, Classes, _))|_],
    (   ( Conjunction \== und ; memberchk(Kind, [noun, adjective]), \+ concrete(Classes) )
    ->  in_any_case(Near, Own),
        Symbol is Plural \/ Own
    ;   Symbol = Plural
    ).

has_person(Phrases, Person) :-
    member(np(_, _, forms(Written, _, _, _), head(_, personal, _, _, _)), Phrases),
    value_of(Written, person, Person),
    !.
