:- encoding(utf8).
:- module(validation,
          [ validate_rule/3,
            validate_features/1,
            classes_used/2,
            known/4
          ]).
:- use_module(categories).
:- use_module(features).
:- use_module('../explanation/fixes', [edit_shape/1]).

/** <module> Says what is wrong with a rule, before it can do harm */

:- meta_predicate known(+, +, -, 0).

%!  validate_rule(+Name, +Properties, +Names:list) is det.
%
%   Throws rule_error(N, Format, Arguments) at the first mistake, which lies in
%   the Nth property, or in the rule as a whole if N is 0.

validate_rule(Name, Properties, Names) :-
    within(0, outline(Name, Properties)),
    forall(nth1(N, Properties, Property),
           within(N, ( no_stray_variable(Property, Properties, Names),
                       property(Property, Properties, Names),
                       not_repeated(N, Property, Properties)
                     ))),
    within(0, complete(Properties)).

within(N, Check) :-
    catch(Check, invalid(Format, Arguments), throw(rule_error(N, Format, Arguments))).

outline(Name, Properties) :-
    must(valid_name(Name),
         "a code stands in single quotes and small letters: 'choice.word' or 'choice.word'/variant",
         []),
    must(is_list(Properties), "the second argument of error_rule is a list", []).

complete(Properties) :-
    include(is_trigger, Properties, Triggers),
    must(Triggers = [_], "a rule needs exactly one of pattern, clause, unmet and mistaken", []),
    must(( memberchk(message(_), Properties) ; memberchk(message(_, _), Properties) ),
         "a rule needs a message", []),
    must(( memberchk(wrong(_), Properties) ; memberchk(wrong(_, _), Properties) ),
         "a rule needs a wrong(...) example", []).

must(Goal, Format, Arguments) :-
    (   \+ \+ Goal
    ->  true
    ;   throw(invalid(Format, Arguments))
    ).

%!  known(+What, +Name, -Known, :Goal) is det.
%
%   Throws invalid(Format, Arguments) unless Goal gives Name as Known. The
%   first of the arguments is what to look for in the source, to find the line.

known(What, Name, Known, Goal) :-
    (   \+ \+ ( Known = Name, Goal )
    ->  true
    ;   suggestion(Name, Known, Goal, Hint),
        throw(invalid("unknown ~i~w ~q~w", [Name, What, Name, Hint]))
    ).

% Proposes the known name that has most of Name's letters.
suggestion(Name, Known, Goal, Hint) :-
    findall(Likeness-Known,
            ( call(Goal), likeness(Name, Known, Likeness), Likeness >= 0.75 ),
            Alike),
    (   sort(1, @>=, Alike, [_-Best|_])
    ->  format(string(Hint), "; did you mean ~q?", [Best])
    ;   Hint = ""
    ).

likeness(Left, Right, Likeness) :-
    atom_codes(Left, LeftCodes),
    atom_codes(Right, RightCodes),
    foldl(strike, LeftCodes, RightCodes, Unshared),
    maplist(length, [LeftCodes, RightCodes, Unshared], [L, R, U]),
    Likeness is 2 * (R - U) / (L + R).

strike(Code, Codes, Others) :-
    ( selectchk(Code, Codes, Rest) -> Others = Rest ; Others = Codes ).

valid_name(Name) :-
    nonvar(Name),
    ( Name = Code/Variant -> plain_name(Variant) ; Code = Name ),
    atom(Code),
    downcase_atom(Code, Code),
    atomic_list_concat([Family, Kind|More], '.', Code),
    maplist(plain_name, [Family, Kind|More]).

plain_name(Name) :-
    atom(Name),
    atom_codes(Name, Codes),
    Codes \== [],
    forall(member(Code, Codes), ( code_type(Code, prolog_identifier_continue) ; Code == 0'- )).

% The compiler would take the first and drop the second in silence.
not_repeated(N, Property, Properties) :-
    functor(Property, Name, _),
    must(\+ ( memberchk(Name, [if, fix, cost, reads_as]),
              nth1(Earlier, Properties, Other),
              Earlier < N,
              functor(Other, Name, _)
            ),
         "a rule has only one ~w(...)", [Name]).

% Nouns have capitals, so lemma(Haus) is easily written, and would match every word.
no_stray_variable(Property, Properties, Names) :-
    forall(( sub_term(Feature, Property),
             compound(Feature),
             ( Feature = lemma(Words) ; Feature = form(Words) ),
             ( is_list(Words) -> member(Word, Words) ; Word = Words ),
             member(Name = Variable, Names),
             Variable == Word
           ),
           must(used_again(Name, Word, Properties),
                "~w has a capital and so is a variable; for the word write '~w'", [Name, Name])).

used_again(Name, _, _) :-
    sub_atom(Name, 0, _, _, '_').
used_again(_, Variable, Properties) :-
    findall(x, ( sub_term(Part, Properties), Part == Variable ), [_, _|_]).
used_again(Name, _, Properties) :-
    atomics_to_string(['{', Name, '}'], Placeholder),
    sub_term(Text, Properties),
    string(Text),
    sub_string(Text, _, _, _, Placeholder).

is_trigger(pattern(_)).
is_trigger(clause(_)).
is_trigger(unmet(_)).
is_trigger(mistaken(_, _)).

property(Property, _, _) :-
    \+ callable(Property),
    !,
    throw(invalid("a rule holds only properties such as pattern(...) and message(...)", [])).
property(pattern(Elements), _, Names) :- !, elements(Elements, pattern, Names).
property(clause(Elements), _, Names) :- !, elements(Elements, clause, Names).
property(lacks(Element), Properties, _) :- !,
    must(memberchk(clause(_), Properties), "lacks goes with clause", []),
    element(Element, clause).
property(unmet(Expectation), _, _) :- !,
    must(expectation(Expectation), "unknown expectation ~q", [Expectation]).
property(mistaken(Written, Meant), _, _) :- !,
    must(( string(Written), string(Meant) ), "mistaken takes two words in double quotes", []).
property(only_before(Words), Properties, _) :- !,
    must(memberchk(mistaken(_, _), Properties), "only_before goes with mistaken", []),
    must(( Words = [_|_], maplist(atom, Words) ), "only_before takes a list of words", []).
property(reads_as(Category), Properties, _) :-
    !,
    must(atom(Category), "reads_as takes the name of a category", []),
    must(\+ ( category(Category, clause), \+ readable_as(Category) ),
         "~q cannot stand in reads_as; nominal, adverbial and constituent can, among others",
         [Category]),
    known(category, Category, Known, readable_as(Known)),
    must(memberchk(pattern(_), Properties), "reads_as needs a pattern", []),
    must(\+ left_recursive(Category, Properties),
         "a pattern that is read as ~q must begin with a smaller category",
         [Category]).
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
property(l1(Language), _, _) :-
    !,
    must(( atom(Language),
           atom_length(Language, Length),
           between(2, 3, Length),
           downcase_atom(Language, Language)
         ),
         "l1 takes a language code such as fr",
         []).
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
    known(property, Name, Known,
          member(Known, [pattern, clause, lacks, unmet, mistaken, only_before, reads_as, if, fix,
                         cost, message, l1, wrong, right, unsure])),
    throw(invalid("~q cannot have ~d arguments; look for a missing bracket", [Name, Arity])).

text(Text) :-
    must(string(Text), "texts stand in double quotes: ~q", [Text]).

language(Language) :-
    must(( atom(Language), memberchk(Language, [en, de, fr]) ),
         "messages are in en, de or fr, not ~q", [Language]).

expectation(Expectation) :-
    nonvar(Expectation),
    functor(Expectation, Name, Arity),
    memberchk(Name/Arity,
              [ article/2, auxiliary/3, comma/2, detached_prefix/3, finite_verb/3, forefield/2,
                full_stop/2, no_article/2, no_comma/2, no_subject/2, short_participle/2,
                imperative/1, meaning/5, no_reflexive/2, preposition/4, reflexive/3, subject/3,
                verb_form/3
              ]).

elements(Elements, Trigger, Names) :-
    must(( is_list(Elements), Elements \== [] ), "~w takes a list of elements", [Trigger]),
    forall(member(Element, Elements), element(Element, Trigger)),
    forall(( append(_, [Variable = _|Later], Elements), name_of(Variable, Names, Name) ),
           must(\+ ( member(Other = _, Later), Other == Variable ),
                "~w names two elements",
                [Name])).

element(Element, Trigger) :-
    must(nonvar(Element), "an element needs a category: Name = category", []),
    (   Element = (Variable = Written)
    ->  must(( var(Variable), nonvar(Written) ), "an element is named as in Name = category", [])
    ;   Written = Element
    ),
    (   string(Written)
    ->  must(\+ sub_string(Written, _, _, _, " "),
             "write one word in each pair of quotes: ~q",
             [Written])
    ;   must(( callable(Written), \+ is_list(Written) ),
             "an element is a category or a word in double quotes",
             []),
        Written =.. [Category|Features],
        must(( Trigger == clause ; \+ role_category(Category, _) ),
             "~q is a role, and stands only in clause(...)",
             [Category]),
        known(category, Category, Known, category(Known, Trigger)),
        validate_features(Features)
    ).

category(Category, _) :- word_category(Category, _).
category(Category, _) :- phrase_category(Category, _, _).
category(Category, clause) :- role_category(Category, _).

%!  validate_features(+Features:list) is det.
%
%   Throws invalid(Format, Arguments) at the first mistake.

validate_features(Features) :-
    must(is_list(Features), "features stand in a list here, as in [case(dative)]", []),
    maplist(feature, Features).

feature(Feature) :-
    must(( callable(Feature), \+ is_list(Feature) ),
         "a feature looks like case(dative) or lemma('Haus'), and commas separate features", []),
    Feature =.. [Name|Arguments],
    known(feature, Name, Known, feature_name(Known, _)),
    once(feature_name(Name, Takes)),
    (   argument(Takes, Arguments)
    ->  true
    ;   takes_text(Takes, Text),
        throw(invalid("the feature ~q takes ~w", [Name, Text]))
    ).

argument(nothing, []).
argument(integer, [Count]) :- integer(Count).
argument(feature, [Feature]) :- feature(Feature).
argument(features, [Features]) :- validate_features(Features).
argument(words, [Words]) :-
    forall(( sub_term(Text, Words), string(Text) ),
           must(fail, "in a feature, ~q takes single quotes: '~w'", [Text, Text])),
    ( var(Words) ; values(Words, _) ).
argument(classes, [Classes]) :- values(Classes, _).
argument(values(Known), [Written]) :- values(Written, Values), subtract(Values, Known, []).

takes_text(nothing, "no value").
takes_text(integer, "a whole number").
takes_text(feature, "one feature").
takes_text(features, "a list of features").
takes_text(words, "a word or a list of words, with single quotes around capitals: [gehen, 'Haus']").
takes_text(classes, "a semantic class or a list of them").
takes_text(values(Known), Text) :-
    atomic_list_concat(Known, ', ', Listed),
    atomics_to_string(["one of ", Listed, ", or a list of them"], Text).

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
    must(compound(Edit), "a fix looks like delete(Name), or is a list of such steps", []),
    compound_name_arity(Edit, Step, _),
    known(fix, Step, Known, ( edit_shape(Listed), functor(Listed, Known, _) )),
    must(( edit_shape(Shape), subsumes_term(Shape, Edit) ),
         "the fix ~q has the wrong arguments",
         [Step]),
    term_variables(Edit, Variables),
    forall(( member(Variable, Variables), name_of(Variable, Names, Name) ),
           must(bound_name(Name, Properties, Names),
                "the fix uses ~w, which nothing binds",
                [Name])).

name_of(Variable, Names, Name) :-
    ( member(Own = Named, Names), Named == Variable -> Name = Own ; Name = '_' ).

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
           ( must(sub_string(Piece, _, _, _, "}"), "a { in a message is not closed", []),
             split_string(Piece, "}", "", [Placeholder|_]),
             must(placeholder(Placeholder, Properties, Names),
                  "unknown placeholder {~s}; there are {Name}, {Name.lemma} and {Name.fixed} for \c
                     a name in the pattern, and {fix} if the rule has a fix",
                  [Placeholder])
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
