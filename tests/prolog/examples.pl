:- encoding(utf8).
:- module(examples,
          [ word/2,
            packed_word/2,
            random_symbol/1
          ]).
:- use_module('../../prolog/symbols').

/** <module> Complex symbols for the tests: Schwind's own, and random ones */

%!  word(?Word, -Symbol:list) is nondet.
%
%   As "Sensitive Parsing" (1988) describes the word.

word(der,      [ [case(genitive), number(plural)],
                 [gender(feminine), case(or(genitive, dative)), number(singular)],
                 [gender(masculine), case(nominative), number(singular)]
               ]).
word('Lehrer', [ [gender(masculine), case(neg(genitive)), number(singular)],
                 [gender(masculine), case(neg(dative)), number(plural)]
               ]).
word('Kind',   [ [gender(neuter), case(neg(genitive)), number(singular)] ]).
word('Götter', [ [gender(masculine), case(neg(dative)), number(plural)] ]).

%!  packed_word(+Word, -Packed:integer) is det.
%
%   Its readings in a noun phrase with the definite article.

packed_word(Word, Packed) :-
    word(Word, Symbol),
    symbol(Symbol, Readings),
    symbol([person(third), declension(weak)], AfterArticle),
    Packed is Readings /\ AfterArticle.

%!  random_symbol(-Symbol:list) is det.
%
%   Up to three readings. As in German, only the third person has a
%   declension, and only its singular has a gender.

random_symbol(Symbol) :-
    random_between(1, 3, Count),
    length(Symbol, Count),
    maplist(random_reading, Symbol).

random_reading(Reading) :-
    random_member(Fixed-Free,
                  [ []-[case, number, person],
                    [person(third)]-[case, number, declension],
                    [person(third), number(singular)]-[case, gender, declension]
                  ]),
    findall(Term,
            ( member(Feature, Free),
              maybe(0.8),
              random_value(Feature, Value),
              Term =.. [Feature, Value]
            ),
            Chosen),
    append(Fixed, Chosen, Terms),
    random_permutation(Terms, Reading).

random_value(Feature, Value) :-
    feature_values(Feature, Values),
    random_permutation(Values, [A, B|_]),
    random_member(Value, [A, neg(A), or(A, B), [B, A], neg(neg(A))]).
