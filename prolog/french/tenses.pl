:- encoding(utf8).
:- module(french_tenses,
          [ verb_features/4,
            wants_subjunctive/1,
            reflexive/3,
            main_verb/2
          ]).
:- use_module(agreement).
:- use_module(word_classes).
:- use_module(words).

/** <module> The tense and mood of a verb group, and its agreement with the subject */

%!  verb_features(+Clause, +Subject0, -Subject, -Features:list) is det.
%
%   Subject is Subject0 of subjects.pl, or `none` if the verb turns out to give an order.

verb_features(Clause, Subject0, Subject, Features) :-
    Clause = clause(_, _, group(Class, _, _, Words), _),
    with_role(verb, Words, word(_, _, _, reading(_, _, Lemma, _, Spelling, _))),
    simple_tense(Class, Clause, Subject0, Subject, Simple, Agrees),
    ( Simple == misbuilt_present -> Finite-Own = present-stem ; Finite-Own = Simple-Spelling ),
    tense(Finite, Lemma, Words, Subject, Tense),
    verb_class(Lemma, VerbClass),
    participle_guess(Words, Participle),
    ( Own == none -> Guess = Participle ; Guess = Own ),
    truth(with_role(infinitive, Words, _), Infinitive),
    truth(( Class = finite(Forms), \+ agree(Forms, [[tense([present, imparfait])]]) ), Distinct),
    main_verb(Words, Main),
    Features = [ tense(Tense), lemma(Lemma), main_verb(Main), class(VerbClass), agrees(Agrees),
                 infinitive(Infinitive), guess(Guess), participle_guess(Participle),
                 distinct_mood(Distinct), finite_tense(Finite)
               ].

truth(Goal, Truth) :-
    ( \+ Goal -> Truth = false ; Truth = true ).

simple_tense(unconjugated(_), _, Subject, Subject, nonfinite, unknown).
simple_tense(finite(Forms), Clause, Subject0, Subject, Tense, Agrees) :-
    (   gives_order(Forms, Clause, Subject0)
    ->  Subject = none,
        Tense = imperatif,
        Agrees = unknown
    ;   Subject = Subject0,
        fitting(Forms, Subject, Fitting, Agrees),
        likeliest(Fitting, Forms, Clause, Tense)
    ).

% "Regarde !", "Asseyez-vous.", "Paul, viens ici !"
gives_order(Forms, clause(Opening, Before, group(_, _, _, Words), After), Subject) :-
    Opening \= opened(_, _),
    merged(Forms, [[tense(imperatif)]], Orders),
    Orders \== [],
    ( with_role(pronoun, Words, _) -> with_role(ne, Words, _) ; true ),
    (   Subject = subject(Kind, Symbol, _)
    ->  (   Kind == inverted
        ->  \+ last(After, group(_, _, _, [word(_, ?, _, _)])),
            agree(Symbol, [[number(plural), person(neg(third))]]),
            \+ with_role(participle, Words, _)
        ;   Kind \== pronoun,
            \+ agree(Symbol, Forms),
            (   agree(Orders, [[number(plural)]])
            ->  ( memberchk(Kind, [shared, noun_after]) ; Before = [group(mark(_), _, _, _)|_] )
            ;   Before = [group(mark(_), _, _, _)|_]
            )
        )
    ;   \+ ( Before = [group(noun(_, _), _, _, _)|_], agree(Forms, [[person(third)]]) )
    ),
    !.

% The readings of the verb that its subject leaves.
fitting(Forms, none, Forms, unknown).
fitting(Forms, subject(_, Symbol, Trust), Fitting, Agrees) :-
    statements(Forms, Statements),
    merged(Statements, Symbol, Merged),
    (   Merged \== []
    ->  Fitting = Merged,
        Agrees = true
    ;   Fitting = Forms,
        ( Trust == sure -> Agrees = false ; Agrees = unknown )
    ).

likeliest(Fitting, Forms, Clause, Tense) :-
    (   ( wants_subjunctive(Clause) ; continues_subjunctive(Clause) ),
        agree(Fitting, [[tense(subjonctif)]])
    ->  Tense = subjonctif
    ;   member(Tense, [present, imparfait, futur_simple, conditionnel, passe_simple]),
        agree(Fitting, [[tense(Tense)]])
    ->  true
    ;   % Without "que", "il boive" is a present on the wrong stem.
        Clause = clause(main, _, _, _),
        agree(Forms, [[tense(subjonctif), person(first), number(singular)]]),
        agree(Forms, [[tense(subjonctif), person(third), number(singular)]])
    ->  Tense = misbuilt_present
    ;   agree(Fitting, [[tense(subjonctif)]])
    ->  Tense = subjonctif
    ;   Tense = present
    ).

%!  wants_subjunctive(+Clause) is semidet.

% "pour que", "il faut que", but not "je sais bien que"
wants_subjunctive(clause(opened(group(subordinator(Lemma), _, _, _), Earlier), Before, _, _)) :-
    \+ memberchk(group(mark(_), _, _, _), Before),
    (   in_class(Lemma, subjunctive_conjunction)
    ->  \+ ( Lemma == 'bien que', Earlier = [group(finite(_), _, _, _)|_] )
    ;   Lemma == que,
        Earlier = [group(Class, _, _, Words)|_],
        ( Class = finite(_) ; Class == infinitive ),
        main_verb(Words, Verb),
        in_class(Verb, wants_subjunctive),
        % "je ne doute pas que" and "je me doute que" state a belief.
        \+ ( Verb == douter, ( with_role(ne, Words, _) ; with_role(pronoun, Words, _) ) )
    ->  true
    ).

% "il faut que tu viennes et que [nous partions]"
continues_subjunctive(clause(opened(group(subordinator(que), _, _, _), Earlier), _, _, _)) :-
    Earlier = [group(coordinator(_), _, _, _)|_],
    Opener = group(subordinator(_), _, _, _),
    once(append(_, [Opener|Further], Earlier)),
    wants_subjunctive(clause(opened(Opener, Further), [], _, _)).

tense(Simple, Lemma, Words, Subject, Tense) :-
    (   memberchk(Simple-Tense, [present-passe_compose, imparfait-plus_que_parfait]),
        is_perfect(Lemma, Words, Subject)
    ->  true
    ;   Simple == present,
        Lemma == aller,
        with_role(infinitive, Words, _)
    ->  Tense = futur_proche
    ;   Tense = Simple
    ).

% "a mangé", "est parti", "s'est levé", but not the passive "est mangé"
is_perfect(Auxiliary, Words, Subject) :-
    participle(Words, word(_, _, _, reading(_, _, Lemma, _, _, _)), _),
    (   Auxiliary == avoir
    ;   in_class(Lemma, takes_être)
    ;   member(word(_, _, pronoun, reading(_, _, Pronoun, Own, _, _)), Words),
        reflexive(Pronoun, Own, Subject)
    ),
    !.

%!  reflexive(+Lemma, +Symbol, +Subject) is nondet.
%
%   An object pronoun stands for the subject.

reflexive(se, _, _).
reflexive(Pronoun, Own, subject(_, Symbol, _)) :-
    memberchk(Pronoun, [me, te, nous, vous]),
    agree(Own, Symbol).

participle(Words, Word, Guess) :-
    member(Word, Words),
    Word = word(_, _, Role, reading(_, _, _, _, Spelling, _)),
    participle_role(Role, Spelling, Guess),
    !.

participle_role(participle, Guess, Guess).
participle_role(unaccented_participle, _, accent).
participle_role(misformed_participle, _, stem).
participle_role(finite_participle, _, stem).

participle_guess(Words, Guess) :-
    ( participle(Words, _, Found) -> Guess = Found ; Guess = none ).

%!  main_verb(+Words:list, -Lemma) is semidet.
%
%   The last verb of a group.

main_verb(Words, Lemma) :-
    findall(Verb, member(word(_, _, _, reading(verb, _, Verb, _, _, _)), Words), Verbs),
    last(Verbs, Lemma).
