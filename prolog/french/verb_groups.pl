:- encoding(utf8).
:- module(french_verb_groups,
          [ finite_group//1,
            unconjugated_group//1,
            infinitive_group//0,
            participle_group//0,
            gerund//0,
            fixed//2
          ]).
:- use_module(words).
:- use_module(word_classes).

/** <module> Verb groups: from "ne" to the last participle or infinitive

The rules include what learners write. Such words get roles of their own, like
`late_pronoun`, which cost more and which the indicators can ask for.
*/

%!  finite_group(-Symbol)// is nondet.

% "ne l'a pas vu", "avez-vous lu", "veut le voir"
finite_group(Symbol) -->
    before_verb,
    inflected(verb, verb, finite, Lemma-Symbol),
    joined_pronouns,
    after_verb(Lemma).

%!  unconjugated_group(-Kind)// is nondet.
%
%   A form that is not finite, in the place of one that is.

% "[je] ne apprendre rien", "[nous] voyagé"
unconjugated_group(Kind) -->
    before_verb,
    word(verb, verb, Kind, Lemma),
    { Kind == infinitive ; Kind == past_participle },
    after_verb(Lemma).

before_verb -->
    negation_before,
    object_pronouns(pronoun).

negation_before -->
    [].
% "ne [mange]", "ne pas beaucoup [parle]"
negation_before -->
    ne(ne),
    optional(early_negation).
% "[je] pas [comprends]", "[je] non [parle]"
negation_before -->
    form(early_negator, Form),
    { memberchk(Form, [pas, non]) }.
% "[je] parfois [regarde]"
negation_before -->
    word(early_adverb, adverb, none).

early_negation -->
    negator(early_negator),
    optional(word(adverb, adverb, none)).

% "me le [donne]"
object_pronouns(_) -->
    [].
object_pronouns(Role) -->
    word(Role, pronoun, object),
    optional(word(Role, pronoun, object)).

% "[a]-t-il", "[donne]-le-moi", "[avez] vous"
joined_pronouns -->
    (   word(hyphen, mark, hyphen),
        joined_pronoun
    *-> joined_pronouns
    ;   optional(word(inverted, pronoun, subject))
    ).

joined_pronoun -->
    (   ( word(inverted, pronoun, subject) ; word(inverted, pronoun, _, ce) )
    ->  []
    ;   ( word(joined_pronoun, pronoun, object) ; word(joined_pronoun, pronoun, stressed) )
    ->  []
    ).

% "[mange]", "[mange] souvent pas"
after_verb(_) -->
    optional(negation_after).
% "[a] déjà mangé", "[a] été vu", "[ai] le vu"
after_verb(Lemma) -->
    { Lemma == avoir ; Lemma == être },
    between_verbs,
    object_pronouns(late_pronoun),
    participles(Lemma).
% "[veut] pas le voir", "[va] partir"
after_verb(Lemma) -->
    { Lemma == aller -> true ; in_class(Lemma, modal) },
    between_verbs,
    object_pronouns(infinitive_pronoun),
    word(infinitive, verb, infinitive).

negation_after -->
    optional(word(adverb, adverb, none)),
    optional(ne(late_ne)),
    negator(negator).

between_verbs -->
    up_to(4, insert).

% "[a] pas", "[a] tout", "[a] par la suite", "[a], selon lui,"
insert -->
    (   negator(negator)
    ->  []
    ;   ne(late_ne)
    ->  []
    ;   fixed(adverb, _)
    ->  []
    ;   word(adverb, adverb)
    ->  []
    ;   word(adverb, pronoun, _, Lemma),
        { in_class(Lemma, floating) }
    ->  []
    ;   word(adverb, conjunction, _, donc)
    ->  []
    ;   word(adverb, pronoun, stressed),
        form(adverb, aussi)
    ->  []
    ;   word(inserted, mark, comma)
    ->  up_to(8, any_word(inserted)),
        word(inserted, mark, comma)
    ;   word(inserted_preposition, preposition, _, Lemma),
        { Lemma \== de },
        any_word(inserted),
        up_to(2, any_word(inserted))
    ).

% "mangé"
participles(_) -->
    word(participle, verb, past_participle).
% "été bien reçu"
participles(avoir) -->
    word(participle, verb, past_participle, être),
    between_verbs,
    word(passive, verb, past_participle).
% "[j'ai] aller"
participles(Auxiliary) -->
    word(misformed_participle, verb, infinitive, Lemma),
    { auxiliary_for(Lemma, Auxiliary) }.
% "[elle a] parle", "[j'ai] commençais"
participles(Auxiliary) -->
    ahead(Form),
    word(Role, verb, finite, Lemma),
    { auxiliary_for(Lemma, Auxiliary),
      \+ verb_class(Lemma, auxiliary),
      ( atom_concat(Form, r, Lemma) -> Role = unaccented_participle ; Role = finite_participle )
    }.

auxiliary_for(_, avoir).
auxiliary_for(Lemma, être) :-
    in_class(Lemma, takes_être).

%!  infinitive_group// is nondet.

% "[pour] ne pas le voir", "[après] avoir mangé"
infinitive_group -->
    optional(negated_infinitive),
    object_pronouns(infinitive_pronoun),
    word(infinitive, verb, infinitive, Lemma),
    perfect_of(Lemma).
% "[j'aime] parle", "[pour] étudie"
infinitive_group -->
    ahead(Form),
    word(conjugated_infinitive, verb, finite, Lemma),
    { atom_concat(Form, r, Lemma) }.

negated_infinitive -->
    ne(ne),
    optional(negator(negator)).

%!  participle_group// is nondet.

% "[une lettre] écrite"
participle_group -->
    word(participle, verb, past_participle).
% "[un homme] ne le sachant", "ayant fini"
participle_group -->
    present_participle.

%!  gerund// is nondet.

% "en le lisant"
gerund -->
    word(preposition, preposition, _, en),
    present_participle.

present_participle -->
    optional(ne(ne)),
    object_pronouns(infinitive_pronoun),
    word(participle, verb, present_participle, Lemma),
    perfect_of(Lemma).

perfect_of(_) -->
    [].
perfect_of(Lemma) -->
    { verb_class(Lemma, auxiliary) },
    between_verbs,
    word(participle, verb, past_participle).

ne(Role) -->
    word(Role, adverb, negation, ne).

negator(Role) -->
    ahead(Form),
    { in_class(Form, negator) },
    form(Role, Form).

%!  fixed(?Class, -Lemma)// is nondet.
%
%   An expression of word_classes.pl, such as "parce que".

fixed(Class, Lemma) -->
    ahead(First),
    { expression(First, Others, Class) },
    forms([First|Others]),
    { maplist(unelided, [First|Others], Words),
      atomic_list_concat(Words, ' ', Lemma)
    }.

forms([]) -->
    [].
forms([Form|Forms]) -->
    form(fixed, Form),
    forms(Forms).

unelided(Form, Word) :-
    ( Form == 'qu\'' -> Word = que ; Word = Form ).
