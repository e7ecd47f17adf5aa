:- encoding(utf8).
:- module(gist,
          [ gist/3
          ]).
:- use_module(library(terms), [mapsubterms/3]).
:- use_module('../symbols').
:- use_module('../explanation/disagreement').

/** <module> What a sentence says, whatever its word order

Two correct sentences answer the same task if they have the same words in the
same relations. "Heute helfe ich dem Mann" and "Dem Mann helfe ich heute" do;
"Der Mann hilft mir heute" does not.
*/

%!  gist(+Items:list, -Lemmas:list(pair), -Facts:list) is det.
%
%   Lemmas holds Lemma-Position. A fact is [Aspect|Values], where Aspect is
%   `sentence`, `verb`, `form`, `case`, `role`, `part` (a subject or direct
%   object) or `written` (the forms of a phrase without a preposition).

gist(Written, Lemmas, Facts) :-
    findall(At, member(note(verbs(word(At, _), _, perfect(_))), Written), Auxiliaries),
    mapsubterms(usual(Auxiliaries), Written, Items),
    findall(Lemma-At,
            ( member(word(At, Reading, as(Form, _)), Items),
              lemma(Reading, Form, Lemma)
            ),
            Lemmas),
    findall(Fact, ( member(Item, Items), fact(Item, Items, Fact) ), Facts).

% der Mann, welcher hier wohnt
usual(_, pronoun(welcher, relative, Forms), pronoun(der, relative, Forms)).
% Dies ist eine Katze.
usual(_, pronoun(dies, Kind, Forms), pronoun(der, Kind, Forms)).
% Er ist im Park gesessen. Where the auxiliary is wrong, the checker says so.
usual(Auxiliaries, word(At, verb(sein, Kind, Form), As), word(At, verb(haben, Kind, Form), As)) :-
    memberchk(At, Auxiliaries).

lemma(mark(_), _, _) :- !, fail.
lemma(_, Form, _) :- memberchk(Form, [',', '.', '!', '?']), !, fail.
lemma(contraction(Preposition, _, _), _, Lemma) :- !, member(Lemma, [Preposition, der]).
lemma(Reading, Form, Lemma) :-
    ( compound(Reading) -> arg(1, Reading, Lemma) ; Lemma = Form ).

fact(word(_, _, as('?', _)), _, [sentence, question]).
fact(node(verb_first, _, _, _), _, [sentence, verb_first]).
fact(word(_, verb(Lemma, _, Form), _), _, [verb, Lemma, Name]) :-
    ( Form = finite(Name, _) -> true ; functor(Form, Name, _) ).
fact(word(_, adjective(Lemma, Degree, _, _, _), _), _, [form, Lemma, Degree]).
fact(word(At, _, as(Particle, _)), Items, [role, Particle, Form]) :-
    memberchk(Particle, [als, wie]),
    Next is At + 1,
    memberchk(word(Next, _, as(Form, _)), Items).
fact(note(verbs(word(At, _), word(_, verb(Lemma, _, _)), _)), Items, [role, dependent, Lemma]) :-
    once(( member(node(verb_last, From, To, _), Items), From =< At, At < To )).
fact(note(agreeing(Head, Words, Forms)), Items, Fact) :-
    once(phrase_target(agreeing(Head, Words, Forms), Items, _, Reason, Cell)),
    findall(Lemma, ( member(word(_, Reading), Words), arg(1, Reading, Lemma) ), Lemmas),
    last(Lemmas, Noun),
    once(value_of(Cell, number, Number)),
    % "während dem Film" is tolerated, but is not the genitive that Cell aims at.
    Forms = forms(Own, _, _, _),
    once(( member(Symbol, [Cell, Own]), Symbol /\ Own =\= 0, value_of(Symbol, case, Case) )),
    (   Fact = [form, Noun, Number]
    ;   preposition(Reason, Preposition)
    ->  ( Fact = [role, Preposition|Lemmas] ; Fact = [case, Preposition, Case] )
    ;   ( memberchk(Case, [nominative, accusative]) -> Aspect = part ; Aspect = role ),
        ( Fact = [Aspect, Case|Lemmas] ; written(Words, Items, Fact) )
    ).

written(Words, Items, [written|Forms]) :-
    findall(Form,
            ( member(word(At, _), Words),
              memberchk(word(At, _, as(Form, _)), Items)
            ),
            Forms).

preposition(preposition(word(_, preposition(Preposition, _))), Preposition).
preposition(two_way(word(_, preposition(Preposition, _)), _, _), Preposition).
