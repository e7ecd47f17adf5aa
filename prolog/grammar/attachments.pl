:- encoding(utf8).
:- module(attachments,
          [ attachments//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon/adjective_classes').
:- use_module(words).
:- use_module(adverbials).
:- use_module(two_way).
:- use_module(fields).
:- use_module(insertions).

/** <module> What clings to a phrase, so that both fill one place outside the middle field */

%!  attachments(+Parts:list)// is nondet.
%
%   Any number of attachments to the constituent Parts.

attachments(_) -->
    [].
attachments(Parts) -->
    attachment(Parts),
    prefer(attachment),
    attachments(Parts).

% "[der Mann] mit dem Hut", "[Kinder] wie du", "[er] aber", "[der Film,] den ich sah,"
attachment(Parts) -->
    adverbial(Next),
    more_adverbials(Next, _),
    { attaches(Parts, Next) },
    (   { Parts = [np(_, _, _, head(_, Kind, _, _, _))], Next = [Phrase], Phrase = pp(_, _, _, _) }
    ->  suits_noun(Phrase),
        ( { Kind == demonstrative } -> prefer(headless) ; [] )
    ;   []
    ).
attachment(_) -->
    small(afterthought(_)).
% "[die Prüfung] nächste Woche", "[der Sturm] heute Nacht"
attachment([np(_, _, _, head(_, noun, _, Classes, _))]) -->
    { is_a(Classes, [event, activity]), \+ is_a(Classes, [animate, time]) },
    adverbial(Parts),
    behind(noun(_, _, Time, _)),
    { memberchk(Parts, [[], [state]]), is_a(Time, time) },
    prefer(addition).
attachment(Parts) -->
    { Parts \= [np(_, _, _, head(_, personal, _, _, _))] },
    word(adverb(Word, Kind)),
    { memberchk(Kind, [place, time]),
      % "die Lage heute", but not "mein Vater heute"
      (   Kind == time, Parts = [np(_, _, _, head(_, noun, _, Classes, _))]
      ->  memberchk(Word, [heute, gestern, morgen, heutzutage, damals, zuvor]),
          ( Word == heutzutage -> true ; \+ is_a(Classes, animate) )
      ;   Parts = [np(_, _, _, _)]
      ->  Kind == place
      ;   true
      )
    }.
attachment(Parts) -->
    may_interrupt,
    inserted(Kind),
    % A fact can have a clause with "dass"; a dress cannot.
    { \+ ( Kind == content, Parts = [np(_, _, _, head(_, noun, _, Classes, _))],
           concrete(Classes), \+ is_a(Classes, text)
         )
    }.

attaches([np(From, _, _, head(_, Kind, _, _, _))], [Next]) :-
    !,
    (   Next == comparison
    ->  true
    ;   Next = word(_, adjective(Lemma, _, _, _, _))
    ->  ( tells_how_often(Lemma) -> true ; is_rent(From, Lemma) )
    ;   Next = pp(_, _, Preposition, Object),
        (   ( Kind == personal ; Kind == demonstrative, \+ stands_for_a_noun(From) )
        ->  memberchk(Preposition, [von, mit])
        ;   ( Object \== none ; Kind == noun ; Preposition == von )
        ->  true
        )
    ).
attaches(_, [pp(_, _, _, _)]) :- !.
attaches(_, [comparison]) :- !.
% "Damit verbunden [ist ein Risiko]"
attaches([pp(_, _, _, _)], [word(At, adjective(_, _, _, _, participle))]) :-
    Verb is At + 1,
    likely_at(Verb, verb(sein, _, finite(_, _))).
attaches([], [word(_, adjective(Lemma, _, _, _, _))]) :-
    ( memberchk(Lemma, [spät, früh, lang, gesehen, betrachtet]) -> true ; tells_how_often(Lemma) ).
attaches([word(_, adjective(_, _, _, _, _))], [word(_, adjective(Lemma, _, _, _, _))]) :-
    memberchk(Lemma, [gesehen, betrachtet, gesagt, genommen, sehen, betrachten, sagen, nehmen]).

% "600 Euro warm", with heating
is_rent(From, Adjective) :-
    memberchk(Adjective, [kalt, warm]),
    reading_at(From, number(_, _)),
    Unit is From + 1,
    ( reading_at(Unit, form('Euro')) ; reading_at(Unit, form('€')) ),
    !.

% "[Dieser Stuhl wackelt,] der [am Fenster nicht]". Right after a noun it is a relative pronoun.
stands_for_a_noun(At) :-
    \+ reading_at(At, form(das)),
    \+ ( between(1, 2, Step), Before is At - Step, likely_at(Before, noun(_, _, _, _)) ).
