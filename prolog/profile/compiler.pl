:- encoding(utf8).
:- module(indicator_compiler,
          [ indicator_clauses/5
          ]).
:- use_module('../rule_language/compiler', [rule_id/3]).
:- use_module('../rule_language/validation', [known/4]).
:- use_module(vocabulary).

/** <module> From an indicator/2 block to the clauses of the registry

docs/profile.md describes the language. The built-in indicators pass through
here when the grammar is compiled, and a linguist's when they are loaded.
*/

%!  indicator_clauses(+Indicator, +Names:list, +Module, +Place, -Clauses:list) is det.
%
%   As rule_clauses/5 for error rules, and it throws the same rule_error/3.

indicator_clauses(indicator(Name, Properties), Names, Module, Place, Clauses) :-
    within(0, outline(Name, Properties, Module, Id, Code)),
    ( memberchk(language(Language), Properties) -> true ; Language = fr ),
    forall(nth1(N, Properties, Property),
           within(N, ( property(Property, Language, Properties), no_stray(N, Properties, Names) ))),
    within(0, complete(Properties, Language)),
    memberchk(pattern(Written), Properties),
    maplist(element, Written, Elements),
    Elements = [element(First, Category, Tests)|Others],
    ( memberchk(if(Goal), Properties) -> Condition = Module:Goal ; Condition = true ),
    span(Properties, Elements, Span),
    verdict(Properties, Verdict),
    ( memberchk(details(Reported), Properties) -> true ; Reported = [] ),
    include(is_detail, Properties, Details),
    ( Verdict == unknown -> Judges = false ; Judges = true ),
    Said = [code(Code), language(Language), judges(Judges), Place|Details],
    copy_term(Tests, Own),
    tests_goal(Own, Features, Test),
    Rule = rule(Code, Tests, First, Others, Condition, Span, Verdict, Reported),
    Clauses = [ registry:indicator_details(Id, Said),
                registry:stored_indicator(Id, Rule),
                registry:(indicator_start(Category, Language, Features, Id) :- Test)
              ].

element(Written, Element) :-
    (   Written = (Piece = Described)
    ->  described(Described, Category, Tests),
        Element = element(Piece, Category, Tests)
    ;   Written = not(Described)
    ->  described(Described, Category, Tests),
        Element = absent(Category, Tests)
    ;   described(Written, Category, Tests),
        Element = element(_, Category, Tests)
    ).

described(Text, word, [is(form(Form))]) :-
    string(Text),
    !,
    atom_string(Form, Text).
described(Written, Category, Tests) :-
    Written =.. [Category|Features],
    maplist(test, Features, Tests).

test(not(Feature), not(Test)) :-
    !,
    test(Feature, Test).
test(Feature, Test) :-
    Feature =.. [Name, Written],
    (   is_list(Written)
    ->  maplist(value, Written, Values),
        Open =.. [Name, Value],
        Test = among(Open, Value, Values)
    ;   value(Written, Value),
        Exact =.. [Name, Value],
        Test = is(Exact)
    ).

% An elided word is easier to write as "l'" than as an atom.
value(Written, Value) :-
    ( string(Written) -> atom_string(Value, Written) ; Value = Written ).

% Every word is tried against the first element of many rules, so that test is compiled.
tests_goal([], _, true).
tests_goal([Test|Tests], Features, (Goal, Goals)) :-
    test_goal(Test, Features, Goal),
    tests_goal(Tests, Features, Goals).

test_goal(is(Feature), Features, memberchk(Feature, Features)).
test_goal(among(Feature, Value, Values), Features, (memberchk(Feature, Features), Among)) :-
    foldl(or_is(Value), Values, fail, Among).
test_goal(not(Test), Features, \+ Goal) :-
    test_goal(Test, Features, Goal).

or_is(Value, One, Others, ( Value = One -> true ; Others )).

span(Properties, Elements, First-Last) :-
    (   memberchk(span(First, Last), Properties)
    ->  true
    ;   memberchk(span(First), Properties)
    ->  Last = First
    ;   Elements = [element(First, _, _)|_],
        reverse(Elements, Reversed),
        memberchk(element(Last, _, _), Reversed)
    ).

verdict(Properties, Verdict) :-
    (   memberchk(agrees(Value), Properties)
    ->  Verdict = given(Value)
    ;   memberchk(agreement(Left, Right), Properties)
    ->  Verdict = agreement(Left, Right)
    ;   Verdict = unknown
    ).

is_detail(title(_)).
is_detail(stage(_)).
is_detail(right(_)).
is_detail(wrong(_)).
is_detail(absent(_)).

within(N, Check) :-
    catch(Check, invalid(Format, Arguments), throw(rule_error(N, Format, Arguments))).

must(Goal, Format, Arguments) :-
    ( \+ Goal -> throw(invalid(Format, Arguments)) ; true ).

outline(Name, Properties, Module, Id, Code) :-
    must(( ground(Name), rule_id(Name, _, Written), is_code(Written) ),
         "a code stands in single quotes and small letters: 'pronoun.y' or 'pronoun.y'/variant",
         []),
    rule_id(Name, Id, Code),
    must(( Module == indicators ; \+ reserved(Code) ),
         "~w is reserved, as every verb group has exactly one such code; choose another family",
         [Code]),
    must(is_list(Properties), "the second argument of indicator is a list", []).

is_code(Code) :-
    ( sub_atom(Code, _, _, _, '.') ; Code == formula ),
    forall(sub_atom(Code, _, 1, _, Letter),
           sub_atom('abcdefghijklmnopqrstuvwxyz0123456789_-.', _, _, _, Letter)).

reserved(formula).
reserved(Code) :-
    sub_atom(Code, 0, _, _, 'verb.').

complete(Properties, Language) :-
    forall(member(Name, [title, stage, pattern]),
           must(( Property =.. [Name, _], include(subsumes_term(Property), Properties, [_]) ),
                "an indicator needs exactly one ~w(...)", [Name])),
    must(( memberchk(right(_), Properties) ; memberchk(wrong(_), Properties) ),
         "an indicator needs a right(...) or a wrong(...) example", []),
    memberchk(stage(Stage), Properties),
    last_stage(Language, Last),
    must(Stage =< Last, "the stages of this language go from 1 to ~d", [Last]).

last_stage(fr, 6).
last_stage(de, 5).

% A variable that stands only once is a misspelt name.
no_stray(N, Properties, Names) :-
    nth1(N, Properties, Property),
    term_singletons(Properties, Singletons),
    term_variables(Property, Own),
    forall(( Property \= pattern(_),
             member(Name = Variable, Names),
             \+ sub_atom(Name, 0, _, _, '_'),
             among(Variable, Singletons),
             among(Variable, Own)
           ),
           throw(invalid("~w is not named in the pattern", [Name]))).

among(Variable, Variables) :-
    member(Other, Variables),
    Other == Variable,
    !.

property(Property, _, _) :-
    var(Property),
    !,
    throw(invalid("a property begins with a small letter", [])).
property(language(Language), _, _) :-
    !,
    must(atom(Language), "the language is fr or de", []),
    known(language, Language, Known, last_stage(Known, _)).
property(stage(Stage), _, _) :-
    !,
    must(( integer(Stage), Stage >= 1 ), "a stage is a number from 1", []).
property(pattern(Elements), Language, _) :-
    !,
    must(( is_list(Elements), Elements = [First|_], \+ subsumes_term(not(_), First) ),
         "a pattern is a list that does not begin with not(...)", []),
    forall(member(Element, Elements), valid_element(Element, Language)).
property(if(Goal), _, _) :-
    !,
    must(callable(Goal), "if takes a Prolog goal", []).
property(agrees(Value), _, _) :-
    !,
    must(( var(Value) ; memberchk(Value, [true, false]) ),
         "agrees takes true, false or a variable", []).
property(details(Features), Language, _) :-
    !,
    must(( is_list(Features), ground(Features) ), "details takes a list of features", []),
    forall(member(Feature, Features),
           ( known(feature, Feature, Known, piece_feature(Language, _, Known, _)),
             must(Feature \== agrees, "~w is reported by agrees(...)", [Feature])
           )).
property(Property, _, Properties) :-
    memberchk(Property, [span(_), span(_, _), agreement(_, _)]),
    !,
    Property =.. [Name|Pieces],
    must(forall(member(Piece, Pieces), named(Piece, Properties)),
         "~w takes names that the pattern gives, as in Verb = verb_group", [Name]).
property(Property, _, _) :-
    is_detail(Property),
    !,
    arg(1, Property, Text),
    must(string(Text), "texts stand in double quotes: ~q", [Text]).
property(Property, _, _) :-
    functor(Property, Name, Arity),
    known(property, Name, Known,
          member(Known, [ language, title, stage, pattern, if, span, agrees, agreement, details,
                          right, wrong, absent
                        ])),
    throw(invalid("~q cannot have ~d arguments; look for a missing bracket", [Name, Arity])).

named(Piece, Properties) :-
    member(Property, Properties),
    subsumes_term(pattern(_), Property),
    arg(1, Property, Elements),
    is_list(Elements),
    member(Element, Elements),
    subsumes_term(_ = _, Element),
    arg(1, Element, Name),
    Name == Piece.

valid_element(Element, Language) :-
    must(nonvar(Element), "an element is category(features) or \"word\"", []),
    (   Element = (Name = Described)
    ->  must(var(Name), "the name ~q must begin with a capital", [Name])
    ;   Element = not(Described)
    ->  true
    ;   Described = Element
    ),
    (   string(Described)
    ->  true
    ;   must(callable(Described), "an element is category(features) or \"word\"", []),
        Described =.. [Category|Features],
        known(category, Category, Known, piece_category(Language, Known)),
        forall(member(Feature, Features), valid_feature(Feature, Language, Category))
    ).

valid_feature(Feature, Language, Category) :-
    must(( compound(Feature), functor(Feature, _, 1) ),
         "~q is no feature; write name(value)", [Feature]),
    Feature =.. [Name, Written],
    (   Name == not
    ->  valid_feature(Written, Language, Category)
    ;   known(feature, Name, Known, piece_feature(Language, Category, Known, _)),
        once(piece_feature(Language, Category, Name, Values)),
        ( is_list(Written) -> Given = Written ; Given = [Written] ),
        forall(( member(One, Given), nonvar(One) ), valid_value(One, Values))
    ).

valid_value(Written, Values) :-
    must(atomic(Written), "~q is no value", [Written]),
    value(Written, Value),
    ( Values == open -> true ; known(value, Value, Known, member(Known, Values)) ).
