:- encoding(utf8).
:- module(search,
          [ analyses/4
          ]).
:- use_module(chart).
:- use_module(positions).

/** <module> The cheapest way through a sentence

A sentence is a row of steps, each a clause or a piece. This is Dijkstra's
search over them, so dear steps are never tried when cheap ones reach the end.
*/

:- meta_predicate analyses(4, +, +, -).

%!  analyses(:Step, +Start, +Count, -Analyses:list(pair)) is det.
%
%   Up to Count ways from the state Start to the state `done` by
%   Step(State0, State)//, as Cost-Tree, the cheapest first.

analyses(Step, Start, Count, Analyses) :-
    explore([0-path(1, Start, [])], Step, Count-[], Count, Analyses).

explore(_, _, _, 0, []) :- !.
explore([], _, _, _, []).
explore([Cost-path(At, State, Traces)|Open], Step, Visits-Seen, Count, Analyses) :-
    (   State == done
    ->  reverse(Traces, InOrder),
        trees(InOrder, Tree),
        Analyses = [Cost-Tree|More],
        Left is Count - 1,
        explore(Open, Step, Visits-Seen, Left, More)
    ;   exhausted(Visits, At-State, Seen)
    ->  explore(Open, Step, Visits-Seen, Count, Analyses)
    ;   position(At, Position),
        findall(Total-next(To, Next, Trace),
                call(Step, State, Next, s(Position, Cost, []), s(at(To, _, _, _, _), Total, Trace)),
                Steps),
        extend(Steps, Traces, Open, Unsorted),
        keysort(Unsorted, Sorted),
        explore(Sorted, Step, Visits-[At-State|Seen], Count, Analyses)
    ).

% The N cheapest ways pass through a state at most N times.
exhausted(1, Place, Seen) :-
    !,
    memberchk(Place, Seen).
exhausted(Visits, Place, Seen) :-
    selectchk(Place, Seen, Earlier),
    Left is Visits - 1,
    exhausted(Left, Place, Earlier).

extend([], _, Open, Open).
extend([Cost-next(To, State, Trace)|Steps], Traces, Open,
       [Cost-path(To, State, [Trace|Traces])|Paths]) :-
    extend(Steps, Traces, Open, Paths).

trees([], []).
trees([Trace|Traces], Tree) :-
    trace_tree(Trace, First),
    append(First, Rest, Tree),
    trees(Traces, Rest).
