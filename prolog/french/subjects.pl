:- encoding(utf8).
:- module(french_subjects,
          [ subject/3,
            free_nouns/2,
            asks_which/1,
            skip_adverbs/2
          ]).
:- use_module(agreement).
:- use_module(word_classes).
:- use_module(words).

/** <module> The subject of a verb group

A partial parser can seldom prove which noun is the subject. So a subject is
subject(Kind, Symbol, Trust): Symbol holds the readings of every group that it
could be, and a verb that agrees with none of them is wrong only if Trust is `sure`.
*/

%!  subject(+Clause, +Previous, -Subject) is det.
%
%   Clause is as in clauses.pl, and Previous lists the subjects of the earlier
%   verbs, the nearest first. Subject may be `none`.

subject(Clause, Previous, Subject) :-
    found(Clause, Previous, Subject),
    !.
subject(_, _, none).

% "Avez-vous lu", but not "Asseyez-vous", which tenses.pl tells apart
found(clause(_, _, group(_, _, _, Words), _), _, subject(inverted, Symbol, sure)) :-
    with_role(inverted, Words, word(_, _, _, reading(_, _, _, Symbol, _, _))).
% "il [mange]", "Paul et elle [mangent]"
found(clause(_, Before, _, _), _, subject(pronoun, Symbol, sure)) :-
    skip_adverbs(Before, [group(subject(Own), _, _, Words)|Earlier]),
    (   Earlier = [group(coordinator(et), _, _, _), group(noun(_, _), _, _, _)|_],
        with_role(head, Words, word(_, elle, _, _))
    ->  Symbol = [[number(plural)]|Own]
    ;   Symbol = Own
    ).
% "les amis de Paul qui [habitent]"
found(clause(opened(group(relative(qui), _, _, _), Earlier), Before, _, _), _, Subject) :-
    Earlier \= [group(preposition, _, _, _)|_],
    free_nouns(Before, []),
    ( Earlier = [group(mark(comma), _, _, _)|Nouns] -> true ; Nouns = Earlier ),
    antecedents(Nouns, Symbols, Trust),
    append(Symbols, Symbol),
    Symbol \== [],
    Subject = subject(relative, Symbol, Trust).
% "Quel âge [ont] tes frères ?", but "Quel élève [a] un stylo ?"
found(clause(_, Before, _, After), _, subject(noun, Symbol, unsure)) :-
    free_nouns(Before, [Asked|_]),
    asks_which(Asked),
    skip_adverbs(After, [Noun|_]),
    free_nouns([Noun], [_]),
    maplist(noun_symbol, [Asked, Noun], Symbols),
    append(Symbols, Symbol).
% "[il mange] et [boit]"
found(clause(joined, Before, _, _), Previous, subject(shared, Symbol, Trust)) :-
    since_junction(Before, Own),
    free_nouns(Own, []),
    findall(Reading, ( member(subject(_, Readings, _), Previous), member(Reading, Readings) ), All),
    sort(All, Symbol),
    Symbol \== [],
    (   Before = [group(coordinator(_), _, _, _)|Earlier],
        Previous = [subject(pronoun, _, sure)],
        \+ memberchk(group(mark(_), _, _, _), Earlier)
    ->  Trust = sure
    ;   Trust = unsure
    ).
% "[il mange] et les chats [boivent]"
found(clause(joined, Before, _, _), Previous, subject(noun, Symbol, Trust)) :-
    since_junction(Before, Own),
    noun_subject(Own, Symbol, Trust0),
    (   append(Own, [Junction|Earlier], Before),
        Junction \= group(mark(_), _, _, _),
        Previous = [_],
        \+ ( member(Group, Earlier), is_junction(Group) )
    ->  Trust = Trust0
    ;   Trust = unsure
    ).
% "les enfants de Paul [jouent]"
found(clause(Opening, Before, _, _), _, subject(noun, Symbol, Trust)) :-
    Opening \== joined,
    noun_subject(Before, Symbol, Trust).
% "[où règne] la nuit", "[arrive] deux garçons"
found(clause(Opening, Before, Verb, After), _, subject(noun_after, Symbol, unsure)) :-
    Verb = group(finite(Forms), _, _, _),
    (   Opening = opened(_, _)
    ;   memberchk(group(preposition, _, _, _), Before)
    ;   \+ agree(Forms, [[tense(imperatif)]])
    ),
    skip_adverbs(After, [Noun|_]),
    free_nouns([Noun], [_]),
    noun_symbol(Noun, Symbol).

%!  asks_which(+Group) is semidet.

% "quel âge", "combien de livres", "lesquels"
asks_which(group(noun(_, _), _, _, [word(_, _, _, reading(_, Kind, Lemma, _, _, _))|_])) :-
    ( Kind == interrogative -> true ; memberchk(Lemma, [combien, lequel]) ).

%!  skip_adverbs(+Groups:list, -Rest:list) is det.

skip_adverbs([group(adverb, _, _, _)|Groups], Rest) :-
    !,
    skip_adverbs(Groups, Rest).
skip_adverbs(Groups, Groups).

since_junction([Group|Groups], Own) :-
    (   is_junction(Group)
    ->  Own = []
    ;   Own = [Group|Others],
        since_junction(Groups, Others)
    ).

is_junction(group(Class, _, _, _)) :-
    ( Class = coordinator(_) -> true ; Class = mark(_) ).

%!  free_nouns(+Groups:list, -Nouns:list) is det.
%
%   Of groups in reverse order, the noun groups that no preposition or verb form governs.

free_nouns([], []).
free_nouns([Group|Groups], Nouns) :-
    (   Group = group(noun(Kind, _), _, _, _),
        Kind \== contracted,
        \+ ( Groups = [group(Class, _, _, _)|_], governs(Class) )
    ->  Nouns = [Group|Others]
    ;   Nouns = Others
    ),
    free_nouns(Groups, Others).

governs(preposition).
governs(infinitive).
governs(gerund).

noun_subject(Before, Symbol, Trust) :-
    free_nouns(Before, Free),
    exclude(tells_time, Free, Others),
    ( Others == [] -> Nouns = Free ; Nouns = Others ),
    Nouns \== [],
    (   coordinated(Before, Nouns)
    ->  Symbol = [[number(plural), person(Persons)]],
        persons(Nouns, Persons),
        trust(Nouns, Before, Trust)
    ;   maplist(noun_symbol, Nouns, Symbols),
        append(Symbols, Own),
        (   may_be_plural(Before)
        ->  Symbol = [[number(plural), person(third)]|Own]
        ;   Symbol = Own
        ),
        ( Nouns = [_], Others \== [] -> trust(Nouns, Before, Trust) ; Trust = unsure )
    ).

tells_time(group(_, _, _, Words)) :-
    with_role(head, Words, word(_, _, _, reading(_, _, Lemma, _, _, _))),
    in_class(Lemma, time).

% "la femme et l'homme", with nothing that either could hang on
coordinated(Before, [Second, First|_]) :-
    append(Later, [Second, group(coordinator(et), _, _, _), First|Earlier], Before),
    \+ memberchk(group(mark(_), _, _, _), Later),
    \+ memberchk(group(preposition, _, _, _), Earlier),
    \+ memberchk(group(participle, _, _, _), Earlier),
    !.

% "un groupe de touristes"
may_be_plural(Before) :-
    append([_|_], [group(noun(_, _), _, _, Words)|_], Before),
    with_role(head, Words, word(_, _, _, reading(_, _, Lemma, _, _, _))),
    in_class(Lemma, grouping),
    !.
% "le chat ou le chien"
may_be_plural(Before) :-
    append(_, [group(coordinator(_), _, _, _)|Earlier], Before),
    memberchk(group(noun(_, _), _, _, _), Earlier),
    !.

% "toi et moi" are "nous".
persons(Nouns, Person) :-
    (   member(Person, [first, second]),
        member(group(noun(pronoun, Symbol), _, _, _), Nouns),
        \+ agree(Symbol, [[person(neg(Person))]])
    ->  true
    ;   Person = third
    ).

% A bare noun or a number may be no subject at all, and a participle may govern the noun.
trust(Nouns, Before, Trust) :-
    (   forall(member(group(noun(Kind, _), _, _, _), Nouns),
               memberchk(Kind, [determined, name, pronoun])),
        \+ memberchk(group(stray, _, _, _), Before),
        \+ memberchk(group(infinitive, _, _, _), Before),
        \+ ( append(_, [group(noun(_, _), _, _, _), group(participle, _, _, _)|_], Before) )
    ->  Trust = sure
    ;   Trust = unsure
    ).

% The noun groups that "qui" may go back to: "la fille des voisins et son ami".
antecedents([group(Class, From, To, Words)|Earlier], Symbols, Trust) :-
    (   Class = noun(_, _)
    ->  noun_symbol(group(Class, From, To, Words), Symbol),
        Symbols = [Symbol|Others],
        antecedents(Earlier, Others, Trust)
    ;   memberchk(Class, [preposition, adjective, adverb, participle])
    ->  antecedents(Earlier, Symbols, Trust)
    ;   ( Class = coordinator(_) ; Class = mark(comma) )
    ->  Trust = unsure,
        antecedents(Earlier, Symbols, _)
    ;   Class = finite(_),
        with_role(verb, Words, word(_, _, _, reading(_, _, être, _, _, _)))
    ->  % "Nous sommes deux qui partons"
        Symbols = [],
        Trust = unsure
    ;   Symbols = [],
        Trust = sure
    ).
antecedents([], [], sure).

% The person and number that a noun group gives its verb.
noun_symbol(group(noun(Kind, Shown), _, _, Words), Symbol) :-
    (   with_role(head, Words, word(_, _, _, reading(Category, _, Lemma, Own, _, _)))
    ->  true
    ;   Category = none,
        Own = Shown
    ),
    (   Kind == pronoun
    ->  ( Lemma == ce -> Symbol = [[person(third), number(singular)]] ; Symbol = Shown )
    ;   Category == noun,
        in_class(Lemma, collective)
    ->  Symbol = [[person(third)]]
    ;   % Where "le fleurs" disagrees in itself, either word may be the one that is meant.
        merged(Shown, Own, Both),
        ( Both == [] -> append(Shown, Own, Readings) ; Readings = Both ),
        merged(Readings, [[person(third)]], Symbol)
    ).
