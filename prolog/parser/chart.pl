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
            reading_at/2,
            likely_at/2,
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

/** <module> The chart, and the terminals of the grammar

In place of a list of words, the DCG threads s(Position, Cost, Trace). The
trace records what a rule did, and refers to the chart for its daughters, so
that edges stay small. The chart keeps only the few cheapest edges of a
category over one stretch of words.
*/

:- meta_predicate
    cheapest(3, -, +, ?, ?),
    rivals(3, +, +, -).

:- public fill/4.

%!  open_chart(+Words:list) is det.
%
%   Starts a sentence. Each word is a list of entry(Reading, Cost, Spelling).

open_chart(Words) :-
    findall(Entries,
            ( ( member(List, Words) ; List = [entry(end, 0, none)] ),
              compound_name_arguments(Entries, entries, List)
            ),
            Positions),
    compound_name_arguments(Sentence, words, Positions),
    b_setval(words, Sentence),
    b_setval(best, best(1_000_000, none)),
    length(Positions, Length),
    findall(Name, category(Name), Categories),
    empty_rows(Categories, Length).

empty_rows([], _).
empty_rows([Category|Categories], Length) :-
    functor(Row, row, Length),
    b_setval(Category, Row),
    empty_rows(Categories, Length).

fill(Row, From, Rules, Edges) :-
    findall(edge(To, Cost, Value, Trace),
            call(Rules, Value, s(From, 0, []), s(To, Cost, Trace)),
            Found),
    (   Found = [_, _|_]
    ->  sort(2, @=<, Found, ByCost),
        sort(1, @=<, ByCost, ByEnd),
        beam(ByEnd, Kept)
    ;   Kept = Found
    ),
    compound_name_arguments(Edges, edges, Kept),
    nb_linkarg(From, Row, Edges).

% Close rivals and dear ones have places of their own. Otherwise a few readings of one noun
% would crowd out the analysis with an error, which may be the only one to suit the verb.
beam([], []).
beam([Edge|Edges], [Edge|Kept]) :-
    Edge = edge(To, Cost, Value, _),
    limit(close_rivals, Close),
    limit(dear_rivals, Dear),
    runners_up(Edges, To, Cost, Close, Dear, [Value], Kept).

runners_up([Edge|Edges], To, Best, Close0, Dear0, Seen, Kept) :-
    Edge = edge(To, Cost, Value, _),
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

word(Reading, s(At, Cost0, Trace), s(Next, Cost, [entry(At, N)|Trace])) :-
    b_getval(words, Words),
    arg(At, Words, Entries),
    arg(N, Entries, entry(Reading, Own, Spelling)),
    ( Spelling = as(_, apart) -> Next is At + 2 ; Next is At + 1 ),
    Cost is Cost0 + Own.

word(At, Reading, State0, State) :-
    State0 = s(At, _, _),
    word(Reading, State0, State).

%!  literal(?Form)// is nondet.
%
%   The next word is spelt Form, or was meant to be.

literal(Form) -->
    word(form(Form)).

%!  here(-Position)// is det.

here(At, State, State) :-
    State = s(At, _, _).

%!  reading_at(+Position, ?Reading) is nondet.

reading_at(At, Reading) :-
    ( var(At) -> true ; At > 0 ),
    b_getval(words, Words),
    arg(At, Words, Entries),
    arg(_, Entries, entry(Reading, _, _)).

%!  likely_at(+Position, ?Reading) is nondet.
%!  likely(?Reading)// is semidet.
%
%   Only the readings that assume no needless slip: "warte" could be the noun
%   "Warte", but that must not rule anything out.

likely_at(At, Reading) :-
    ( var(At) -> true ; At > 0 ),
    b_getval(words, Words),
    arg(At, Words, Entries),
    arg(_, Entries, entry(Reading, Cost, _)),
    limit(likely_reading, Most),
    Cost =< Most.

likely(Reading, State, State) :-
    State = s(At, _, _),
    likely_at(At, Reading),
    !.

%!  ahead(?Reading)// is semidet.
%!  behind(?Reading)// is semidet.
%
%   Looks at the next or the previous word without taking it.

ahead(Reading, State, State) :-
    State = s(At, _, _),
    b_getval(words, Words),
    arg(At, Words, Entries),
    arg(_, Entries, entry(Reading, _, _)),
    !.

behind(Reading, State, State) :-
    State = s(At, _, _),
    Previous is At - 1,
    reading_at(Previous, Reading),
    !.

%!  later(?Reading)// is semidet.
%!  before_next_mark(?Reading)// is semidet.
%
%   Such a word is still to come: anywhere, or before any punctuation.

later(Reading, State, State) :-
    State = s(From, _, _),
    b_getval(words, Words),
    arg(At, Words, Entries),
    At >= From,
    arg(_, Entries, entry(Reading, _, _)),
    !.

before_next_mark(Reading, State, State) :-
    State = s(From, _, _),
    b_getval(words, Words),
    unbroken(From, Words, Reading).

unbroken(At, Words, Reading) :-
    arg(At, Words, Entries),
    (   arg(_, Entries, entry(Reading, _, _))
    ->  true
    ;   \+ arg(_, Entries, entry(mark(_), _, _)),
        Next is At + 1,
        unbroken(Next, Words, Reading)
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

cheapest(Check, Value, Limit, s(At, Cost0, Trace), s(At, Cost, [Checked|Trace])) :-
    % Most checks pass with one fault or none, and a low bound ends a search early.
    limit(check_rounds, Rounds),
    cheapest_below(Rounds, Limit, Check, At, best(Own, Value-Steps)),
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
    \+ \+ ( b_setval(best, Box),
            call(Check, Found, s(At, 0, []), s(_, Cost, Trace)),
            arg(1, Box, Bound),
            Cost < Bound,
            nb_setarg(1, Box, Cost),
            nb_setarg(2, Box, Found-Trace),
            Cost =:= 0
          ; true
          ),
    Box = best(_, _-_),
    Best = Box.

%!  rivals(:Check, +Position, +Limit, -Trees:list(pair)) is det.
%
%   Every way below Limit to pass a check, as Cost-Tree, the cheapest first.

rivals(Check, At, Limit, Trees) :-
    findall(Cost-Tree,
            ( b_setval(best, best(Limit, none)),
              call(Check, _, s(At, 0, []), s(_, Cost, Trace)),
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
    b_getval(Category, Row),
    arg(From, Row, Edges),
    arg(N, Edges, edge(To, _, Value, Trace)),
    trace_tree(Trace, [], Tree).
branch(entry(At, N), word(At, Reading, Spelling)) :-
    !,
    b_getval(words, Words),
    arg(At, Words, Entries),
    arg(N, Entries, entry(Reading, _, Spelling)).
branch(checked(Check, At, Cost, Trace), check(Check, At, Cost, Tree)) :-
    !,
    trace_tree(Trace, [], Tree).
branch(Recorded, Recorded).
