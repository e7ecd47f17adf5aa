:- encoding(utf8).
:- module(notation,
          [ op(1150, fx, tabled),
            category/1
          ]).
:- use_module('../symbols', []).
:- use_module('../costs', []).

/** <module> What the grammar's notation compiles to

The grammar is an ordinary DCG. A module that loads this one gets two extras.

  - `:- tabled noun_phrase//1.` makes a nonterminal a _category_: its analyses
    are worked out once for each position and kept in the chart. A category
    has one argument, its value, and is not left-recursive.
  - What is known at compile time costs nothing at run time: symbol/2 and
    unify/3 become integer arithmetic, cost/2 and limit/2 their values, and
    memberchk/2 over a list of atoms a row of comparisons.
*/

%!  category(?Name) is nondet.
%
%   Name is a tabled nonterminal.

:- multifile category/1.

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
lookup(Module, Name//1, [notation:category(Name), (Head :- Body)]) :-
    rules_of(Name, Rules),
    Head =.. [Name, Value, s(From, Cost0, Trace), s(To, Cost, [edge(Name, From, N)|Trace])],
    Body = ( b_getval(Name, Row),
             arg(From, Row, Known),
             (   var(Known)
             ->  chart:fill(Row, From, Module:Rules, Edges)
             ;   Edges = Known
             ),
             arg(N, Edges, edge(To, Own, Value, _)),
             Cost is Cost0 + Own
           ).

:- multifile user:term_expansion/2, user:goal_expansion/2.

user:term_expansion((:- tabled Categories), Clauses) :-
    uses_notation(Module),
    lookup(Module, Categories, Clauses).
user:term_expansion((Head --> Body), Clause) :-
    compound(Head),
    Head =.. [Name, Value],
    category(Name),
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
user:goal_expansion(here(At, State0, State), (State0 = s(At, _, _), State = State0)) :-
    uses_notation(_).
user:goal_expansion(literal(Form, State0, State), word(form(Form), State0, State)) :-
    uses_notation(_).
user:goal_expansion(word(At, Reading, State0, State),
                    (State0 = s(At, _, _), word(Reading, State0, State))) :-
    uses_notation(_).

comparisons([], _, fail).
comparisons([Atom|Atoms], Word, (Word == Atom -> true ; Others)) :-
    comparisons(Atoms, Word, Others).
