:- encoding(utf8).
:- module(fields,
          [ constituent//1,
            more_adverbials//2,
            question_phrase//1,
            middle_field//1,
            closing//1,
            rest//1,
            verb_last//1,
            optional//2,
            join/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../costs').
:- use_module('../lexicon/adjective_classes').
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(nominals).
:- use_module(prepositional_phrases).
:- use_module(adverbials).
:- use_module(attachments).
:- use_module(forefield).
:- use_module(verb_bracket).
:- use_module(clause_ends).
:- use_module(insertions).
:- use_module(valency).

/** <module> The fields of the German clause

    forefield | left bracket | middle field | right bracket | afterfield
    Gestern   | habe         | ich mehr     | gelernt       | als du.
              | weil         | ich mehr     | gelernt habe  | als du.

The value of a field is the list of its parts: noun phrases, adverbials and
verbs. Whether they suit each other is decided for the whole clause, in
valency.pl, so any order in the middle field is allowed here. The forefield is
in forefield.pl, and the brackets are in verb_bracket.pl.
*/

:- meta_predicate optional(3, -, ?, ?).

:- tabled constituent//1, question_phrase//1, middle_field//1, closing//1, rest//1, verb_last//1.

%!  optional(:Field, -Parts:list)// is nondet.

optional(_, []) -->
    [].
optional(Field, Parts) -->
    call(Field, Parts).

%!  join(+Left:list, +Right:list, -Parts:list) is det.

join([], Parts, Parts).
join([Part|Left], Right, [Part|Parts]) :-
    join(Left, Right, Parts).

%!  constituent(-Parts:list)// is nondet.

% "den Hund", "im Garten", "gestern"
constituent(Parts) -->
    \+ ahead(stop),
    \+ ahead(mark(',')),
    \+ ( starts_question, \+ ahead(form(wie)), \+ ahead(form(was)), \+ some ),
    group(Parts).
% "[weil] Deutsch zu lernen [schwer ist]"
constituent([clause(infinitive)]) -->
    zu_follows_phrase,
    group(Parts),
    literal(zu),
    word(At, verb(Lemma, '', infinitive)),
    \+ \+ ( degree_words, likely(adjective(_, _, _, '', plain)) ),
    predicate(understood, [word(At, verb(Lemma, '', zu(apart)))|Parts], _),
    prefer(clause_as_phrase).
constituent(Parts) -->
    anticipated(constituent, Parts).

% Only "sein" is given such a subject, and only if it has no other.
zu_follows_phrase -->
    before_next_mark(form(zu)),
    { once(likely_at(_, verb(sein, _, finite(_, _)))), \+ reading_at(_, form(es)) }.

% "[Ich habe] welche [gekauft]"
some -->
    \+ behind(mark(_)),
    literal(welche),
    \+ starts_nominal.

group([Phrase]) -->
    noun_phrase(Phrase),
    prefer(noun_phrase).
group(Parts) -->
    adverbial(First),
    more_adverbials(First, Parts).

%!  more_adverbials(+First:list, -Parts:list)// is nondet.
%
%   Adverbials that are joined to First. The first one stands for them all.

% "[in Köln] oder in Bonn", "[müde], aber glücklich", "[groß], hell und ruhig"
more_adverbials(Parts, Parts) -->
    [].
more_adverbials(Parts, Parts) -->
    (   coordinator(_)
    ;   { Parts \== [] }, comma, prefer(open_list)
    ),
    ( [] ; small(focus(_)) ),
    adverbial(Next),
    { alike(Parts, Next) },
    prefer(coordination),
    more_adverbials(Next, _).

alike([word(_, _)], Next) :- !, Next \= [pp(_, _, _, _)].
alike(_, _).

%!  question_phrase(-Parts:list)// is nondet.

% "wen", "welchen Zug", "mit wem", "wann", "wie alt"
question_phrase(Parts) -->
    starts_question,
    (   group(Parts),
        { Parts \== [comparison] },
        (   []
        ;   ahead(preposition(_, _)), prepositional_phrase(_), prefer(attachment)
        ;   word(adjective(Often, _, _, '', _)), { tells_how_often(Often) }
        )
    ;   word(At, question_word(Word)),
        here(To),
        { asks_for(Word, At, To, Parts) }
    ;   literal(wie),
        adverbial(Parts),
        { Parts \= [pp(_, _, _, _)] }
    ).

% "wohin" stands for a goal, "woher" for a phrase with "von", and "wo" or "wie" for a state.
asks_for(Word, At, To, Parts) :-
    (   Word == wohin
    ->  Parts = [direction]
    ;   Word == woher
    ->  Parts = [pp(At, To, von, none)]
    ;   Parts = [state]
    ).

%!  middle_field(-Parts:list)// is nondet.

% "ich gestern dem Kind"
middle_field(Parts) -->
    constituent(First),
    (   field_end,
        { Parts = First }
    ;   middle_field(Others),
        { join(First, Others, Parts),
          room_for(First, Parts)
        }
    ;   may_interrupt,
        insertion,
        \+ ahead(mark(_)),
        ( field_end, { Others = [] } ; middle_field(Others) ),
        { join(First, Others, Parts),
          room_for(First, Parts)
        }
    ).
middle_field(Parts) -->
    anticipated(middle_field, Parts).

% Looking ahead keeps the chart small.
field_end -->
    (   ( ahead(verb(_, _, _)) ; ahead(prefix(_)) ; ahead(form(zu)) )
    ->  []
    ;   \+ \+ ( word(preposition(_, _)), ahead(stop) )
    ->  []
    ;   clause_end
    ).

room_for([np(_, _, _, _)], Parts) :-
    !,
    limit(noun_phrases, Most),
    at_most_phrases(Parts, Most).
room_for(_, _).

at_most_phrases([], _).
at_most_phrases([Part|Parts], Room) :-
    (   Part = np(_, _, _, _)
    ->  Room > 0,
        Left is Room - 1,
        at_most_phrases(Parts, Left)
    ;   at_most_phrases(Parts, Room)
    ).

%!  closing(-Parts:list)// is nondet.
%
%   The right bracket and the afterfield.

% "geworden als ich"
closing(Parts) -->
    right_bracket(Verbs),
    afterfield(After),
    { join(Verbs, After, Parts) }.
closing(Parts) -->
    anticipated(closing, Parts).

%!  rest(-Parts:list)// is nondet.
%
%   What follows the finite verb of a main clause.

% "[Ich sehe] den Mann"
rest(Parts) -->
    middle_field(Parts).
% "[Ich habe] den Mann gesehen"
rest(Parts) -->
    optional(middle_field, Middle),
    closing(End),
    { join(Middle, End, Parts) }.
% "[Das ist], wie ich finde, richtig"
rest(Parts) -->
    ahead(mark(_)),
    insertion,
    \+ ahead(mark(_)),
    rest(Parts).
rest(Parts) -->
    anticipated(rest, Parts).

afterfield([]) -->
    [].
% "[Er ist größer geworden] als ich", "[Er hat gelacht] genau wie ich"
afterfield([comparison]) -->
    ( [] ; literal(Just), { memberchk(Just, [genau, genauso, ebenso]) }, ahead(form(wie)) ),
    comparison,
    attachments([comparison]).
% "[Sie muss kochen, putzen] usw."
afterfield([]) -->
    word(list_end(_)).
% "[Wir haben gesprochen] über die Folgen der Reform für die Schulen"
afterfield([Phrase]) -->
    here(From),
    prepositional_phrase(Phrase),
    attachments([Phrase]),
    here(To),
    doubt(extraposed, From, To).

%!  verb_last(-Parts:list)// is nondet.
%
%   A subordinate clause after its first word.

% "[weil] ich ihn gesehen habe"
verb_last(Parts) -->
    optional(middle_field, Middle),
    final_verbs(Verbs),
    afterfield(After),
    { join(Verbs, After, End),
      join(Middle, End, Parts)
    }.
verb_last(Parts) -->
    anticipated(verb_last, Parts).
