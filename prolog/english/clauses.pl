:- encoding(utf8).
:- module(english_clauses,
          [ mark_clauses/2
          ]).
:- use_module(classes).

/** <module> Clauses, as in Libben's section 4.4.1, and Hunt's T-units

Every clause has a verb phrase, so a sentence is taken as its verbs and the stretches before them.
The rules find where in a stretch the next verb's clause opens; what lies before that stays with the
clause before. Clauses follow each other, unless one interrupts another before its verb:

    <The woman <eating yogurt> is my friend>    <She eats yogurt><because she likes it>
*/

%!  mark_clauses(+Chunks, -Clauses) is det.
%
%   A clause is [Type, First, Last, TUnit], with the numbers of its first and last word. They come
%   in the order in which they open. Type is main, coordinate (a further verb for the same subject),
%   subordinate, relative or nonfinite. T-units are counted from 0.

mark_clauses(Chunks, Clauses) :-
    inside_verb_phrases(Chunks, Others, Found, Ordinary),
    predicates(Others, Predicates, Tail),
    clauses(Predicates, Tail, [], _, Ordinary),
    findall(clause(First, Last, Type, Own),
            ( member(Type-Own, Found),
              extent(Own, First, Last)
            ),
            Unsorted),
    predsort(outer_first, Unsorted, Sorted),
    t_units(Sorted, 0, open, Clauses).

outer_first(Order, clause(First, Last, _, _), clause(OtherFirst, OtherLast, _, _)) :-
    compare(Order, First-OtherLast, OtherFirst-Last).

% Marks at a clause's edges lie outside it.
extent(Chunks, First, Last) :-
    findall(Number,
            ( member(chunk(_, Words), Chunks),
              member(Number-label(Form, Class, _, _, _), Words),
              \+ fits(pause, Form, Class)
            ),
            Numbers),
    min_list(Numbers, First),
    max_list(Numbers, Last).

% Has the man [who called] left?
inside_verb_phrases(Chunks, Others, [relative-[Relative, Verb|Objects]|Found], More) :-
    append(Before, [Relative, Verb|After], Chunks),
    starts(relative, Relative),
    holds(verb(_), Verb),
    once(( append(Objects, [Part|Later], After), is_verb(Part) )),
    Part = chunk(rest, _),
    !,
    append(Before, [Part|Later], Shorter),
    inside_verb_phrases(Shorter, Others, Found, More).
inside_verb_phrases(Chunks, Chunks, More, More).

% Stretch-Verbs for each verb phrase, with the non-finite ones that directly follow it.
predicates(Chunks, [Stretch-[Verb|Chained]|Predicates], Tail) :-
    append(Stretch, [Verb|After], Chunks),
    Verb = chunk('V', _),
    !,
    chained(After, Chained, Rest),
    predicates(Rest, Predicates, Tail).
predicates(Tail, [], Tail).

% want to go; has already gone; does she want to go
chained(Chunks, Chained, Rest) :-
    (   Chunks = [Verb|After],
        nonfinite(Verb)
    ->  Between = []
    ;   once(( append(Between, [Verb|After], Chunks), is_verb(Verb) )),
        Verb = chunk(rest, _)
    ),
    !,
    chained(After, More, Rest),
    append(Between, [Verb|More], Chained).
chained(Rest, [], Rest).

is_verb(chunk('V', _)).
is_verb(chunk(rest, _)).

nonfinite(chunk('V', Words)) :-
    \+ holds(finite, chunk('V', Words)).

% clauses(+Predicates, +Tail, +Earlier, -Kept, -Clauses): Earlier has the types so far, last first,
% and Kept is what the clause before keeps.
clauses([], Tail, _, Tail, []).
clauses([Stretch-Verbs|Predicates], Tail, Earlier, Kept, [Type-Own|Clauses]) :-
    once(opening(Stretch, Verbs, Earlier, Before, Opener, Type)),
    (   interrupts(Type, Before, Earlier, Predicates)
    ->  Predicates = [Inside-Resuming|Later],
        append([Opener, Verbs, Inside], Own),
        subject(Before, Own, Subject),
        clauses([Subject-Resuming|Later], Tail, Earlier, Kept, Clauses)
    ;   clauses(Predicates, Tail, [Type|Earlier], Inside, Clauses),
        (   Earlier == []
        ->  append([Stretch, Verbs, Inside], Own)
        ;   append([Opener, Verbs, Inside], Own)
        ),
        Kept = Before
    ).

% With nothing before it, the inner clause is the subject itself.
subject(Before, [chunk(_, [First-_|_])|_], Subject) :-
    (   last(Before, Last),
        \+ starts(subordinator, Last)
    ->  Subject = Before
    ;   append(Before, [chunk('N', [First-label('', noun(singular), _, _, _)])], Subject)
    ).

% The woman [eating yogurt] is my friend; [what I want] is a car; I came and the man [who won] left
interrupts(Type, Before, Earlier, [Inside-[Verb|_]|_]) :-
    memberchk(Type, [relative, nonfinite, subordinate]),
    \+ nonfinite(Verb),
    \+ ( member(Chunk, Inside),
         starts([pronoun(subject), subordinator, coordinator, relative, there], Chunk)
       ),
    \+ ( append(_, [Comma|After], Inside),
         starts(comma, Comma),
         memberchk(chunk('N', _), After)
       ),
    (   Earlier == []
    ->  ( Type \== subordinate ; \+ memberchk(chunk('N', _), Inside) )
    ;   Type \== subordinate,
        ( memberchk(chunk('N', _), Before) ; last(Before, Last), starts(subordinator, Last) )
    ),
    !.

% opening(+Stretch, +Verbs, +Earlier, -Before, -Opener, -Type)

% Where do you live? What happened?
opening(Stretch, Verbs, [], [], Stretch, main) :-
    last(Stretch, Last),
    ( starts(question_word, Last) ; append(_, [How, Last], Stretch), starts(words([how]), How) ),
    \+ ( append(_, [chunk('N', _), Last], Stretch), starts(words([whose]), Last) ),
    Verbs = [Verb|_],
    \+ nonfinite(Verb).
% because she likes it; and when it rains; the man who came; I know where you live
opening(Stretch, [Verb|_], _, Before, Opener, Type) :-
    last_split(Stretch, opens_dependent, Start, [Chunk|Rest]),
    \+ ( Rest = [_|Further], member(Comma, Further), starts(comma, Comma) ),
    \+ ( nonfinite(Verb), starts(words([that, because]), Chunk) ),
    with_coordinator(Start, [Chunk|Rest], Before, Opener),
    (   holds([relative, words([whose])], Chunk)
    ->  Type = relative
    ;   nonfinite(Verb)
    ->  Type = nonfinite
    ;   Type = subordinate
    ).
% Look at me; please come
opening(Stretch, [Verb|_], Earlier, Before, Opener, main) :-
    starts(form(base), Verb),
    \+ memberchk(main, Earlier),
    (   Earlier \== [],
        last_split(Stretch, starts(comma), Before, Opener)
    ->  true
    ;   Earlier == [],
        Before-Opener = []-Stretch
    ).
% eating yogurt; by working hard; to buy milk
opening(Stretch, [Verb|_], _, Before, Opener, nonfinite) :-
    nonfinite(Verb),
    (   append(Before, [Last], Stretch),
        Last = chunk(_, [_]),
        starts([before_gerund, preposition, coordinator], Last)
    ->  Opener = [Last]
    ;   Before-Opener = Stretch-[]
    ).
% The book I read
opening(Stretch, _, [], Before, [Subject], relative) :-
    append(Before, [Subject], Stretch),
    starts(pronoun(subject), Subject),
    Before = [Noun],
    Noun = chunk('N', _),
    starts(article, Noun),
    \+ holds(words([day, morning, evening, night, week, month, year, time]), Noun).
opening(Stretch, _, [], [], Stretch, main).
% and then the bus came; when it rains, we stay; she said: "I know"
opening(Stretch, Verbs, Earlier, Before, Opener, Type) :-
    separated(Stretch, Verbs, Before, Opener),
    Opener = [Separator|_],
    (   Earlier = [Last|_],
        memberchk(Last, [subordinate, relative]),
        \+ memberchk(main, Earlier),
        starts(coordinator, Separator)
    ->  Type = Last
    ;   Type = main
    ).
% she came and sat down
opening(Stretch, _, _, Before, Opener, coordinate) :-
    last_split(Stretch, starts([coordinator, comma]), Before, Opener).
% I think [she left]; when it rains [we stay]
opening(Stretch, _, Earlier, Before, Opener, Type) :-
    (   last_split(Stretch, is_noun_phrase, Before, Opener)
    ->  true
    ;   Before-Opener = Stretch-[]
    ),
    (   memberchk(main, Earlier)
    ->  Type = subordinate
    ;   Type = main
    ).

% A subject follows the last separator. In "I came, and Tom and Mary left", the first one counts.
separated(Stretch, Verbs, Before, Opener) :-
    last_split(Stretch, starts([coordinator, pause]), Start, [Separator|Rest]),
    (   memberchk(chunk('N', _), Rest)
    ->  true
    ;   Verbs = [_, chunk('N', _)|_]
    ),
    (   last_split(Start, starts([coordinator, pause]), Earlier, [Other|Between]),
        ( starts(coordinator, Other) ; Between == [] ; starts(coordinator, Separator) ),
        \+ ( Between \== [], Rest = [Subject|_], starts(words([he, she, we, they, it]), Subject) )
    ->  Before = Earlier,
        append([Other|Between], [Separator|Rest], Opener)
    ;   Before-Opener = Start-[Separator|Rest]
    ).

with_coordinator(Start, Rest, Before, [Coordinator|Rest]) :-
    append(Before, [Coordinator], Start),
    starts(coordinator, Coordinator),
    !.
with_coordinator(Before, Opener, Before, Opener).

opens_dependent(Chunk) :-
    holds([subordinator, relative, question_word], Chunk).

is_noun_phrase(chunk('N', _)).

% From the last chunk that passes Test.
last_split(Chunks, Test, Before, [Chunk|After]) :-
    reverse(Chunks, Reversed),
    append(ReversedAfter, [Chunk|ReversedBefore], Reversed),
    call(Test, Chunk),
    !,
    reverse(ReversedBefore, Before),
    reverse(ReversedAfter, After).

starts(Pattern, chunk(_, [_-label(Form, Class, _, _, _)|_])) :-
    fits(Pattern, Form, Class).

holds(Pattern, chunk(_, Words)) :-
    member(_-label(Form, Class, _, _, _), Words),
    fits(Pattern, Form, Class),
    !.

% A T-unit is a main clause with all that depends on it. It is `open` until it has its main clause.
t_units([], _, _, []).
t_units([clause(First, Last, Type, Own)|Later], Unit, State, [[Type, First, Last, Next]|Clauses]) :-
    (   State == complete,
        starts_unit(Type, Own, Later)
    ->  Next is Unit + 1,
        Was = open
    ;   Next-Was = Unit-State
    ),
    (   Type == main
    ->  Now = complete
    ;   Now = Was
    ),
    t_units(Later, Next, Now, Clauses).

starts_unit(main, _, _).
% I came, [and when I saw it, I left]
starts_unit(subordinate, [Opener|_], [clause(_, _, main, _)|_]) :-
    starts(coordinator, Opener).
