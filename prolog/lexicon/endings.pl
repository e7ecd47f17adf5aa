:- encoding(utf8).
:- module(endings,
          [ ending/3,
            adjective_ending/2
          ]).
:- use_module('../symbols').

/** <module> The endings of determiners and adjectives */

%   table(Name, Case, Masculine, Feminine, Neuter, Plural)

table(strong, nominative, er, e,  es, e).
table(strong, accusative, en, e,  es, e).
table(strong, dative,     em, er, em, en).
table(strong, genitive,   en, er, en, er).

table(weak,   nominative, e,  e,  e,  en).
table(weak,   accusative, en, e,  e,  en).
table(weak,   dative,     en, en, en, en).
table(weak,   genitive,   en, en, en, en).

table(dieser, nominative, er, e,  es, e).
table(dieser, accusative, en, e,  es, e).
table(dieser, dative,     em, er, em, en).
table(dieser, genitive,   es, er, es, er).

table(ein,    nominative, '', e,  '', e).
table(ein,    accusative, en, e,  '', e).
table(ein,    dative,     em, er, em, en).
table(ein,    genitive,   es, er, es, er).

table(der,    nominative, der, die, das, die).
table(der,    accusative, den, die, das, die).
table(der,    dative,     dem, der, dem, den).
table(der,    genitive,   des, der, des, der).

table(der_alone, nominative, der,    die,   das,    die).
table(der_alone, accusative, den,    die,   das,    die).
table(der_alone, dative,     dem,    der,   dem,    denen).
table(der_alone, genitive,   dessen, deren, dessen, deren).

%!  ending(?Table, ?Ending, -Reading:list) is nondet.

ending(Table, Ending, [case(Case), person(third)|Column]) :-
    table(Table, Case, Masculine, Feminine, Neuter, Plural),
    member(Ending-Column,
           [ Masculine-[number(singular), gender(masculine)],
             Feminine-[number(singular), gender(feminine)],
             Neuter-[number(singular), gender(neuter)],
             Plural-[number(plural)]
           ]).

%!  adjective_ending(?Ending, ?Symbol:integer) is nondet.
%
%   The readings of an adjective with this ending, in both declensions.

term_expansion(adjective_endings, [adjective_ending('', 0)|Clauses]) :-
    findall(adjective_ending(Ending, Symbol),
            ( bagof([declension(Table)|Reading],
                    Table^Reading^( member(Table, [strong, weak]),
                                    ending(Table, Ending, Reading)
                                  ),
                    Readings),
              symbol(Readings, Symbol)
            ),
            Clauses).

adjective_endings.
