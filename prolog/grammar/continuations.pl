:- encoding(utf8).
:- module(continuations,
          [ next_step//3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon/verb_classes').
:- use_module(words).
:- use_module(names).
:- use_module(noun_phrases).
:- use_module(fields).
:- use_module(clause_ends).
:- use_module(relatives).
:- use_module(valency).
:- use_module(main_clauses).
:- use_module(dependent_clauses).
:- use_module(clause_links).
:- use_module(insertions).
:- use_module(greetings).

/** <module> How a sentence goes on after a main clause */

%!  next_step(+Main, +Dependent, -State)// is nondet.
%
%   Main is the last main clause, and Dependent the dependent clause after it, or
%   `none`. State is as in step//2.

% "[Ich weiß], dass er kommt"
next_step(Main, Dependent, after(Main, Clause)) -->
    dependent_link(Dependent, Clause).
% "[Ich komme], aber er bleibt", "[Ich glaube], er kommt"
next_step(Main, _, after(Clause, none)) -->
    joint(Main, Joint),
    here(At),
    independent(Clause),
    { Clause = clause(Kind, _) },
    may_follow(Kind, At, Joint, Main).
% "[Sie kauft Brot] und backt einen Kuchen"
next_step(clause(Kind, said(subject(Subject, _), _)), Dependent, after(Clause, none)) -->
    (   coordinator(_)
    ;   comma, prefer(open_list)
    ;   { Dependent == none, \+ closes_speech }
    ->  needless_comma
    ;   comma, word(conjunction(_, plain))
    ),
    clause_of(sharing(Subject, Kind), Clause).
% "[Ich habe gegessen] und ein Bier getrunken"
next_step(Main, Dependent, after(Main, Dependent)) -->
    { ( Main = clause(_, said(_, Verb)) ; Dependent = clause(_, said(_, Verb)) ),
      Verb = word(_, verb(_, _, Form)),
      memberchk(Form, [infinitive, participle])
    },
    (   coordinator(_)
    ;   comma, prefer(open_list)
    ;   { Dependent == none, \+ closes_speech },
        here(At),
        { follows_single_clause(At) }
    ->  needless_comma
    ;   comma, word(conjunction(_, plain))
    ),
    rest(Parts),
    { memberchk(word(_, verb(_, _, Form)), Parts) },
    clause_end,
    predicate(elliptic, Parts, _),
    prefer(coordination).
% "[Lehren heißt] zweimal lernen"
next_step(Main, Dependent, after(Main, Dependent)) -->
    { Main = clause(_, said(_, word(_, verb(Verb, _, _)))), memberchk(Verb, [heißen, bedeuten]) },
    optional_comma,
    rest(Parts),
    { last(Parts, word(_, verb(_, _, infinitive))) },
    ( ahead(mark(_)) ; ahead(end) ),
    predicate(understood, Parts, _),
    prefer(fronted_verb).
% "[Ich komme], sagte er"
next_step(_, _, after(clause(statement, Said), none)) -->
    word(Comma, mark(',')),
    verb_first(Parts),
    { Parts = [finite(word(_, verb(Lemma, _, _)))|_],
      Gap is Comma + 2,
      (   reporting_verb(Lemma)
      ->  true
      ;   memberchk(word(_, prefix(Prefix)), Parts),
          atom_concat(Prefix, Lemma, Whole),
          reporting_verb(Whole)
      ->  true
      ;   member(word(_, verb(Main, _, _)), Parts),
          reporting_verb(Main)
      ->  true
      )
    },
    predicate(own(Gap), [clause(content)|Parts], Said),
    { Said \= said(subject(_, none), _) },
    prefer(reporting_clause).
% "[Kommst du], Anna?", "[Du kommst], oder?", "[Ich mag Obst], vor allem Äpfel"
next_step(Main, Dependent, after(Main, Dependent)) -->
    ( comma ; word(mark('–')) ),
    (   call_out
    ;   literal(oder)
    ;   ( [] ; word(conjunction(_, _)) ), word(question_word(_))
    ;   addition
    ;   { Main = clause(verbless, _) }, verbless
    ;   apposition
    ;   word(number(_, _)), names(_), prefer(signature)
    ;   here(From),
        verbless,
        here(To),
        doubt(loose_phrase, From, To)
    ;   here(From),
        noun_phrase(_),
        middle_field(_),
        here(To),
        doubt(gapped_clause, From, To)
    ;   noun_phrase(np(_, _, _, head(_, personal, _, _, _))),
        word(adverb(_, _)),
        ( [] ; literal(nicht) ),
        prefer(gapping)
    ),
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ).
% "[Sie lernen Noten] und wie man singt"
next_step(Main, none, after(Main, Clause)) -->
    behind(noun(_, _, _, _)),
    word(conjunction(und, plain)),
    starts_question,
    \+ later(mark('?')),
    { Clause = clause(question, _) },
    dependent_clause(Clause),
    prefer(far_conjunct).
% "[Im Norden ist es kalt], im Süden warm"
next_step(Main, Dependent, after(Main, Dependent)) -->
    comma,
    likely(form(Preposition)),
    { reading_at(1, form(Preposition)) },
    constituent([pp(_, _, _, _)]),
    constituent([word(_, adjective(_, _, _, '', _))]),
    ahead(mark(_)),
    prefer(gapping).
% "[Ich heiße Anna], und du?"
next_step(Main, Dependent, after(Main, Dependent)) -->
    comma,
    literal(und),
    ( ahead(pronoun(_, personal, _)) ; ahead(preposition(_, _)) ),
    constituent(_),
    ahead(mark('?')),
    prefer(gapping).
% "[Du kommst] oder?"
next_step(Main, Dependent, after(Main, Dependent)) -->
    word(At, form(oder)),
    ahead(mark('?')),
    unmet(comma(gap(At), tag)).
% "[Ich trinke Tee] und er Kaffee", "[Kommst du] oder nicht?"
next_step(Main, Dependent, after(Main, Dependent)) -->
    coordinator(_),
    here(From),
    ( middle_field(Parts) ; question_phrase(Parts) ),
    here(To),
    ( ahead(mark(_)) ; ahead(end) ),
    (   { Parts = [_, _|_], memberchk(np(_, _, _, _), Parts) }
    ->  (   { Main = clause(_, said(_, word(_, verb(Verb, _, _)))),
              memberchk(Verb, [sein, haben, geben]),
              Parts = [np(_, _, _, head(_, _, _, _, indefinite)), pp(_, _, _, _)]
            }
        ->  prefer(addition)
        ;   { Parts = [np(_, _, _, head(_, personal, _, _, _)), np(_, _, _, _)] }
        ->  doubt(loose_phrase, From, To)
        ;   % "[Ich wohne in Bonn und] meine Familie in Polen"
            { Parts = [Subject, pp(_, _, Preposition, _)],
              Subject = np(_, _, _, head(_, _, _, Classes, _)),
              is_a(Classes, [person, group]),
              Earlier is From - 3,
              reading_at(Earlier, preposition(Preposition, _))
            }
        ->  doubt(loose_phrase, From, To)
        ;   doubt(gapped_clause, From, To)
        )
    ;   % In "Wie geht es dir und deine Frau?" the two phrases have to agree.
        { Parts = [np(From, To, _, _)], follows_phrase(From) }
    ->  doubt(gapped_clause, From, To)
    ;   % In "die Art und weise" a capital is missing.
        { Parts = [word(From, adjective(_, _, _, _, _))], reading_at(From, noun(_, _, _, _)) }
    ->  prefer(adjective_as_noun)
    ;   prefer(addition)
    ).

follows_phrase(Conjunct) :-
    \+ reading_at(Conjunct, asking),
    Joint is Conjunct - 1,
    reading_at(Joint, conjunction(_, plain)),
    Before is Joint - 1,
    ( likely_at(Before, noun(_, _, _, _)) ; reading_at(Before, pronoun(_, personal, _)) ),
    \+ likely_at(Before, verb(_, _, _)).

% "Er sagte, er sei müde, [und ging]"
closes_speech :-
    likely_at(At, verb(Verb, _, finite(_, _))),
    reporting_verb(Verb),
    reading_at(Later, conjunction(_, plain)),
    Later > At,
    between(1, 2, Step),
    Comma is At + Step,
    reading_at(Comma, mark(',')),
    Next is Comma + 1,
    \+ reading_at(Next, conjunction(_, _)).

sharing(Subject, Kind, Kind, shared(Subject), Parts) -->
    verb_first(Parts).

% What stands between two main clauses: "und", ", aber", a comma alone, or wrongly nothing.
joint(_, conjunction) -->
    optional_comma,
    small(conjunction(_, plain)).
joint(_, conjunction) -->
    ( comma -> [] ; ahead(conjunction(_, Kind)), { Kind \== plain }, expected_comma(contrast) ),
    word(conjunction(_, Kind)),
    { Kind \== plain }.
joint(_, comma) -->
    ( comma ; word(mark('–')) ),
    (   literal('d.h.')
    ;   stray_demonstrative
    ->  prefer(stray_demonstrative)
    ;   []
    ),
    prefer(asyndeton).
joint(Main, none) -->
    \+ ahead(mark(_)),
    { Main = clause(Kind, said(_, word(_, verb(Verb, _, _)))) },
    here(At),
    unmet(comma(gap(At), main)),
    (   { Kind == statement, reporting_verb(Verb) }
    ->  prefer(asyndeton)
    ;   \+ ( behind(verb(_, _, finite(_, _))), { \+ reading_at(At, pronoun(_, personal, _)) } ),
        prefer(run_on)
    ),
    { Before is At - 1, \+ likely_at(Before, subordinator(_, _)) },
    \+ behind(asking),
    \+ behind(determiner(ein, _, _)).

% "[ein Beispiel,] der [zeigt]" is a relative pronoun in the wrong gender.
stray_demonstrative -->
    ( ahead(form(der)) ; ahead(form(die)) ),
    here(At),
    { between(2, 3, Distance),
      Noun is At - Distance,
      Verb is At + 1,
      likely_at(Noun, noun(_, _, _, _)),
      likely_at(Verb, verb(_, _, finite(_, _))),
      \+ likely_at(Verb, adjective(_, _, _, _, _)),
      lacks_antecedent(At)
    }.

% Whether a main clause of this kind, which starts at From, can follow the one before.
may_follow(Kind, From, Joint, Main) -->
    (   { Main = clause(verbless, _) }
    ->  { Before is From - 1 },
        (   { Joint == comma }
        ->  doubt(loose_phrase, Before, From)
        ;   doubt(gapped_clause, Before, From)
        )
    ;   []
    ),
    (   { Kind == question }
    ->  ( later(mark('?')) -> [] ; ahead(mark('!')), { Main \= clause(imperative, _) } ),
        { \+ ( Joint == comma, reading_at(From, asking), asks_indirectly(Main) ) }
    ;   { Kind == verb_first }
    ->  { Joint \== none, Joint-Main \= comma-clause(verbless, _), Next is From + 1 },
        ( { Joint == conjunction } -> { reading_at(Next, pronoun(_, personal, _)) } ; [] )
    ;   { Kind == imperative, Main \= clause(imperative, _), \+ reading_at(_, form(bitte)) }
    ->  { Joint \== none },
        ( plainly_an_order(From) -> [] ; prefer(sudden_imperative) )
    ;   []
    ).

% "[Es ist kalt,] mach die Tür zu!", "[Es ist kalt,] kommen Sie herein."
plainly_an_order(From) -->
    (   later(mark('!'))
    ;   { Next is From + 1, reading_at(Next, form('Sie')) }
    ).

% "Weißt du, [wo der Bahnhof ist?]"
asks_indirectly(clause(Kind, said(_, word(_, verb(Verb, _, _))))) :-
    Kind == question,
    memberchk(Verb, [wissen, sagen, erklären, zeigen, verraten, schreiben]).
