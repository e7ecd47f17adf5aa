:- encoding(utf8).
:- module(clauses,
          [ main_clause//1,
            verb_first//1,
            clause_end//0,
            dependent_clauses//1,
            dependent_link//2,
            insertion//0,
            inserted//1,
            addition//0,
            apposition//0,
            second_conjunct//1,
            subordinator//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../lexicon').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/verb_classes').
:- use_module(agreement).
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(adverbials).
:- use_module(fields).
:- use_module(missing_verbs).
:- use_module(relatives).
:- use_module(valency).

/** <module> The kinds of clause

The value of a clause is clause(Kind, Said), with Said as in predicate//3.
*/

:- tabled main_clause//1, verb_first//1, dependent_clause//1, dependent_clauses//1,
          further_clause//1, boundary//1, inserted//1.

%!  main_clause(-Clause)// is nondet.

main_clause(Clause) -->
    clause_of(main_fields, Clause).

% "Gestern habe ich ihn gesehen.", "Wen hast du gesehen?"
main_fields(Kind, own(Gap), Parts) -->
    opening(First),
    here(Gap),
    optional(rest, Others),
    clause_end,
    { join(First, Others, Parts),
      ( First = [asking|_] -> Kind = question ; Kind = statement )
    }.
% "Hast du ihn gesehen?", "Kommen Sie herein!"
main_fields(Kind, own(Gap), Parts) -->
    here(At),
    verb_first(Parts),
    { Gap is At + 1 },
    (   ahead(mark('?'))
    ->  { Kind = question }
    ;   { polite_request(Parts) }
    ->  { Kind = imperative }
    ;   ( later(mark('?')) ; behind(unclosed), ahead(end), { At =:= 1 } )
    ->  { Kind = question }
    ;   { Kind = verb_first }
    ).
% "Mach das Fenster zu!", "Bitte komm!"
main_fields(imperative, understood, [finite(word(At, Verb))|Others]) -->
    (   []
    ;   word(adverb(Word, _)),
        ( { memberchk(Word, [bitte, dann, nun, so, also, deshalb, darum]) } -> [] ; later(mark('!')) ),
        prefer(focus)
    ;   ahead(subordinator(_, _)), forefield([clause(adverbial)])
    ),
    word(At, verb(Lemma, Prefix, imperative(Person))),
    ( { Lemma == lieben }, starts_nominal -> prefer(article_as_verb) ; [] ),
    \+ ( ahead(form('Sie')), \+ { verb_entry(Lemma, _, [[acc|_]|_]) } ),
    optional(rest, Others),
    clause_end,
    { person_symbol(Person, Subject),
      Verb = verb(Lemma, Prefix, finite(imperative, Subject))
    },
    % "[Mein Bruder,] wohnt hier" looks like an order only in its form.
    (   { Person == '2p', At > 1, \+ reading_at(_, mark('!')), \+ reading_at(_, form(bitte)) }
    ->  prefer(sudden_imperative)
    ;   prefer(order)
    ).

% "Gebe [mir das!]": the form for "ich" serves as an order, except where e changes to i.
main_fields(imperative, understood, [finite(word(At, Verb))|Others]) -->
    here(1),
    later(mark('!')),
    word(At, verb(Lemma, '', finite(present, Persons))),
    { person_symbol('1s', Persons),
      \+ reading_at(At, verb(Lemma, _, imperative(_))),
      sub_atom(Lemma, _, _, _, e),
      \+ modal(Lemma),
      person_symbol('2s', Subject),
      Verb = verb(Lemma, '', finite(imperative, Subject))
    },
    unmet(imperative(word(At, Verb))),
    optional(rest, Others),
    clause_end.

polite_request([finite(word(_, verb(Lemma, _, _))), np(_, _, _, head(_, personal, Pronoun, _, _))|_]) :-
    memberchk(Pronoun, ['Sie', wir]),
    \+ memberchk(Lemma, [haben, sein, werden, können, dürfen, müssen, wollen, sollen, mögen, wissen]).
polite_request([finite(word(_, verb(Lemma, _, finite(subjunctive1, _))))|_]) :-
    memberchk(Lemma, [sein, mögen]).

%!  verb_first(-Parts:list)// is nondet.

% "hast du ihn gesehen", "[und] geht nach Hause"
verb_first(Parts) -->
    finite_verb(Verb),
    optional(rest, Others),
    clause_end,
    { join(Verb, Others, Parts) }.

%!  clause_end// is semidet.
%
%   A clause can end here. Looking ahead spares most valency checks.

clause_end -->
    boundary(_).

boundary(none) -->
    (   ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ; ahead(subordinator(_, _)) )
    ->  []
    ;   starts_question, \+ small(adverb(_, set))
    ->  []
    ;   \+ \+ inside_verb_group
    ->  { fail }
    ;   before_next_mark(verb(_, _, finite(_, _))),
        (   behind(verb(_, _, _))
        ;   behind(prefix(_))
        ;   behind(noun(_, _, _, _)), starts_relative
        ;   ahead(pronoun(_, personal, _))
        )
    ->  []
    ;   ahead(capital_start)
    ->  []
    ;   ahead(form(um)), before_next_mark(verb(_, _, infinitive))
    ->  []
    ;   infinitive_ahead
    ).

% "[weil er nicht kommen] kann."
inside_verb_group -->
    here(At),
    word(verb(Higher, '', finite(_, _))),
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ),
    { ( modal(Higher) ; memberchk(Higher, [haben, sein, werden]) ),
      Before is At - 1,
      likely_at(Before, verb(_, _, Form)),
      Form \= imperative(_)
    }.

starts_relative -->
    (   ahead(pronoun(_, relative, _))
    ->  []
    ;   ahead(preposition(_, _)),
        here(At),
        { Next is At + 1, reading_at(Next, pronoun(_, relative, _)) }
    ->  []
    ).

infinitive_ahead -->
    \+ ahead(mark(_)),
    here(At),
    { infinitive_from(At, At) }.

infinitive_from(Start, At) :-
    (   reading_at(At, verb(_, _, Form)),
        (   Form = zu(_)
        ;   Form == infinitive, At > Start, Before is At - 1, reading_at(Before, form(zu))
        )
    ->  true
    ;   \+ reading_at(At, mark(_)),
        \+ reading_at(At, end),
        Next is At + 1,
        infinitive_from(Start, Next)
    ).

%!  dependent_clauses(-Kind)// is nondet.
%
%   A dependent clause with those that depend on it or are joined to it.

% "wenn du glaubst, dass es regnet"
dependent_clauses(Kind) -->
    ( [] ; ( small(focus(_)) ; literal(immer) ; literal(kurz) ; literal(gleich) ),
      ( ahead(subordinator(_, _)) ; ahead(form(wer)) )
    ),
    dependent_clause(clause(Kind, Said)),
    { Kind \== relative },
    more_dependents(clause(Kind, Said)).
% "Hätte ich Zeit, [käme ich]"
dependent_clauses(adverbial) -->
    clause_of(condition_fields, Clause),
    more_dependents(Clause),
    prefer(unintroduced_condition).

condition_fields(adverbial, own(Gap), Parts) -->
    here(At),
    verb_first(Parts),
    ahead(mark(',')),
    { Gap is At + 1 }.

more_dependents(_) -->
    [].
more_dependents(Before) -->
    dependent_link(Before, Next),
    more_dependents(Next).

%!  dependent_link(+Before, -Clause)// is nondet.
%
%   A dependent clause with what joins it on. Before is the last dependent
%   clause, or `none`.

% "[Ich weiß], dass er kommt"
dependent_link(_, Clause) -->
    (   ( comma ; word(mark('–')) )
    ->  ( [] ; lead_in, ( ahead(subordinator(_, _)) ; ahead(infinitive_opener(_)) ; starts_question ) ),
        dependent_clause(Clause)
    ;   here(At),
        dependent_clause(Clause),
        here(To),
        missing_comma(Clause, At, To)
    ).
% "[weil er kommt] und weil sie geht"
dependent_link(clause(_, _), Clause) -->
    clause_coordinator,
    ( [] ; small(focus(_)) ),
    dependent_clause(Clause).
% "[ob er kommt] oder nicht"
dependent_link(Clause, Clause) -->
    { Clause = clause(content, _) },
    literal(oder),
    literal(nicht),
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ).
% "[weil er kommt] und sie geht", "[weil er kommt] und bleibt"
dependent_link(clause(Kind, said(subject(Subject, _), _)), clause(Kind, Said)) -->
    { Kind \== infinitive },
    ( clause_coordinator ; list_comma, \+ opens_with_verb ),
    (   further_clause(clause(Source, Said)),
        (   { Source == gapped }
        ->  { Kind == relative ; Kind == question }
        ;   { Source == shared }
        ->  { Said = said(subject(Persons, _), _), Persons /\ Subject =\= 0 }
        ;   []
        )
    ),
    prefer(coordination).

% "[Leute, die arm sind,] können das nicht" goes on with the main clause.
opens_with_verb -->
    likely(verb(_, _, finite(_, _))),
    word(verb(_, _, finite(_, _))),
    \+ ahead(mark(_)),
    \+ ahead(conjunction(_, _)),
    \+ ahead(verb(_, _, _)).

further_clause(Clause) -->
    \+ likely(subordinator(_, content)),
    clause_of(further_fields, Clause).

further_fields(Source, Mode, Parts) -->
    here(Gap),
    verb_last(Parts),
    clause_end,
    (   { Source = own, Mode = own(Gap) }
    ;   { Source = shared, Mode = understood }
    ;   { Source = gapped, Mode = elliptic },
        prefer(gapping)
    ).

clause_coordinator -->
    coordinator(_).
% Unless the comma closes a clause inside the first, it is wrong: "[weil er kommt], und weil".
clause_coordinator -->
    (   here(At),
        { follows_single_clause(At) }
    ->  needless_comma
    ;   comma,
        small(conjunction(_, plain))
    ).

follows_single_clause(Comma) :-
    Last is Comma - 1,
    findall(At, ( between(1, Last, At), ( reading_at(At, mark(_)) -> true ; opens_unmarked_clause(At) ) ), Marks),
    Marks \= [_, _|_].

opens_unmarked_clause(At) :-
    likely_at(At, subordinator(Word, _)),
    \+ memberchk(Word, [als, bis, da, damit, seit, während]),
    Before is At - 1,
    \+ reading_at(Before, mark(_)),
    !.

% "[Ich komme,] auch wenn", "[Ich komme,] kurz bevor", "[Ich komme,] aber nur wenn"
lead_in -->
    ( [] ; word(conjunction(_, _)) ),
    ( small(focus(_)) ; word(adverb(_, _)) ; word(adjective(_, _, _, '', _))
    ; word(conjunction(_, Kind)), { Kind \== plain }
    ),
    optional_comma.

% A bare "zu schlafen" needs no comma, and after "versuchen" or "hoffen" it has long been free.
missing_comma(clause(infinitive, _), At, To) -->
    !,
    { \+ ( To - At =< 2, follows_modal(At) ) },
    (   { \+ after_opener(At), \+ hides_opener(At, To), ( To - At =< 2 -> \+ starts_too_late(At) ; follows_its_verb(At) ) }
    ->  prefer(bare_infinitive)
    ;   unmet(comma(gap(At), infinitive)),
        % Of the places where the clause could start, the earliest is likeliest.
        { Length is To - At },
        shorter_is_dearer(Length),
        ( { hides_opener(At, To) ; robs_copula(At) ; starts_too_late(At) ; opens_with_particle(At) } -> prefer(run_on) ; [] )
    ).
missing_comma(clause(Kind, _), At, _) -->
    { Next is At + 1, \+ ( reading_at(At, form(als)), reading_at(Next, number(_, _)) ) },
    unmet(comma(gap(At), Kind)).

% "[Er braucht] fünf Jahre um Arzt zu werden"
hides_opener(From, To) :-
    Second is From + 1,
    between(Second, To, At),
    reading_at(At, form(um)),
    Next is At + 1,
    Next < To,
    \+ reading_at(Next, number(_, _)),
    \+ ( between(At, To, VerbAt), likely_at(VerbAt, verb(Verb, _, _)), listed_verb(Verb), verb_entry(Verb, _, [Frame|_]),
         ( memberchk(um+acc, Frame) ; memberchk(opt(um+acc), Frame) )
       ),
    !.

% "[Lass uns] zu gehen"
follows_modal(At) :-
    Last is At - 1,
    findall(Verb, ( between(1, Last, Earlier), likely_at(Earlier, verb(Verb, _, _)) ), Verbs),
    last(Verbs, Nearest),
    ( modal(Nearest) ; Nearest == lassen ),
    !.

% "[Ich freue mich] schon dich zu sehen"
opens_with_particle(At) :-
    reading_at(At, form(Word)),
    memberchk(Word, [aber, auch, schon, sehr, nicht]),
    Next is At + 1,
    ( likely_at(Next, pronoun(_, personal, _)) ; likely_at(Next, pronoun(_, reflexive, _)) ; Word == aber ).

% "[Es ist möglich ein Haus] zu kaufen"
starts_too_late(At) :-
    Last is At - 2,
    between(1, Last, Word),
    likely_at(Word, adjective(Lemma, _, _, '', _)),
    Next is Word + 1,
    ( likely_at(Next, determiner(_, _, _)) ; likely_at(Next, pronoun(_, _, _)) ; likely_at(Next, noun(_, _, _, _)) ),
    \+ ( between(Word, At, Other), ( reading_at(Other, mark(_)) ; likely_at(Other, verb(_, _, participle)), Other > Word ) ),
    awaits_infinitive(Lemma),
    between(1, Word, VerbAt),
    likely_at(VerbAt, verb(sein, _, finite(_, _))),
    !.

% "[Es ist] sehr wichtig Deutsch zu lernen"
robs_copula(At) :-
    Before is At - 1,
    \+ likely_at(Before, noun(_, _, _, _)),
    between(0, 2, Step),
    Word is At + Step,
    likely_at(Word, adjective(_, _, _, '', plain)),
    \+ ( between(At, Word, Other), ( likely_at(Other, noun(_, _, _, _)) ; likely_at(Other, pronoun(_, _, _)) ) ),
    \+ ( likely_at(Before, adjective(Lemma, _, _, '', _)), awaits_infinitive(Lemma) ),
    between(1, Before, VerbAt),
    likely_at(VerbAt, verb(sein, _, finite(_, _))),
    ( reading_at(_, form(es)) ; likely_at(Word, adjective(Own, _, _, _, _)), awaits_infinitive(Own) ),
    !.

follows_its_verb(At) :-
    Before is At - 1,
    (   likely_at(Before, Reading),
        Reading = verb(_, _, _)
    ;   reading_at(Before, prefix(Prefix)),
        reading_at(_, separable(Base, Prefix)),
        Reading = separable(Base, Prefix)
    ),
    takes_infinitive(Reading),
    \+ reading_at(_, pronominal(_, demonstrative)),
    \+ reading_at(_, form(es)),
    !.

% In "um ein Auto zu kaufen", the clause starts at "um".
after_opener(At) :-
    \+ reading_at(At, mark(_)),
    (   reading_at(At, infinitive_opener(Opener)),
        Opener \== als
    ->  true
    ;   At > 1,
        Before is At - 1,
        after_opener(Before)
    ).

shorter_is_dearer(Length) -->
    { Price is max(0, 8 - Length) },
    pay(Price).

%!  subordinator(-Kind)// is nondet.

subordinator(Kind) -->
    \+ opens_neuter_phrase,
    small(subordinator(_, Kind)).

% In "das Auto" no "dass" is meant.
opens_neuter_phrase -->
    ahead(subordinator(dass, _)),
    likely(form(das)),
    here(At),
    { Next is At + 1,
      likely_at(Next, noun(_, forms(Written, _, _, _), _, count)),
      symbol([case(nominative), number(singular), gender(neuter)], Neuter),
      Written /\ Neuter =\= 0
    }.

dependent_clause(Clause) -->
    clause_of(dependent_fields, Clause).
% "wie schon gesagt"
dependent_clause(clause(adverbial, none)) -->
    literal(wie),
    optional(middle_field, Parts),
    word(verb(_, _, participle)),
    { \+ memberchk(np(_, _, _, _), Parts) },
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ),
    prefer(gapping).
% "wenn möglich"
dependent_clause(clause(adverbial, none)) -->
    ahead(subordinator(_, adverbial)),
    small(condition(_)),
    ( ahead(mark(_)) ; ahead(end) ; ahead(verb(_, _, finite(_, _))) ).

% "weil ich krank bin", "dass er kommt"
dependent_fields(Kind, Mode, Parts) -->
    ( ahead(form(dass)), after_neuter_thing -> prefer(clause_after_thing) ; [] ),
    subordinator(Kind),
    finite_body([], Mode, Parts).
dependent_fields(Kind, own(Gap), Parts) -->
    word(subordinator(Word, Kind)),
    { memberchk(Word, [dass, weil, ob, wenn, obwohl]) },
    here(Gap),
    last_without_verb(Parts).
% "wann der Zug kommt", "wie man sagt"
dependent_fields(question, Mode, Parts) -->
    question_phrase(First),
    finite_body(First, Mode, Parts).
% "den ich gesehen habe", "mit dem sie spricht", "dessen Frau hier wohnt"
dependent_fields(relative, Mode, Parts) -->
    starts_relative,
    relative_phrase(First),
    finite_body(First, Mode, Parts).
% "je mehr man lernt"
dependent_fields(adverbial, Mode, Parts) -->
    literal(je),
    constituent(First),
    finite_body(First, Mode, Parts).
% "so müde er auch ist", "so schnell ich kann"
dependent_fields(adverbial, Mode, Parts) -->
    literal(so),
    ( word(At, Adjective = adjective(_, positive, _, '', plain)), { First = [word(At, Adjective)] }
    ; word(adverb(Adverb, _)), { memberchk(Adverb, [sehr, gern, gerne, oft, viel]), First = [] }
    ),
    ( ahead(pronoun(_, personal, _)) -> [] ; before_next_mark(form(auch)) ),
    finite_body(First, Mode, Parts),
    prefer(lone_dependent).
% "als wäre er krank"
dependent_fields(adverbial, own(Gap), Parts) -->
    word(At, form(als)),
    ahead(verb(_, _, finite(Tense, _))),
    { Tense \== present, Tense \== imperative },
    verb_first(Parts),
    { Gap is At + 2 }.
% "ihn anzurufen", "um in Wien zu studieren"
dependent_fields(infinitive, understood, Parts) -->
    (   word(infinitive_opener(Opener)),
        ( { memberchk(Opener, [als, außer]) } -> infinitive_ahead ; [] )
    ;   ( infinitive_ahead ; behind(mark(',')), invites_infinitive )
    ->  \+ ahead(form(um))
    ),
    infinitive_phrase(Parts).

% In "das Kleid, dass", the relative pronoun "das" may be meant.
after_neuter_thing -->
    here(At),
    { Noun is At - 2,
      likely_at(Noun, noun(Lemma, forms(Written, _, _, _), _, _)),
      symbol([number(singular), gender(neuter)], Neuter),
      Written /\ Neuter =\= 0,
      \+ ( noun_complement(Lemma, Takes), memberchk(clause, Takes) ),
      \+ ( between(1, Noun, Earlier), likely_at(Earlier, verb(Verb, _, _)), reporting_verb(Verb) )
    }.

% Some word before could take an infinitive with "zu".
invites_infinitive -->
    here(Start),
    { between(2, 9, Distance),
      At is Start - Distance,
      likely_at(At, Reading),
      takes_infinitive(Reading)
    ->  true
    }.

takes_infinitive(pronominal(_, demonstrative)).
takes_infinitive(noun(Lemma, _, _, _)) :- noun_complement(Lemma, Takes), memberchk(zu, Takes).
takes_infinitive(adjective(Lemma, _, _, '', _)) :-
    ( reading_at(_, form(es)) ; awaits_infinitive(Lemma) ; Lemma == nett ).
takes_infinitive(separable(Base, Prefix)) :- atom_concat(Prefix, Base, Lemma), listed_verb(Lemma), governs(Lemma, zu, _).
takes_infinitive(verb(Lemma, _, _)) :- \+ memberchk(Lemma, [haben, sein]), listed_verb(Lemma), governs(Lemma, zu, _).

% "[dass], wenn es regnet, alle bleiben"
finite_body(First, own(Gap), Parts) -->
    ( [] ; ( ahead(mark(',')) ; ahead(subordinator(_, _)) ), insertion ),
    here(Gap),
    verb_last(Others),
    clause_end,
    { join(First, Others, Parts) }.

relative_phrase([Phrase]) -->
    relative_pronoun(Phrase).
relative_phrase([pp(From, To, Preposition, Object)]) -->
    word(From, preposition(Preposition, Case)),
    ( relative_pronoun(Phrase) ; whose(Phrase) ),
    object_of(word(From, preposition(Preposition, Case)), Case, Phrase, Object),
    here(To).
relative_phrase([Phrase]) -->
    whose(Phrase).

% "[der Mann,] dessen Frau", "[die Frau,] deren Mann"
whose(Phrase) -->
    ( ahead(form(dessen)) ; ahead(form(deren)) ),
    here(At),
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, _, _, _)) },
    agrees_with_antecedent(At).

% "das Fenster zu öffnen"
infinitive_phrase(Parts) -->
    \+ ahead(mark(_)),
    rest(Parts),
    { highest_verb(Parts, none, Highest),
      Highest = word(_, verb(_, _, Form))
    },
    clause_end,
    (   { Form = zu(_) }
    ->  []
    ;   { Form == infinitive, \+ memberchk(word(_, verb(_, _, zu(_))), Parts) },
        unmet(verb_form(Highest, none, zu))
    ).

highest_verb([], Verb, Verb).
highest_verb([Part|Parts], Verb0, Verb) :-
    (   Part = word(_, verb(_, _, _))
    ->  highest_verb(Parts, Part, Verb)
    ;   highest_verb(Parts, Verb0, Verb)
    ).

%!  second_conjunct(+Parts:list)// is semidet.

% "[weil er gegessen und] ein Bier getrunken hat"
second_conjunct(Parts) -->
    predicate(elliptic, Parts, _),
    prefer(coordination).

%!  insertion// is nondet.
%!  inserted(-Kind)// is nondet.
%
%   What interrupts a clause between two commas: a clause of some Kind, or `none`.

insertion -->
    inserted(_).

% "[Der Film], den ich gesehen habe, [war lang]"
inserted(Kind) -->
    (   ahead(mark(_))
    ->  []
    ;   \+ infinitive_only
    ),
    dependent_link(none, Clause),
    { Clause = clause(Kind, _) },
    more_dependents(Clause),
    \+ ahead(stop),
    \+ ahead(end),
    \+ ahead(conjunction(_, plain)),
    % In "Ich weiß, dass er liest das Buch" no comma is missing.
    (   ( ahead(mark(_)) ; { Kind == relative } ; likely(verb(_, _, finite(_, _))), \+ ahead(adjective(_, _, _, _, _)) )
    ->  []
    ;   prefer(run_on)
    ),
    expected_comma(closing),
    prefer(insertion).
% "[Berlin], die Hauptstadt, [ist groß]"
inserted(none) -->
    ( comma ; word(mark('–')) ),
    (   addition
    ;   apposition
    ;   reporting_clause
    ;   small(afterthought(_))
    ;   names(_), prefer(address)
    ),
    ( comma ; word(mark('–')) ),
    \+ ahead(conjunction(_, plain)),
    prefer(insertion).
inserted(none) -->
    anticipated(insertion, _).

infinitive_only -->
    \+ ahead(subordinator(_, _)),
    \+ starts_question,
    \+ ( behind(noun(_, _, _, _)), starts_relative ),
    \+ ( ahead(form(um)), infinitive_ahead ).

%!  apposition// is nondet.

% "[Bern,] die Hauptstadt"
apposition -->
    here(At),
    { Before is At - 2,
      ( likely_at(Before, noun(_, _, _, _)) ; likely_at(Before, name(_, _, _, _)) ) -> true
    },
    forefield([Phrase]),
    { Phrase = np(_, _, _, head(_, Kind, _, _, _)),
      Kind \== personal,
      case_symbol(any, Any)
    },
    govern(Phrase, Any, phrase),
    prefer(loose_apposition).
apposition -->
    names(_),
    prefer(loose_apposition).

% "[Das ist], glaube ich, [falsch]"
reporting_clause -->
    word(verb(_, '', finite(_, Persons))),
    word(pronoun(_, personal, forms(Written, _, _, _))),
    { Persons /\ Written =\= 0 },
    prefer(loose_apposition).

%!  addition// is nondet.

% "[Ich mag Obst,] zum Beispiel Äpfel", "[Er kam,] aber zu spät"
addition -->
    (   small(focus(_))
    ;   word(conjunction(_, contrast))
    ;   literal(und), literal(zwar)
    ;   small(afterthought(_))
    ;   literal('d.h.')
    ;   small(interjection('das heißt'))
    ;   ahead(form(wie))
    ;   literal(so), ahead(form(wie))
    ),
    middle_field(Parts),
    { \+ Parts = [np(_, _, _, _), np(_, _, _, _)|_] },
    prefer(addition).
