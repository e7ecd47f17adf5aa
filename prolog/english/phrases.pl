:- encoding(utf8).
:- module(english_phrases,
          [ mark_phrases/4
          ]).
:- use_module(classes).

/** <module> Flat phrases: Libben's section 4.3 and his rules 1, 3, 4 and 6

Phrases do not nest, and a prepositional phrase dissolves its noun phrase. A verb phrase holds only
words whose code starts with V, so anything between its parts makes it discontinuous.

Words are numbered from 0. A chunk is chunk(Type, Words), where Words are Number-Label pairs and
Type is 'N', 'V', 'P', 'J', 'R', `rest` for the later part of a verb phrase, or `none`.
*/

%!  mark_phrases(+Chosen, -Labels, -Chunks, -Phrases) is det.
%
%   Labels have the N that rule 1 puts before a code. Phrases are Type-Numbers, by their first word.

mark_phrases(Chosen, Labels, Chunks, Phrases) :-
    foldl(numbered, Chosen, Words, 0, _),
    phrase(chunks(Apart), Words),
    linked(Apart, Chunks, Phrases),
    findall(Label,
            ( member(chunk(Type, Own), Apart),
              member(_-Plain, Own),
              nominalised(Type, Plain, Label)
            ),
            Labels).

numbered(Label, Number-Label, Number, Next) :-
    Next is Number + 1.

% Rule 1: NA2/a NV32/running N20/man
nominalised(Type, label(Form, Class, Code, Lemma, Doubt), label(Form, Class, New, Lemma, Doubt)) :-
    (   memberchk(Type, ['N', 'P']),
        memberchk(Class, [adjective, attribute, adverb, degree])
    ->  atom_concat('N', Code, New)
    ;   New = Code
    ).

% Rule 6: where one kind of word ends, a phrase ends.
chunks([], [], []) :-
    !.
chunks([chunk(Type, Words)|Chunks], All, Rest) :-
    once(chunk(Type, All, After)),
    taken(All, After, Words),
    chunks(Chunks, After, Rest).

taken(All, After, []) :-
    same_term(All, After),
    !.
taken([Word|All], After, [Word|Words]) :-
    taken(All, After, Words).

chunk(none) -->
    one(boundary).
% on a hot tin roof; out of it; because of you
chunk('P') -->
    some([preposition, before_gerund]),
    ( noun_phrase ; [] ).
chunk('V') -->
    verb_phrase.
chunk('N') -->
    noun_phrase.
% very old
chunk('J') -->
    intensifiers,
    one([adjective, attribute]).
% very often
chunk('R') -->
    any(degree),
    one([adverb, particle, wh_adverb, not]).
chunk('R') -->
    some(degree).
chunk(none) -->
    [_].

% Rule 3: will not have been seen; not to go; go
verb_phrase -->
    ( one(not) ; [] ),
    one(to),
    verbs_after(to).
verb_phrase -->
    one(verbal, Class),
    verbs_after(Class).

verbs_after(verb(_)) -->
    !.
verbs_after(Auxiliary) -->
    any(not),
    (   one(verbal, Class),
        { follows(Auxiliary, Class) }
    ->  verbs_after(Class)
    ;   []
    ).

% A learner's "can goes" and "is go" are one phrase too.
follows(Auxiliary, Class) :-
    Class \== modal,
    (   fits([be(_), exists(_)], '', Auxiliary)
    ->  \+ fits([be(s), be(past), be(present)], '', Class)
    ;   true
    ).

% he; someone else; we all is two phrases
noun_phrase -->
    one([pronoun(_), wh, relative, there, time]),
    ( one(words([else])) ; [] ),
    possessed.
% all the old men; about ten men
noun_phrase -->
    any(specifier),
    nominal.
% the best; a few; ten
noun_phrase -->
    some(specifier),
    ( modifiers ; [] ).
noun_phrase -->
    any(degree),
    some([number, ordinal, quantity]),
    ( one(words([-])), some([number, ordinal]) ; [] ).

% very old tin roofs; the old man's hat
nominal -->
    ( modifiers ; [] ),
    heads,
    possessed.

heads -->
    one(head, Class),
    (   one(words([-])),
        nominal
    ->  []
    ;   { Class \== noun(plural) },
        heads
    ->  []
    ;   []
    ).

possessed -->
    one(genitive),
    !,
    ( nominal ; [] ).
possessed -->
    [].

% big, old and very ugly; well-known
modifiers -->
    (   any(degree),
        one(modifier, Class)
    ;   \+ one(words([-])),
        intensifiers,
        hyphen,
        one([adjective, attribute], Class)
    ),
    (   ( one(words([-])) ; { Class == adjective }, one(words([',', and, or])) ; [] ),
        modifiers
    ->  []
    ;   hyphen
    ),
    !.

% very, really, well; but not: often, there
intensifiers -->
    [_-label(Form, Class, _, _, _)],
    {   Class == degree
    ;   Class == adverb,
        ( sub_atom(Form, _, _, 0, ly) ; memberchk(Form, [pretty, well, far, even, almost]) )
    },
    !,
    intensifiers.
intensifiers -->
    [].

hyphen -->
    ( one(words([-])) -> [] ; [] ).

one(Pattern) -->
    [_-label(Form, Class, _, _, _)],
    { fits(Pattern, Form, Class) }.

one(Pattern, Class) -->
    [_-label(Form, Class, _, _, _)],
    { fits(Pattern, Form, Class) }.

some(Pattern) -->
    one(Pattern),
    any(Pattern).

any(Pattern) -->
    ( one(Pattern) -> any(Pattern) ; [] ).

% Rule 4: an auxiliary without its verb looks for it in the rest of the sentence.
linked(Apart, Chunks, Phrases) :-
    linked(Apart, none, Chunks, Phrases).

linked([], _, [], []).
linked([Chunk|Later], Before, [Chunk|Chunks], Phrases) :-
    Chunk = chunk(Type, Words),
    (   memberchk(Type, [none, rest])
    ->  Phrases = Others,
        Marked = Later
    ;   completed(Chunk, Before, Later, Marked, More),
        append(Words, More, Whole),
        pairs_keys(Whole, Numbers),
        Phrases = [Type-Numbers|Others]
    ),
    linked(Marked, Chunk, Chunks, Others).

completed(chunk('V', Words), Before, Later, Marked, More) :-
    reverse(Words, Reversed),
    once(( member(_-label(_, Last, _, _, _), Reversed), Last \== not )),
    fits([auxiliary, to], '', Last),
    reach(Last, Before, Reach),
    between_parts(Later, Reach, Last, Between, chunk('V', Own), After),
    !,
    completed(chunk('V', Own), chunk('N', []), After, Rest, Further),
    append(Between, [chunk(rest, Own)|Rest], Marked),
    append(Own, Further, More).
completed(_, _, Later, Later, []).

% After its subject, an auxiliary reaches only over adverbs: "it is a man sitting" has two phrases.
reach(Last, Before, Reach) :-
    (   (   fits([to, exists(_)], '', Last)
        ;   Before = chunk('N', Words),
            \+ starts_with(question_word, Words)
        )
    ->  Reach = adverbs
    ;   Reach = subject
    ).

between_parts([Chunk|Later], Reach, Last, [], Chunk, Later) :-
    Chunk = chunk('V', [_-label(_, Class, _, _, _)|_]),
    completes(Reach, Last, Class),
    !.
% Has the man who called left?
between_parts([Relative, Verb|Later], subject, Last, [Relative, Verb|Between], Part, After) :-
    Relative = chunk('N', Words),
    starts_with(relative, Words),
    Verb = chunk('V', _),
    !,
    between_parts(Later, subject, Last, Between, Part, After).
between_parts([Chunk|Later], Reach, Last, [Chunk|Between], Part, After) :-
    Chunk = chunk(Type, Words),
    (   Type == 'R'
    ;   Reach == subject,
        memberchk(Type, ['N', 'P'])
    ;   Words = [_],
        starts_with(words([all, both, please]), Words)
    ),
    !,
    between_parts(Later, Reach, Last, Between, Part, After).

completes(adverbs, Last, Class) :-
    Class \== to,
    follows(Last, Class).
completes(subject, Last, Class) :-
    (   Last = be(_)
    ->  fits([form(ing), form(participle)], '', Class)
    ;   fits([verb(_), form(base), form(participle)], '', Class)
    ).

starts_with(Pattern, [_-label(Form, Class, _, _, _)|_]) :-
    fits(Pattern, Form, Class).
