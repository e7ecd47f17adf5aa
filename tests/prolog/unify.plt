:- encoding(utf8).

/* Unification, on Schwind's examples and on random symbols

The examples are those of "Sensitive Parsing" (1988), section 2. Her lists of
disagreeing pairs are abridged; by her definition they hold every such pair.
*/

:- use_module(library(plunit)).
:- use_module('../../prolog/symbols').
:- use_module('../../prolog/unify').
:- use_module(examples).

% The disagreements of each pair, in a standard order.
disagreements(Pairs, Sorted) :-
    maplist(clashes, Pairs, All),
    sort(All, Sorted).

mirrored(Pair, Mirrored) :-
    maplist(mirrored_feature, Pair, Mirrored).

mirrored_feature(Term, Mirrored) :-
    (   Term =.. [Feature, clash(Left, Right)]
    ->  Mirrored =.. [Feature, clash(Right, Left)]
    ;   Mirrored = Term
    ).

same_members(Left, Right) :-
    msort(Left, Sorted),
    msort(Right, Sorted).

commutes(A, B) :-
    unify(A, B, Merged, Pairs),
    unify(B, A, OtherMerged, OtherPairs),
    (   integer(Merged)
    ->  Merged == OtherMerged
    ;   same_members(Merged, OtherMerged)
    ),
    maplist(mirrored, OtherPairs, Mirrored),
    same_members(Pairs, Mirrored).

loses_no_pair(A, B) :-
    unify(A, B, Merged, Pairs),
    maplist(length, [A, B, Merged, Pairs], [Left, Right, Agreeing, Disagreeing]),
    Agreeing + Disagreeing =:= Left * Right,
    forall(member(Reading, Merged), clashes(Reading, [])),
    forall(member(Pair, Pairs), clashes(Pair, [_|_])).

loses_no_packed_pair(A, B) :-
    unify(A, B, Merged, Pairs),
    length(Pairs, Disagreeing),
    popcount(Merged) + Disagreeing =:= popcount(A) * popcount(B).

packs_alike(A, B) :-
    unify(A, B, Merged, _),
    maplist(symbol, [A, B, Merged], [PackedA, PackedB, Packed]),
    unify(PackedA, PackedB, Packed).

packed(Property, A, B) :-
    symbol(A, PackedA),
    symbol(B, PackedB),
    call(Property, PackedA, PackedB).

counterexamples(Property, Count, Found) :-
    set_random(seed(1988)),
    findall(A-B,
            ( between(1, Count, _),
              random_symbol(A),
              random_symbol(B),
              \+ call(Property, A, B)
            ),
            Found).

:- begin_tests(the_papers_examples).

test(example_1_merges_two_readings, Merged == Expected) :-
    word(der, Der),
    word('Lehrer', Lehrer),
    unify([[article(definite)]], Der, Article, []),
    unify(Article, Lehrer, Merged, _),
    Expected = [ [article([definite]), case([genitive]),   gender([masculine]), number([plural])],
                 [article([definite]), case([nominative]), gender([masculine]), number([singular])]
               ].

test(example_1_keeps_the_pairs_although_it_succeeds, Pairs == Expected) :-
    word(der, Der),
    word('Lehrer', Lehrer),
    unify(Der, Lehrer, _, Pairs),
    Expected = [ [ case(clash([genitive], [nominative, accusative, dative])),
                   gender([masculine]),
                   number(clash([plural], [singular]))
                 ],
                 [case([dative]), gender(clash([feminine], [masculine])), number([singular])],
                 [ case([genitive]),
                   gender(clash([feminine], [masculine])),
                   number(clash([singular], [plural]))
                 ],
                 [case([nominative]), gender([masculine]), number(clash([singular], [plural]))]
               ].

test(example_2_fails_in_three_ways, Merged-Pairs == []-Expected) :-
    word(der, Der),
    word('Kind', Kind),
    unify(Der, Kind, Merged, Pairs),
    Expected = [ [ case(clash([genitive], [nominative, accusative, dative])),
                   gender([neuter]),
                   number(clash([plural], [singular]))
                 ],
                 [case([dative]), gender(clash([feminine], [neuter])), number([singular])],
                 [case([nominative]), gender(clash([masculine], [neuter])), number([singular])]
               ].

% The grammar calls the same predicate with packed symbols.
test(example_1_packed, Readings == [NominativeSingular, GenitivePlural]) :-
    packed_word(der, Der),
    packed_word('Lehrer', Lehrer),
    unify(Der, Lehrer, Merged, Pairs),
    assertion(unify(Der, Lehrer, Merged)),
    disagreements(Pairs, Found),
    assertion(memberchk([clash(gender, [feminine], [masculine])], Found)),
    assertion(memberchk([clash(number, [singular], [plural])], Found)),
    unpack(Merged, Readings),
    NominativeSingular = [ case(nominative), person(third), number(singular), gender(masculine),
                           declension(weak)
                         ],
    GenitivePlural = [case(genitive), person(third), number(plural), declension(weak)].

test(example_2_packed, Merged-InCase == 0-Expected) :-
    packed_word(der, Der),
    packed_word('Kind', Kind),
    unify(Der, Kind, Merged, Pairs),
    findall(Case-Clashes,
            ( member(Pair, Pairs), memberchk(case([Case]), Pair), clashes(Pair, Clashes) ),
            InCase),
    Expected = [ nominative-[clash(gender, [masculine], [neuter])],
                 dative-[clash(gender, [feminine], [neuter])]
               ].

test(a_symbol_without_readings_agrees_with_nothing, Merged-Pairs == []-[]) :-
    word(der, Der),
    unify(Der, [], Merged, Pairs).

:- end_tests(the_papers_examples).

:- begin_tests(properties).

test(commutative, Found == []) :-
    counterexamples(commutes, 500, Found).

test(commutative_when_packed, Found == []) :-
    counterexamples(packed(commutes), 40, Found).

test(no_pair_is_lost, Found == []) :-
    counterexamples(loses_no_pair, 500, Found).

test(no_pair_is_lost_when_packed, Found == []) :-
    counterexamples(packed(loses_no_packed_pair), 40, Found).

test(packed_and_spelt_out_agree, Found == []) :-
    counterexamples(packs_alike, 1000, Found).

:- end_tests(properties).
