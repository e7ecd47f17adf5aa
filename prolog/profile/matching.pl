:- encoding(utf8).
:- module(indicator_matching,
          [ indicators_in/3,
            feature/2
          ]).
:- use_module('../french/agreement').
:- use_module('../rule_language/registry').

/** <module> Finds the indicators among the pieces of a sentence */

%!  indicators_in(+Language, +Pieces:list, -Found:list) is det.
%
%   Found holds found(From, To, Code, Id, Agrees, Details), in the order of the
%   text. Words are counted once under a code, by the first rule that matches.

indicators_in(Language, Pieces, Found) :-
    by_start(Pieces, Index),
    findall(From-To, member(piece(set_phrase, From, To, _), Pieces), Phrases),
    findall(key(From, To, Code)-found(From, To, Code, Id, Agrees, Details),
            ( member(Piece, Pieces),
              Piece = piece(Category, _, Next, Features),
              indicator_start(Category, Language, Features, Id),
              stored_indicator(Id, Rule),
              Rule = rule(Code, Tests, Piece, Others, Condition, Span, Verdict, Reported),
              pass(Tests, Features),
              follow(Others, Next, Index),
              rule_holds(Id, Condition),
              Span = Spanned-piece(_, _, To, _),
              Spanned = piece(_, From, _, Own),
              From < To,
              \+ learnt_by_heart(Spanned, To, Phrases),
              judged(Verdict, Agrees),
              details(Reported, Own, Details)
            ),
            Keyed),
    sort(1, @<, Keyed, Distinct),
    pairs_values(Distinct, Found).

by_start(Pieces, Index) :-
    findall(From, member(piece(_, From, _, _), Pieces), Starts),
    max_member(Last, [0|Starts]),
    length(Lists, Last),
    maplist(=([]), Lists),
    compound_name_arguments(Index, starts, Lists),
    maplist(file_under_start(Index), Pieces).

file_under_start(Index, Piece) :-
    arg(2, Piece, From),
    arg(From, Index, Others),
    setarg(From, Index, [Piece|Others]).

follow([], _, _).
follow([element(Piece, Category, Tests)|Elements], At, Index) :-
    piece_at(At, Index, Category, Tests, Piece),
    arg(3, Piece, Next),
    follow(Elements, Next, Index).
follow([absent(Category, Tests)|Elements], At, Index) :-
    \+ piece_at(At, Index, Category, Tests, _),
    follow(Elements, At, Index).

piece_at(At, Index, Category, Tests, Piece) :-
    arg(At, Index, Pieces),
    Piece = piece(Category, _, _, Features),
    member(Piece, Pieces),
    pass(Tests, Features).

pass([], _).
pass([Test|Tests], Features) :-
    passes(Test, Features),
    pass(Tests, Features).

passes(is(Feature), Features) :-
    memberchk(Feature, Features).
passes(among(Feature, Value, Values), Features) :-
    memberchk(Feature, Features),
    memberchk(Value, Values).
passes(not(Test), Features) :-
    \+ passes(Test, Features).

% What lies within a set phrase shows nothing about its writer's grammar.
learnt_by_heart(piece(Category, From, _, Features), To, Phrases) :-
    member(Start-End, Phrases),
    (   memberchk(head(At), Features)
    ->  Start =< At,
        At < End
    ;   Category \== set_phrase,
        Start =< From,
        To =< End
    ).

judged(unknown, null).
judged(given(Value), Agrees) :-
    ( ( Value == true ; Value == false ) -> Agrees = Value ; Agrees = null ).
judged(agreement(Left, Right), Agrees) :-
    (   feature(Left, symbol(One)),
        feature(Right, symbol(Other))
    ->  agreement(One, Other, Agrees)
    ;   Agrees = null
    ).

details(Names, Features, Details) :-
    findall(Name-Value,
            ( member(Name, Names),
              Feature =.. [Name, Value],
              memberchk(Feature, Features),
              Value \== none
            ),
            Details).

%!  feature(+Piece, ?Feature) is semidet.
%
%   For the conditions of indicators: feature(Verb, lemma(Lemma)).

feature(piece(_, _, _, Features), Feature) :-
    memberchk(Feature, Features).
