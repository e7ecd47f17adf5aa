:- encoding(utf8).
:- module(names,
          [ names//1,
            name_is_plausible//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').

/** <module> Proper names */

%!  names(-First)// is nondet.

% "Anna", "Anna Maria Braun", "Dr. Braun"
names(word(At, Name)) -->
    word(At, Name = name(_, _, _, Kind)),
    (   []
    ;   names(_)
    ;   (   word(name_particle(_))
        ;   { Kind == given },
            literal(von),
            \+ ahead(name(_, _, _, place))
        ),
        names(_),
        prefer(apposition)
    ;   { Kind == given },
        word(Surname, noun(_, _, _, _)),
        here(End),
        { End =:= Surname + 1 },
        prefer(noun_as_name)
    ).

%!  name_is_plausible(+Name, +To)// is det.
%
%   Nearly every noun is also somebody's surname, so that reading has a cost.

name_is_plausible(word(At, name(_, _, _, Kind)), To) -->
    (   { To =:= At + 1, \+ memberchk(Kind, [given, place]), likely_at(At, noun(_, _, _, _)) }
    ->  prefer(name_like_noun)
    ;   []
    ).
