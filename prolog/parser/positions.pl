:- encoding(utf8).
:- module(positions,
          [ open_positions/2,
            position/2,
            class_bit/2,
            reading_at/2,
            likely_at/2
          ]).
:- use_module('../costs').

/** <module> The positions of a sentence, and the readings of their words

A position is at(Number, Classes, Form, Entries, Column). Entries holds the
readings of its word, and Column the chart's edges that start there. Classes has
a bit for each class among the readings, and Form is the word's only spelling or
[]. Most rules fail on their first word, and these two let them fail at once.
*/

:- public reading_at/3, likely_at/3, form_at/2.

%!  open_positions(+Words:list, +Categories:integer) is det.
%
%   Starts a sentence. Each word is a list of entry(Reading, Cost, Spelling).

open_positions(Words, Categories) :-
    positions(Words, 1, Categories, Positions),
    compound_name_arguments(Sentence, sentence, Positions),
    b_setval(sentence, Sentence).

positions([], At, Categories, [End]) :-
    new_position([entry(end, 0, none)], At, Categories, End).
positions([List|Words], At, Categories, [Position|Positions]) :-
    new_position(List, At, Categories, Position),
    Next is At + 1,
    positions(Words, Next, Categories, Positions).

new_position(List, At, Categories, at(At, Classes, Form, Entries, Column)) :-
    classes(List, 1, Classes, Forms),
    ( sort(Forms, [Only]) -> Form = Only ; Form = [] ),
    compound_name_arguments(Entries, entries, List),
    functor(Column, column, Categories).

classes([], Classes, Classes, []).
classes([entry(Reading, _, _)|Entries], Classes0, Classes, Forms) :-
    (   Reading = form(Form)
    ->  Forms = [Form|Others], Classes1 = Classes0
    ;   Forms = Others,
        ( class_bit(Reading, Bit) -> Classes1 is Classes0 \/ Bit ; Classes1 = Classes0 )
    ),
    classes(Entries, Classes1, Classes, Others).

%!  class_bit(+Reading, -Bit:integer) is semidet.

term_expansion(classes(Classes), Facts) :-
    findall(class_bit(Reading, Bit),
            ( nth1(N, Classes, Name/Arity), functor(Reading, Name, Arity), Bit is 1 << N ),
            Facts).

classes([adjective/5, adverb/2, afterthought/1, amount/1, opens_phrase/0, separable/2, unclosed/0,
         approximator/1, asking/0, capital_start/0, conjunction/2, contraction/3, degree/1,
         determiner/3, end/0, focus/1, infinitive_opener/1, interjection/1, list_end/1, mark/1,
         name/4, nominalised/3, noun/4, number/2, owner/1, postposition/2, prefix/1, preposition/2,
         pronominal/2, pronoun/3, proportion/1, question_word/1, quotation/1, stop/0,
         subordinator/2, truncated/1, verb/3]).

%!  position(+Number:integer, -Position) is semidet.

position(At, Position) :-
    b_getval(sentence, Sentence),
    arg(At, Sentence, Position).

% Written out in place, because these are the most frequent calls of all.
goal_expansion(entries_at(At, Bit, Entries),
               ( ( var(At) -> true ; At > 0 ),
                 b_getval(sentence, Sentence),
                 arg(At, Sentence, Position),
                 Position = at(_, Classes, _, Entries, _),
                 Classes /\ Bit =\= 0
               )).

%!  reading_at(?Number, ?Reading) is nondet.

reading_at(At, Reading) :-
    (   var(Reading)
    ->  reading_at(At, -1, Reading)
    ;   Reading = form(Form)
    ->  form_at(At, Form)
    ;   class_bit(Reading, Bit)
    ->  reading_at(At, Bit, Reading)
    ;   reading_at(At, -1, Reading)
    ).

form_at(At, Form) :-
    ( var(At) -> true ; At > 0 ),
    b_getval(sentence, Sentence),
    arg(At, Sentence, Position),
    Position = at(_, _, Only, Entries, _),
    ( Only == [] -> arg(_, Entries, entry(form(Form), _, _)) ; Form = Only ).

reading_at(At, Bit, Reading) :-
    entries_at(At, Bit, Entries),
    arg(_, Entries, entry(Reading, _, _)).

%!  likely_at(?Number, ?Reading) is nondet.
%
%   Only the readings that assume no needless slip: "warte" could be the noun
%   "Warte", but that must not rule anything out.

likely_at(At, Reading) :-
    likely_at(At, -1, Reading).

likely_at(At, Bit, Reading) :-
    entries_at(At, Bit, Entries),
    arg(_, Entries, entry(Reading, Cost, _)),
    limit(likely_reading, Most),
    Cost =< Most.
