:- encoding(utf8).
:- module(words,
          [ small//1,
            comma//0,
            optional_comma//0,
            expected_comma//1,
            list_comma//0,
            needless_comma//0,
            coordinator//1,
            starts_question//0,
            starts_nominal//0,
            word_forms/2,
            words_agree/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../lexicon/endings').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/set_phrases').
:- use_module(agreement).

/** <module> Single words, set phrases and commas */

:- tabled fixed_phrase//1.
:- public fixed_phrase//1.

%!  small(?Reading)// is nondet.
%
%   An uninflected word, or a set phrase that acts as one.

% "leider"
small(Reading) -->
    word(Reading).
small(Reading) -->
    fixed_phrase(Reading).

% "ab und zu"
fixed_phrase(Reading) -->
    literal(First),
    { set_phrase(First, Rest, Reading) },
    literals(Rest).

literals([]) --> [].
literals([Form|Forms]) -->
    literal(Form),
    literals(Forms).

%!  comma// is semidet.
%!  optional_comma// is det.

comma -->
    word(mark(',')).

optional_comma -->
    (   comma
    ->  []
    ;   []
    ).

%!  expected_comma(+Reason)// is semidet.

% "Ich glaube[,] dass er kommt."
expected_comma(Reason) -->
    (   comma
    ->  []
    ;   word(mark('–'))
    ->  []
    ;   here(At),
        ( { Reason == closing, cuts_off_verb(At) } -> prefer(real_word) ; [] ),
        unmet(comma(gap(At), Reason))
    ).

% "[was] ist | das?", "[dass ich] kann | kommen."
cuts_off_verb(At) :-
    Verb is At - 1,
    likely_at(Verb, verb(Lemma, _, finite(_, _))),
    (   memberchk(Lemma, [sein, haben]),
        Opener is At - 2,
        reading_at(Opener, asking)
    ;   modal(Lemma),
        likely_at(At, verb(_, _, infinitive)),
        Next is At + 1,
        reading_at(Next, stop)
    ).

%!  list_comma// is semidet.

% "[Er kam], sah [und siegte]": a list mostly ends with "und" or "oder".
list_comma -->
    comma,
    (   ( later(conjunction(_, plain)) ; later(list_end(_)) )
    ->  prefer(open_list)
    ;   prefer(endless_list)
    ).

%!  needless_comma// is semidet.

% "Brot[,] und Butter"
needless_comma -->
    word(At, mark(',')),
    word(conjunction(Conjunction, plain)),
    { memberchk(Conjunction, [und, oder, sowie]) },
    unmet(no_comma(word(At, mark(',')), Conjunction)).

%!  coordinator(-Conjunction)// is nondet.
%
%   What joins two phrases of the same kind.

% "Brot und Butter", "weder Brot noch Butter", "klein, aber fein"
coordinator(Conjunction) -->
    small(conjunction(Conjunction, plain)).
coordinator(noch) -->
    here(At),
    literal(noch),
    { once((between(1, At, Earlier), reading_at(Earlier, form(weder)))) }.
coordinator(Conjunction) -->
    (   comma
    ->  word(conjunction(Conjunction, contrast))
    ;   ahead(conjunction(Conjunction, contrast)),
        { memberchk(Conjunction, [aber, sondern]) },
        expected_comma(contrast),
        word(conjunction(Conjunction, contrast))
    ).

%!  starts_question// is semidet.

% "wer", "welcher Zug", "wann", "worauf", "mit wem"
starts_question -->
    (   ahead(asking)
    ->  []
    ;   ahead(preposition(_, _)),
        here(At),
        { Next is At + 1, reading_at(Next, asking) },
        \+ small(adverb('nach wie vor', _))
    ->  []
    ).

%!  starts_nominal// is semidet.

% "Haus", "zwei alte Häuser"
starts_nominal -->
    here(At),
    { nominal_at(At) }.

nominal_at(At) :-
    (   (   likely_at(At, noun(_, _, _, _))
        ;   likely_at(At, nominalised(_, _, _))
        ;   likely_at(At, name(_, _, _, place))
        )
    ->  true
    ;   % In "jeder weiß Bescheid" it is the verb.
        (   likely_at(At, adjective(_, _, _, _, _)), \+ reading_at(At, form(weiß))
        ;   likely_at(At, number(_, _))
        )
    ->  Next is At + 1,
        nominal_at(Next)
    ).

%!  word_forms(+Reading, -Forms) is det.
%
%   What a word brings to the agreement of its noun phrase.

word_forms(noun(_, Forms, _, _), Forms).
word_forms(name(_, Forms, _, _), Forms).
word_forms(determiner(_, _, Forms), Forms).
word_forms(pronoun(_, _, Forms), Forms).
word_forms(adjective(_, _, _, Ending, Kind), Forms) :-
    (   Kind == invariable
    ->  symbol([person(third)], Any),
        fixed(Any, Forms)
    ;   ending_forms(Ending, Forms)
    ).
word_forms(nominalised(_, _, Ending), Forms) :-
    ending_forms(Ending, Forms).
word_forms(number(_, Kind), Forms) :-
    (   Kind == one
    ->  symbol([person(third), number(singular)], Number)
    ;   symbol([person(third), number(plural)], Number)
    ),
    fixed(Number, Forms).

ending_forms(Ending, Forms) :-
    adjective_ending(Ending, Written),
    symbol([person(third)], Paradigm),
    inflected(Written, Paradigm, Forms).

%!  words_agree(+Words:list, +Forms0, -Forms) is semidet.

words_agree([], Forms, Forms).
words_agree([word(_, Reading)|Words], Forms0, Forms) :-
    word_forms(Reading, Own),
    agree(Forms0, Own, Forms1),
    words_agree(Words, Forms1, Forms).
