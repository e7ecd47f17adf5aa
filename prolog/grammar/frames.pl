:- encoding(utf8).
:- module(frames,
          [ frames_in_voice/5,
            fill/3,
            take/3,
            open_slots/2,
            complete_frames/2,
            most_objects/2
          ]).
:- use_module('../parser/notation').
:- use_module('../lexicon/complements').

/** <module> The frames that a verb still has open

A verb has several frames (see lexicon/verbs.pl). They are tried together: each
phrase that takes a slot leaves the frames which had that slot.
*/

%!  frames_in_voice(+Voice, +Auxiliary, +Listed, +Added, -Frames) is semidet.
%
%   Added is added(Slots, Parts): what higher verbs bring, and the parts of the
%   clause, whose adjectives can have objects too.

frames_in_voice(Voice, Auxiliary, Listed, added(Shared, Parts), Frames) :-
    (   ( Voice == active ; Voice = perfect(_) )
    ->  Own = Listed
    ;   findall(Slots, ( member(Frame, Listed), in_voice(Voice, Auxiliary, Frame, Slots) ), Own),
        Own \== []
    ),
    adjective_slots(Parts, Shared, Extra),
    (   Extra == []
    ->  Frames = Own
    ;   findall(Frame, ( member(Slots, Own), append(Slots, Extra, Frame) ), Frames)
    ).

% In the passive the accusative object is the subject; without one, there is none.
in_voice(causative, _, Frame, Slots) :-
    maplist(optional, Frame, Slots).
in_voice(passive, _, Frame, Slots) :-
    \+ memberchk(refl, Frame),
    \+ memberchk(es, Frame),
    (   take(acc, Frame, Others),
        delete(Others, refl_dat, Slots)
    ;   \+ memberchk(acc, Frame),
        delete(Frame, opt(acc), Others),
        Slots = [no_subject|Others]
    ).
in_voice(stative, Auxiliary, Frame, Slots) :-
    Auxiliary \== sein,
    \+ memberchk(predicate, Frame),
    (   take(acc, Frame, Slots0)
    ->  true
    ;   take(refl, Frame, Slots0)
    ->  \+ memberchk(adjective, Frame),
        \+ memberchk(direction, Frame)
    ;   memberchk(clause, Frame),
        Slots0 = Frame
    ),
    maplist(optional, Slots0, Slots).

optional(Slot, Optional) :-
    ( Slot = opt(_) -> Optional = Slot ; Optional = opt(Slot) ).

% "Er ist [seinem Vater] ähnlich"
adjective_slots([], Slots, Slots).
adjective_slots([Part|Parts], Slots0, Slots) :-
    (   Part = word(At, adjective(Lemma, _, _, _, _)),
        adjective_complement(Lemma, Complements)
    ->  findall(opt(adjective(Case, Lemma, At)),
                ( member(Case, Complements), memberchk(Case, [acc, dat, gen]) ),
                Slots1, Slots0)
    ;   Slots1 = Slots0
    ),
    adjective_slots(Parts, Slots1, Slots).

%!  take(+Slot, +Frame:list, -Rest:list) is semidet.

take(Slot, [First|Slots], Rest) :-
    (   ( First == Slot ; First == opt(Slot) )
    ->  Rest = Slots
    ;   Rest = [First|Others],
        take(Slot, Slots, Others)
    ).

%!  fill(+Slot, +Frames0:list, -Frames:list) is det.

fill(_, [], []) :- !.
fill(Slot, [Frame|Frames0], Frames) :-
    (   take(Slot, Frame, Rest)
    ->  Frames = [Rest|Others]
    ;   Frames = Others
    ),
    fill(Slot, Frames0, Others).

%!  open_slots(+Frames:list, -Slots:list) is det.
%
%   Each slot that a noun phrase could take, once.

open_slots(Frames, Slots) :-
    object_slots(Frames, All),
    sort(All, Slots).

object_slots([], []).
object_slots([Frame|Frames], Slots) :-
    frame_slots(Frame, Slots, Others),
    object_slots(Frames, Others).

frame_slots([], Slots, Slots).
frame_slots([Listed|Frame], Slots, Tail) :-
    ( Listed = opt(Slot) -> true ; Slot = Listed ),
    (   memberchk(Slot, [es, no_subject, clause, zu, inf, als, adjective])
    ->  Slots = Others
    ;   Slots = [Slot|Others]
    ),
    frame_slots(Frame, Others, Tail).

%!  complete_frames(+Frames0:list, -Frames:list) is det.
%
%   The frames that lack no object, or all if each does.

complete_frames(Frames0, Frames) :-
    exclude(lacks_object, Frames0, Complete),
    ( Complete == [] -> Frames = Frames0 ; Frames = Complete ).

lacks_object(Frame) :-
    member(Slot, Frame),
    memberchk(Slot, [acc, dat, refl, refl_dat]),
    !.

%!  most_objects(+Frames:list, -Count:integer) is det.
%
%   How many objects without a preposition one of the frames has room for.

most_objects([], 0).
most_objects([Frame|Frames], Most) :-
    objects_in(Frame, 0, Own),
    most_objects(Frames, Others),
    Most is max(Own, Others).

objects_in([], Count, Count).
objects_in([Listed|Frame], Count0, Count) :-
    ( Listed = opt(Slot) -> true ; Slot = Listed ),
    (   (   memberchk(Slot, [acc, actor, dat, gen, refl, refl_dat, predicate])
        ;   Slot = adjective(_, _, _)
        )
    ->  Count1 is Count0 + 1
    ;   Count1 = Count0
    ),
    objects_in(Frame, Count1, Count).
