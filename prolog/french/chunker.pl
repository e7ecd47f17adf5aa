:- encoding(utf8).
:- module(french_chunker,
          [ sentence_groups/3
          ]).
:- use_module(agreement).
:- use_module(costs).
:- use_module(groups).

/** <module> The cheapest row of groups through a sentence

"La petite porte le masque" has two rows, and so do many plainer sentences. A
row pays for rare readings, for unlikely neighbours, and for clauses that do not
have exactly one finite verb. For the last it keeps the state of its clause:

  - `open`: neither a subject nor a verb so far
  - subject(Symbol): a possible subject waits for its verb
  - `done`: the clause has its verb
  - `joined`: after that came a comma or a conjunction
  - joined(Symbol): and then a possible subject

A few rows are kept for each position, so the work grows with the length alone.
*/

rows_kept(4).
margin(40).
most_waiting(2).

%!  sentence_groups(+Tokens:list, +IsSentence:boolean, -Groups:list) is det.
%
%   Groups holds group(Class, From, To, Words), and covers all of Tokens. An
%   aside in brackets is no sentence, and needs no verb.

sentence_groups(Tokens, IsSentence, Groups) :-
    advance(Tokens, [0-row(1, state(mark(stop), open, 0), [])], Rows),
    maplist(finished(IsSentence), Rows, Finished),
    keysort(Finished, [_-Reversed|_]),
    reverse(Reversed, Groups).

advance([], Rows, Rows).
advance([Token|Tokens], Rows0, Rows) :-
    arg(1, Token, At),
    arrived(Rows0, At, Here, Ahead),
    (   Here == []
    ->  Rows1 = Ahead
    ;   promising(Here, Kept),
        groups_at([Token|Tokens], Groups),
        extend_all(Kept, Groups, Rows1, Ahead)
    ),
    advance(Tokens, Rows1, Rows).

arrived([], _, [], []).
arrived([Row|Rows], At, Here, Ahead) :-
    (   Row = _-row(At, _, _)
    ->  Here = [Row|Others],
        arrived(Rows, At, Others, Ahead)
    ;   Ahead = [Row|Others],
        arrived(Rows, At, Here, Others)
    ).

% The cheapest row for each state.
promising(Rows, Kept) :-
    keysort(Rows, Sorted),
    Sorted = [Least-_|_],
    margin(Margin),
    Limit is Least + Margin,
    rows_kept(Count),
    distinct_states(Sorted, Limit, Count, [], Kept).

distinct_states([Row|Rows], Limit, Count, Seen, Kept) :-
    Row = Cost-row(_, State, _),
    Count > 0,
    Cost =< Limit,
    !,
    (   memberchk(State, Seen)
    ->  distinct_states(Rows, Limit, Count, Seen, Kept)
    ;   Kept = [Row|Others],
        Fewer is Count - 1,
        distinct_states(Rows, Limit, Fewer, [State|Seen], Others)
    ).
distinct_states(_, _, _, _, []).

extend_all([], _) -->
    [].
extend_all([Row|Rows], Groups) -->
    extend(Groups, Row),
    extend_all(Rows, Groups).

extend([], _) -->
    [].
extend([Own-Group|Groups], Row) -->
    { Row = Cost0-row(_, state(Before, Clause0, Waiting0), Path),
      Group = group(Class, _, To, Words),
      neighbour_cost(Before, Class, Link),
      seen_as(Class, Words, Seen),
      step(Seen, Before, Clause0-Waiting0, Clause-Waiting, Event),
      event_cost(Event, Price),
      Cost is Cost0 + Own + Link + Price,
      ( Class == adverb, Before \== preposition -> Last = Before ; Last = Class )
    },
    [Cost-row(To, state(Last, Clause, Waiting), [Group|Path])],
    extend(Groups, Row).

% A verb that brings its subject along fits anywhere.
seen_as(finite(_), Words, finite([[]])) :-
    memberchk(word(_, _, inverted, _), Words),
    !.
% "nous mange" is no order, which would be "mange-nous".
seen_as(finite(Forms), [word(_, _, pronoun, _)|_], finite(Statements)) :-
    !,
    statements(Forms, Statements).
seen_as(Class, _, Class).

finished(IsSentence, Cost0-row(_, state(Before, Clause, Waiting), Path), Cost-Path) :-
    neighbour_cost(Before, mark(stop), Link),
    ( IsSentence == true -> step(mark(stop), Before, Clause-Waiting, _, Event) ; Event = none ),
    event_cost(Event, Price),
    Cost is Cost0 + Link + Price.

event_cost(none, 0) :-
    !.
event_cost(One+Other, Cost) :-
    !,
    event_cost(One, First),
    event_cost(Other, Second),
    Cost is First + Second.
event_cost(Count*Event, Cost) :-
    !,
    clause_cost(Event, Each),
    Cost is Count * Each.
event_cost(Event, Cost) :-
    clause_cost(Event, Cost).

%   step(+Class, +Before, +State0, -State, -Event)
%
%   A state is Clause-Waiting, where Waiting counts the interrupted clauses that lack a verb.

step(finite(Verb), Before, Clause-Waiting0, done-Waiting, Event) :-
    !,
    verb_step(Clause, Verb, Before, Waiting0, Waiting, Event).
step(unconjugated(_), _, Clause-Waiting, done-Waiting, Event) :-
    !,
    ( ( Clause = subject(_) ; Clause = joined(_) ) -> Event = none ; Event = second_verb ).
step(subject(Symbol), _, Clause-Waiting0, subject(Symbol)-Waiting, none) :-
    !,
    % "Quand il pleut, je [reste]" takes up the clause that waited.
    ( lacks_verb(Clause) -> Waiting = Waiting0 ; Waiting is max(0, Waiting0 - 1) ).
step(noun(Kind, Symbol), Before, Clause0-Waiting, Clause-Waiting, none) :-
    Kind \== contracted,
    Before \== preposition,
    noun_step(Clause0, Symbol, Clause),
    !.
step(relative(Lemma), Before, State, Clause-Waiting, none) :-
    !,
    ( Lemma == qui, Before \== preposition -> Clause = subject([[]]) ; Clause = open ),
    interrupted(State, Waiting).
step(subordinator(_), _, State, open-Waiting, none) :-
    !,
    interrupted(State, Waiting).
step(mark(stop), _, Clause-Waiting, open-0, Lacking*no_verb) :-
    !,
    ( lacks_verb(Clause) -> Lacking is Waiting + 1 ; Lacking = Waiting ).
step(Class, _, Clause-Waiting, joined-Waiting, none) :-
    ( Class = coordinator(_) ; Class = mark(_) ),
    Clause == done,
    !.
step(_, _, State, State, none).

noun_step(open, Symbol, subject(Symbol)).
noun_step(joined, Symbol, joined(Symbol)).
% With two possible subjects, the number is left open.
noun_step(subject(_), _, subject([[]])).
noun_step(joined(_), _, joined([[]])).

lacks_verb(open).
lacks_verb(subject(_)).

interrupted(Clause-Waiting0, Waiting) :-
    most_waiting(Most),
    ( lacks_verb(Clause) -> Waiting is min(Waiting0 + 1, Most) ; Waiting = Waiting0 ).

verb_step(subject(Subject), Verb, Before, Waiting, Waiting, Event) :-
    !,
    fit(Before, Subject, Verb, Event).
verb_step(open, Verb, _, Waiting, Waiting, Event) :-
    !,
    (   agree(Verb, [[tense(imperatif)]])
    ->  Event = order
    ;   without_subject(Verb, Event)
    ).
verb_step(Clause, Verb, Before, Waiting0, Waiting, Event) :-
    Waiting0 > 0,
    !,
    Waiting is Waiting0 - 1,
    (   Clause = joined(Subject)
    ->  fit(Before, Subject, Verb, Own),
        ( Own == disagreement -> Event = resumed ; Event = Own )
    ;   Clause == joined,
        agree(Verb, [[tense(imperatif), number(plural)]])
    ->  Event = order
    ;   person(Verb, Person),
        Event = resumed+Person
    ).
verb_step(joined(Subject), Verb, Before, 0, 0, joined_clause+Event) :-
    fit(Before, Subject, Verb, Event).
verb_step(joined, Verb, Before, 0, 0, Event) :-
    (   ( Before = coordinator(_) ; Before = mark(_) )
    ->  (   ( third_indicative(Verb) ; agree(Verb, [[tense(imperatif), number(plural)]]) )
        ->  Event = shared_subject
        ;   Event = 2*shared_subject
        )
    ;   without_subject(Verb, Event)
    ).
verb_step(done, Verb, _, 0, 0, second_verb+Person) :-
    person(Verb, Person).

fit(Before, Subject, Verb, Event) :-
    (   Before \= subject(_),
        Before \= relative(_),
        Before \= noun(pronoun, _),
        person(Verb, wrong_person)
    ->  (   Before = mark(_),
            agree(Verb, [[tense(imperatif)]])
        ->  Event = order
        ;   Event = wrong_person
        )
    ;   agree(Subject, Verb)
    ->  Event = none
    ;   Event = disagreement
    ).

without_subject(Verb, Event) :-
    ( third_indicative(Verb) -> Event = no_subject ; Event = no_subject+wrong_person ).

third_indicative(Verb) :-
    Tenses = [present, imparfait, futur_simple, conditionnel, passe_simple],
    agree(Verb, [[person(third), tense(Tenses)]]).

person(Verb, Event) :-
    ( agree(Verb, [[person(third)]]) -> Found = none ; Found = wrong_person ),
    Event = Found.
