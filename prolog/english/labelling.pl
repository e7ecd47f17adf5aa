:- encoding(utf8).
:- module(english_labelling,
          [ label_words/2
          ]).
:- use_module(classes).
:- use_module(rules).

/** <module> One pass from left to right, in which the first rule that holds labels a word
*/

%!  label_words(+Entries, -Labels) is det.
%
%   A label is label(Form, Class, Code, Lemma, Doubt). Doubt is `unknown` for a word that no
%   dictionary has, `ambiguous` where no rule held and another part of speech is nearly as likely,
%   and otherwise empty.

label_words(Entries, Labels) :-
    label_words(Entries, [], Reversed),
    reverse(Reversed, Labels).

label_words([], Labels, Labels).
label_words([Entry|Right], Left, Labels) :-
    Entry = entry(Form, _, Source, Readings),
    (   Readings = [reading(Class, Code, Lemma, _)]
    ->  Rivals = []
    ;   rule(Form, Class, at(Left, Entry, Right), _)
    ->  memberchk(reading(Class, Code, Lemma, _), Readings),
        Rivals = []
    ;   Readings = [reading(Class, Code, Lemma, _)|_],
        Rivals = Readings
    ),
    doubt(Source, Class, Rivals, Doubt),
    revised([label(Form, Class, Code, Lemma, Doubt)|Left], Revised),
    label_words(Right, Revised, Labels).

doubt(guessed, Class, _, unknown) :-
    Class \== name,
    !.
doubt(listed, Class, [reading(_, _, _, Most)|Others], ambiguous) :-
    upos(Class, '', Upos),
    member(reading(Other, _, _, Weight), Others),
    3 * Weight >= Most,
    \+ upos(Other, '', Upos),
    !.
doubt(_, _, _, '').

% What a word tells about the one before it, or about itself once it is labelled.

% the boy's, the boys', the men's
revised([Genitive, label(Form, Class, Code, Lemma, Doubt)|Left],
        [Genitive, label(Form, Class, Possessive, Lemma, Doubt)|Left]) :-
    Genitive = label(_, genitive, _, _, _),
    atom_chars(Code, ['N', Type, Number]),
    char_type(Type, digit),
    !,
    possessive_column(Type, Number, Column),
    atom_chars(Possessive, ['N', Type, Column]).
% there is, there will be
revised([label(Form, be(Slot), Code, Lemma, Doubt)|Left],
        [label(Form, exists(Slot), Code, Lemma, Doubt)|Left]) :-
    after_there(Left),
    !.
% is there
revised([There, label(Form, be(Slot), Code, Lemma, Doubt)|Left],
        [There, label(Form, exists(Slot), Code, Lemma, Doubt)|Left]) :-
    There = label(_, there, _, _, _),
    !.
revised(Labels, Labels).

possessive_column(_, '0', '1') :- !.
possessive_column('2', _, '4') :- !.
possessive_column(_, _, '3').

after_there([label(Form, Class, _, _, _)|Left]) :-
    (   Class == there
    ->  true
    ;   fits([adverbial, modal, have(_), to, words([used, going, seems, seem])], Form, Class),
        after_there(Left)
    ).
