:- encoding(utf8).
:- module(compiler,
          [ rule_clauses/5,
            rule_id/3
          ]).
:- use_module('../costs').
:- use_module('../parser/notation', [quick_test/3]).
:- use_module(categories).
:- use_module(registry).
:- use_module(validation).

/** <module> From an error_rule/2 block to the clauses of the registry

docs/writing-rules.md describes the language. The built-in rules pass through
here when the grammar is compiled, and an instructor's when they are loaded.
*/

%!  rule_id(+Name, -Id, -Code) is semidet.
%
%   Several rules for one code tell themselves apart as Code/Variant.

rule_id(Code/Variant, Id, Code) :-
    !,
    atom(Code),
    atom(Variant),
    atomic_list_concat([Code, /, Variant], Id).
rule_id(Code, Code, Code) :-
    atom(Code).

%!  rule_clauses(+Rule, +Names:list, +Module, +Place, -Clauses:list) is det.
%
%   Names are the variable names as read, Module is where conditions run, and
%   Place is place(File, Line, LastLine). Throws rule_error(Format, Arguments).

rule_clauses(error_rule(Name, Written), Names, Module, Place, Clauses) :-
    validate_rule(Name, Written, Names),
    rule_id(Name, Id, Code),
    maplist(spelled_out, Written, Properties),
    ( memberchk(if(Goal), Properties) -> Condition = Module:Goal ; Condition = true ),
    ( memberchk(fix(Fix), Properties) -> true ; Fix = [] ),
    include(is_detail, Properties, Details),
    trigger(Properties, Trigger),
    trigger_clauses(Trigger, rule(Id, Properties, Condition, Fix, Names), Triggers),
    functor(Trigger, Kind, _),
    (   Module == error_rules
    ->  Others = Triggers
    ;   Others = [registry:instructors_rule(Id)|Triggers]
    ),
    Clauses = [ registry:stored_rule(Id, Trigger, Condition, Fix, Names),
                registry:rule_details(Id, [code(Code), kind(Kind), Place|Details])
              | Others
              ].

spelled_out(pattern(Written), pattern(Elements)) :- !, maplist(element, Written, Elements).
spelled_out(clause(Written), clause(Elements)) :- !, maplist(element, Written, Elements).
spelled_out(lacks(Written), lacks(Element)) :- !, element(Written, Element).
spelled_out(fix(Edit), fix([Edit])) :- \+ is_list(Edit), !.
spelled_out(message(Text), message(en, Text)) :- !.
spelled_out(wrong(Text), wrong(Text, null)) :- !.
spelled_out(l1(Language), l1(Language, [])) :- !.
spelled_out(l1(Language, Text), l1(Language, [en-Text])) :- string(Text), !.
spelled_out(Property, Property).

is_detail(message(_, _)).
is_detail(l1(_, _)).
is_detail(wrong(_, _)).
is_detail(right(_)).
is_detail(cost(_)).
is_detail(unsure).

element(Variable = Written, element(Variable, Category, Features)) :-
    !,
    category_features(Written, Category, Features).
element(Written, element(_, Category, Features)) :-
    category_features(Written, Category, Features).

category_features(Text, word, [form(Form)]) :-
    string(Text),
    !,
    atom_string(Form, Text).
category_features(Written, Category, Features) :-
    Written =.. [Category|Features].

trigger(Properties, Trigger) :-
    (   memberchk(reads_as(Category), Properties)
    ->  memberchk(pattern(Elements), Properties),
        Trigger = reads_as(Category, Elements)
    ;   memberchk(clause(Present), Properties)
    ->  include(is_absence, Properties, Absent),
        append(Present, Absent, Elements),
        Trigger = clause(Elements)
    ;   member(Trigger, [pattern(_), unmet(_), mistaken(_, _)]),
        memberchk(Trigger, Properties)
    ->  true
    ).

is_absence(lacks(_)).

trigger_clauses(reads_as(Category, Elements), rule(Id, Properties, Condition, Fix, Names),
                [registry:(Head :- Body)]) :-
    !,
    ( memberchk(cost(Cost), Properties) -> true ; cost(rule, Cost) ),
    mended(Category, Fix, Elements, Mended, Mending),
    row(Elements, Start, Matched, Tests, Row),
    Head = anticipated(Category, Parts, Start, End),
    Body = ( Row,
             Tests,
             registry:rule_holds(Id, Condition),
             Mending,
             compiler:price(Id, Cost, Price),
             categories:parts_as(Category, Mended, Parts),
             chart:pay(Price, Matched, Paid),
             chart:note(fired(Id, Names), Paid, End)
           ).
trigger_clauses(Trigger, rule(Id, _, _, _, _), Anchors) :-
    ( Trigger = pattern(Elements) ; Trigger = clause(Elements) ),
    !,
    findall(Words, ( member(Element, Elements), key_words(Element, Words) ), Needed),
    ( Needed = [Keys|Others] -> true ; Keys = [''], Others = [] ),
    findall(registry:anchor(Key, Id-Others), member(Key, Keys), Anchors).
trigger_clauses(mistaken(_, _), rule(Id, Properties, _, _, _), [registry:only_before(Id, Words)]) :-
    memberchk(only_before(Words), Properties),
    !.
trigger_clauses(_, _, []).

:- public price/3.

price(Id, Cost, Price) :-
    (   typical(Id)
    ->  cost(first_language, Discount),
        Price is Cost + Discount
    ;   Price = Cost
    ).

% The features of a phrase are tested last, since most rows fail on a category.
row([], State, State, true, true).
row([element(Element, Category, Features)|Elements], State0, State, Tests, Row) :-
    Row = ( State0 = s(at(From, _, _, _, _), _, _),
            Match,
            Next = s(at(To, _, _, _, _), _, _),
            Element = phrase(From, To, Value),
            AtOnce,
            Further
          ),
    ( Features == [] -> Has = true ; Has = features:has(Element, Features) ),
    (   word_category(Category, Reading)
    ->  Value = word(From, Reading),
        word_match(Reading, Features, State0, Next, Match),
        AtOnce = Has,
        Tests = Others
    ;   phrase_category(Category, Module, _),
        Nonterminal =.. [Category, Value, State0, Next],
        Match = Module:Nonterminal,
        AtOnce = true,
        Tests = ( Has, Others )
    ),
    row(Elements, Next, State, Others, Further).

word_match(Reading, Features, State0, State,
           ( OfClass, OfForm, chart:next_word(Reading, State0, State) )) :-
    ignore(( Features = [form(Form)|_], atom(Form), Reading = form(Form) )),
    ( Reading \= form(_), quick_test(Reading, State0, OfClass) -> true ; OfClass = true ),
    (   member(form(Forms), Features),
        ground(Forms),
        quick_test(form(Forms), State0, OfForm)
    ->  true
    ;   OfForm = true
    ).

% A verb that the fix exchanges gives its clause the valency of the new one.
mended(finite_verb, [conjugate(Verb, Lemma)], [_], [Meant], Mending) :-
    !,
    Meant = phrase(From, To, [finite(word(At, verb(Lemma, Prefix, Form)))]),
    Mending = ( Verb = phrase(From, To, word(At, verb(_, Prefix, Form))) ).
mended(_, Fix, Elements, Mended, true) :-
    mended_order(Fix, Elements, Mended).

% The grammar goes on with the elements as the fix leaves them.
mended_order(Fix, Elements, Mended) :-
    maplist(arg(1), Elements, Variables),
    foldl(reorder, Fix, Variables, Mended).

reorder(delete(Element), Before, After) :-
    !,
    exclude(==(Element), Before, After).
reorder(move(Element, Place), Before, After) :-
    Place =.. [Side, Neighbour],
    exclude(==(Element), Before, Others),
    append(Left, [Found|Right], Others),
    Found == Neighbour,
    !,
    (   Side == before
    ->  append(Left, [Element, Found|Right], After)
    ;   append(Left, [Found, Element|Right], After)
    ).
reorder(_, Elements, Elements).

% An objection is tried only on sentences that have one of the words of each such element.
key_words(element(_, _, Features), Words) :-
    member(Feature, Features),
    (   ( Feature = lemma(Written) ; Feature = form(Written) )
    ;   Feature = object(Inner),
        key_words(element(_, _, Inner), Written)
    ),
    ground(Written),
    ( is_list(Written) -> sort(Written, Words) ; Words = [Written] ).
