:- encoding(utf8).
:- module(grammar,
          [ step//2
          ]).
:- use_module('parser/notation').
:- use_module('parser/chart').
:- use_module('grammar/words').
:- use_module('grammar/noun_phrases').
:- use_module('grammar/fields').
:- use_module('grammar/missing_verbs').
:- use_module('grammar/valency').
:- use_module('grammar/main_clauses').
:- use_module('grammar/dependent_clauses').
:- use_module('grammar/greetings').
:- use_module('grammar/preludes').
:- use_module('grammar/continuations').
:- use_module('grammar/pieces').

/** <module> The sentence, as a row of clauses

The grammar's entry point. A sentence leads in steps from the state `start` to
the state `done`. In between, after(Main, Dependent) remembers the last main
clause and the dependent clause after it, for what they may share with the
next. What does not parse is gone through in pieces, in the state `lost`, so
that its phrases are still checked. The rest of the grammar is in grammar/:

  - the sentence: preludes, greetings, continuations, pieces
  - clauses: main_clauses, dependent_clauses, infinitive_clauses, clause_links,
    clause_ends, insertions, relatives, missing_verbs
  - the fields of a clause: fields, forefield, verb_bracket, attachments
  - what the verb asks for: valency, frames, verb_groups, subjects, objects,
    reflexives, spare_phrases, role_checks, left_over, two_way
  - phrases: noun_phrases, determined_nouns, nominals, names, after_noun,
    noun_coordination, prepositional_phrases, adverbials, nominal_adverbials
  - words: words, agreement
*/

%!  step(+State0, -State)// is nondet.

step(start, State) -->
    first_step(State).
step(greeted, State) -->
    (   \+ ahead(end),
        first_step(State)
    ;   ending(none, State)
    ).
step(after(Main, Dependent), State) -->
    (   ending(Main, State)
    ;   \+ ahead(end),
        \+ ahead(stop),
        (   next_step(Main, Dependent, State)
        ;   new_start(Main, State)
        ;   \+ is_forefield(Main),
            break(State)
        )
    ).
step(lost, State) -->
    (   piece(State)
    ;   new_start(none, State)
    ).

% In "Im Sommer, fahren wir weg" the phrase is no utterance of its own.
is_forefield(clause(verbless, _)) -->
    { reading_at(1, preposition(_, _)) ; reading_at(1, contraction(_, _, _)) },
    word(At, mark(',')),
    likely(verb(_, _, finite(_, _))),
    { \+ ( between(1, At, Earlier), likely_at(Earlier, verb(_, _, finite(_, _))) ) }.

% "Ich komme morgen."
first_step(after(Clause, none)) -->
    independent(Clause).
% "Meine Schwester [ist] sehr müde."
first_step(after(Clause, none)) -->
    clause_of(main_without_verb, Clause).
% "Aber [ich komme morgen].", "Ja, [ich komme].", "Liebe Anna, [ich komme]."
first_step(greeted) -->
    prelude.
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
