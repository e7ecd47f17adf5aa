:- encoding(utf8).
:- module(english_dictionary,
          [ look_up/2
          ]).
:- use_module(closed).
:- use_module(irregular).

/** <module> All readings of a word: closed, irregular, listed, or guessed from its suffix
*/

%!  look_up(+Word, -Entry) is det.
%
%   Word is word(Form, Shape, Listed), where Shape is lower, capital, name (marked with @), number,
%   ordinal, mark or symbol, and Listed holds listed(Category, Inflection, Lemma, Weight).
%   Entry is entry(Form, Shape, Source, Readings), where Source is closed, listed or guessed, and
%   Readings are reading(Class, Code, Lemma, Weight), the likeliest first.

look_up(word(Form, Shape, Listed), entry(Form, Shape, Source, Readings)) :-
    once(readings(Form, Shape, Listed, Source, Readings)).

readings(Form, name, _, listed, [reading(name, 'N40', Form, 1)]).
readings(Form, _, Listed, closed, Readings) :-
    findall(reading(Class, Code, Lemma, 1), closed(Form, Class, Code, Lemma), Closed),
    Closed \== [],
    (   also_open(Form, Categories)
    ->  findall(listed(Category, Inflection, Lemma, 0),
                ( member(listed(Category, Inflection, Lemma, _), Listed),
                  memberchk(Category, Categories)
                ),
                Kept),
        open_readings(Form, Kept, Open),
        append(Closed, Open, Readings)
    ;   Readings = Closed
    ).
readings(Form, Shape, _, closed, [reading(Class, Code, Form, 1)]) :-
    shaped(Shape, Form, Class, Code).
readings(Form, Shape, Listed, listed, Readings) :-
    open_readings(Form, Listed, All),
    All \== [],
    (   Shape == lower,
        memberchk(reading(noun(_), _, _, _), All)
    ->  exclude(is_name, All, Open)
    ;   Open = All
    ),
    findall(Reading, converted(Form, Shape, Open, Reading), Converted),
    append(Open, Converted, Readings).
readings(Form, Shape, _, guessed, Readings) :-
    findall(listed(Category, Inflection, Form, 1), guess(Form, Category, Inflection), Guesses),
    open_readings(Form, Guesses, Open),
    (   Shape == capital
    ->  Readings = [reading(name, 'N40', Form, 1)|Open]
    ;   Readings = Open
    ).

is_name(reading(name, _, _, _)).

shaped(number, _, number, 'N50').
shaped(ordinal, _, ordinal, 'N60').
shaped(symbol, _, symbol, 'Z4').
shaped(mark, Form, stop, 'Z1') :-
    sub_atom(Form, 0, 1, _, First),
    memberchk(First, ['.', !, ?, '…']).
shaped(mark, _, mark, 'Z3').

open_readings(Form, Listed, Readings) :-
    findall(reading(Class, Code, Lemma, Weight),
            ( member(listed(Category, Inflection, Base, Weight), Listed),
              open_class(Category, Inflection, Form, Base, Class, Code, Lemma)
            ),
            Unsorted),
    sort(4, @>=, Unsorted, Readings).

open_class(noun, Listed, Form, Base, noun(Number), Code, Lemma) :-
    (   irregular_noun(Form, Number, Lemma, Type)
    ->  true
    ;   Number-Lemma-Type = Listed-Base-0
    ),
    column(Number, Column),
    atomic_list_concat(['N', Type, Column], Code).
open_class(name, Number, _, Lemma, name, Code, Lemma) :-
    column(Number, Column),
    atom_concat('N4', Column, Code).
open_class(verb, Slot, Form, Lemma, verb(Use), Code, Lemma) :-
    verb_type(Slot, Form, Lemma, Type),
    column(Slot, Column),
    atomic_list_concat(['V', Type, Column], Code),
    (   Slot == base
    ->  member(Use, [present, base])
    ;   Use = Slot
    ).
open_class(adjective, Degree, _, Lemma, adjective, Code, Lemma) :-
    degree_code('J', Lemma, Degree, Code).
open_class(adverb, Degree, _, Lemma, adverb, Code, Lemma) :-
    degree_code('R', Lemma, Degree, Code).

% Fails where the word list has an irregular form in the wrong slot, such as "ran" as a participle.
verb_type(Slot, Form, Lemma, Type) :-
    (   memberchk(Slot, [past, participle])
    ->  (   irregular_verb(Form, _, Lemma, _)
        ->  once(irregular_verb(Form, Slot, Lemma, Type))
        ;   Type = 0
        )
    ;   irregular_verb(Lemma, base, _, Irregular)
    ->  Type = Irregular
    ;   Type = 0
    ).

degree_code(Letter, Lemma, Degree, Code) :-
    (   irregular_degree(Lemma)
    ->  Type = 1
    ;   Type = 0
    ),
    column(Degree, Column),
    atomic_list_concat([Letter, Type, Column], Code).

column(singular, 0).
column(plural, 2).
column(base, 0).
column(s, 1).
column(ing, 2).
column(past, 3).
column(participle, 4).
column(positive, 0).
column(comparative, 1).
column(superlative, 2).

% Readings without weight, which only a rule can choose: "a swim", "a running man", "Mr Baker".
converted(Form, _, Open, reading(noun(Number), Code, Lemma, 0)) :-
    \+ memberchk(reading(noun(_), _, _, _), Open),
    once(( member(Slot-Number-Code, [base-singular-'N00', s-plural-'N02', ing-singular-'N00']),
           memberchk(reading(verb(Slot), _, Verb, _), Open)
         )),
    (   Slot == ing
    ->  Lemma = Form
    ;   Lemma = Verb
    ).
converted(_, _, Open, reading(attribute, Code, Lemma, 0)) :-
    once(( member(Slot, [ing, participle]),
           memberchk(reading(verb(Slot), Code, Lemma, _), Open)
         )).
converted(Form, capital, Open, reading(name, 'N40', Form, 0)) :-
    \+ memberchk(reading(name, _, _, _), Open).

guess(Form, Category, Inflection) :-
    (   suffix(Suffixes, Guesses),
        member(Suffix, Suffixes),
        atom_concat(Stem, Suffix, Form),
        atom_length(Stem, Length),
        Length >= 2
    ->  true
    ;   Guesses = [noun-singular, verb-base]
    ),
    member(Category-Inflection, Guesses).

suffix([ous, ful, less, able, ible, ive, ical, ic, ish, al], [adjective-positive, noun-singular]).
suffix([ment, ness, tion, sion, ity, ship, ism, ist, ance, ence], [noun-singular]).
suffix([ly], [adverb-positive, adjective-positive]).
suffix([ing], [verb-ing, noun-singular]).
suffix([ed], [verb-past, verb-participle, adjective-positive]).
suffix([est], [adjective-superlative, noun-singular]).
suffix([ize, ise, ify], [verb-base, noun-singular]).
suffix([ss], [noun-singular, verb-base]).
suffix([s], [noun-plural, verb-s]).
