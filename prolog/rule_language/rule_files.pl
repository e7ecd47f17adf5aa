:- encoding(utf8).
:- module(rule_files,
          [ load_rule_text/2,
            unload_rules/0,
            rule_failure/3
          ]).
:- use_module('../semantics').
:- use_module('../profile/compiler').
:- use_module(compiler).
:- use_module(registry).
:- use_module(validation).

/** <module> Reading rule files

A rule file holds error_rule/2 and indicator/2 blocks, and any clauses that
their conditions need. Every mistake is thrown as bad_file(File, Line, Cause).
*/

:- dynamic loaded/1.

%!  load_rule_text(+File, +Text) is det.
%
%   Puts an instructor's rules in force, ahead of the built-in ones. A file
%   has a module of its own, which sees all that the built-in rules see, so
%   that any of them can be copied.

load_rule_text(File, Text) :-
    variant_sha1(File-Text, Module),
    set_module(Module:base(error_rules)),
    add_import_module(Module, indicators, end),
    setup_call_cleanup(open_string(Text, Stream),
                       file_clauses(Stream, source(File, Text, Module), Clauses),
                       close(Stream)),
    forall(member(Line-Clause, Clauses), store(Clause, File, Line)),
    forall(member(Line-Clause, Clauses),
           catch(usable(Clause, Module),
                 invalid(Format, Arguments),
                 ( line_with(Text, Line, Arguments, At), bad_file(File, At, Format, Arguments) ))).

%!  unload_rules is det.

unload_rules :-
    forall(retract(loaded(Reference)), erase(Reference)).

%!  rule_failure(+Id, +How, -BadFile) is det.
%
%   Names the rule whose condition did not end well.

rule_failure(Id, How, bad_file(File, Line, Cause)) :-
    details(Id, Details),
    memberchk(place(File, Line, _), Details),
    failure_text(How, Format, Arguments),
    format(string(Cause), Format, [Id|Arguments]).

details(Id, Details) :-
    ( rule_details(Id, Details) -> true ; indicator_details(Id, Details) ).

failure_text(How, "the rule ~w loops and was stopped", []) :-
    ( How == loops ; How = raised(resource_error(_)) ),
    !.
failure_text(raised(existence_error(procedure, Called)),
             "the rule ~w calls ~q, which is not defined", [Name]) :-
    !,
    strip_module(Called, _, Name).
failure_text(raised(Error), "the condition of the rule ~w raised ~W",
             [Error, [quoted(true), max_depth(6)]]).

% The clauses that a rule file compiles to, each as Line-Clause.
file_clauses(Stream, Source, Clauses) :-
    Source = source(File, Text, Module),
    character_count(Stream, Start),
    catch(read_term(Stream, Term, [variable_names(Names),
                                   term_position(Position),
                                   subterm_positions(Layout),
                                   double_quotes(string),
                                   module(Module)]),
          error(Error, Context),
          unreadable(Source, Start, Error, Context)),
    (   Term == end_of_file
    ->  Clauses = []
    ;   stream_position_data(line_count, Position, Line),
        line_count(Stream, LastLine),
        catch(term_clauses(Term, Names, Module, place(File, Line, LastLine), Own),
              rule_error(Property, Format, Arguments),
              ( mistake_line(Text, Layout, Property, Arguments, At),
                bad_file(File, At, Format, Arguments)
              )),
        findall(Line-Clause, member(Clause, Own), Clauses, Others),
        file_clauses(Stream, Source, Others)
    ).

unreadable(source(File, Text, _), Start, Error, Context) :-
    (   Context = stream(_, Line, _, _), Line > 0
    ->  true
    ;   line_at(Text, Start, Line)
    ),
    (   Error = syntax_error(Cause)
    ->  syntax_text(Cause, Plain),
        bad_file(File, Line, "syntax error: ~w", [Plain])
    ;   bad_file(File, Line, "this clause is too large to read", [])
    ).

syntax_text(operator_expected,
            "a comma, a full stop or a straight \" is missing here or just before") :-
    !.
syntax_text(end_of_file, "the file ends inside a rule; a rule ends with ]).") :- !.
syntax_text(end_of_file_in_quoted(_), "a quotation mark in this rule is not closed") :- !.
syntax_text(Cause, "a bracket is missing or a comma is too many") :-
    memberchk(Cause, [cannot_start_term, end_of_clause, quoted_punctuation]),
    !.
syntax_text(Cause, Plain) :-
    functor(Cause, Name, _),
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, ' ', Plain).

% The line of the Nth property of a rule, or within it that of the name complained of.
mistake_line(Text, Layout, N, Arguments, Line) :-
    (   Layout = term_position(_, _, _, _, [_, list_position(_, _, Properties, _)]),
        nth1(N, Properties, Property)
    ->  arg(1, Property, From),
        arg(2, Property, To),
        Length is To - From,
        sub_string(Text, From, Length, _, Written),
        (   Arguments = [Name|_], atomic(Name), sub_string(Written, Before, _, _, Name)
        ->  Offset is From + Before
        ;   Offset = From
        )
    ;   arg(1, Layout, Offset)
    ),
    line_at(Text, Offset, Line).

line_with(Text, From, Arguments, Line) :-
    split_string(Text, "\n", "", Lines),
    (   Arguments = [Name|_],
        atom(Name),
        nth1(Line, Lines, Written),
        Line >= From,
        sub_string(Written, _, _, _, Name)
    ->  true
    ;   Line = From
    ).

line_at(Text, Offset, Line) :-
    sub_string(Text, 0, Offset, _, Before),
    split_string(Before, "\n", "", Lines),
    length(Lines, Line).

bad_file(File, Line, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    throw(bad_file(File, Line, Cause)).

term_clauses(Term, _, _, _, _) :-
    \+ callable(Term),
    !,
    refuse("this is neither a rule nor a clause", []).
term_clauses(Term, _, _, _, _) :-
    sub_term(Part, Term),
    compound(Part),
    compound_name_arity(Part, Name, 0),
    !,
    refuse("leave out the empty brackets after ~q", [Name]).
term_clauses((:- Directive), _, _, _, []) :-
    !,
    directive(Directive).
term_clauses(Rule, Names, Module, Place, Clauses) :-
    Rule = error_rule(_, _),
    !,
    rule_clauses(Rule, Names, Module, Place, Clauses).
term_clauses(Indicator, Names, Module, Place, Clauses) :-
    Indicator = indicator(_, _),
    !,
    indicator_clauses(Indicator, Names, Module, Place, Clauses).
term_clauses(Term, _, _, _, _) :-
    looks_like_indicator(Term),
    !,
    refuse("an indicator is written indicator(Code, [...]).", []).
term_clauses(Term, _, _, _, _) :-
    looks_like_rule(Term),
    !,
    refuse("a rule is written error_rule(Code, [...]).", []).
term_clauses(Clause, _, Module, _, [Module:Clause]).

directive(Directive) :-
    (   ( Directive == encoding(utf8) ; Directive == rule_language(1) )
    ->  true
    ;   subsumes_term(rule_language(_), Directive)
    ->  arg(1, Directive, Version),
        refuse("this file is in version ~q of the rule language, but this tutor reads version 1",
               [Version])
    ;   refuse("the only directive of a rule file is :- rule_language(1).", [])
    ).

% Taken for a plain fact, a misspelt or misbracketed rule would be silent for ever.
looks_like_rule(Term) :-
    sub_term(Part, Term),
    compound(Part),
    (   compound_name_arity(Part, error_rule, _)
    ->  true
    ;   Part = [Property|_], compound(Property), compound_name_arity(Property, message, _)
    ).

looks_like_indicator(Term) :-
    sub_term(Part, Term),
    is_list(Part),
    forall(member(Shape, [title(_), pattern(_)]),
           ( member(Property, Part), subsumes_term(Shape, Property) )).

refuse(Format, Arguments) :-
    throw(rule_error(0, Format, Arguments)).

store(registry:Stored, File, Line) :-
    ( Stored = stored_rule(Id, _, _, _, _) ; Stored = indicator_details(Id, _) ),
    details(Id, Details),
    !,
    memberchk(place(Other, OtherLine, _), Details),
    memberchk(code(Code), Details),
    (   string(Other)
    ->  format(string(Where), "also at ~w:~d", [Other, OtherLine])
    ;   Where = "which is built in"
    ),
    bad_file(File, Line,
             "duplicate code ~w, ~w; give this rule a variant of its own, as in ~q/mine",
             [Id, Where, Code]).
store(Clause, File, Line) :-
    catch(( goes_first(Clause)
          ->  asserta(Clause, Reference)
          ;   assertz(Clause, Reference)
          ),
          error(_, _),
          bad_file(File, Line, "this clause is malformed or redefines a part of Prolog", [])),
    assertz(loaded(Reference)).

goes_first(registry:stored_rule(_, _, _, _, _)).
goes_first(registry:(indicator_start(_, _, _, _) :- _)).

% What can be known only once the file and the course's classes are in place.
usable(registry:stored_rule(_, Trigger, Condition, _, _), Module) :-
    !,
    known_classes(Trigger),
    ( Condition = _:Body -> runnable(Body, Module) ; true ).
usable(registry:stored_indicator(_, Rule), Module) :-
    !,
    Rule = rule(_, _, _, _, Condition, _, _, _),
    ( Condition = _:Body -> runnable(Body, Module) ; true ).
usable(Module:(_ :- Body), Module) :-
    !,
    runnable(Body, Module).
usable(_, _).

known_classes(Elements) :-
    forall(classes_used(Elements, Class),
           known('semantic class', Class, Known, known_class(Known))).

runnable(Body, Module) :-
    forall(goal_in(Body, Goal), runnable_goal(Goal, Module)).

runnable_goal(has(_, Features), _) :-
    ground(Features),
    !,
    validate_features(Features),
    known_classes(Features).
runnable_goal(Goal, Module) :-
    (   callable(Goal),
        predicate_property(Module:Goal, defined)
    ->  true
    ;   functor(Goal, Name, Arity),
        throw(invalid("~q/~d is called but not defined", [Name, Arity]))
    ).

goal_in(Body, Goal) :-
    nonvar(Body),
    (   ( Body = (A, B) ; Body = (A ; B) ; Body = (A -> B) ; Body = (\+ A), B = true )
    ->  ( goal_in(A, Goal) ; goal_in(B, Goal) )
    ;   Goal = Body
    ).
