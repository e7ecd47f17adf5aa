:- encoding(utf8).
:- module(validation,
          [ validate_rule/3,
            classes_used/2
          ]).
:- use_module(categories).
:- use_module(features).
:- use_module('../explanation/fixes', [edit_shape/1]).

/** <module> Says what is wrong with a rule, before it can do harm */

%!  validate_rule(+Name, +Properties, +Names:list) is det.
%
%   Throws rule_error(Format, Arguments) at the first mistake.

validate_rule(Name, Properties, Names) :-
    must(valid_name(Name), "a code looks like 'choice.word' or 'choice.word'/variant, not ~q", [Name]),
    must(is_list(Properties), "the second argument of error_rule is a list", []),
    forall(member(Property, Properties), property(Property, Properties, Names)),
    include(is_trigger, Properties, Triggers),
    must(Triggers = [_], "a rule needs exactly one of pattern, clause, unmet and mistaken", []),
    must(( memberchk(message(_), Properties) ; memberchk(message(_, _), Properties) ),
         "a rule needs a message", []),
    must(( memberchk(wrong(_), Properties) ; memberchk(wrong(_, _), Properties) ),
         "a rule needs a wrong(...) example", []).

must(Goal, Format, Arguments) :-
    (   \+ \+ Goal
    ->  true
    ;   throw(rule_error(Format, Arguments))
    ).

valid_name(Name) :-
    nonvar(Name),
    ( Name = Code/Variant -> atom(Variant) ; Code = Name ),
    atom(Code),
    atomic_list_concat([Family, Kind|_], '.', Code),
    Family \== '',
    Kind \== ''.

is_trigger(pattern(_)).
is_trigger(clause(_)).
is_trigger(unmet(_)).
is_trigger(mistaken(_, _)).

property(Property, _, _) :-
    var(Property),
    !,
    throw(rule_error("a variable is not a property of a rule", [])).
property(pattern(Elements), _, _) :- !, elements(Elements, pattern).
property(clause(Elements), _, _) :- !, elements(Elements, clause).
property(lacks(Element), Properties, _) :- !,
    must(memberchk(clause(_), Properties), "lacks goes with clause", []),
    element(Element, clause).
property(unmet(Expectation), _, _) :- !,
    must(expectation(Expectation), "unknown expectation ~q", [Expectation]).
property(mistaken(Written, Meant), _, _) :- !,
    must(( string(Written), string(Meant) ), "mistaken takes two words in double quotes", []).
property(reads_as(Category), Properties, _) :- !,
    must(( atom(Category), readable_as(Category) ), "unknown category ~q in reads_as", [Category]),
    must(memberchk(pattern(_), Properties), "reads_as needs a pattern", []),
    must(\+ left_recursive(Category, Properties),
         "a pattern that is read as ~q must begin with a smaller category", [Category]).
property(if(Goal), _, _) :- !,
    must(callable(Goal), "if takes a Prolog goal", []).
property(fix(Fix), Properties, Names) :- !,
    ( is_list(Fix) -> Edits = Fix ; Edits = [Fix] ),
    forall(member(Edit, Edits), edit(Edit, Properties, Names)).
property(cost(Cost), _, _) :- !,
    must(( integer(Cost), Cost >= 20 ), "a cost is a whole number from 20 up", []).
property(message(Text), Properties, Names) :- !, message(Text, Properties, Names).
property(message(Language, Text), Properties, Names) :- !,
    language(Language),
    message(Text, Properties, Names).
property(l1(Language), _, _) :- !,
    must(atom(Language), "l1 takes a language code such as fr", []).
property(l1(Language, Contrast), Properties, Names) :- !,
    property(l1(Language), Properties, Names),
    (   is_list(Contrast)
    ->  forall(member(Pair, Contrast),
               ( must(Pair = _-_, "a contrast is a text or a list of Language-Text", []),
                 Pair = In-Text,
                 property(message(In, Text), Properties, Names)
               ))
    ;   message(Contrast, Properties, Names)
    ).
property(wrong(Text), _, _) :- !, text(Text).
property(wrong(Text, Fixed), _, _) :- !, text(Text), text(Fixed).
property(right(Text), _, _) :- !, text(Text).
property(unsure, _, _) :- !.
property(Property, _, _) :-
    functor(Property, Name, Arity),
    throw(rule_error("unknown property ~q with ~d argument(s)", [Name, Arity])).

text(Text) :-
    must(string(Text), "texts stand in double quotes: ~q", [Text]).

language(Language) :-
    must(( atom(Language), memberchk(Language, [en, de, fr]) ),
         "messages are in en, de or fr, not ~q", [Language]).

expectation(Expectation) :-
    nonvar(Expectation),
    functor(Expectation, Name, Arity),
    memberchk(Name/Arity,
              [ article/2, auxiliary/3, comma/2, detached_prefix/3, finite_verb/2, forefield/2,
                meaning/5, no_reflexive/2, preposition/4, reflexive/3, subject/3, verb_form/3
              ]).

elements(Elements, Trigger) :-
    must(( is_list(Elements), Elements \== [] ), "~w takes a list of elements", [Trigger]),
    forall(member(Element, Elements), element(Element, Trigger)).

element(Element, Trigger) :-
    must(nonvar(Element), "an element needs a category: Name = category", []),
    (   Element = (Variable = Written)
    ->  must(( var(Variable), nonvar(Written) ), "an element is named as in Name = category", [])
    ;   Written = Element
    ),
    (   string(Written)
    ->  must(\+ sub_string(Written, _, _, _, " "), "write one word in each pair of quotes: ~q", [Written])
    ;   Written =.. [Category|Features],
        must(category(Category, Trigger), "unknown category ~q in ~w", [Category, Trigger]),
        maplist(feature, Features)
    ).

category(Category, _) :- word_category(Category, _).
category(Category, _) :- phrase_category(Category, _, _).
category(Category, clause) :- role_category(Category, _).

feature(Feature) :-
    must(callable(Feature), "~q is not a feature", [Feature]),
    Feature =.. [Name|Arguments],
    must(feature_name(Name, _), "unknown feature ~q", [Name]),
    once(feature_name(Name, Takes)),
    must(argument(Takes, Arguments), "wrong value in the feature ~q", [Feature]).

argument(nothing, []).
argument(integer, [Count]) :- integer(Count).
argument(feature, [Feature]) :- feature(Feature).
argument(features, [Features]) :- is_list(Features), maplist(feature, Features).
argument(words, [Words]) :- ( var(Words) ; values(Words, _) ).
argument(classes, [Classes]) :- values(Classes, _).
argument(values(Known), [Written]) :- values(Written, Values), subtract(Values, Known, []).

values(Written, Values) :-
    ( is_list(Written) -> Values = Written ; Values = [Written] ),
    maplist(atom, Values).

left_recursive(Category, Properties) :-
    memberchk(pattern([First|_]), Properties),
    ( First = (_ = Written) -> true ; Written = First ),
    callable(Written),
    functor(Written, Name, _),
    phrase_category(Name, _, Level),
    phrase_category(Category, _, Own),
    Level >= Own.

edit(Edit, Properties, Names) :-
    must(( nonvar(Edit), edit_shape(Shape), subsumes_term(Shape, Edit) ), "unknown fix ~W",
         [Edit, [variable_names(Names), quoted(true)]]),
    term_variables(Edit, Variables),
    forall(( member(Variable, Variables), member(Name = Named, Names), Named == Variable ),
           must(bound_name(Name, Properties, Names), "the fix uses ~w, which nothing binds", [Name])).

bound_name(Name, Properties, Names) :-
    memberchk(Name = Variable, Names),
    member(Property, Properties),
    nonvar(Property),
    ( is_trigger(Property) ; Property = if(_) ),
    term_variables(Property, Variables),
    member(Bound, Variables),
    Bound == Variable.

message(Text, Properties, Names) :-
    text(Text),
    split_string(Text, "{", "", [_|Pieces]),
    forall(member(Piece, Pieces),
           (   must(sub_string(Piece, _, _, _, "}"), "a { in a message is not closed", []),
               split_string(Piece, "}", "", [Placeholder|_]),
               must(placeholder(Placeholder, Properties, Names), "unknown placeholder {~s}", [Placeholder])
           )).

placeholder("fix", Properties, _) :-
    ( memberchk(fix(_), Properties) ; memberchk(mistaken(_, _), Properties) ).
placeholder(Placeholder, Properties, Names) :-
    split_string(Placeholder, ".", "", [Text|View]),
    memberchk(View, [[], ["lemma"], ["fixed"]]),
    atom_string(Name, Text),
    bound_name(Name, Properties, Names).

%!  classes_used(+Trigger, -Class) is nondet.
%
%   Classes are checked when a rule is loaded, since a course can add to them.

classes_used(Trigger, Class) :-
    sub_term(Feature, Trigger),
    compound(Feature),
    ( Feature = class(Written) ; Feature = outside(Written) ),
    values(Written, Classes),
    member(Class, Classes).
