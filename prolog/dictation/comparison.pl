:- encoding(utf8).
:- module(dictation_comparison,
          [ nearest_readings/3
          ]).
:- use_module('../unify').

/** <module> What a learner's word form has in common with the dictated one

The written form is read in the way that comes nearest to the dictated one.
The features that differ are the clashes of that pair.
*/

%!  nearest_readings(+Written:list, +Expected:list, -Nearest:list) is det.
%
%   Both are complex symbols, with lemma and category among their features,
%   and Written is not empty. Nearest holds, for each expected reading, the
%   written readings that differ least from it, as Place-Clashes. Places count
%   from 0.

nearest_readings(Written, Expected, Nearest) :-
    maplist(nearest_to(Written), Expected, Nearest).

nearest_to(Written, Expected, Nearest) :-
    findall(Cost-(Place-Telling),
            ( nth0(Place, Written, Reading),
              pair_clashes(Reading, Expected, Clashes),
              price(Clashes, Cost),
              telling(Clashes, Telling)
            ),
            Priced),
    keysort(Priced, Sorted),
    group_pairs_by_key(Sorted, [_-Nearest|_]).

pair_clashes(Reading, Expected, Clashes) :-
    (   unify([Reading], [Expected], _, [Pair])
    ->  clashes(Pair, Clashes)
    ;   Clashes = []
    ).

% "donnez" for "donné": a participle's number has nothing to do with a finite verb's.
telling(Clashes, Telling) :-
    memberchk(clash(tense, Found, Expected), Clashes),
    memberchk([past_participle], [Found, Expected]),
    !,
    exclude(is_of_number, Clashes, Telling).
telling(Clashes, Clashes).

is_of_number(clash(number, _, _)).

% As in the checker, "mit ihren Bruder" agrees in itself and is in the wrong case. But nobody
% slips into the genitive: in "liest einen spannenden Buch", the adjective is masculine. And few
% miss the nominative: "der Frau kommt" is an error of gender, though "ist einen guten Mann" is not
% one of number and declension.
price([clash(case, Found, Expected)], Cost) :-
    Found \== [genitive],
    !,
    (   Expected == [nominative]
    ->  Cost = 4.5
    ;   Cost = 2
    ).
% "lauft" for "lief" is no order, though that reading has no person or number to disagree.
price([clash(tense, [imperative], _)], 20) :-
    !.
price(Clashes, Cost) :-
    foldl(add_weight, Clashes, 0, Cost).

add_weight(clash(Feature, _, _), Before, After) :-
    once(weight(Feature, Weight)),
    After is Before + Weight.

% "mange" for "manges" is the same verb in another person, whatever else it could be.
weight(lemma, 100).
weight(category, 30).
% Otherwise, as in case filtering, a reading in the expected case wins.
weight(case, 12).
% "parle" for "parlent" is the singular, not an order.
weight(tense, 9).
% "weiter" for "weit" may be either.
weight(degree, 15).
weight(ending, 15).
weight(declension, 1).
weight(gender, 3).
% "sie spielt" for "sie spielen" is the singular, not the form of "ihr".
weight(person, 5).
weight(_, 4).
