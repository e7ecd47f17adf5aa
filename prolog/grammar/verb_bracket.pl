:- encoding(utf8).
:- module(verb_bracket,
          [ finite_verb//1,
            verb_cluster//1,
            right_bracket//1,
            final_verbs//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module(agreement).
:- use_module(words).
:- use_module(fields).
:- use_module(clause_links).

/** <module> The verb bracket: the finite verb, and the verbs and prefixes at the end */

:- tabled finite_verb//1, verb_cluster//1, right_bracket//1.

%!  finite_verb(-Parts:list)// is nondet.
%
%   The left bracket of a main clause.

% "kommt"
finite_verb([finite(word(At, Verb))]) -->
    word(At, Verb = verb(_, _, finite(_, _))),
    (   { only_looks_like_a_verb(At, Verb) },
        \+ ( { Before is At - 1, reading_at(Before, form(und)) },
             \+ starts_nominal,
             { reading_at(_, form(ich)) }
           )
    ->  prefer(article_as_verb)
    ;   []
    ).
finite_verb([finite(Verb)]) -->
    unconjugated(Verb).
finite_verb(Parts) -->
    anticipated(finite_verb, Parts).

% "meine Schwester", "liebe Anna", "danke", "sondern", with no "ich" beside them
only_looks_like_a_verb(At, verb(Lemma, _, _)) :-
    memberchk(Lemma, [meinen, lieben, danken, bitten, sondern, einen]),
    (   reading_at(At, form(Form)),
        memberchk(Form, [meine, liebe, danke, bitte, sondern, eine, einen])
    ->  true
    ),
    \+ ( between(-1, 1, Step), Near is At + Step, reading_at(Near, form(ich)) ).

% "[ich] wohn", "[ich] sein": forms that suit no subject. "ich hab" and "ich sag's" are speech.
unconjugated(word(At, verb(Lemma, Prefix, finite(present, Persons)))) -->
    word(At, verb(Lemma, Prefix, Form)),
    { ( Form == imperative('2s') ; Lemma-Form == sein-infinitive ),
      \+ likely_at(At, verb(_, _, finite(_, _))),
      \+ reading_at(At, verb(Lemma, _, finite(_, _))),
      \+ likely_at(At, adjective(_, _, _, _, _)),
      likely_at(At, verb(Lemma, _, Form))
    },
    (   ( { Lemma == haben } ; ahead(form('\'s')) )
    ->  { person_symbol('1s', Persons) }
    ;   { Persons = 0 }
    ),
    prefer(misplaced_finite).

%!  verb_cluster(-Verbs:list)// is nondet.

% "gelesen", "lesen können", "gelesen worden zu sein"
verb_cluster([Verb|Verbs]) -->
    nonfinite(Verb),
    further_verbs(Verb),
    optional(verb_cluster, Verbs).
% "[Sie sollen gut] erzieht werden": a finite form where none belongs.
verb_cluster([word(At, Verb), word(Next, Passive)]) -->
    word(At, Verb = verb(_, _, finite(present, _))),
    word(Next, Passive = verb(werden, _, Form)),
    { memberchk(Form, [infinitive, participle]),
      \+ reading_at(At, verb(_, _, participle)),
      \+ reading_at(At, verb(_, _, infinitive))
    },
    prefer(misplaced_finite).
verb_cluster(Verbs) -->
    anticipated(verb_cluster, Verbs).

% "[kaufen] und verkaufen", "[mehr geschadet] als genützt": these share all that comes before.
further_verbs(_) -->
    [].
further_verbs(word(_, verb(_, _, Form))) -->
    ( coordinator(_) ; literal(als) ; list_comma ),
    ( [] ; small(focus(_)) ),
    nonfinite(Next),
    { Next = word(_, verb(_, _, Other)),
      ( Form = zu(_) -> Other \== participle ; Other == Form )
    },
    prefer(coordination),
    further_verbs(Next).

nonfinite(word(At, verb(Lemma, Prefix, Form))) -->
    word(At, verb(Lemma, Prefix, Form)),
    { memberchk(Form, [infinitive, participle, zu(attached)]) }.
nonfinite(word(At, verb(Lemma, Prefix, zu(apart)))) -->
    literal(zu),
    word(At, verb(Lemma, Prefix, infinitive)).

%!  right_bracket(-Parts:list)// is nondet.

% "[Ich habe es] gelesen"
right_bracket(Verbs) -->
    verb_cluster(Verbs).
% "[Es muss] geputzt und dann neu gestrichen werden"
right_bracket([Verb|Shared]) -->
    word(At, Participle = verb(_, _, participle)),
    coordinator(_),
    middle_field(Parts),
    verb_cluster([word(_, verb(_, _, participle))|Shared]),
    { Shared \== [], \+ memberchk(np(_, _, _, _), Parts), Verb = word(At, Participle) },
    prefer(coordination).
% "[Ich rufe dich] an"
right_bracket([word(At, prefix(Prefix))]) -->
    word(At, prefix(Prefix)).
% "[Die Tür ist] zu"
right_bracket([state]) -->
    literal(Word),
    { memberchk(Word, [an, auf, aus, zu]) },
    ( ahead(mark(_)) ; ahead(end) ),
    here(End),
    { verb_of_state_before(End) },
    prefer(headless).
% "[Er kann gut] singt": a finite form where none belongs.
right_bracket(Verbs) -->
    (   { Lower = [] }
    ;   word(First, Participle = verb(_, _, participle)),
        ahead(verb(werden, _, _)),
        { Lower = [word(First, Participle)] }
    ),
    word(At, Verb = verb(_, _, finite(_, _))),
    { \+ reading_at(At, verb(_, _, infinitive)),
      join(Lower, [word(At, Verb)], Verbs)
    },
    prefer(misplaced_finite).

% "[Die Tür] ist [zu]", "[Das Licht] bleibt [an]"
verb_of_state_before(End) :-
    between(1, End, At),
    reading_at(At, verb(Verb, _, finite(_, _))),
    memberchk(Verb, [sein, bleiben]),
    !.

%!  final_verbs(-Verbs:list)// is nondet.
%
%   The right bracket of a dependent clause, with its finite verb.

% "kommt", "gekommen ist"
final_verbs(Verbs) -->
    optional(verb_cluster, Cluster),
    final_verb(Finite),
    { join(Cluster, [Finite], Verbs) }.
% "hat kommen können"
final_verbs([finite(word(At, Verb)), First, Second|Others]) -->
    word(At, Verb = verb(Lemma, '', finite(_, _))),
    { memberchk(Lemma, [haben, werden]) },
    verb_cluster([First, Second|Others]),
    { last([Second|Others], word(_, verb(_, _, infinitive))) }.
% "gegessen und ein Bier getrunken hat"
final_verbs([Verb|Shared]) -->
    nonfinite(Verb),
    ( coordinator(_) ; list_comma ),
    verb_last(Second),
    { Verb = word(_, verb(_, _, Form)),
      append(_, [word(_, verb(_, _, Form))|Shared], Second),
      \+ memberchk(word(_, verb(_, _, Form)), Shared) -> true
    },
    second_conjunct(Second).

% "kommt", "kauft und verkauft"
final_verb(last(word(At, Verb))) -->
    word(At, Verb = verb(_, _, finite(_, Persons))),
    (   []
    ;   word(conjunction(_, plain)),
        word(verb(_, _, finite(_, Others))),
        { Persons /\ Others =\= 0 },
        prefer(coordination)
    ).
final_verb(last(Verb)) -->
    unconjugated(Verb).
