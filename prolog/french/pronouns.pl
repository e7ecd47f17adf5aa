:- encoding(utf8).
:- module(french_pronouns,
          [ object_pronoun//3
          ]).
:- use_module(tenses).
:- use_module(word_classes).
:- use_module(words).

/** <module> Where an object pronoun stands in its verb group */

%!  object_pronoun(+Word, +Group:list, +Earlier:list)// is det.
%
%   The piece for Word, if it is an object pronoun among the words Group. Earlier
%   holds the classes of the groups before, the nearest first.

object_pronoun(word(At, _, Role, reading(pronoun, _, Lemma, Own, _, _)), Group, Earlier) -->
    { pronoun_place(Role, Group, Place),
      !,
      ( memberchk(subject(Symbol), Earlier) -> Subject = subject(_, Symbol, _) ; Subject = none ),
      ( reflexive(Lemma, Own, Subject) -> Reflexive = true ; Reflexive = false ),
      Next is At + 1
    },
    [piece(object_pronoun, At, Next, [lemma(Lemma), place(Place), reflexive(Reflexive)])].
object_pronoun(_, _, _) -->
    [].

% "veux [le] voir"
pronoun_place(infinitive_pronoun, _, before_infinitive).
% "ai [le] vu"
pronoun_place(late_pronoun, _, before_participle).
% "donne-[le]"
pronoun_place(joined_pronoun, _, after_imperative).
% "[le] veux voir", "[l']ai vu", "[le] vois"
pronoun_place(pronoun, Words, Place) :-
    with_role(verb, Words, word(_, _, _, reading(_, _, Lemma, _, _, _))),
    (   with_role(infinitive, Words, _),
        \+ in_class(Lemma, attracts_pronouns),
        Lemma \== falloir,
        \+ ( Lemma == aller, member(word(_, Form, pronoun, _), Words), memberchk(Form, [en, y]) )
    ->  Place = before_modal
    ;   with_role(participle, Words, _)
    ->  Place = before_auxiliary
    ;   Place = before_verb
    ).
