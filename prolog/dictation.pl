:- encoding(utf8).
:- module(dictation,
          [ dictation_answer/2
          ]).
:- use_module(limited).
:- use_module('dictation/comparison').
:- use_module('dictation/french_words').
:- use_module('dictation/german_words').

/** <module> The requests of `tutor dictation` */

%!  dictation_answer(+Request, -Answer) is semidet.

dictation_answer(german_sentence(Words), Outcome) :-
    limited(words_in_context(Words, Parses), _, parsed(Parses), Outcome).
dictation_answer(german_word(Variants), Analyses) :-
    word_alone(Variants, Analyses).
dictation_answer(french_sentence(Words), Kept) :-
    likely_readings(Words, Kept).
dictation_answer(nearest(Written, Expected), Nearest) :-
    nearest_readings(Written, Expected, Nearest).
