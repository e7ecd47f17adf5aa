:- encoding(utf8).
:- module(grammar,
          [ step//2
          ]).
:- use_module('parser/notation').
:- use_module('parser/chart').
:- use_module(costs).
:- use_module(lexicon).
:- use_module(semantics).
:- use_module('lexicon/adjective_classes').
:- use_module('lexicon/verb_classes').
:- use_module('grammar/agreement').
:- use_module('grammar/words').
:- use_module('grammar/noun_phrases').
:- use_module('grammar/adverbials').
:- use_module('grammar/fields').
:- use_module('grammar/clauses').
:- use_module('grammar/missing_verbs').
:- use_module('grammar/relatives').
:- use_module('grammar/valency').

/** <module> The sentence, as a row of clauses

The grammar's entry point. A sentence leads in steps from the state `start` to
the state `done`. In between, after(Main, Dependent) remembers the last main
clause and the dependent clause after it, for what they may share with the
next. What does not parse is gone through in pieces, in the state `lost`, so
that its phrases are still checked. The phrases are in grammar/.
*/

%!  step(+State0, -State)// is nondet.

step(start, State) -->
    first_step(State).
step(greeted, State) -->
    (   first_step(State)
    ;   ending(none, State)
    ).
step(after(Main, Dependent), State) -->
    (   ending(Main, State)
    ;   next_step(Main, Dependent, State)
    ;   new_start(Main, State)
    ;   break(State)
    ).
step(lost, State) -->
    (   piece(State)
    ;   new_start(none, State)
    ).

% "Ich komme morgen."
first_step(after(Clause, none)) -->
    independent(Clause).
% "Meine Schwester [ist] sehr müde."
first_step(after(Clause, none)) -->
    clause_of(main_without_verb, Clause).
% "Aber [ich komme morgen].", "Ja, [ich komme].", "Liebe Anna, [ich komme]."
first_step(greeted) -->
    (   word(conjunction(_, _)),
        \+ ahead(mark(_))
    ;   word(mark('–'))
    ;   word(number(_, _)), ( word(mark(')')) ; ahead(capital_start), here(At), note(opens_sentence(At)) )
    ;   ahead(subordinator(_, _)), dependent_clauses(adverbial), comma, starts_question
    ;   concession, comma
    ;   literal(Know), literal(You), comma, prefer(loose_apposition),
        { memberchk(Know-You, [weißt-du, wissen-'Sie', siehst-du]) },
        \+ starts_question
    ;   word(ordinal), prefer(verbless)
    ;   word(conjunction(_, _)), comma
    ;   call_out,
        (   ( comma ; ahead(mark(_)) ; ahead(end) )
        ->  []
        ;   here(At),
            { At > 2 -> true ; \+ reading_at(1, adverb(_, _)), \+ reading_at(1, adjective(_, _, _, _, _)) },
            ( ahead(pronoun(_, personal, _)) ; ahead(asking) ; ahead(capital_start) ),
            { reading_at(1, interjection(_)) ; reading_at(_, adjective(Word, _, _, _, _)), address_adjective(Word) }
        ->  unmet(comma(gap(At), greeting))
        )
    ).
% "Weil ich krank bin."
first_step(after(clause(verbless, none), none)) -->
    \+ ( starts_question, later(mark('?')) ),
    dependent_clauses(_),
    prefer(lone_dependent).
% "Mit freundlichen Grüßen", "Um acht."
first_step(after(clause(verbless, none), none)) -->
    verbless.
% "[Er trinkt Tee;] sie Kaffee"
first_step(after(clause(verbless, none), none)) -->
    behind(mark(';')),
    here(From),
    noun_phrase(_),
    middle_field(_),
    here(To),
    doubt(loose_phrase, From, To).
first_step(State) -->
    break(State).

% "Egal, ob es regnet", "Was auch geschieht": these stand before the forefield.
concession -->
    ( [] ; literal(ganz) ),
    ( literal(egal) ; literal(gleich) ; literal(gleichgültig) ),
    optional_comma,
    ( ahead(form(ob)) ; starts_question ),
    dependent_clauses(_).
concession -->
    (   ahead(asking), ( before_next_mark(form(auch)) ; before_next_mark(form(immer)) )
    ;   ahead(form(ob)), before_next_mark(form(oder))
    ;   ahead(form(so)), before_next_mark(form(auch))
    ),
    !,
    dependent_clauses(_),
    prefer(lone_dependent).

% A statement that starts with its verb is an error, except in a short answer ("Nein, darfst du
% nicht"), after "kaum" ("Kaum lag er, klopfte es") and in an exclamation.
independent(Clause) -->
    here(At),
    main_clause(Clause),
    (   { Clause = clause(verb_first, said(subject(_, Subject), _)), Subject \== none }
    ->  (   { reading_at(1, interjection(Answer)), memberchk(Answer, [ja, nein, doch]), At > 1 }
        ->  { Next is At + 1 },
            doubt(loose_phrase, At, Next)
        ;   { At > 1, reading_at(1, form(kaum)) }
        ->  []
        ;   ahead(mark('!')),
            { At =:= 1, exclaims(Subject) }
        ->  []
        ;   unmet(forefield(word(At, form(_)), Subject))
        )
    ;   []
    ).

% "Ist das schön!", "Wäre ich doch geblieben!"
exclaims(np(2, _, _, head(_, demonstrative, _, _, _))).
exclaims(_) :-
    reading_at(_, form(Particle)),
    memberchk(Particle, [aber, bloß, doch, nur, vielleicht]).

% "Hallo Anna", "Liebe Anna", "Guten Morgen", "Vielen Dank"
call_out -->
    small(interjection(_)),
    ( [] ; address ; prepositional_phrase(_) ).
call_out -->
    literal(danke),
    word(pronoun(_, personal, forms(Written, _, _, _))),
    { case_symbol(dative, Dative), Written /\ Dative =\= 0 },
    ( [] ; prepositional_phrase(_) ).
call_out -->
    address.
call_out -->
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, Lemma, _, Article)),
      memberchk(Article, [none, lacking, quantifier, amount]),
      memberchk(Lemma, ['Morgen', 'Tag', 'Abend', 'Nacht', 'Dank', 'Glückwunsch', 'Entschuldigung',
                        'Verzeihung', 'Achtung', 'Moment', 'Appetit', 'Erfolg', 'Spaß']),
      (   Lemma == 'Morgen'
      ->  symbol([case(accusative), number(singular)], Expected)
      ;   symbol([case(accusative)], Expected)
      )
    },
    govern(Phrase, Expected, greeting),
    ( [] ; address ; prepositional_phrase(_), ( [] ; prepositional_phrase(_) ) ).

address -->
    ( [] ; word(degree(sehr)) ),
    noun_phrase(Phrase),
    { Phrase = np(From, _, _, head(_, Kind, Lemma, Classes, Article)),
      Lemma \== 'Sie',
      Article \== definite,
      Article \== indefinite,
      (   Kind == name
      ->  \+ is_a(Classes, place)
      ;   member(Offset, [0, 1]),
          At is From + Offset,
          reading_at(At, adjective(Adjective, _, _, _, _)),
          address_adjective(Adjective)
      ->  true
      ;   is_a(Classes, [person, group])
      ),
      symbol([case(nominative)], Nominative)
    },
    govern(Phrase, Nominative, address),
    prefer(address).

verbless -->
    (   forefield(Parts)
    ;   ( word(adverb(_, _)) ; word(interjection(_)) ; word(question_word(_)) ),
        forefield(Parts),
        prefer(verbless)
    ;   \+ behind(mark(',')),
        optional(constituent, Parts),
        word(verb(Verb, _, infinitive)),
        { symbol([case(accusative)], Accusative),
          \+ ( Parts = [Phrase], Phrase = np(_, _, _, head(_, Kind, _, _, _)),
               ( Kind == personal ; \+ fits(Phrase, Accusative) ; \+ governs(Verb, acc, _) )
             )
        },
        prefer(fronted_verb)
    ;   noun_phrase(Phrase),
        { Phrase = np(_, _, _, head(_, personal, _, _, _)), Parts = [] },
        word(adverb(_, _)),
        ( [] ; literal(nicht) )
    ),
    { \+ memberchk(clause(_), Parts) },
    (   { Parts = [Greeting], Greeting = np(_, _, _, head(_, noun, 'Gruß', _, _)) }
    ->  { symbol([case(or(nominative, accusative))], Expected) },
        govern(Greeting, Expected, greeting)
    ;   { Parts = [Greeting], Greeting = np(From, _, _, head(_, noun, 'Morgen', _, _)), reading_at(From, adjective(gut, _, _, _, _)) }
    ->  { symbol([case(accusative), number(singular)], Expected) },
        govern(Greeting, Expected, greeting)
    ;   []
    ),
    signature,
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ),
    prefer(verbless).

% "[Viele Grüße] deine Anna", "[Hauptstraße 3] 12345 Berlin"
signature -->
    [].
signature -->
    (   names(_)
    ;   word(number(_, _))
    ;   ahead(determiner(_, possessive, _)), address
    ;   word(noun(_, _, _, _)), word(number(_, _))
    ;   word(noun(_, _, _, _)), names(_)
    ),
    prefer(signature),
    signature.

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
    ;   { Dependent == none, \+ closes_speech } -> needless_comma
    ;   comma, word(conjunction(_, plain))
    ),
    clause_of(sharing(Subject, Kind), Clause).
% "[Ich habe gegessen] und ein Bier getrunken"
next_step(Main, Dependent, after(Main, Dependent)) -->
    { ( Main = clause(_, said(_, Verb)) ; Dependent = clause(_, said(_, Verb)) ),
      Verb = word(_, verb(_, _, Form)),
      memberchk(Form, [infinitive, participle])
    },
    ( coordinator(_) ; comma, ( word(conjunction(_, plain)) ; prefer(open_list) ) ),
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
      ( reporting_verb(Lemma) -> true ; member(word(_, verb(Main, _, _)), Parts), reporting_verb(Main) -> true )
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
    ;   here(From), verbless, here(To), doubt(loose_phrase, From, To)
    ;   here(From), noun_phrase(_), middle_field(_), here(To), doubt(gapped_clause, From, To)
    ;   noun_phrase(np(_, _, _, head(_, personal, _, _, _))), word(adverb(_, _)), ( [] ; literal(nicht) ),
        prefer(gapping)
    ),
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ).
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
        ;   doubt(gapped_clause, From, To)
        )
    ;   % In "die Art und weise" a capital is missing.
        { Parts = [word(From, adjective(_, _, _, _, _))], reading_at(From, noun(_, _, _, _)) }
    ->  prefer(adjective_as_noun)
    ;   prefer(addition)
    ).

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
    { Noun is At - 2,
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
        ( { Joint == comma } -> doubt(loose_phrase, Before, From) ; doubt(gapped_clause, Before, From) )
    ;   []
    ),
    (   { Kind == question }
    ->  ( later(mark('?')) -> [] ; ahead(mark('!')), { Main \= clause(imperative, _) } ),
        { \+ ( Joint == comma, reading_at(From, asking), asks_indirectly(Main) ) }
    ;   { Kind == verb_first }
    ->  { Joint \== none, Next is From + 1 },
        ( { Joint == conjunction } -> { reading_at(Next, pronoun(_, personal, _)) } ; [] )
    ;   { Kind == imperative, Main \= clause(imperative, _), \+ reading_at(_, form(bitte)) }
    ->  { Joint \== none },
        ( ( later(mark('!')) ; { Next is From + 1, reading_at(Next, form('Sie')) } ) -> [] ; prefer(sudden_imperative) )
    ;   []
    ).

% "Weißt du, [wo der Bahnhof ist?]"
asks_indirectly(clause(Kind, said(_, word(_, verb(Verb, _, _))))) :-
    Kind == question,
    memberchk(Verb, [wissen, sagen, erklären, zeigen, verraten, schreiben]).

% "." "?" ":"
ending(_, done) -->
    ahead(end).
ending(_, greeted) -->
    word(mark(Mark)),
    ( { Mark \== ',' } -> [] ; ahead(end) ).

% "[Ich komme] Viele Grüße": the full stop is missing. After a heading, only the line break is.
new_start(Main, State) -->
    ahead(capital_start),
    \+ behind(mark(_)),
    \+ behind(determiner(der, _, _)),
    \+ ( behind(determiner(ein, _, _)), \+ behind(prefix(_)) ),
    ( ahead(form('Sie')) -> prefer(real_word) ; [] ),
    here(At),
    (   { Main = clause(Kind, _), Kind \== verbless }
    ->  unmet(full_stop(gap(At), Kind))
    ;   prefer(new_line)
    ),
    note(opens_sentence(At)),
    first_step(State),
    { State \== lost }.

% From here on the sentence is not understood.
break(lost) -->
    \+ ahead(end),
    prefer(break).

% In pieces: a phrase is still checked, and a clause can start anew.
piece(done) -->
    ahead(end).
piece(lost) -->
    here(From),
    (   noun_phrase(Phrase),
        { case_symbol(any, Any) },
        govern(Phrase, Any, phrase)
    ;   adverbial(_)
    ;   comma_before_subordinator
    ;   ( strands -> prefer(stranded_word) ; [] ),
        word(form(_))
    ),
    here(To),
    { cost(word_in_piece, Each), Price is Each * (To - From) },
    pay(Price),
    doubt(piece, From, To).
piece(after(none, Clause)) -->
    \+ ahead(mark('–')),
    (   ahead(mark(','))
    ->  dependent_link(none, Clause)
    ;   ( ahead(subordinator(_, _)) ; ahead(form(um)) ),
        (   starts_clause
        ->  dependent_clauses(_), { Clause = none }
        ;   dependent_link(none, Clause)
        )
    ).
piece(after(Clause, none)) -->
    (   word(mark(_)), ( [] ; word(conjunction(_, _)) )
    ;   word(conjunction(_, plain))
    ),
    main_clause(Clause),
    { Clause \= clause(_, said(subject(_, none), _)) }.

starts_clause -->
    ( here(1) ; behind(mark(_)) ; behind(conjunction(_, _)) ; behind(focus(_)) ),
    !.

% "[...] dass": whatever follows, a comma belongs before it.
comma_before_subordinator -->
    \+ starts_clause,
    here(At),
    word(subordinator(Word, _)),
    { memberchk(Word, [dass, weil, ob, obwohl, wenn]) },
    unmet(comma(gap(At), content)).

% Words that are only to be left alone if no phrase will have them.
strands -->
    here(At),
    (   ahead(subordinator(Word, _))
    ->  { memberchk(Word, [dass, weil, ob, obwohl, wenn]) },
        \+ starts_clause
    ;   (   ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ; ahead(determiner(_, _, _)) )
        ;   { reading_at(At, adjective(_, _, _, Ending, _)), Ending \== '' }
        )
    ->  { Next is At + 1, \+ reading_at(Next, mark(_)) }
    ).
