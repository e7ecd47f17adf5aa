:- encoding(utf8).
:- module(case_filter,
          [ filter_by_case/2,
            placed_high/3
          ]).
:- use_module(symbols).
:- use_module(unify).

/** <module> Which disagreement is the plausible one

"der Kind" disagrees in three ways, one for each reading of "der". The case
that the verb or preposition expects picks among them (Schwind, section 3.1):

    Der Kind spielt.           nominative: "der" is masculine
    Er gibt der Kind Milch.    dative: "der" is feminine
    Sie kennt der Kind.        accusative: "der" cannot be that at all
*/

%!  filter_by_case(+Pairs:list, -Clash) is semidet.
%
%   Pairs are the disagreeing pairs of a word and the reading that it should
%   have. Clash is clash(Feature, Found, Expected), from the pairs that agree
%   in case; if there are none, it is about the case itself.

filter_by_case(Pairs, Clash) :-
    maplist(clashes, Pairs, All),
    exclude(clashes_in(case), All, InCase),
    (   member(Feature, [declension, gender, person, number]),
        include(only(Feature), InCase, Kept),
        Kept \== []
    ->  true
    ;   member(Feature, [person, number, gender]),
        include(clashes_in(Feature), InCase, Kept),
        Kept \== []
    ->  true
    ;   Feature = case,
        include(only(case), All, OnlyCase),
        ( OnlyCase == [] -> Kept = All ; Kept = OnlyCase )
    ),
    summary(Feature, Kept, Clash).

clashes_in(Feature, Clashes) :-
    memberchk(clash(Feature, _, _), Clashes).

only(Feature, [clash(Feature, _, _)]).

summary(Feature, Kept, clash(Feature, Found, Expected)) :-
    findall(Left-Right,
            ( member(Clashes, Kept), member(clash(Feature, Left, Right), Clashes) ),
            Sides),
    Sides = [_-Expected|_],
    feature_values(Feature, Values),
    findall(Value,
            ( member(Value, Values), once(( member(Left-_, Sides), memberchk(Value, Left) )) ),
            Found).

%!  placed_high(+Phrase:integer, +Target:integer, +Clash) is semidet.
%
%   An error is placed as high in the tree as it can be: a phrase that agrees
%   in itself, with the readings Phrase, is as a whole in the wrong case.
%
%   The exception is "Der Götter zürnen". Nobody builds a genitive plural where
%   the nominative, the easiest case, is wanted. If its words can be
%   nominative, the Clash between them stands.

placed_high(Phrase, Target, clash(Feature, _, _)) :-
    Phrase =\= 0,
    same_cases(Target, Expected),
    Phrase /\ Expected =:= 0,
    \+ ( value_of(Target, case, nominative), Feature \== case ).
