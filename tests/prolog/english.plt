:- encoding(utf8).

/* The English dictionary, against the code tables of Libben (1982), chapter 4 */

:- use_module(library(plunit)).
:- use_module('../../prolog/composition').
:- use_module('../../prolog/english/classes').
:- use_module('../../prolog/english/closed').
:- use_module('../../prolog/english/irregular').

:- begin_tests(dictionary).

thesis(is, 'VB112').
thesis('\'m', 'VB211').
thesis(were, 'VB133').
thesis(has, 'VH11').
thesis(did, 'VD13').
thesis('\'ll', 'VM261').
thesis(he, 'NP1411').
thesis(themselves, 'NP1352').
thesis(those, 'NP222').
thesis(anybody, 'NP3222').
thesis(whomever, 'NQ141').
thesis(fewest, 'NL15221').
thesis(an, 'NA3').
thesis(to, 'PP02').
thesis(by, 'PP09').

test(codes_are_those_of_the_thesis, [forall(thesis(Form, Code))]) :-
    once(closed(Form, _, Code, _)).

test(a_verbs_type_follows_from_its_forms,
     [forall(member(Form-Expected, [began-1, caught-2, ran-3, beaten-4, cost-5])),
      Type == Expected]) :-
    once(irregular_verb(Form, _, _, Type)).

test(every_class_has_a_universal_part_of_speech, [forall(closed(Form, Class, _, _))]) :-
    upos(Class, Form, _).

test(a_prepositions_code_is_its_own, [Repeated == []]) :-
    findall(One-Other,
            ( closed(One, preposition, Code, _),
              closed(Other, preposition, Code, _),
              One \== Other
            ),
            Repeated).

test(closed_words_need_no_word_list,
     [Phrases-Clauses == ['N'-[0], 'V'-[1, 2]]-[[main, 0, 2, 0]]]) :-
    findall(word(Form, lower, []), member(Form, [it, is, not]), Words),
    once(composition_answer(parse(Words), [_, Phrases, Clauses])).

:- end_tests(dictionary).
