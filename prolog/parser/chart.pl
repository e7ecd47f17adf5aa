:- encoding(utf8).
:- module(chart,
          [ open_chart/1,
            word//1,
            word//2,
            literal//1,
            here//1,
            ahead//1,
            behind//1,
            later//1,
            before_next_mark//1,
            likely//1,
            note//1,
            prefer//1,
            doubt//3,
            unmet//1,
            pay//1,
            cheapest//3,
            rivals/4,
            trace_tree/2
          ]).
:- use_module(notation).
:- use_module('../costs').
:- use_module(positions).
:- reexport(positions, [reading_at/2, likely_at/2]).

/** <module> The chart, and the terminals of the grammar

In place of a list of words, the DCG threads s(Position, Cost, Trace), with
Position as in positions.pl. The trace records what a rule did, and refers to
the chart for its daughters, so that edges stay small. The chart keeps only the
few cheapest edges of a category over one stretch of words.
*/

:- meta_predicate
    cheapest(3, -, +, ?, ?),
    rivals(3, +, +, -).

:- public fill/4, next_word/3, has_reading/2.

%!  open_chart(+Words:list) is det.
%
%   Starts a sentence. Each word is a list of entry(Reading, Cost, Spelling).

open_chart(Words) :-
    predicate_property(category(_, _), number_of_clauses(Categories)),
    open_positions(Words, Categories),
    b_setval(best, best(1_000_000, none)).

% The edges outlive backtracking. They are new and complete, so they need no copy.
fill(Position, Slot, Rules, Edges) :-
    Position = at(_, _, _, _, Column),
    % A category that is asked for while it is being worked out would never end.
    nb_linkarg(Slot, Column, none),
    edges(Rules, Position, Found),
    (   Found == []
    ->  Edges = none
    ;   (   Found = [_]
        ->  Kept = Found
        ;   sort(2, @>=, Found, DearestFirst),
            reverse(DearestFirst, ByCost),
            sort(1, @=<, ByCost, ByEnd),
            beam(ByEnd, Kept)
        ),
        b_getval(sentence, Sentence),
        link_ends(Kept, Sentence),
        compound_name_arguments(Edges, edges, Kept)
    ),
    nb_linkarg(Slot, Column, Edges).

% The last found comes first. findall/3 would copy each edge twice, and is slow to find nothing.
edges(Rules, Position, Found) :-
    Box = found([]),
    (   call(Rules, Value, s(Position, 0, []), s(at(To, _, _, _, _), Cost, Trace)),
        Box = found(Earlier),
        duplicate_term(edge(To, Cost, Value, Trace, none), Edge),
        nb_linkarg(1, Box, [Edge|Earlier]),
        fail
    ;   Box = found(Found)
    ).

link_ends([], _).
link_ends([Edge|Edges], Sentence) :-
    Edge = edge(To, _, _, _, _),
    arg(To, Sentence, End),
    nb_linkarg(5, Edge, End),
    link_ends(Edges, Sentence).

% Close rivals and dear ones have places of their own. Otherwise a few readings of one noun
% would crowd out the analysis with an error, which may be the only one to suit the verb.
beam([], []).
beam([Edge|Edges], [Edge|Kept]) :-
    Edge = edge(To, Cost, Value, _, _),
    limit(close_rivals, Close),
    limit(dear_rivals, Dear),
    runners_up(Edges, To, Cost, Close, Dear, [Value], Kept).

runners_up([Edge|Edges], To, Best, Close0, Dear0, Seen, Kept) :-
    Edge = edge(To, Cost, Value, _, _),
    !,
    limit(close_margin, CloseMargin),
    limit(dear_margin, DearMargin),
    (   (   Cost - Best =< CloseMargin
        ->  Close0 > 0, Close is Close0 - 1, Dear = Dear0
        ;   Cost - Best =< DearMargin,
            Dear0 > 0, Dear is Dear0 - 1, Close = Close0
        ),
        \+ memberchk(Value, Seen)
    ->  Kept = [Edge|Rest],
        runners_up(Edges, To, Best, Close, Dear, [Value|Seen], Rest)
    ;   runners_up(Edges, To, Best, Close0, Dear0, Seen, Kept)
    ).
runners_up(Edges, _, _, _, _, _, Kept) :-
    beam(Edges, Kept).

%!  word(?Reading)// is nondet.
%!  word(-Position, ?Reading)// is nondet.
%
%   The next word, in one of its readings.

word(Reading) -->
    next_word(Reading).

word(At, Reading) -->
    here(At),
    next_word(Reading).

next_word(Reading, s(at(At, _, _, Entries, _), Cost0, Trace), s(End, Cost, [entry(At, N)|Trace])) :-
    arg(N, Entries, entry(Reading, Own, Spelling)),
    (   Spelling = as(_, Slip),
        ( Slip == apart ; Slip == twice )
    ->  Next is At + 2
    ;   Next is At + 1
    ),
    b_getval(sentence, Sentence),
    arg(Next, Sentence, After),
    End = After,
    Cost is Cost0 + Own.

%!  literal(?Form)// is nondet.
%
%   The next word is spelt Form, or was meant to be.

literal(Form) -->
    next_word(form(Form)).

%!  here(-Position:integer)// is det.

here(At, State, State) :-
    State = s(at(At, _, _, _, _), _, _).

%!  ahead(?Reading)// is semidet.
%!  likely(?Reading)// is semidet.
%!  behind(?Reading)// is semidet.
%
%   Looks at the next or the previous word without taking it. See likely_at/2.

ahead(Reading, State, State) :-
    has_reading(State, Reading).

has_reading(s(at(_, _, _, Entries, _), _, _), Reading) :-
    arg(_, Entries, entry(Reading, _, _)),
    !.

likely(Reading) -->
    here(At),
    { likely_at(At, Reading) },
    !.

behind(Reading) -->
    here(At),
    { Previous is At - 1,
      reading_at(Previous, Reading)
    },
    !.

%!  later(?Reading)// is semidet.
%!  before_next_mark(?Reading)// is semidet.
%
%   Such a word is still to come: anywhere, or before any punctuation.

later(Reading) -->
    here(From),
    { class_mask(Reading, Wanted),
      found_from(From, Wanted, 0, Reading)
    }.

before_next_mark(Reading) -->
    here(From),
    { class_mask(Reading, Wanted),
      class_bit(mark(_), Mark),
      found_from(From, Wanted, Mark, Reading)
    }.

class_mask(Reading, Mask) :-
    ( class_bit(Reading, Bit) -> Mask = Bit ; Mask = -1 ).

found_from(From, Wanted, Barrier, Reading) :-
    b_getval(sentence, Sentence),
    found_from(From, Sentence, Wanted, Barrier, Reading).

found_from(At, Sentence, Wanted, Barrier, Reading) :-
    arg(At, Sentence, Position),
    Position = at(_, Classes, _, Entries, _),
    (   Classes /\ Wanted =\= 0,
        arg(_, Entries, entry(Reading, _, _))
    ->  true
    ;   Classes /\ Barrier =:= 0,
        Next is At + 1,
        found_from(Next, Sentence, Wanted, Barrier, Reading)
    ).

%!  note(+Fact)// is det.
%
%   Records a fact for the explanation.

note(Fact, s(At, Cost, Trace), s(At, Cost, [note(Fact)|Trace])).

%!  prefer(+Name)// is semidet.
%
%   This analysis is correct German, but a plainer one is to be preferred.

prefer(Name, s(At, Cost0, Trace), s(At, Cost, [marked(Name)|Trace])) :-
    cost(Name, Own),
    Cost is Cost0 + Own.

%!  doubt(+Name, +From, +To)// is semidet.
%
%   These words are neither understood nor known to be wrong.

doubt(Name, From, To, s(At, Cost0, Trace), State) :-
    cost(Name, Own),
    pay(Own, s(At, Cost0, [doubt(Name, From, To)|Trace]), State).

%!  unmet(+Expectation)// is semidet.
%
%   The grammar goes on without something that it expects. An error rule
%   says what that means to the learner.

unmet(Expectation, s(At, Cost0, Trace), State) :-
    functor(Expectation, Name, _),
    cost(Name, Own),
    pay(Own, s(At, Cost0, [unmet(Expectation)|Trace]), State).

%!  pay(+Price:integer)// is semidet.
%
%   Fails if, inside cheapest//3, a cheaper analysis is already known.

pay(Price, s(At, Cost0, Trace), s(At, Cost, Trace)) :-
    Cost is Cost0 + Price,
    b_getval(best, best(Bound, _)),
    Cost < Bound.

%!  cheapest(:Check, -Value, +Limit)// is semidet.
%
%   The cheapest way, below Limit, to pass a check that takes no words.

cheapest(Check, Value, Limit, s(Position, Cost0, Trace), s(Position, Cost, [Checked|Trace])) :-
    % Most checks pass with one fault or none, and a low bound ends a search early.
    limit(check_rounds, Rounds),
    cheapest_below(Rounds, Limit, Check, Position, best(Own, Value-Steps)),
    Position = at(At, _, _, _, _),
    Checked = checked(Check, At, Own, Steps),
    Cost is Cost0 + Own.

cheapest_below([Round|Rounds], Limit, Check, At, Best) :-
    Bound is min(Round, Limit),
    (   search_below(Bound, Check, At, Best)
    ->  true
    ;   Round < Limit,
        cheapest_below(Rounds, Limit, Check, At, Best)
    ).

search_below(Limit, Check, At, Best) :-
    Best = best(_, _),
    Box = best(Limit, none),
    \+ \+ (   b_setval(best, Box),
              call(Check, Found, s(At, 0, []), s(_, Cost, Trace)),
              arg(1, Box, Bound),
              Cost < Bound,
              nb_setarg(1, Box, Cost),
              nb_setarg(2, Box, Found-Trace),
              Cost =:= 0
          ;   true
          ),
    Box = best(_, _-_),
    Best = Box.

%!  rivals(:Check, +Position, +Limit, -Trees:list(pair)) is det.
%
%   Every way below Limit to pass a check, as Cost-Tree, the cheapest first.

rivals(Check, At, Limit, Trees) :-
    position(At, Position),
    findall(Cost-Tree,
            ( b_setval(best, best(Limit, none)),
              call(Check, _, s(Position, 0, []), s(_, Cost, Trace)),
              Cost < Limit,
              trace_tree(Trace, Tree)
            ),
            Found),
    keysort(Found, Trees).

%!  trace_tree(+Trace, -Tree:list) is det.
%
%   Follows a trace into the chart. Tree lists, from left to right,
%   node(Category, From, To, Value, Tree), word(Position, Reading, Spelling),
%   check(Check, Position, Cost, Tree) and what the rules recorded.

trace_tree(Trace, Tree) :-
    trace_tree(Trace, [], Tree).

trace_tree([], Tree, Tree).
trace_tree([Step|Steps], Later, Tree) :-
    branch(Step, Branch),
    trace_tree(Steps, [Branch|Later], Tree).

branch(edge(Category, From, N), node(Category, From, To, Value, Tree)) :-
    !,
    category(Category, Slot),
    position(From, at(_, _, _, _, Column)),
    arg(Slot, Column, Edges),
    arg(N, Edges, edge(To, _, Value, Trace, _)),
    !,
    trace_tree(Trace, [], Tree).
branch(entry(At, N), word(At, Reading, Spelling)) :-
    !,
    position(At, at(_, _, _, Entries, _)),
    arg(N, Entries, entry(Reading, _, Spelling)).
branch(checked(Check, At, Cost, Trace), check(Check, At, Cost, Tree)) :-
    !,
    trace_tree(Trace, [], Tree).
branch(Recorded, Recorded).
