:- encoding(utf8).
:- module(fixes,
          [ edit_shape/1,
            fix_edits/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../lexicon').
:- use_module('../grammar/agreement').
:- use_module('../grammar/words').
:- use_module('../rule_language/features').
:- use_module('../lexicon/prepositions').
:- use_module(disagreement).
:- use_module(inflection).

/** <module> From the fix of a rule to edits of the sentence

An edit is replace(From, To, Words) or move(From, To, Before), over positions.
*/

%!  edit_shape(?Shape) is nondet.
%
%   What a rule can say in fix(...).

edit_shape(replace(_, _)).
edit_shape(delete(_)).
edit_shape(insert(_, before(_))).
edit_shape(insert(_, after(_))).
edit_shape(move(_, before(_))).
edit_shape(move(_, after(_))).
edit_shape(capitalise(_)).
edit_shape(comparative(_)).
edit_shape(decline(_, _)).
edit_shape(conjugate(_, _)).
edit_shape(conjugate(_, _, _)).
edit_shape(verb_form(_, _)).
edit_shape(preposition(_, _, _)).
edit_shape(no_preposition(_, _)).
edit_shape(article(_, _)).

%!  fix_edits(+Fix:list, +Items:list, -Edits:list) is det.
%
%   Edits is empty if some step cannot be carried out.

fix_edits(Fix, Items, Edits) :-
    (   phrase(steps(Fix, Items), Found),
        ground(Found)
    ->  Edits = Found
    ;   Edits = []
    ).

steps([], _) --> [].
steps([Step|Steps], Items) -->
    edits(Step, Items),
    steps(Steps, Items).

edits(replace(Element, Text), _) -->
    { extent(Element, From, To), words(Text, Words) },
    [replace(From, To, Words)].
edits(delete(Element), _) -->
    { extent(Element, From, To) },
    [replace(From, To, [])].
edits(insert(Text, Place), _) -->
    { position(Place, At), words(Text, Words) },
    [replace(At, At, Words)].
edits(move(Element, Place), _) -->
    { extent(Element, From, To), position(Place, At) },
    [move(From, To, At)].
edits(capitalise(Element), _) -->
    { extent(Element, At, _) },
    word_becomes(At, [capitalised(At)]).
edits(comparative(Element), _) -->
    { core_of(Element, word(At, adjective(Lemma, _, _, _, _))) },
    word_becomes(At, [comparative(Lemma)]).
edits(decline(Element, Case), Items) -->
    { core_of(Element, Phrase), in_case(Phrase, Case, Items, _, Edits) },
    Edits.
edits(conjugate(Element, Lemma), Items) -->
    { core_of(Element, word(At, verb(_, _, Form))),
      (   Form = finite(Tense, Written)
      ->  agreeing_persons(At, Written, Items, Persons),
          finite_form(Lemma, Tense, Persons, Request)
      ;   nonfinite_name(Form, Name),
          Request = verb(Lemma, Name, null, null)
      )
    },
    word_becomes(At, [Request]).
edits(conjugate(Element, Lemma, Subject), _) -->
    { subject_symbol(Subject, Persons) },
    (   { core_of(Element, word(At, verb(_, _, Form))) }
    ->  { ( Form = finite(Tense, _) -> true ; Tense = present ),
          finite_form(Lemma, Tense, Persons, Request)
        },
        word_becomes(At, [Request])
    ;   { Element = gap(At), finite_form(Lemma, present, Persons, Request) },
        [replace(At, At, [Request])]
    ).
edits(verb_form(Element, Wanted), _) -->
    { core_of(Element, Verb), Verb = word(At, verb(Lemma, Prefix, Form)), extent(Verb, From, To) },
    (   { Wanted == zu, Prefix == '' }
    ->  (   { Form == infinitive }
        ->  [replace(At, At, [zu])]
        ;   [replace(From, To, [zu, verb(Lemma, infinitive, null, null)])]
        )
    ;   { Wanted == infinitive, Form == zu(apart) }
    ->  [replace(From, At, [])]
    ;   { Wanted-Lemma == participle-werden,
          Before is From - 1,
          likely_at(Before, verb(_, _, participle))
        }
    ->  [replace(From, To, [worden])]
    ;   { Wanted == imperative }
    ->  [replace(From, To, [verb(Lemma, imperative, null, '2s')])]
    ;   { Wanted == zu -> Name = zu_infinitive ; Name = Wanted },
        [replace(From, To, [verb(Lemma, Name, null, null)])]
    ).
edits(preposition(Element, Preposition, Case), Items) -->
    { core_of(Element, Part),
      (   Part = pp(From, _, _, Phrase)
      ->  To is From + 1
      ;   Phrase = Part, extent(Phrase, From, _), To = From
      )
    },
    before_phrase(Phrase, [Preposition], From-To, Case, Items).
edits(no_preposition(Element, Case), Items) -->
    { core_of(Element, pp(From, _, _, Phrase)), To is From + 1 },
    before_phrase(Phrase, [], From-To, Case, Items).
edits(article(Element, Kind), Items) -->
    { core_of(Element, Part),
      ( Part = pp(_, _, Preposition, Phrase) -> true ; Phrase = Part, Preposition = none ),
      phrase_words(Phrase, Items, Written, Readings),
      Phrase = np(From, _, _, _),
      (   Written = [word(From, determiner(_, _, _))|Words]
      ->  To is From + 1
      ;   Words = Written, To = From
      ),
      article(Kind, Article, Paradigm),
      in_any_case(Readings, Noun),
      same_cases(Readings, Cases),
      Possible is Noun /\ Cases /\ Paradigm,
      Possible =\= 0,
      (   preposition(Preposition, Allowed)
      ->  usual_case(preposition(word(From, preposition(Preposition, Allowed))), Possible, Usual)
      ;   Usual = Possible
      ),
      first_cell(Usual, Cell),
      ( Article == none -> Forms = [] ; function_form(Article, Cell, Form), Forms = [Form] ),
      redecline(Words, Cell, Edits)
    },
    (   { Forms = [Only], contracted(Preposition, Only, [Contraction]) }
    ->  { Before is From - 1 },
        [replace(Before, To, [Contraction])]
    ;   { From =:= To,
          Before is From - 1,
          reading_at(Before, form(Degree)),
          memberchk(Degree, [sehr, ganz, ziemlich, besonders])
        }
    ->  [replace(Before, Before, Forms)]
    ;   [replace(From, To, Forms)]
    ),
    Edits.

% "weiß" goes with "ich" and "er"; the subject tells which.
agreeing_persons(At, Written, Items, Persons) :-
    (   memberchk(note(governed(_, Forms, subject(word(At, _)))), Items)
    ->  nearest(Forms, Subject, _),
        ( Subject /\ Written =:= 0 -> Persons = Subject ; Persons is Subject /\ Written )
    ;   Persons = Written
    ).

word_becomes(At, Words) -->
    { Next is At + 1 },
    [replace(At, Next, Words)].

position(before(Element), At) :- extent(Element, At, _).
position(after(Element), At) :- extent(Element, _, At).

words(Text, Words) :-
    is_list(Text),
    !,
    maplist(words, Text, Lists),
    append(Lists, Words).
words(Text, Words) :-
    atomic(Text),
    !,
    split_string(Text, " ", " ", Words).
words(Element, Words) :-
    extent(Element, From, To),
    Last is To - 1,
    findall(copy(At), between(From, Last, At), Words).

nonfinite_name(infinitive, infinitive).
nonfinite_name(participle, participle).
nonfinite_name(zu(apart), infinitive).
nonfinite_name(zu(attached), zu_infinitive).

subject_symbol(Symbol, Symbol) :- integer(Symbol), !.
subject_symbol(Person, Symbol) :- atom(Person), !, person_symbol(Person, Symbol).
subject_symbol(Element, Symbol) :-
    core_of(Element, np(_, _, Forms, _)),
    nearest(Forms, Symbol, _).

article(none, none, Strong) :-
    symbol([declension(strong)], Strong).
article(like(At), Article, Paradigm) :-
    !,
    Article = determiner(_, _, forms(_, Paradigm, _, _)),
    once(likely_at(At, Article)).
article(Kind, Article, Paradigm) :-
    memberchk(Kind-Form, [definite-der, indefinite-ein, negative-kein]),
    Article = determiner(_, Kind, forms(_, Paradigm, _, _)),
    once(function_word(Form, Article)).

% The words of a noun phrase, and the readings that the sentence has left it.
phrase_words(np(_, _, _, head(At, _, _, _, _)), Items, Words, Readings) :-
    memberchk(note(agreeing(At, Words, Own)), Items),
    in_place(At, Own, Items, Forms, _),
    nearest(Forms, Readings, _).

in_case(Phrase, Case, Items, Cell, Edits) :-
    Phrase = np(_, _, _, head(At, Kind, _, _, _)),
    (   Kind == coordination
    ->  memberchk(note(conjuncts(At, [First|Others])), Items),
        in_case(First, Case, Items, Cell, FirstEdits),
        findall(Edit,
                ( member(Other, Others), in_case(Other, Case, Items, _, Own), member(Edit, Own) ),
                OtherEdits),
        append(FirstEdits, OtherEdits, Edits)
    ;   phrase_words(Phrase, Items, Words, Readings),
        memberchk(note(agreeing(At, _, forms(_, _, _, Paradigm))), Items),
        in_any_case(Readings, Noun),
        case_symbol(Case, Cases),
        Possible is Noun /\ Cases /\ Paradigm,
        Possible =\= 0,
        first_cell(Possible, Cell),
        redecline(Words, Cell, Edits)
    ).

% Writes Before (a preposition or nothing) over From-To, and puts the phrase into Case.
before_phrase(Phrase, Before, From-To, Case, Items) -->
    { in_case(Phrase, Case, Items, Cell, Edits), Phrase = np(Start, _, _, _) },
    (   { member(note(agreeing(_, [word(Start, Article)|_], _)), Items),
          Article = determiner(der, _, _),
          function_form(Article, Cell, Form),
          ( Before = [Preposition] -> contracted(Preposition, Form, Words) ; Words = [Form] ),
          ( Start < To ; Before \== [], Words = [_] )
        }
    ->  { Next is Start + 1, exclude(starts_at(Start), Edits, Others) },
        [replace(From, Next, Words)],
        Others
    ;   [replace(From, To, Before)],
        Edits
    ).

starts_at(At, replace(At, _, _)).
