:- encoding(utf8).
:- module(inflection,
          [ first_cell/2,
            redecline/3,
            suits_cell/2,
            finite_form/4,
            contracted/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../lexicon').
:- use_module('../lexicon/endings').
:- use_module('../lexicon/prepositions').
:- use_module('../grammar/agreement').
:- use_module('../grammar/words').

/** <module> The right form of a word

Closed classes and adjectives are inflected here. For a noun or a verb the
answer is a request, noun(...) or verb(...), which Python's lexicon fills.
*/

%!  first_cell(+Readings:integer, -Cell:integer) is det.
%
%   The plainest of the readings: the easiest case, the singular.

first_cell(Readings, Cell) :-
    Cell is Readings /\ -Readings.

%!  suits_cell(+Reading, +Cell:integer) is semidet.

suits_cell(Reading, Cell) :-
    word_forms(Reading, forms(Written, _, _, _)),
    Written /\ Cell =\= 0.

%!  redecline(+Words:list, +Cell:integer, -Edits:list) is semidet.
%
%   Puts the words of a noun phrase into Cell.

redecline([], _, []).
redecline([word(At, Reading)|Words], Cell, Edits) :-
    (   suits_cell(Reading, Cell)
    ->  Edits = Others
    ;   form_in(Reading, Cell, Form),
        Next is At + 1,
        (   reading_at(At, contraction(Preposition, _, _))
        ->  contracted(Preposition, Form, Forms)
        ;   Forms = [Form]
        ),
        Edits = [replace(At, Next, Forms)|Others]
    ),
    redecline(Words, Cell, Others).

form_in(noun(Lemma, forms(_, _, _, Paradigm), _, _), Cell, noun(Lemma, Gender, Case, Number)) :-
    !,
    ( value_of(Paradigm, gender, Gender) -> true ; Gender = null ),
    once(value_of(Cell, case, Case)),
    once(value_of(Cell, number, Number)).
form_in(Reading, Cell, Form) :-
    ( Reading = adjective(_, _, Stem, _, _) ; Reading = nominalised(_, Stem, _) ),
    !,
    adjective_ending(Ending, Symbol),
    Symbol /\ Cell =\= 0,
    !,
    atom_concat(Stem, Ending, Form).
form_in(Reading, Cell, Form) :-
    function_form(Reading, Cell, Form).

%!  contracted(+Preposition, +Article, -Words:list) is det.

contracted(Preposition, Article, Words) :-
    (   contraction(Form, Preposition, Article),
        memberchk(Form, [am, ans, beim, im, ins, vom, zum, zur])
    ->  Words = [Form]
    ;   Words = [Preposition, Article]
    ).

%!  finite_form(+Lemma, +Tense, +Subject:integer, -Request) is semidet.

finite_form(Lemma, Tense0, Subject, verb(Lemma, finite, Tense, Person)) :-
    ( memberchk(Tense0, [subjunctive1, imperative, absent]) -> Tense = present ; Tense = Tense0 ),
    in_any_case(Subject, Persons),
    person_symbol(Person, Symbol),
    Symbol /\ Persons =\= 0,
    !.
