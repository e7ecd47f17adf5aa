:- encoding(utf8).
:- module(skills,
          [ skill_uses/2
          ]).
:- use_module('../symbols').
:- use_module('../explanation/disagreement').

/** <module> The skills that a sentence calls for

A use says where a skill was needed, not whether the learner got it right: it is
right if no finding touches its words. data/practice/skills.yaml describes the skills.
*/

%!  skill_uses(+Items:list, -Uses:list(pair)) is det.
%
%   Uses holds Skill-Positions for the flattened winning tree Items.

skill_uses(Items, Uses) :-
    findall(Skill-Positions, ( member(Item, Items), use(Item, Items, Skill, Positions) ), All),
    sort(All, Uses).

use(note(agreeing(Head, Words, Forms)), Items, Skill, Positions) :-
    once(phrase_target(agreeing(Head, Words, Forms), Items, _, Reason, Cell)),
    (   case_skill(Reason, Cell, Skill),
        shows_case(Skill, Words),
        findall(At, ( member(word(At, _), Words) ; preposition_at(Reason, At) ), Found),
        sort(Found, Positions)
    ;   member(word(At, Reading), Words),
        word_skill(Reading, Cell, Skill),
        Positions = [At]
    ).
use(note(antecedent(At, _)), _, relative, [At]).
use(note(verbs(word(At, verb(_, _, finite(_, _))), _, _)), Items, Skill, [At]) :-
    (   Skill = conjugation
    ;   once(( member(node(verb_last, From, To, _), Items), From =< At, At < To )),
        Skill = verb_final
    ).
use(note(verbs(word(Auxiliary, _), word(Main, _), perfect(_))), _, perfect, Positions) :-
    sort([Auxiliary, Main], Positions).
use(note(verbs(word(Modal, verb(Lemma, _, _)), word(Main, Verb), _)), _, modals, [Main]) :-
    Verb = verb(_, _, infinitive),
    Modal < Main,
    memberchk(Lemma, [können, müssen, wollen, dürfen, sollen, mögen, möchten]).
% After a subject, English has the verb in the same place.
use(node(finite_verb, At, _, _), Items, verb_second, Positions) :-
    once(( member(node(Field, From, At, _), Items),
           memberchk(Field, [forefield, question_phrase, dependent_clause]),
           From < At
         )),
    \+ memberchk(note(role(subject, np(From, _, _, _))), Items),
    numlist(From, At, Positions).
use(note(role(_, np(At, _, _, head(_, Kind, Lemma, _, _)))), Items, reflexive, [At]) :-
    (   Kind == reflexive
    ->  true
    ;   memberchk(Lemma, [ich, du, wir, ihr]),
        once(( member(note(role(subject, np(Subject, _, _, head(_, _, Lemma, _, _)))), Items),
               same_clause(Subject, At, Items)
             )),
        \+ memberchk(note(role(subject, np(At, _, _, _))), Items)
    ).
use(word(At, Reading, _), _, Skill, [At]) :-
    reading_skill(Reading, Skill).
use(note(verbs(word(At, verb(_, _, Form)), _, _)), _, zu_infinitive, [At]) :-
    functor(Form, zu, _).

same_clause(One, Other, Items) :-
    Low is min(One, Other),
    High is max(One, Other),
    \+ ( member(word(At, Reading, _), Items),
         between(Low, High, At),
         memberchk(Reading, [mark(_), conjunction(_, _)])
       ).

% Nothing can go wrong in "aus England" or "Ich trinke Tee".
shows_case(genitive, _) :- !.
shows_case(_, Words) :-
    member(word(_, Reading), Words),
    \+ memberchk(Reading, [noun(_, _, _, _), name(_, _, _, _), number(_, _)]),
    !.

case_skill(two_way(_, _, _), _, two_way).
case_skill(preposition(word(_, preposition(_, Case))), _, Skill) :-
    ( Case == two_way -> Skill = two_way ; Skill = prepositions ).
case_skill(object(_), Cell, Case) :-
    member(Case, [accusative, dative]),
    once(value_of(Cell, case, Case)).
case_skill(_, Cell, genitive) :-
    once(value_of(Cell, case, genitive)).

preposition_at(preposition(word(At, _)), At).
preposition_at(two_way(word(At, _), _, _), At).

word_skill(determiner(_, Kind, _), Cell, gender) :-
    Kind \== amount,
    once(value_of(Cell, number, singular)).
word_skill(adjective(_, _, _, _, _), _, adjective_endings).
word_skill(noun(_, _, _, _), Cell, plural) :-
    once(value_of(Cell, number, plural)).

reading_skill(prefix(_), separable).
reading_skill(adverb(nicht, _), negation).
reading_skill(determiner(kein, _, _), negation).
reading_skill(adjective(_, Degree, _, _, _), comparison) :-
    Degree \== positive.
