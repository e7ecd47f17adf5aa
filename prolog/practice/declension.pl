:- encoding(utf8).
:- module(declension,
          [ declined/5
          ]).
:- use_module('../symbols').
:- use_module('../lexicon/determiners').
:- use_module('../lexicon/endings').

/** <module> The grammar's tables read backwards, to generate noun phrases */

%!  declined(+Determiner, +Case, +Column, -Form, -Ending) is semidet.
%
%   The form of Determiner, and the ending of an adjective after it. Column is
%   a gender or `plural`.

declined(Determiner, Case, Column, Form, Ending) :-
    ( Column == plural -> Feature = number(plural) ; Feature = gender(Column) ),
    symbol([case(Case), Feature], Wanted),
    determiner_form(Determiner, _, Form, [declension(Declension)|Reading]),
    covers(Reading, Wanted),
    ending(Declension, Ending, Own),
    covers(Own, Wanted),
    !.

covers(Reading, Wanted) :-
    symbol(Reading, Symbol),
    Symbol /\ Wanted =\= 0.
