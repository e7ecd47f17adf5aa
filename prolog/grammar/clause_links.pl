:- encoding(utf8).
:- module(clause_links,
          [ more_dependents//1,
            dependent_link//2,
            second_conjunct//1,
            follows_single_clause/1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module(words).
:- use_module(fields).
:- use_module(clause_ends).
:- use_module(valency).
:- use_module(infinitive_clauses).
:- use_module(dependent_clauses).

/** <module> The commas and conjunctions that join a dependent clause on */

:- tabled further_clause//1.

%!  more_dependents(+Before)// is nondet.
%
%   Any number of dependent clauses after the clause Before.

more_dependents(_) -->
    [].
more_dependents(Before) -->
    dependent_link(Before, Next),
    more_dependents(Next).

%!  dependent_link(+Before, -Clause)// is nondet.
%
%   A dependent clause with what joins it on. Before is the last dependent
%   clause, or `none`.

% "[Ich weiß], dass er kommt"
dependent_link(_, Clause) -->
    (   ( comma ; word(mark('–')) )
    ->  (   []
        ;   lead_in,
            ( ahead(subordinator(_, _)) ; ahead(infinitive_opener(_)) ; starts_question )
        ),
        dependent_clause(Clause)
    ;   here(At),
        dependent_clause(Clause),
        here(To),
        missing_comma(Clause, At, To)
    ).
% "[weil er kommt] und weil sie geht"
dependent_link(clause(_, _), Clause) -->
    clause_coordinator,
    ( [] ; small(focus(_)) ),
    dependent_clause(Clause).
% "[ob er kommt] oder nicht"
dependent_link(Clause, Clause) -->
    { Clause = clause(content, _) },
    literal(oder),
    literal(nicht),
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ).
% "[weil er kommt] und sie geht", "[weil er kommt] und bleibt"
dependent_link(clause(Kind, said(subject(Subject, _), _)), clause(Kind, Said)) -->
    { Kind \== infinitive },
    ( clause_coordinator ; list_comma, \+ opens_with_verb ),
    further_clause(clause(Source, Said)),
    (   { Source == gapped }
    ->  { Kind == relative ; Kind == question }
    ;   { Source == shared }
    ->  { Said = said(subject(Persons, _), _), Persons /\ Subject =\= 0 }
    ;   []
    ),
    prefer(coordination).

% "[Leute, die arm sind,] können das nicht" goes on with the main clause.
opens_with_verb -->
    likely(verb(_, _, finite(_, _))),
    word(verb(_, _, finite(_, _))),
    \+ ahead(mark(_)),
    \+ ahead(conjunction(_, _)),
    \+ ahead(verb(_, _, _)).

further_clause(Clause) -->
    \+ likely(subordinator(_, content)),
    clause_of(further_fields, Clause).

further_fields(Source, Mode, Parts) -->
    here(Gap),
    verb_last(Parts),
    clause_end,
    (   { Source = own, Mode = own(Gap) }
    ;   { Source = shared, Mode = understood }
    ;   { Source = gapped, Mode = elliptic },
        prefer(gapping)
    ).

clause_coordinator -->
    coordinator(_).
% Unless the comma closes a clause inside the first, it is wrong: "[weil er kommt], und weil".
clause_coordinator -->
    ahead(mark(',')),
    (   here(At),
        { follows_single_clause(At) }
    ->  needless_comma
    ;   comma,
        small(conjunction(_, plain))
    ).

%!  follows_single_clause(+Comma) is semidet.
%
%   The comma cannot be one that closes a clause inside another.

follows_single_clause(Comma) :-
    Last is Comma - 1,
    findall(At, clause_border(Last, At), Marks),
    Marks \= [_, _|_].

% A mark, or a subordinator that lacks its comma, stands at At.
clause_border(Last, At) :-
    between(1, Last, At),
    (   reading_at(At, mark(_))
    ->  true
    ;   opens_unmarked_clause(At)
    ).

opens_unmarked_clause(At) :-
    likely_at(At, subordinator(Word, _)),
    \+ memberchk(Word, [als, bis, da, damit, seit, während]),
    Before is At - 1,
    \+ reading_at(Before, mark(_)),
    !.

% "[Ich komme,] auch wenn", "[Ich komme,] kurz bevor", "[Ich komme,] aber nur wenn"
lead_in -->
    ( [] ; word(conjunction(_, _)) ),
    (   small(focus(_))
    ;   word(adverb(_, _))
    ;   word(adjective(_, _, _, '', _))
    ;   word(conjunction(_, Kind)), { Kind \== plain }
    ),
    optional_comma.

% "[Ich weiß] dass er kommt"
missing_comma(clause(infinitive, _), At, To) -->
    !,
    infinitive_without_comma(At, To).
missing_comma(clause(Kind, _), At, _) -->
    { Next is At + 1, \+ ( reading_at(At, form(als)), reading_at(Next, number(_, _)) ) },
    unmet(comma(gap(At), Kind)).

%!  second_conjunct(+Parts:list)// is semidet.

% "[weil er gegessen und] ein Bier getrunken hat"
second_conjunct(Parts) -->
    predicate(elliptic, Parts, _),
    prefer(coordination).
