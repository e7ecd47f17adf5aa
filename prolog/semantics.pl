:- encoding(utf8).
:- module(semantics,
          [ set_hierarchy/1,
            known_class/1,
            is_a/2,
            only/2,
            concrete/1,
            violates/4
          ]).
:- use_module('lexicon/restrictions').

/** <module> What verbs want of their subjects and objects

The classes come from data/semantic_hierarchy.yaml. A noun has a class for each
of its senses, and one fitting sense is enough.
*/

:- dynamic under/2.

%!  set_hierarchy(+Parents:list(pair)) is det.
%
%   Parents holds Class-Parent, with `none` for the root. It has no cycle.

set_hierarchy(Parents) :-
    retractall(under(_, _)),
    forall(( member(Class-_, Parents),
             ancestor(Class, Parents, Ancestor)
           ),
           assertz(under(Class, Ancestor))).

ancestor(Class, _, Class).
ancestor(Class, Parents, Ancestor) :-
    memberchk(Class-Parent, Parents),
    Parent \== none,
    ancestor(Parent, Parents, Ancestor).

%!  known_class(?Class) is nondet.

known_class(Class) :-
    under(Class, Class).

%!  is_a(+Classes:list, +Wanted) is semidet.
%
%   One of Classes is at or below Wanted, a class or a list of classes.

is_a([Class|Classes], Wanted) :-
    (   (   atom(Wanted)
        ->  under(Class, Wanted)
        ;   under(Class, Ancestor),
            memberchk(Ancestor, Wanted)
        )
    ->  true
    ;   is_a(Classes, Wanted)
    ).

%!  only(+Classes:list, +Wanted) is semidet.
%
%   The noun has classes, and all are at or below the class Wanted.

only([Class|Classes], Wanted) :-
    under(Class, Wanted),
    ( Classes == [] -> true ; only(Classes, Wanted) ).

%!  concrete(+Classes:list) is semidet.
%
%   The noun has classes, and none is of the kind that invites figurative use.

concrete(Classes) :-
    Classes \== [],
    \+ is_a(Classes, [abstract, event, activity, feeling, time, measure, collection]).

%!  violates(+Verb, +Role, +Classes:list, -Wanted:list) is semidet.
%
%   A noun of these classes cannot be the verb's subject, acc or dat.

violates(Verb, Role, Classes, Wanted) :-
    restriction(Verb, Role, Wanted),
    \+ is_a(Classes, Wanted),
    concrete(Classes),
    !.
