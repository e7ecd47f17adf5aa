:- encoding(utf8).

/* Case filtering, on sentences 4 to 7 of Schwind's "Sensitive Parsing" (1988) */

:- use_module(library(plunit)).
:- use_module('../../prolog/case_filter').
:- use_module('../../prolog/symbols').
:- use_module('../../prolog/unify').
:- use_module(examples).

% What "der" and a noun are together, what they should be in Case, and why "der" is not that.
der_before(Noun, Number, Case, Phrase, Target, Clash) :-
    packed_word(der, Der),
    packed_word(Noun, Readings),
    unify(Der, Readings, Phrase),
    symbol([case(Case), number(Number)], Expected),
    unify(Readings, Expected, Target),
    unify(Der, Target, 0, Pairs),
    filter_by_case(Pairs, Clash).

:- begin_tests(filter_by_case).

% Der Kind spielt. Er gibt der Kind Milch. Sie kennt der Kind. Der Götter zürnen.
explanation('Kind',   singular, nominative, clash(gender, [masculine], [neuter])).
explanation('Kind',   singular, dative,     clash(gender, [feminine], [neuter])).
explanation('Kind',   singular, accusative,
            clash(case, [nominative, dative, genitive], [accusative])).
explanation('Götter', plural,   nominative, clash(number, [singular], [plural])).

test(the_expected_case_picks_the_explanation,
     [forall(explanation(Noun, Number, Case, Expected)), Clash == Expected]) :-
    der_before(Noun, Number, Case, _, _, Clash).

test(one_disagreement_is_likelier_than_two, Clash == clash(gender, [feminine], [neuter])) :-
    unify([ [case(dative), gender(masculine), person(first)],
            [case(dative), gender(feminine), person(third)]
          ],
          [ [case(dative), gender(neuter), person(third)] ],
          [],
          Pairs),
    filter_by_case(Pairs, Clash).

test(nothing_to_explain, fail) :-
    filter_by_case([], _).

:- end_tests(filter_by_case).

:- begin_tests(placed_high).

% Ich helfe der Lehrer.
test(a_phrase_that_agrees_in_itself_is_in_the_wrong_case) :-
    der_before('Lehrer', singular, dative, Phrase, Target, Clash),
    assertion(Clash = clash(gender, _, _)),
    placed_high(Phrase, Target, Clash).

test(a_phrase_that_does_not_keeps_its_own_clash, fail) :-
    der_before('Kind', singular, dative, Phrase, Target, Clash),
    placed_high(Phrase, Target, Clash).

test(nobody_builds_a_genitive_for_the_easiest_case) :-
    der_before('Götter', plural, nominative, Phrase, Target, Clash),
    assertion(value_of(Phrase, case, genitive)),
    \+ placed_high(Phrase, Target, Clash).

:- end_tests(placed_high).
