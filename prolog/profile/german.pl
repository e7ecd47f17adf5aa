:- encoding(utf8).
:- module(german_pieces,
          [ german_pieces/2
          ]).
:- use_module('../parser').
:- use_module('../symbols').
:- use_module('../explanation/disagreement').
:- use_module('../explanation/findings').

/** <module> What the winning tree of a German sentence tells the indicators

A structure is wrong only where the checker would say so. Where it met an error
but does not trust it, the structure counts as neither right nor wrong.
*/

%!  german_pieces(+Words:list, -Pieces:list) is det.
%
%   Words are as for parse/3. Pieces holds piece(Category, From, To, Features).

german_pieces(Words, Pieces) :-
    parse(Words, 1, [_-Tree]),
    tree_items(Tree, Items),
    findings(Items, Findings, Doubts),
    findall(Piece, ( member(Item, Items), piece(Item, Items, Findings-Doubts, Piece) ), Pieces),
    !.

piece(word(At, Reading, as(Form, Slip)), _, _, piece(word, At, Next, Features)) :-
    Next is At + 1,
    functor(Reading, Category, _),
    ( compound(Reading) -> arg(1, Reading, Lemma) ; Lemma = Form ),
    functor(Slip, Kind, _),
    ( is_word(Kind) -> Guess = none ; Guess = unknown ),
    Features = [form(Form), category(Category), lemma(Lemma), guess(Guess)].
piece(note(verbs(word(At, verb(Lemma, _, finite(Mood, _))), _, _)), Items, Said, Piece) :-
    Mood \== imperative,
    Next is At + 1,
    (   clause_piece(At, Items, Said, Piece)
    ;   bracket_piece(At, Items, Said, Piece)
    ;   verdict(['agreement.person', 'agreement.number'], At-Next, Said, Agrees),
        Piece = piece(finite_verb, At, Next, [lemma(Lemma), agrees(Agrees)])
    ).
piece(note(agreeing(Head, Words, Forms)), Items, Said, piece(noun_phrase, From, To, Features)) :-
    once(phrase_target(agreeing(Head, Words, Forms), Items, _, _, Cell)),
    once(value_of(Cell, case, Case)),
    findall(At, member(word(At, _), Words), Positions),
    min_member(From, Positions),
    max_member(Last, Positions),
    To is Last + 1,
    last(Words, word(_, Reading)),
    arg(1, Reading, Lemma),
    verdict(['agreement.gender', 'agreement.number', 'agreement.declension'], From-To, Said, Inner),
    verdict(['agreement.case'], From-To, Said, Outer),
    % A noun alone shows neither case nor agreement, and one error hides the other.
    (   ( Words = [_, _|_] ; Reading = pronoun(_, _, _) ),
        ( Inner == true ; Outer == false ),
        memberchk(note(governed(Head, _, _)), Items)
    ->  CaseAgrees = Outer
    ;   CaseAgrees = unknown
    ),
    ( Words = [_, _|_] -> WordsAgree = Inner ; WordsAgree = unknown ),
    Features = [lemma(Lemma), case(Case), case_agrees(CaseAgrees), words_agree(WordsAgree)].

% The lexicon has the word, if not with this capital or in this place.
is_word(Slip) :-
    memberchk(Slip, [none, name, capital, lower_case, mistaken, apart, split]).

verdict(Codes, From-To, Findings-Doubts, Agrees) :-
    (   member(finding(Code, Start-End, _, _, _, _), Findings),
        memberchk(Code, Codes),
        Start < To,
        End > From
    ->  Agrees = false
    ;   member(doubt(piece, Start, End), Doubts),
        Start < To,
        End > From
    ->  Agrees = unknown
    ;   Agrees = true
    ).

% Whether the verb at At is in its place. An error rule that moves it calls it Verb or Prefix.
order_verdict(Codes, At, Items, Said, Agrees) :-
    (   member(note(fired(Id, Names)), Items),
        once(( member(Name, ['Verb', 'Prefix']), memberchk(Name = phrase(From, To, _), Names) )),
        From =< At,
        At < To,
        rule_id_code(Id, Code),
        memberchk(Code, Codes)
    ->  Said = Findings-_,
        (   memberchk(finding(_, _, _, rule(Id, _), _, _), Findings)
        ->  Agrees = false
        ;   Agrees = unknown
        )
    ;   Next is At + 1,
        verdict([], At-Next, Said, Agrees)
    ).

rule_id_code(Id, Code) :-
    atomic_list_concat([Code|_], /, Id).

% A clause is marked from its first word to its finite verb.
clause_piece(At, Items, Said, piece(clause, From, Next, Features)) :-
    Next is At + 1,
    (   memberchk(node(opening, From, Next, Parts), Items)
    ->  first_phrase(From, At, Parts, Items, First),
        order_verdict(['order.verb_second'], At, Items, Said, Agrees),
        Kind = main
    ;   subordinate(At, Items, Start),
        innermost([dependent_clause], At, Items, _-From)
    ->  order_verdict(['order.verb_final'], At, Items, Said, Found),
        (   Found == true,
            \+ shows_verb_last(Start, At, Items)
        ->  Agrees = unknown
        ;   Agrees = Found
        ),
        First = conjunction,
        Kind = subordinate
    ),
    memberchk(Agrees-Place, [true-right, false-wrong, unknown-unknown]),
    Features = [kind(Kind), first(First), verb_place(Place)].

first_phrase(From, Verb, Parts, Items, First) :-
    (   Parts = [asking|_]
    ->  First = question_word
    ;   % "Ich", "Auch ich", but not "Heute ich"
        memberchk(node(forefield, From, End, _), Items),
        member(note(role(subject, np(Start, _, _, _))), Items),
        From =< Start,
        Start < End,
        \+ ( innermost([dependent_clause], Start, Items, _-Inner), Inner >= From )
    ->  First = subject
    ;   % "Es kommen Gäste"
        Verb =:= From + 1,
        memberchk(word(From, _, as(es, _)), Items)
    ->  First = subject
    ;   First = other
    ).

% The verb at At belongs to fields that should end with it, and these begin at Start.
subordinate(At, Items, Start) :-
    innermost([verb_last, main_clause], At, Items, verb_last-Start).

innermost(Categories, At, Items, Innermost) :-
    findall(Category-From,
            ( member(node(Category, From, To, _), Items),
              From =< At,
              At < To,
              memberchk(Category, Categories)
            ),
            Around),
    last(Around, Innermost).

% In "weil es regnet", the verb is second as well as last.
shows_verb_last(Start, Verb, Items) :-
    (   memberchk(note(role(subject, np(Start, Next, _, _))), Items)
    ->  Next < Verb
    ;   Start < Verb
    ).

% "Der Zug abfährt"
bracket_piece(At, _, Findings-_, piece(bracket, At, Next, [closed(false)])) :-
    Next is At + 1,
    memberchk(finding(_, At-_, _, rule('order.prefix', _), _, _), Findings),
    !.
% The finite verb of a main clause, and the participle, infinitive or prefix that closes it.
bracket_piece(At, Items, Said, piece(bracket, At, To, [closed(Closed)])) :-
    Next is At + 1,
    memberchk(node(finite_verb, At, Next, _), Items),
    \+ subordinate(At, Items, _),
    memberchk(node(rest, Next, End, _), Items),
    once(( member(Item, Items),
           closes_bracket(Item, From, To),
           Next =< From,
           From < To,
           To =< End,
           \+ ( innermost([dependent_clause], From, Items, _-Inner), Inner > At )
         )),
    Codes = ['order.participle', 'order.infinitive', 'order.prefix'],
    order_verdict(Codes, From, Items, Said, Closed),
    % "Ich habe geschlafen" and "Heute habe ich geschlafen" have nothing to put in brackets.
    (   Closed == true
    ->  From > Next,
        \+ memberchk(note(role(subject, np(Next, From, _, _))), Items)
    ;   true
    ).

closes_bracket(node(right_bracket, From, To, _), From, To).
closes_bracket(node(verb_cluster, From, To, _), From, To).
closes_bracket(word(From, prefix(_), _), From, To) :-
    To is From + 1.
