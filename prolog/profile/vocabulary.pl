:- encoding(utf8).
:- module(indicator_vocabulary,
          [ piece_category/2,
            piece_feature/4
          ]).

/** <module> What the pattern of an indicator can ask for

docs/profile.md explains each name.
*/

%!  piece_category(?Language, ?Category) is nondet.

piece_category(Language, Category) :-
    features(Language, Category, _).

%!  piece_feature(?Language, ?Category, ?Feature, ?Values) is nondet.
%
%   Values is a list, or `open` for lemmas and forms.

piece_feature(Language, Category, Feature, Values) :-
    features(Language, Category, Features),
    member(Declared, Features),
    (   Declared = Feature-Values
    ;   atom(Declared),
        Feature = Declared,
        values(Feature, Values)
    ).

features(fr, word,
         [ form, lemma, person, number, gender, guess, role-open, kind-open,
           category-[ noun, name, verb, adjective, adverb, determiner, numeral, pronoun,
                      preposition, conjunction, interjection, mark
                    ],
           onset-[vowel, consonant, unknown]
         ]).
features(fr, verb_group,
         [ lemma, person, number, agrees, guess, main_verb-open,
           tense-[ present, imparfait, passe_compose, plus_que_parfait, futur_simple, futur_proche,
                   conditionnel, subjonctif, passe_simple, imperatif, nonfinite
                 ],
           class-[auxiliary, modal, lexical],
           infinitive-[true, false],
           participle_guess-[none, accent, stem, ending],
           subject-[pronoun, noun, inverted, relative, shared, noun_after, none],
           negation-[none, complete, subject, misplaced, without_ne, ne_alone, literary],
           wanted_mood-[subjunctive, any],
           distinct_mood-[true, false],
           time-[past, any]
         ]).
features(fr, noun_group,
         [ form, lemma, number, gender, first-open,
           kind-[determined, contracted, bare, name, pronoun, number],
           determiner_agrees-[true, false, unknown],
           adjectives_agree-[true, false, unknown]
         ]).
features(fr, subject_pronoun, [form, lemma, person, number, gender]).
features(fr, adjective_group, [form, lemma, number, gender]).
features(fr, object_pronoun,
         [ lemma,
           reflexive-[true, false],
           place-[ before_verb, before_auxiliary, before_infinitive, after_imperative,
                   before_participle, before_modal
                 ]
         ]).
features(fr, subordinator,
         [ lemma,
           kind-[conjunction, relative, autonomous],
           after_preposition-[true, false],
           subject-[pronoun, noun, relative, shared, noun_after, none]
         ]).
features(fr, predicate, [lemma, agrees, kind-[participle, adjective]]).
features(fr, infinitive_group, []).
features(fr, gerund, []).
features(fr, set_phrase, []).
features(fr, sentence, [verb-[true, false]]).
features(de, word, [form, lemma, category-open]).
features(de, clause,
         [ kind-[main, subordinate],
           first-[subject, other, question_word, conjunction],
           verb_place-[right, wrong, unknown]
         ]).
features(de, bracket, [closed-[true, false, unknown]]).
features(de, finite_verb, [lemma, agrees]).
features(de, noun_phrase,
         [ lemma,
           case-[nominative, accusative, dative, genitive],
           case_agrees-[true, false, unknown],
           words_agree-[true, false, unknown]
         ]).

values(form,   open).
values(lemma,  open).
values(person, [first, second, third]).
values(number, [singular, plural]).
values(gender, [masculine, feminine]).
values(agrees, [true, false, unknown]).
values(guess,  [none, accent, stem, ending, unknown]).
