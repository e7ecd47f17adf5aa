:- encoding(utf8).
:- module(verb_groups,
          [ verb_group//4,
            with_prefix/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/verb_classes').

/** <module> Tenses, modals and passives: which form each verb wants of the next */

%!  verb_group(+Verbs:list, -Main, -Voice, -Shared:list)// is nondet.
%
%   Verbs run from the highest to the main verb: hat, können, kommen. Voice is
%   active, perfect(Auxiliary) or passive. Shared holds the slots that the
%   higher verbs add, such as the `actor` in "lässt [ihn] kommen".

verb_group([Main], Main, active, []) -->
    [].
verb_group([Higher, Lower|Verbs], Main, Voice, Shared) -->
    { Higher = word(_, verb(Lemma, _, _)),
      Lower = word(_, verb(LowerLemma, _, Form)),
      functor(Form, Found, _)
    },
    plain_participle(Lower, Verbs),
    (   { takes(Lemma, Found, Lower, Verbs, Effect, Slots),
          \+ ( Lemma-Found == werden-infinitive, \+ future(Higher) )
        }
    ;   { expects(Higher, LowerLemma, Wanted),
          Wanted \== Found,
          \+ ( Found-Wanted == finite-participle,
               ( memberchk(LowerLemma, [sein, haben]) ; modal(LowerLemma) )
             ),
          takes(Lemma, Wanted, Lower, Verbs, Effect, Slots),
          Effect \== stative
        },
        unmet(verb_form(Lower, Higher, Wanted)),
        % "Ich wurde sagen" is no passive gone wrong: "würde" lacks its umlaut.
        (   { Lemma-Wanted == werden-participle,
              ( governs(LowerLemma, clause, _) ; \+ verb_entry(LowerLemma, haben, _) )
            }
        ->  prefer(second_choice)
        ;   []
        )
    ),
    verb_group([Lower|Verbs], Main, LowerVoice, LowerSlots),
    voice(Effect, Higher, Lower, Verbs, LowerVoice, Voice),
    { append(Slots, LowerSlots, Shared) }.

% After another verb, "geworden" is "worden" and "gemusst" is "müssen".
plain_participle(Lower, Verbs) -->
    (   { Lower = word(At, verb(Lemma, _, participle)), Verbs = [word(_, verb(_, _, Form))|_] },
        (   { Lemma == werden, Form == participle, reading_at(At, form(geworden)), Wanted = worden }
        ;   { modal(Lemma), Form == infinitive, Wanted = Lemma }
        )
    ->  unmet(short_participle(Lower, Wanted))
    ;   []
    ).

% "hat gelesen", "hat kommen können", "hat zu arbeiten"
takes(haben, participle, _, _, perfect, []).
takes(haben, infinitive, word(_, verb(Lemma, _, _)), Verbs, plain, []) :-
    Verbs = [_|_],
    ( modal(Lemma) ; memberchk(Lemma, [lassen, sehen, hören, helfen, brauchen]) ),
    !.
takes(haben, zu, _, _, plain, [opt(acc)]).
% "ist gekommen", "ist geöffnet", "ist zu lösen"
takes(sein, participle, _, _, perfect, []).
takes(sein, participle, _, [], stative, []).
takes(sein, zu, _, [], passive, []).
% "war einkaufen". In the present, learners mean "ich kaufe ein".
takes(sein, infinitive, word(_, verb(Lemma, _, _)), [], plain, []) :-
    is_an_outing(Lemma),
    likely_at(_, verb(sein, _, Form)),
    ( Form = finite(past, _) ; Form == participle ),
    !.
% "wird kommen", "wird gebaut"
takes(werden, infinitive, _, _, plain, []).
takes(werden, participle, _, [], passive, []).
takes(bekommen, participle, _, [], plain, []).
% "kann kommen"
takes(Lemma, infinitive, _, _, plain, []) :-
    modal(Lemma).
% "lässt ihn kommen", "geht schwimmen"
takes(Lemma, infinitive, _, _, Effect, Slots) :-
    Lemma \== sein,
    governs(Lemma, inf, Frame),
    delete(Frame, inf, Own),
    (   selectchk(acc, Own, Others)
    ->  Slots = [actor|Others]
    ;   goes_somewhere(Lemma)
    ->  Slots = [opt(direction)|Own]
    ;   Slots = Own
    ),
    ( Lemma == lassen -> Effect = causative ; Effect = plain ).
takes(Lemma, infinitive, _, [], plain, []) :-
    memberchk(Lemma, [kennen, spazieren]).
% "scheint zu schlafen"
takes(Lemma, zu, _, _, plain, Slots) :-
    \+ memberchk(Lemma, [haben, sein]),
    listed_verb(Lemma),
    governs(Lemma, zu, Frame),
    \+ memberchk(refl, Frame),
    exclude(==(zu), Frame, Slots).

% "wird" and "würde" take an infinitive; "wurde" and "[muss] werden" do not.
future(word(_, verb(_, _, finite(Tense, _)))) :-
    Tense \== past.

% The form that a learner most likely aimed at.
expects(word(_, verb(haben, _, _)), _, participle).
expects(word(_, verb(sein, _, _)), Lower, participle) :-
    verb_entry(Lower, Auxiliary, _),
    Auxiliary \== haben.
expects(Higher, _, Wanted) :-
    Higher = word(_, verb(werden, _, _)),
    ( future(Higher) -> Wanted = infinitive ; Wanted = participle ).
expects(word(_, verb(Lemma, _, _)), _, infinitive) :-
    ( modal(Lemma) ; Lemma == lassen ; Lemma == gehen ),
    !.
expects(word(_, verb(Lemma, _, _)), _, zu) :-
    \+ memberchk(Lemma, [haben, sein]),
    listed_verb(Lemma),
    \+ governs(Lemma, inf, _),
    once(governs(Lemma, zu, _)).

voice(plain, _, _, _, Voice, Voice) --> [].
voice(causative, _, _, _, _, causative) --> [].
voice(passive, _, _, _, _, passive) --> [].
voice(stative, _, _, _, _, stative) --> [].
% Which auxiliary a main verb takes can depend on its object, so that waits.
voice(perfect, Auxiliary, _, [], _, perfect(Auxiliary)) --> [].
voice(perfect, Auxiliary, Lower, [_|_], Voice, Voice) -->
    { Auxiliary = word(_, verb(Found, _, _)),
      Lower = word(_, verb(Lemma, _, _)),
      verb_entry(Lemma, Listed, _)
    },
    (   { Listed == Found ; Listed == either ; Listed == motion }
    ->  []
    ;   unmet(auxiliary(Auxiliary, Lower, Listed))
    ).

%!  with_prefix(+Verb, +Prefix, -Whole) is semidet.
%
%   "ruft" and "an" make a form of "anrufen".

with_prefix(word(At, verb(Lemma, '', Form)), Prefix, word(At, verb(Whole, '', Form))) :-
    (   reading_at(At, separable(Lemma, Prefix))
    ->  true
    ;   loose_prefix(Prefix)
    ),
    atom_concat(Prefix, Lemma, Whole).
