:- encoding(utf8).
:- module(french_subordination,
          [ opener//3
          ]).

/** <module> The words that open subordinate clauses */

%!  opener(+Opening, +Subject, +Clause)// is det.
%
%   The piece for the word that opens Clause, if it is subordinate. "Où habites-tu ?" is not.

opener(opened(group(Class, From, To, _), Earlier), Subject, clause(_, _, _, After)) -->
    { Subject \= subject(inverted, _, _),
      \+ asks(Class, Earlier, After),
      !,
      arg(1, Class, Lemma),
      link(Class, Earlier, Kind),
      ( Earlier = [group(preposition, _, _, _)|_] -> Governed = true ; Governed = false ),
      ( Subject = subject(Of, _, _) -> Own = subject(Of) ; Own = subject(none) )
    },
    [piece(subordinator, From, To, [lemma(Lemma), kind(Kind), after_preposition(Governed), Own])].
opener(_, _, _) -->
    [].

% "Qui vient ?", "À quoi tu penses ?"
asks(Class, Earlier, After) :-
    ( Class = relative(_) ; Class == subordinator(que) ),
    forall(member(group(Other, _, _, _), Earlier),
           ( Other == preposition ; Other = coordinator(_) )),
    last(After, group(_, _, _, [word(_, ?, _, _)])).

% "ce [que]", "le livre [que]", "je pense [que]"
link(Class, Earlier, Kind) :-
    (   ( Class = relative(_) ; Class == subordinator(que) ),
        Earlier = [group(noun(pronoun, _), _, _, [word(_, ce, _, _)])|_]
    ->  Kind = autonomous
    ;   (   Class = relative(_)
        ;   Class == subordinator(que),
            Earlier = [group(noun(_, _), _, _, _)|_]
        )
    ->  Kind = relative
    ;   Kind = conjunction
    ).
