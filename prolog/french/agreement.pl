:- encoding(utf8).
:- module(french_agreement,
          [ merged/3,
            agree/2,
            agreement/3,
            statements/2,
            settled/2
          ]).
:- use_module('../unify').

/** <module> Agreement in French, by the unification of unify.pl

The symbols stay lists, because the packed ones have no gender in the plural. French has only a
few hundred different symbols, so the answers are tabled.
*/

:- table merged/3, settled/2.

%!  merged(+Left:list, +Right:list, -Merged:list) is det.
%
%   The readings on which two complex symbols agree.

merged(Left, Right, Merged) :-
    unify(Left, Right, Readings, _),
    sort(Readings, Merged).

%!  agree(+Left:list, +Right:list) is semidet.

agree(Left, Right) :-
    merged(Left, Right, Merged),
    Merged \== [].

%!  agreement(+Left:list, +Right:list, -Agrees:boolean) is det.

agreement(Left, Right, Agrees) :-
    ( agree(Left, Right) -> Agrees = true ; Agrees = false ).

%!  statements(+Forms:list, -Statements:list) is det.
%
%   The readings of a finite verb, without its imperatives.

statements(Forms, Statements) :-
    Tenses = [present, imparfait, futur_simple, conditionnel, passe_simple, subjonctif],
    merged(Forms, [[tense(Tenses)]], Statements).

%!  settled(+Symbol:list, -Features:list) is det.
%
%   The features that have one value in all readings, such as number(plural).

settled(Symbol, Features) :-
    merged(Symbol, [[]], Readings),
    findall(Feature,
            ( Readings = [First|Others],
              member(Shared, First),
              Shared =.. [Name, [Value]],
              Name \== tense,
              forall(member(Other, Others), memberchk(Shared, Other)),
              Feature =.. [Name, Value]
            ),
            Features).
