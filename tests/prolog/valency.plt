:- encoding(utf8).

/* The verb, complement and adverb tables are well formed

A misspelt slot would never match and so turn a correct sentence into an error.
Each test collects the offending entries, so that a failure names them.
*/

:- use_module(library(plunit)).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module('../../prolog/lexicon/adverbs').
:- use_module('../../prolog/lexicon/complements').
:- use_module('../../prolog/lexicon/verbs').

governs(Preposition, acc) :-
    memberchk(Preposition, [durch, 'für', gegen, ohne, um]).
governs(Preposition, dat) :-
    memberchk(Preposition, [aus, bei, 'gegenüber', mit, nach, von, zu]).
governs(wegen, gen).
governs(Preposition, Case) :-
    memberchk(Preposition, [an, auf, hinter, in, 'über', unter, vor, zwischen]),
    memberchk(Case, [acc, dat]).

noun_slot(Preposition+Case) :- governs(Preposition, Case).
noun_slot(Slot) :- memberchk(Slot, [als, clause, zu]).

adjective_slot(Slot) :- noun_slot(Slot).
adjective_slot(Slot) :- memberchk(Slot, [acc, dat, gen]).

object_slot(Slot) :- adjective_slot(Slot).
object_slot(Slot) :-
    memberchk(Slot, [refl, refl_dat, place, direction, predicate, adjective, inf]).

verb_slot(es).
verb_slot(no_subject).
verb_slot(opt(Slot)) :- object_slot(Slot).
verb_slot(Slot) :- object_slot(Slot).

bare(opt(Slot), Slot) :- !.
bare(Slot, Slot).

%   Only acc may occur twice.
well_formed_frame(Frame) :-
    ground(Frame),
    maplist(verb_slot, Frame),
    maplist(bare, Frame, Slots),
    (   selectchk(acc, Slots, Others)
    ->  is_set(Others)
    ;   is_set(Slots)
    ),
    \+ subset([es, no_subject], Slots),
    \+ subset([refl, refl_dat], Slots).

well_formed_list(IsSlot, Slots) :-
    ground(Slots),
    Slots = [_|_],
    is_set(Slots),
    maplist(IsSlot, Slots).

letter_of(Alphabet, Letter) :-
    sub_atom(Alphabet, _, 1, _, Letter),
    !.

lower_case_word(Word) :-
    atom_chars(Word, Letters),
    maplist(letter_of('abcdefghijklmnopqrstuvwxyzäöüß-'), Letters).

capitalised_word(Word) :-
    atomic_list_concat(Parts, -, Word),
    forall(member(Part, Parts),
           ( sub_atom(Part, 0, 1, After, First),
             letter_of('ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜ', First),
             sub_atom(Part, 1, After, 0, Rest),
             lower_case_word(Rest)
           )).

infinitive(Word) :-
    lower_case_word(Word),
    member(Ending, [en, eln, ern, tun, sein]),
    atom_concat(_, Ending, Word),
    !.

%   Spellings from before the reform, and ss where a long vowel wants ß.
misspelt(Word) :-
    member(Part, ['miß', 'laß', 'faß', 'wußt', 'schluß', 'fluß', 'gewiß',
                  iess, eiss, 'äusser', 'grüss', 'gröss', numerier, plazier]),
    sub_atom(Word, _, _, _, Part),
    Word \== diesseits,
    !.

repeated(Items, Item) :-
    msort(Items, Sorted),
    nextto(Item, Item, Sorted).

dictionary_key(Word, Key) :-
    atom_chars(Word, Letters),
    maplist(plain_letter, Letters, Plain),
    atomic_list_concat(Plain, Key).

plain_letter(Letter, Plain) :-
    (   memberchk(Letter-Base, ['ä'-a, 'ö'-o, 'ü'-u, 'ß'-ss])
    ->  Plain = Base
    ;   Plain = Letter
    ).

lemmas(Lemmas) :-
    findall(Lemma, verb(Lemma, _, _), Lemmas).

:- begin_tests(verbs).

test(lemmas_are_infinitives_in_reformed_spelling, all(Lemma == [])) :-
    verb(Lemma, _, _),
    \+ ( infinitive(Lemma), \+ misspelt(Lemma) ).

test(each_lemma_occurs_once, all(Lemma == [])) :-
    lemmas(Lemmas),
    repeated(Lemmas, Lemma).

test(lemmas_are_in_dictionary_order, all(Second == [])) :-
    lemmas(Lemmas),
    maplist(dictionary_key, Lemmas, Keys),
    nextto(First, Second, Keys),
    First @> Second.

test(auxiliaries_are_known, all(Lemma == [])) :-
    verb(Lemma, Auxiliary, _),
    \+ ( atom(Auxiliary), memberchk(Auxiliary, [haben, sein, motion, either]) ).

test(frames_are_well_formed, all(Lemma == [])) :-
    verb(Lemma, _, Frames),
    \+ well_formed_list(well_formed_frame, Frames).

test(malformed_frames_are_noticed, all(Frame == [])) :-
    member(Frame, [[akk], [mit+acc], [auf], [dat, opt(dat)], [acc, acc, acc],
                   [opt(es)], [opt(opt(acc))], [es, no_subject], [_], acc]),
    well_formed_frame(Frame).

test(modals_are_left_out, all(Modal == [])) :-
    member(Modal, ['dürfen', 'können', 'mögen', 'müssen', sollen, wollen]),
    verb(Modal, _, _).

test(auxiliaries_are_full_verbs_too, all(Lemma == [])) :-
    member(Lemma, [sein, haben, werden, lassen]),
    \+ verb(Lemma, _, _).

test(dative_verbs_have_no_room_for_an_accusative, all(Lemma == [])) :-
    member(Lemma, [helfen, danken, gefallen, folgen, gratulieren, begegnen]),
    verb(Lemma, _, Frames),
    member(Frame, Frames),
    member(Slot, Frame),
    bare(Slot, acc).

:- end_tests(verbs).

:- begin_tests(complements).

test(adjectives_are_well_formed, all(Word == [])) :-
    adjective_complement(Word, Slots),
    \+ ( lower_case_word(Word),
         \+ misspelt(Word),
         well_formed_list(adjective_slot, Slots)
       ).

test(nouns_are_well_formed, all(Word == [])) :-
    noun_complement(Word, Slots),
    \+ ( capitalised_word(Word),
         \+ misspelt(Word),
         well_formed_list(noun_slot, Slots)
       ).

test(each_word_occurs_once, all(Word == [])) :-
    findall(W, ( adjective_complement(W, _) ; noun_complement(W, _) ), Words),
    repeated(Words, Word).

:- end_tests(complements).

:- begin_tests(adverbs).

test(entries_are_well_formed, all(Word == [])) :-
    adverb(Word, Kind),
    \+ ( lower_case_word(Word),
         \+ misspelt(Word),
         memberchk(Kind, [time, place, direction, manner, sentence, connective])
       ).

test(each_pair_occurs_once, all(Pair == [])) :-
    findall(Word-Kind, adverb(Word, Kind), Pairs),
    repeated(Pairs, Pair).

:- end_tests(adverbs).
