:- encoding(utf8).
:- module(french_clauses,
          [ clauses/2,
            is_verb_group/1
          ]).

/** <module> Which groups belong to the clause of each verb

A subordinator or a relative pronoun interrupts a clause, and the second verb
after it may take that clause up again: "L'homme [qui parle] est mon père".
*/

%!  clauses(+Groups:list, -Clauses:list) is det.
%
%   One clause(Opening, Before, Verb, After) for each verb group, in order.
%   Before holds the groups of its clause that precede the verb, the nearest
%   first, and After all groups that follow it. Opening is
%
%     - `main`
%     - opened(Group, Earlier), by a subordinator or a relative pronoun after
%       the groups Earlier, again the nearest first
%     - `joined`, for a clause that follows another without such a word
%     - `resumed`, for one that was interrupted

clauses(Groups, Clauses) :-
    walk(Groups, [], [frame(main, [])], Clauses).

%!  is_verb_group(+Group) is semidet.

is_verb_group(group(Class, _, _, _)) :-
    ( Class = finite(_) -> true ; Class = unconjugated(_) ).

% The first frame is the clause in hand, and the others wait for their verbs.
walk([], _, _, []).
walk([Group|Groups], Earlier, Frames0, Clauses) :-
    (   is_verb_group(Group)
    ->  owner(Frames0, frame(Opening, Before), Waiting),
        Clauses = [clause(Opening, Before, Group, Groups)|Others],
        Frames = [frame(joined, [])|Waiting]
    ;   Clauses = Others,
        noted(Group, Earlier, Frames0, Frames)
    ),
    walk(Groups, [Group|Earlier], Frames, Others).

noted(group(mark(stop), _, _, _), _, _, [frame(main, [])]) :-
    !.
noted(Group, Earlier, [Frame|Waiting], [frame(opened(Group, Earlier), [])|Kept]) :-
    arg(1, Group, Class),
    ( Class = subordinator(_) ; Class = relative(_) ),
    !,
    ( awaits_verb(Frame) -> Kept = [Frame|Waiting] ; Kept = Waiting ).
noted(Group, _, [frame(Opening, Before)|Waiting], [frame(Opening, [Group|Before])|Waiting]).

% "L'homme [qui]", "[il dort] et l'homme [qui]", but not "[il voit] l'homme [qui]"
awaits_verb(frame(Opening, Before)) :-
    (   Opening == joined
    ->  append(Clause, [group(coordinator(_), _, _, _)|_], Before),
        last(Clause, group(noun(determined, _), _, _, _))
    ;   memberchk(group(noun(_, _), _, _, _), Before)
    ),
    !.

% A verb that has neither a subject pronoun nor a conjunction before it ends the interruption.
owner([frame(joined, Since), frame(Opening, Before)|Waiting], Frame, Waiting) :-
    \+ ( nearest(Since, Class), ( Class = subject(_) ; Class = coordinator(_) ) ),
    !,
    (   append(Own, [group(mark(comma), _, _, _)|_], Since),
        memberchk(group(noun(_, _), _, _, _), Own)
    ->  append(Own, [group(mark(comma), 0, 0, [])|Before], Candidates)
    ;   Candidates = Before
    ),
    ( Opening = opened(_, _) -> Kept = Opening ; Kept = resumed ),
    Frame = frame(Kept, Candidates).
owner([Frame|Waiting0], Frame, Waiting) :-
    (   Frame = frame(joined, [group(subject(_), _, _, _), group(mark(_), _, _, _)|_])
    ->  Waiting = []
    ;   Waiting = Waiting0
    ).

nearest([group(Class, _, _, _)|Groups], Nearest) :-
    ( Class == adverb -> nearest(Groups, Nearest) ; Nearest = Class ).
