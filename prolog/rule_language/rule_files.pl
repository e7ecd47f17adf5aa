:- encoding(utf8).
:- module(rule_files,
          [ load_rule_text/2,
            unload_rules/0
          ]).
:- use_module('../semantics').
:- use_module(compiler).
:- use_module(features, []).
:- use_module(registry).
:- use_module(validation).

/** <module> Reading rule files

A rule file holds error_rule/2 blocks, and any clauses that their conditions
need. Every mistake is thrown as bad_file(File, Line, Cause).
*/

:- dynamic loaded/1.

% The clauses that a rule file compiles to, each as Line-Clause.
file_clauses(Stream, File, Module, Clauses) :-
    catch(read_term(Stream, Term, [variable_names(Names), term_position(Position),
                                   double_quotes(string), module(Module)]),
          error(syntax_error(Cause), Context),
          syntax_error(File, Cause, Context)),
    (   Term == end_of_file
    ->  Clauses = []
    ;   stream_position_data(line_count, Position, Line),
        line_count(Stream, LastLine),
        catch(term_clauses(Term, Names, Module, place(File, Line, LastLine), Own),
              rule_error(Format, Arguments),
              bad_file(File, Line, Format, Arguments)),
        findall(Line-Clause, member(Clause, Own), Clauses, Others),
        file_clauses(Stream, File, Module, Others)
    ).

syntax_error(File, Cause, Context) :-
    arg(2, Context, Line),
    term_to_atom(Cause, Name),
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, ' ', Plain),
    bad_file(File, Line, "syntax error: ~w", [Plain]).

bad_file(File, Line, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    throw(bad_file(File, Line, Cause)).

term_clauses(Term, _, _, _, _) :-
    \+ callable(Term),
    !,
    throw(rule_error("this is neither a rule nor a clause", [])).
term_clauses((:- encoding(_)), _, _, _, []) :- !.
term_clauses((:- _), _, _, _, _) :-
    !,
    throw(rule_error("a rule file has no directives", [])).
term_clauses(Rule, Names, Module, Place, Clauses) :-
    Rule = error_rule(_, _),
    !,
    rule_clauses(Rule, Names, Module, Place, Clauses).
term_clauses(Term, _, _, _, _) :-
    functor(Term, error_rule, _),
    !,
    throw(rule_error("error_rule takes a code and one list in square brackets", [])).
term_clauses(Clause, _, Module, _, [Module:Clause]).

%!  load_rule_text(+File, +Text) is det.
%
%   Puts an instructor's rules in force, ahead of the built-in ones.

load_rule_text(File, Text) :-
    instructor:import(features:has/2),
    instructor:import(features:lemma_of/2),
    setup_call_cleanup(open_string(Text, Stream),
                       file_clauses(Stream, File, instructor, Clauses),
                       close(Stream)),
    forall(member(Line-Clause, Clauses), store(Clause, File, Line)),
    forall(member(Line-(registry:stored_rule(_, Trigger, Condition, _, _)), Clauses),
           usable(Trigger, Condition, File, Line)).

store(registry:stored_rule(Id, _, _, _, _), File, Line) :-
    rule_details(Id, Details),
    !,
    memberchk(place(Other, OtherLine, _), Details),
    bad_file(File, Line, "duplicate code ~w, also at ~w:~d; tell them apart as Code/variant",
             [Id, Other, OtherLine]).
store(Clause, File, Line) :-
    catch(( Clause = registry:stored_rule(_, _, _, _, _)
          ->  asserta(Clause, Reference)
          ;   assertz(Clause, Reference)
          ),
          error(_, _),
          bad_file(File, Line, "this clause cannot be added; it may redefine a built-in", [])),
    assertz(loaded(Reference)).

usable(Trigger, Condition, File, Line) :-
    (   classes_used(Trigger, Class),
        \+ known_class(Class)
    ->  bad_file(File, Line, "unknown semantic class ~q", [Class])
    ;   Condition = Module:Body,
        goal_in(Body, Goal),
        \+ predicate_property(Module:Goal, defined)
    ->  functor(Goal, Name, Arity),
        bad_file(File, Line, "the condition calls ~q, which is not defined", [Name/Arity])
    ;   true
    ).

goal_in(Body, Goal) :-
    nonvar(Body),
    (   ( Body = (A, B) ; Body = (A ; B) ; Body = (A -> B) ; Body = (\+ A), B = true )
    ->  ( goal_in(A, Goal) ; goal_in(B, Goal) )
    ;   Goal = Body
    ).

%!  unload_rules is det.

unload_rules :-
    forall(retract(loaded(Reference)), erase(Reference)).
