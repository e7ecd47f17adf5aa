:- encoding(utf8).
:- module(agreement,
          [ inflected/3,
            fixed/2,
            agree/3,
            narrow/3,
            nearest/3,
            cases_only/2,
            fits/2,
            agreeing//1,
            govern//3,
            govern//4,
            case_symbol/2,
            person_symbol/2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../costs').

/** <module> Agreement that may fail

A word or phrase carries four complex symbols, forms(F0, F1, F2, F3): the
readings that it has as written, those it would have with at most one word
changed, with at most two, and with any number. Unification thus never stops
the parse. It only makes some readings dearer, until the verb or preposition
says which case it expects.
*/

%!  inflected(+Written, +Paradigm, -Forms) is det.
%
%   A word with the readings Written, whose other forms give Paradigm.

inflected(Written, Paradigm, forms(Written, Paradigm, Paradigm, Paradigm)).

%!  fixed(+Written, -Forms) is det.
%
%   A word that has no other forms.

fixed(Written, forms(Written, Written, Written, Written)).

%!  agree(+Left, +Right, -Merged) is semidet.
%
%   Fails only if no change of forms could make the two agree.

agree(forms(A0, A1, A2, A3), forms(B0, B1, B2, B3), forms(F0, F1, F2, F3)) :-
    unify(A3, B3, F3),
    F3 =\= 0,
    unify(A0, B0, F0),
    unify(A0, B1, RightChanged),
    unify(A1, B0, LeftChanged),
    F1 is LeftChanged \/ RightChanged,
    unify(A0, B2, RightTwice),
    unify(A2, B0, LeftTwice),
    unify(A1, B1, BothChanged),
    F2 is LeftTwice \/ RightTwice \/ BothChanged.

%!  narrow(+Forms0, +Expected:integer, -Forms) is semidet.

narrow(forms(A0, A1, A2, A3), Expected, forms(F0, F1, F2, F3)) :-
    unify(A3, Expected, F3),
    F3 =\= 0,
    unify(A0, Expected, F0),
    unify(A1, Expected, F1),
    unify(A2, Expected, F2).

%!  nearest(+Forms, -Readings:integer, -Cost:integer) is det.
%
%   The readings that take the fewest changes, and the cost of those.

nearest(forms(F0, F1, F2, F3), Readings, Cost) :-
    (   F0 =\= 0
    ->  Readings = F0, Cost = 0
    ;   F1 =\= 0
    ->  Readings = F1, cost(one_form, Cost)
    ;   F2 =\= 0
    ->  Readings = F2, cost(two_forms, Cost)
    ;   Readings = F3, cost(more_forms, Cost)
    ).

%!  cases_only(+Forms0, -Forms) is det.
%
%   What coordinated phrases have to share.

cases_only(forms(A0, A1, A2, A3), forms(F0, F1, F2, F3)) :-
    same_cases(A0, F0),
    same_cases(A1, F1),
    same_cases(A2, F2),
    same_cases(A3, F3).

%!  fits(+NounPhrase, +Expected:integer) is semidet.
%
%   The phrase has an expected reading just as it is written.

fits(np(_, _, forms(Written, _, _, _), _), Expected) :-
    unify(Written, Expected, Merged),
    Merged =\= 0.

%!  agreeing(+Forms)// is semidet.
%
%   Pays at once for the changes that a phrase needs in any case.

agreeing(Forms) -->
    { nearest(Forms, _, Cost) },
    pay(Cost).

%!  govern(+NounPhrase, +Expected:integer, +Reason)// is semidet.
%!  govern(+NounPhrase0, +Expected:integer, +Reason, -NounPhrase)// is semidet.
%
%   Unifies a phrase with what its place expects, and pays for any further
%   changes. Reason names that place in the explanation.

govern(Phrase, Expected, Reason) -->
    govern(Phrase, Expected, Reason, _).

govern(np(From, To, Forms0, Head), Expected, Reason, np(From, To, Forms, Head)) -->
    { narrow(Forms0, Expected, Forms) },
    (   { Forms = forms(Written, _, _, _), Written =\= 0 }
    ->  []
    ;   { nearest(Forms0, _, Paid),
          nearest(Forms, _, Cost),
          Price is Cost - Paid
        },
        pay(Price)
    ),
    { arg(1, Head, At) },
    note(governed(At, Forms, Reason)).

%!  case_symbol(?Case, ?Symbol:integer) is nondet.
%
%   Also for the short names that valency frames use, and for `any`.

term_expansion(case_symbol(Name, Value), case_symbol(Name, Symbol)) :-
    symbol([case(Value)], Symbol).
term_expansion(person_symbol(Name, Person, Number), person_symbol(Name, Symbol)) :-
    symbol([case(nominative), person(Person), number(Number)], Symbol).

case_symbol(nominative, nominative).
case_symbol(accusative, accusative).
case_symbol(dative,     dative).
case_symbol(genitive,   genitive).
case_symbol(acc,        accusative).
case_symbol(dat,        dative).
case_symbol(gen,        genitive).
case_symbol(two_way,    or(accusative, dative)).
case_symbol(gen_or_dat, or(genitive, dative)).
case_symbol(any,        neg([])).

%!  person_symbol(?Person, ?Symbol:integer) is nondet.
%
%   The subjects that go with each form of a finite verb.

person_symbol('3s', third,  singular).
person_symbol('3p', third,  plural).
person_symbol('1s', first,  singular).
person_symbol('2s', second, singular).
person_symbol('1p', first,  plural).
person_symbol('2p', second, plural).
