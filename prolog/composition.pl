:- encoding(utf8).
:- module(composition,
          [ composition_answer/2
          ]).
:- use_module('english/classes').
:- use_module('english/clauses').
:- use_module('english/dictionary').
:- use_module('english/labelling').
:- use_module('english/phrases').

/** <module> Grammatical labels for English, after Libben (1982), chapter 4

The dictionary gives each word its readings, ordered rules choose among them from left to right,
and phrases and clauses are then marked on the result. Nothing is searched, so any text gets labels.

A word arrives as word(Form, Shape, Listed): its form in lower case, how it was written, and what
the list of open-class words says about it.
*/

%!  composition_answer(+Request, -Answer) is det.
%
%   For parse(Words), Answer is [Labels, Phrases, Clauses], and for label(Words) the same without
%   any phrase or clause. Labels is one text, which crosses to Python much faster than a list: a
%   line for each word, with its code, part of speech, grammar symbol, doubt and lemma.
%
%   For readings(Word), Answer lists each reading as [Code, Upos, Lemma, Weight, Source].

composition_answer(parse(Words), [Text, Phrases, Clauses]) :-
    maplist(look_up, Words, Entries),
    label_words(Entries, Chosen),
    mark_phrases(Chosen, Labels, Chunks, Phrases),
    mark_clauses(Chunks, Clauses),
    labels_text(Labels, Text).
composition_answer(label(Words), [Text, [], []]) :-
    maplist(look_up, Words, Entries),
    label_words(Entries, Labels),
    labels_text(Labels, Text).
composition_answer(readings(Word), Answers) :-
    look_up(Word, entry(Form, _, Source, Readings)),
    findall([Code, Upos, Lemma, Weight, Source],
            ( member(reading(Class, Code, Lemma, Weight), Readings),
              upos(Class, Form, Upos)
            ),
            Answers).

labels_text(Labels, Text) :-
    foldl(label_line, Labels, Pieces, []),
    atomics_to_string(Pieces, Text).

label_line(label(Form, Class, Code, Lemma, Doubt),
           [Code, ' ', Upos, ' ', Symbol, ' ', Doubt, ' ', Lemma, '\n'|Rest], Rest) :-
    upos(Class, Form, Upos),
    grammar_symbol(Class, Symbol).
