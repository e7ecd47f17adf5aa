:- encoding(utf8).
:- module(valency,
          [ predicate//3,
            clause_of//2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../parser/positions', [position/2]).
:- use_module('../costs').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/complements').
:- use_module('../lexicon/particles').
:- use_module('../lexicon/verb_classes').
:- use_module(frames).
:- use_module(left_over).
:- use_module(verb_groups).
:- use_module(subjects).
:- use_module(objects).
:- use_module(two_way).

/** <module> Whether the parts of a clause suit its verb

The fields hand over a list of parts. Here the verbs are put in order, one of
the main verb's frames is chosen, and each noun phrase is given a role in it.
*/

:- meta_predicate clause_of(5, -, ?, ?).

%!  predicate(+Mode, +Parts:list, -Said)// is semidet.
%
%   Mode says where the subject comes from:
%
%     - own(Gap): it is among Parts, or else belongs at the position Gap
%     - shared(Symbol): from the clause before, as in "Sie kam und ging"
%     - understood: there is none, as in imperatives and infinitive clauses
%     - elliptic: the clause before supplies whatever is absent
%
%   Said is said(Subject, MainVerb), for a clause that follows.

predicate(Mode, Parts, Said) -->
    predicate(Mode, Parts, 1_000, Said).

predicate(Mode, Parts, Limit, Said) -->
    { sort_parts(Parts, Finite, [], Cluster, Phrases, Others),
      length(Phrases, Count),
      limit(noun_phrases, Most),
      Count =< Most,
      highest_first(Finite, Cluster, Others, Verbs)
    },
    cheapest(complete(Mode, Verbs, Phrases, Others), Said, Limit).

%!  clause_of(:Fields, -Clause)// is nondet.
%
%   Fields(Kind, Mode, Parts)// finds the fields of a clause, and predicate//3
%   checks them. Checks are the dearest work of the parser, so the cheapest
%   fields go first, and no check is run that could not beat an earlier one.

clause_of(Fields, clause(Kind, Said), s(Start, Cost0, Trace0), s(End, Cost, Trace)) :-
    findall(fields(Price, Last, Kind, Mode, Parts, Steps),
            call(Fields, Kind, Mode, Parts, s(Start, 0, Trace0),
                 s(at(Last, _, _, _, _), Price, Steps)),
            Found),
    Found \== [],
    sort(2, @>=, Found, LongestFirst),
    sort(1, @=<, LongestFirst, CheapestFirst),
    checked(CheapestFirst, [], [], Clauses),
    member(checked(Own, To, Kind, Said, Trace), Clauses),
    position(To, End),
    Cost is Cost0 + Own.

checked([], _, Clauses, Clauses).
checked([fields(Price, To, Kind, Mode, Parts, Steps)|Others], Tried, Known, Clauses) :-
    worth(Known, To, Kind, 1_000, Most),
    Limit is Most - Price,
    limit(checks, Checks),
    limit(close_margin, Margin),
    Tier is Price // Margin,
    Try = try(To, Kind, Tier),
    (   Limit > 0,
        tries_left(Tried, Try, Checks)
    ->  position(To, End),
        (   predicate(Mode, Parts, Limit, Said, s(End, Price, Steps), s(_, Cost, Trace))
        ->  checked(Others, [Try|Tried], [checked(Cost, To, Kind, Said, Trace)|Known], Clauses)
        ;   checked(Others, [Try|Tried], Known, Clauses)
        )
    ;   checked(Others, Tried, Known, Clauses)
    ).

tries_left([], _, _).
tries_left([Earlier|Tried], Try, Left0) :-
    ( Earlier == Try -> Left is Left0 - 1, Left > 0 ; Left = Left0 ),
    tries_left(Tried, Try, Left).

% What a clause that ends at To may cost, beside those that are known.
worth([], _, _, Most, Most).
worth([checked(Cost, End, Other, _, _)|Known], To, Kind, Most0, Most) :-
    (   End =:= To, Other == Kind
    ->  Rival = Cost
    ;   End >= To
    ->  limit(clause_margin, Margin),
        Rival is Cost + Margin
    ;   cost(break, Break),
        cost(word_in_piece, Each),
        cost(piece, Piece),
        Rival is Cost + Break + (Each + Piece) * (To - End + 1)
    ),
    Most1 is min(Most0, Rival),
    worth(Known, To, Kind, Most1, Most).

sort_parts([], [], Cluster, Cluster, [], []).
sort_parts([Part|Parts], Finite, Cluster0, Cluster, Phrases, Others) :-
    (   Part = np(_, _, _, _)
    ->  Phrases = [Part|MorePhrases],
        sort_parts(Parts, Finite, Cluster0, Cluster, MorePhrases, Others)
    ;   ( Part = finite(_) ; Part = last(_) )
    ->  Finite = [Part|MoreFinite],
        sort_parts(Parts, MoreFinite, Cluster0, Cluster, Phrases, Others)
    ;   Part = word(_, verb(_, _, _))
    ->  sort_parts(Parts, Finite, [Part|Cluster0], Cluster, Phrases, Others)
    ;   Others = [Part|MoreOthers],
        sort_parts(Parts, Finite, Cluster0, Cluster, Phrases, MoreOthers)
    ).

highest_first([], [Verb|Verbs], _, verbs(none, [Verb|Verbs])).
highest_first([Finite], Cluster, Others, verbs(Place, [Verb|Cluster])) :-
    Finite =.. [Place, Written],
    (   memberchk(word(_, prefix(Prefix)), Others)
    ->  with_prefix(Written, Prefix, Verb)
    ;   Verb = Written
    ).

complete(Mode, verbs(Place, Verbs), Phrases, Others, said(Subject, Main)) -->
    { Verbs = [Highest|_] },
    prefix_in_place(Place, Highest),
    mood(Highest),
    verb_group(Verbs, Main, Voice, Shared),
    { Main = word(_, verb(Lemma, _, _)),
      verb_entry(Lemma, Auxiliary, Listed),
      frames_in_voice(Voice, Auxiliary, Listed, added(Shared, Others), Frames0),
      Clause = clause(Mode, Highest, Main, Voice, Others)
    },
    { \+ hides_infinitive_clause(Verbs, Phrases, Others) },
    room_for(Phrases, Mode, Frames0, Spare),
    note(verbs(Highest, Main, Voice)),
    subject(Clause, Frames0, Frames1, Phrases, Objects, Subject),
    present(Highest, Voice, Subject),
    objects(Objects, Clause, Subject, Spare, Frames1, Frames, Filled),
    left_over(Frames, Clause, Subject, Filled),
    auxiliary(Voice, Auxiliary, Main, Filled, Objects),
    { is_motionless(Subject, Main) -> All = [motionless|Others] ; All = Others },
    adverbials_suit(Others, used(Main, Frames, Filled), All).

% "Im Büro geht [das Licht] nicht."
is_motionless(subject(_, Phrase), word(_, verb(gehen, _, _))) :-
    Phrase = np(_, _, _, head(At, Kind, _, Classes, _)),
    (   Kind == noun
    ->  \+ is_a(Classes, [animate, group])
    ;   reading_at(At, form(Form)),
        memberchk(Form, [alles, das, dies, es, etwas, nichts, viel, vieles])
    ).

% "Es ist wichtig[,] Deutsch zu lernen" and "Er hat Lust[,] Tee zu trinken" are two clauses.
hides_infinitive_clause([word(At, verb(Higher, _, _)), word(ZuAt, verb(_, _, zu(_)))|_], Phrases,
                        Others) :-
    (   member(pp(From, _, Preposition, _), Others),
        From > At,
        memberchk(Preposition, [um, ohne, statt, anstatt])
    ->  true
    ;   Higher == sein
    ->  (   memberchk(expletive, Others)
        ;   member(word(AdjectiveAt, adjective(Adjective, _, _, _, _)), Others),
            AdjectiveAt < ZuAt - 2,
            awaits_infinitive(Adjective)
        )
    ;   Higher == haben,
        member(np(_, To, _, head(_, noun, Noun, _, _)), Phrases),
        noun_complement(Noun, Takes),
        memberchk(zu, Takes),
        \+ reading_at(To, form(zu))
    ).
% So is "Er geht in die Küche[,] um Tee [zu] kochen".
hides_infinitive_clause([word(_, verb(Higher, _, _)), word(_, verb(_, _, infinitive))|_], _,
                        Others) :-
    goes_somewhere(Higher),
    member(pp(_, _, um, np(_, _, _, head(_, noun, _, Classes, _))), Others),
    \+ is_a(Classes, [time, measure, place]).

% One phrase too many is a fault or a doubt. With two, this is not the clause that was meant.
room_for([], _, _, 0) -->
    !.
room_for([_], own(_), _, 0) -->
    !.
room_for(Phrases, Mode, Frames, Spare) -->
    { length(Phrases, Count),
      most_objects(Frames, Most),
      ( ( Mode = own(_) ; Mode == elliptic ) -> Spare is Count - Most - 1 ; Spare is Count - Most ),
      Spare =< 1
    },
    (   { Spare =:= 1 }
    ->  { cost(no_subject, Least) },
        \+ \+ pay(Least)
    ;   []
    ).

% See missing_verbs.pl.
present(word(At, verb(Lemma, _, Form)), Voice, subject(Persons, Subject)) -->
    (   { Form = finite(absent, _) }
    ->  { Subject \== none, Voice \== stative },
        unmet(finite_verb(gap(At), Lemma, Persons))
    ;   []
    ).

% "Er sagt, sie wohne hier" reports speech, and "Man nehme" or "Es lebe der König!" asks for
% something. Otherwise "sie wohne" is a slip.
mood(word(At, verb(Lemma, _, Form))) -->
    (   { Form = finite(subjunctive1, _),
          Lemma \== sein,
          \+ ( ( Near is At + 1 ; Near is At - 1 ),
               ( reading_at(Near, form(man)) ; reading_at(Near, form('Gott')) )
             ),
          \+ ( Lemma == leben, reading_at(_, mark(!)) ),
          \+ reading_at(_, form(laut)),
          \+ ( likely_at(Other, verb(Speaking, _, _)), Other \== At, speaks(Speaking) )
        }
    ->  prefer(unreported_speech)
    ;   []
    ).

speaks(Verb) :-
    (   reporting_verb(Verb)
    ->  true
    ;   \+ memberchk(Verb, [sein, haben, machen, geben]),
        \+ modal(Verb),
        governs(Verb, clause, _)
    ).

% "Er kommt zurück", not "Er zurückkommt".
prefix_in_place(Place, Verb) -->
    (   { Place == finite, Verb = word(_, verb(_, Prefix, _)), Prefix \== '' }
    ->  here(End),
        unmet(detached_prefix(Verb, Prefix, gap(End)))
    ;   []
    ).

% "Er ist gefahren", but "Er hat das Auto gefahren".
auxiliary(perfect(Written), Listed, Main, Filled, Objects) -->
    !,
    { Written = word(_, verb(Found, _, _)) },
    (   { Listed == motion, Filled == [acc], Objects = [Object], is_travelled(Object) }
    ->  { Wanted = Found }
    ;   { ( memberchk(acc, Filled) ; memberchk(refl, Filled) ), Listed \== sein }
    ->  { Wanted = haben }
    ;   { Listed == either }
    ->  { Wanted = Found }
    ;   { Listed == motion }
    ->  { Wanted = sein }
    ;   { Wanted = Listed }
    ),
    (   { Wanted == Found ; Main = word(_, verb(Lemma, _, _)), \+ listed_verb(Lemma) }
    ->  []
    ;   unmet(auxiliary(Written, Main, Wanted))
    ).
auxiliary(_, _, _, _, _) -->
    [].

% "Er ist die Strecke gefahren", "Er ist Auto gefahren"
is_travelled(np(_, _, _, head(_, Kind, _, Classes, Article))) :-
    Kind \== personal,
    ( Article == lacking ; \+ is_a(Classes, [animate, artifact, food, substance]) ),
    !.
