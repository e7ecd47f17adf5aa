:- encoding(utf8).
:- module(unify,
          [ unify/3,
            unify/4,
            clashes/2
          ]).
:- use_module(symbols).

/** <module> Unification that also says what disagrees

After Camilla Schwind, "Sensitive Parsing" (1988).

A _structured symbol_ is one reading of a word: a list of features with their
values. A value is an atom, a list (any of these), or(A, B) or neg(Value). A
feature that is left out may have any value. "Kind" is

    [gender(neuter), case(neg(genitive)), number(singular)]

A _complex symbol_ is a list of such readings. Unifying two complex symbols
tries every pair of readings. The pairs that agree make the merged result. The
others are kept too, with clash(Left, Right) in place of each value that
disagrees, because they are what an explanation is made of.

While it searches, the parser keeps agreement features packed into an integer
(see symbols.pl) and asks only for the merged result. It asks for the pairs
once it knows which analysis has won.
*/

%!  unify(+Left:integer, +Right:integer, -Merged:integer) is det.
%
%   The merged result of two packed symbols; 0 when no readings agree.

unify(Left, Right, Merged) :-
    Merged is Left /\ Right.

%!  unify(+Left, +Right, -Merged, -Pairs:list) is det.
%
%   Merged is the complex symbol of the readings that agree, packed if Left
%   and Right are. Pairs holds every pair of readings that does not, even
%   when others do.

unify(Left, Right, Merged, Pairs) :-
    integer(Left),
    integer(Right),
    !,
    unify(Left, Right, Merged),
    unpack(Left, LeftReadings),
    unpack(Right, RightReadings),
    unify(LeftReadings, RightReadings, _, Pairs).
unify(Left, Right, Merged, Pairs) :-
    maplist(value_sets, Left, LeftSets),
    maplist(value_sets, Right, RightSets),
    findall(Outcome,
            ( member(A, LeftSets),
              member(B, RightSets),
              unify_readings(A, B, Outcome)
            ),
            Outcomes),
    partition(agrees, Outcomes, Merged, Pairs).

agrees(Outcome) :-
    clashes(Outcome, []).

%!  clashes(+Pair:list, -Clashes:list) is det.
%
%   The features on which a pair disagrees, as clash(Feature, Left, Right).

clashes([], []).
clashes([Term|Terms], Clashes) :-
    (   Term =.. [Feature, clash(Left, Right)]
    ->  Clashes = [clash(Feature, Left, Right)|Others]
    ;   Clashes = Others
    ),
    clashes(Terms, Others).

unify_readings(A, B, Outcome) :-
    merge_features(A, B, Merged),
    maplist(feature_term, Merged, Outcome).

feature_term(Feature-Value, Term) :-
    Term =.. [Feature, Value].

merge_features([], Features, Features) :- !.
merge_features(Features, [], Features) :- !.
merge_features([F-A|As], [G-B|Bs], [First|Merged]) :-
    (   F == G
    ->  merge_values(A, B, Value),
        First = F-Value,
        merge_features(As, Bs, Merged)
    ;   F @< G
    ->  First = F-A,
        merge_features(As, [G-B|Bs], Merged)
    ;   First = G-B,
        merge_features([F-A|As], Bs, Merged)
    ).

merge_values(A, B, Value) :-
    intersection(A, B, Common),
    (   Common == []
    ->  Value = clash(A, B)
    ;   Value = Common
    ).
