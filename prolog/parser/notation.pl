:- encoding(utf8).
:- module(notation,
          [ op(1150, fx, tabled),
            category/2,
            quick_test/3
          ]).
:- use_module('../symbols', []).
:- use_module('../costs', []).
:- use_module(positions, []).

/** <module> What the grammar's notation compiles to

The grammar is an ordinary DCG. A module that loads this one gets three extras.

  - `:- tabled noun_phrase//1.` makes a nonterminal a _category_: its analyses
    are worked out once for each position and kept in the chart. A category
    has one argument, its value, and is not left-recursive.
  - `word(At, Noun = noun(_, _, _, _))` names the reading that it matches.
  - What is known at compile time costs nothing at run time: symbol/2 and
    unify/3 become integer arithmetic, cost/2 and limit/2 their values, and
    memberchk/2 over a list of atoms a row of comparisons. A terminal first
    tests the position's classes.
*/

%!  category(?Name, ?Slot:integer) is nondet.
%
%   Name is a tabled nonterminal, and Slot its place in a column of the chart.

:- multifile category/2.

uses_notation(Module) :-
    prolog_load_context(module, Module),
    current_op(1150, fx, Module:tabled).

rules_of(Name, Rules) :-
    atom_concat(Name, ' rules', Rules).

lookup(Module, (First, Rest), Clauses) :-
    !,
    lookup(Module, First, FirstClauses),
    lookup(Module, Rest, RestClauses),
    append(FirstClauses, RestClauses, Clauses).
lookup(Module, Name//1, [notation:category(Name, Slot), (Head :- Body)]) :-
    flag(categories, Count, Count + 1),
    Slot is Count + 1,
    rules_of(Name, Rules),
    Head =.. [Name, Value, s(Position, Cost0, Trace), s(End, Cost, [edge(Name, From, N)|Trace])],
    Body = ( Position = at(From, _, _, _, Column),
             arg(Slot, Column, Known),
             (   var(Known)
             ->  chart:fill(Position, Slot, Module:Rules, Edges)
             ;   Edges = Known
             ),
             Edges \== none,
             arg(N, Edges, Edge),
             Edge = edge(_, Own, Value, _, End),
             Cost is Cost0 + Own
           ).

:- multifile user:term_expansion/2, user:goal_expansion/2.

user:term_expansion((:- tabled Categories), Clauses) :-
    uses_notation(Module),
    lookup(Module, Categories, Clauses).
user:term_expansion((Head --> Body), Clause) :-
    compound(Head),
    Head =.. [Name, Value],
    category(Name, _),
    uses_notation(_),
    rules_of(Name, Rules),
    Renamed =.. [Rules, Value],
    dcg_translate_rule((Renamed --> Body), Clause).

user:goal_expansion(symbol(Symbol, Packed), Packed = Bits) :-
    ground(Symbol),
    uses_notation(_),
    symbols:symbol(Symbol, Bits).
user:goal_expansion(unify(Left, Right, Merged), Merged is Left /\ Right) :-
    uses_notation(_).
user:goal_expansion(cost(Name, Cost), Cost = Value) :-
    ground(Name),
    uses_notation(_),
    costs:cost(Name, Value).
user:goal_expansion(limit(Name, Limit), Limit = Value) :-
    ground(Name),
    uses_notation(_),
    costs:limit(Name, Value).
user:goal_expansion(memberchk(Word, Words), Tests) :-
    is_list(Words),
    maplist(atom, Words),
    uses_notation(_),
    comparisons(Words, Word, Tests).
user:goal_expansion(prefer(Name, State0, State), Goal) :-
    ground(Name),
    uses_notation(_),
    costs:cost(Name, Own),
    Goal = ( State0 = s(At, Cost0, Trace),
             Cost is Cost0 + Own,
             State = s(At, Cost, [marked(Name)|Trace])
           ).
user:goal_expansion(here(At, State0, State),
                    (State0 = s(at(At, _, _, _, _), _, _), State = State0)) :-
    uses_notation(_).
user:goal_expansion(literal(Form, State0, State), word(form(Form), State0, State)) :-
    uses_notation(_).
user:goal_expansion(word(At, Reading, State0, State),
                    (State0 = s(at(At, _, _, _, _), _, _), word(Reading, State0, State))) :-
    uses_notation(_).
user:goal_expansion(word(Named, State0, State), (word(Reading, State0, State), Name = Reading)) :-
    nonvar(Named),
    Named = (Name = Reading),
    uses_notation(_).
user:goal_expansion(small(Reading, State0, State),
                    (   word(Reading, State0, State)
                    ;   ahead(opens_phrase, State0, _),
                        words:fixed_phrase(Reading, State0, State)
                    )) :-
    nonvar(Reading),
    uses_notation(_).
user:goal_expansion(note(Fact, State0, State),
                    (State0 = s(At, Cost, Trace), State = s(At, Cost, [note(Fact)|Trace]))) :-
    uses_notation(_).
user:goal_expansion(reading_at(At, Reading), positions:reading_at(At, Bit, Reading)) :-
    known_class(Reading, Bit).
user:goal_expansion(reading_at(At, Reading), positions:form_at(At, Form)) :-
    nonvar(Reading),
    Reading = form(Form),
    uses_notation(_).
user:goal_expansion(behind(Reading, State0, State),
                    ( State0 = s(at(At, _, _, _, _), _, _),
                      Previous is At - 1,
                      ( positions:reading_at(Previous, Bit, Reading) -> State = State0 )
                    )) :-
    known_class(Reading, Bit).
user:goal_expansion(likely_at(At, Reading), positions:likely_at(At, Bit, Reading)) :-
    known_class(Reading, Bit).
user:goal_expansion(likely(Reading, State0, State),
                    ( Test,
                      State0 = s(at(At, _, _, _, _), _, _),
                      ( positions:likely_at(At, Reading) -> State = State0 )
                    )) :-
    uses_notation(_),
    quick_test(Reading, State0, Test).
user:goal_expansion(word(Reading, State0, State),
                    (Test, chart:next_word(Reading, State0, State))) :-
    uses_notation(_),
    quick_test(Reading, State0, Test).
user:goal_expansion(ahead(Reading, State0, State), (Test, Look, State = State0)) :-
    uses_notation(_),
    quick_test(Reading, State0, Test),
    (   Reading \= form(_), Reading =.. [_|Arguments], maplist(singleton, Arguments)
    ->  Look = true
    ;   Look = chart:has_reading(State0, Reading)
    ).

known_class(Reading, Bit) :-
    uses_notation(_),
    nonvar(Reading),
    positions:class_bit(Reading, Bit).

%!  quick_test(+Reading, ?State, -Goal) is semidet.
%
%   Goal fails if the position alone tells that the next word lacks Reading,
%   which may also be form(List), for any of several forms.

quick_test(Reading, State, (State = s(at(_, Classes, Only, _, _), _, _), Test)) :-
    nonvar(Reading),
    (   Reading = form(Form)
    ->  ( atom(Form) -> Forms = [Form] ; is_list(Form), Forms = Form ),
        comparisons([[]|Forms], Only, Test)
    ;   positions:class_bit(Reading, Bit),
        Test = ( Classes /\ Bit =\= 0 )
    ).

singleton(Argument) :-
    var(Argument),
    var_property(Argument, singleton(true)).

comparisons([], _, fail).
comparisons([Atom|Atoms], Word, (Word == Atom -> true ; Others)) :-
    comparisons(Atoms, Word, Others).
