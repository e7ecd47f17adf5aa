:- encoding(utf8).
:- module(word_facts,
          [ closed_readings/2,
            valency_facts/3
          ]).
:- use_module('../lexicon').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/restrictions').
:- use_module(inspection).

/** <module> What the grammar knows of one word, for `tutor word` */

%!  closed_readings(+Form, -Readings:list(pair)) is det.
%
%   The readings of a function word, as Facts-Paradigm. Paradigm holds
%   Form-Facts for each form of a determiner or pronoun.

closed_readings(Form, Readings) :-
    findall(Facts-Paradigm,
            ( function_word(Form, Reading),
              compound(Reading),
              reading_facts(Reading, Facts),
              findall(Other-Own,
                      ( sibling(Reading, Other, Sibling), reading_facts(Sibling, Own) ),
                      Paradigm)
            ),
            Readings).

sibling(Reading, Form, Sibling) :-
    Reading =.. [Class, Lemma, Kind, _],
    memberchk(Class, [determiner, pronoun]),
    Sibling =.. [Class, Lemma, Kind, _],
    function_word(Form, Sibling).

%!  valency_facts(+Class, +Lemma, -Facts:list) is det.
%
%   For a verb, noun or adjective: auxiliary(Name), frame(Slots) and
%   wants(Role, Classes). A word that is not listed has none.

valency_facts(Class, Lemma, Facts) :-
    findall(Fact, valency_fact(Class, Lemma, Fact), Facts).

valency_fact(verb, Lemma, Fact) :-
    listed_verb(Lemma),
    verb_entry(Lemma, Auxiliary, Frames),
    (   Fact = auxiliary(Auxiliary)
    ;   member(Frame, Frames),
        Fact = frame(Frame)
    ).
valency_fact(verb, Lemma, wants(Role, Classes)) :-
    restriction(Lemma, Role, Classes).
valency_fact(noun, Lemma, frame([Slot])) :-
    noun_complement(Lemma, Slots),
    member(Slot, Slots).
valency_fact(adjective, Lemma, frame([Slot])) :-
    adjective_complement(Lemma, Slots),
    member(Slot, Slots).
