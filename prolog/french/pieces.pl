:- encoding(utf8).
:- module(french_pieces,
          [ french_pieces/4
          ]).
:- use_module(agreement).
:- use_module(chunker).
:- use_module(clauses).
:- use_module(negation).
:- use_module(noun_agreement).
:- use_module(predicates).
:- use_module(pronouns).
:- use_module(subjects).
:- use_module(subordination).
:- use_module(tenses).
:- use_module(word_classes).
:- use_module(words).

/** <module> The partial parser of French, and what it tells the indicators

It works in two steps, as Kostadinov proposes in section 7.6 of "Direkt Profil":
chunker.pl cuts a sentence into groups, and then clauses.pl, subjects.pl and the
other modules imported here relate them. profile/vocabulary.pl lists the features.
*/

%!  french_pieces(+Tokens:list, +Phrases:list(pair), +IsSentence:boolean, -Pieces:list) is det.
%
%   Tokens holds Form-Readings, and Phrases the From-To of the set phrases among
%   them. Pieces holds piece(Category, From, To, Features).

french_pieces(Written, Phrases, IsSentence, Pieces) :-
    tokens(Written, none, 1, Tokens),
    sentence_groups(Tokens, IsSentence, Groups),
    clauses(Groups, Clauses),
    phrase(( verb_pieces(Clauses, []),
             group_pieces(Groups, []),
             set_phrases(Phrases, Groups),
             sentence(IsSentence, Groups, Clauses)
           ),
           Pieces).

tokens([], _, _, []).
tokens([Form-All|Written], Before, At, [token(At, Form, Readings, _)|Tokens]) :-
    (   object_of_infinitive(Before, Form, Written)
    ->  include(subsumes_term(reading(pronoun, _, _, _, _, _)), All, Readings)
    ;   Readings = All
    ),
    Next is At + 1,
    tokens(Written, Form, Next, Tokens).

% "de [le] devoir", "veut [les] lire": as articles they would be faults, so they are pronouns.
object_of_infinitive(Before, Form, [_-Next|_]) :-
    memberchk(Form, [le, les]),
    memberchk(reading(verb, infinitive, _, _, none, _), Next),
    (   memberchk(Before, [de, à])
    ->  true
    ;   % A noun that is about as common as the verb more likely lacks its s: "les devoir".
        Form == les,
        \+ ( member(reading(noun, _, _, _, _, Rarity), Next), Rarity < 5 )
    ).

sentence(true, Groups, Clauses) -->
    { member(group(Class, _, _, _), Groups),
      Class \= mark(_),
      Class \= noun(number, _),
      !,
      last(Groups, group(_, _, To, _)),
      ( Clauses == [] -> Verb = false ; Verb = true )
    },
    [piece(sentence, 1, To, [verb(Verb)])].
sentence(_, _, _) -->
    [].

% "c'est" is no set phrase in "c'est arrivé", nor is "il y a" in "il y a eu".
set_phrases([], _) -->
    [].
set_phrases([From-To|Phrases], Groups) -->
    (   { member(group(_, Start, End, Words), Groups),
          Start < To,
          End > From,
          with_role(verb, Words, word(_, _, _, reading(_, _, Auxiliary, _, _, _))),
          with_role(participle, Words, word(_, _, _, reading(_, _, Lemma, _, _, _))),
          ( Auxiliary == avoir ; in_class(Lemma, takes_être) )
        }
    ->  []
    ;   [piece(set_phrase, From, To, [])]
    ),
    set_phrases(Phrases, Groups).

verb_pieces([], _) -->
    [].
verb_pieces([Clause|Clauses], Previous) -->
    { Clause = clause(Opening, Before, group(_, From, To, Words), _),
      subject(Clause, Previous, Found),
      verb_features(Clause, Found, Subject, Own),
      negation(Clause, Negation),
      subject_features(Subject, Persons),
      with_role(verb, Words, word(At, _, _, _)),
      ( wants_subjunctive(Clause) -> Mood = subjunctive ; Mood = any ),
      ( Opening \== joined, past_time(Before), \+ is_aside(Clause) -> Time = past ; Time = any ),
      append(Own, [negation(Negation), wanted_mood(Mood), time(Time), head(At)|Persons], Features)
    },
    [piece(verb_group, From, To, Features)],
    opener(Opening, Subject, Clause),
    predicate(Clause, Subject),
    verb_pieces(Clauses, [Subject|Previous]).

subject_features(none, [subject(none)]).
subject_features(subject(Kind, Symbol, _), [subject(Kind), symbol(Symbol)|Settled]) :-
    settled(Symbol, Settled).

% "hier", "l'année dernière"
past_time(Before) :-
    (   append(_, [group(adverb, _, _, [word(_, Form, _, _)])|Earlier], Before),
        in_class(Form, past_time),
        Earlier \= [group(preposition, _, _, _)|_]
    ;   Before = [_|Earlier],
        free_nouns(Earlier, Nouns),
        member(group(_, _, _, Words), Nouns),
        with_role(head, Words, word(_, _, _, reading(_, _, Noun, _, _, _))),
        in_class(Noun, time),
        with_role(adjective_after, Words, word(_, _, _, reading(_, _, dernier, _, _, _)))
    ),
    !.

% "hier, [je crois], il a plu"
is_aside(clause(_, _, group(_, _, _, Words), [group(mark(comma), _, _, _)|_])) :-
    main_verb(Words, Verb),
    in_class(Verb, aside).

group_pieces([], _) -->
    [].
group_pieces([Group|Groups], Earlier) -->
    { Group = group(Class, From, To, Words) },
    (   { group_features(Class, Words, Earlier-Groups, Category, Features) }
    ->  [piece(Category, From, To, Features)]
    ;   []
    ),
    word_pieces(Words, Words, Earlier),
    group_pieces(Groups, [Class|Earlier]).

group_features(noun(Kind, Shown), Words, Earlier-Later, noun_group, Features) :-
    head_features(Words, Head),
    determiner_agreement(Words, OfDeterminer),
    adjective_agreement(Kind, Shown, Words, Earlier, OfAdjectives),
    (   shares_plural(Shown, Later)
    ->  maplist(excused, [OfDeterminer, OfAdjectives], [Determiner, Adjectives])
    ;   Determiner-Adjectives = OfDeterminer-OfAdjectives
    ),
    Words = [word(_, First, _, _)|_],
    Features = [ kind(Kind), first(First), determiner_agrees(Determiner),
                 adjectives_agree(Adjectives)
               | Head
               ].
group_features(subject(_), Words, _, subject_pronoun, Features) :-
    head_features(Words, Features).
group_features(adjective, Words, _, adjective_group, Features) :-
    head_features(Words, Features).
group_features(infinitive, _, _, infinitive_group, []).
group_features(gerund, _, _, gerund, []).

excused(Agrees, Excused) :-
    ( Agrees == false -> Excused = unknown ; Excused = Agrees ).

head_features(Words, Features) :-
    (   with_role(head, Words, word(_, Form, _, reading(_, _, Lemma, Symbol, _, _)))
    ->  settled(Symbol, Settled),
        Features = [form(Form), lemma(Lemma), symbol(Symbol)|Settled]
    ;   Features = []
    ).

word_pieces([], _, _) -->
    [].
word_pieces([Word|Words], Group, Earlier) -->
    { Word = word(At, Form, Role, reading(Category, Kind, Lemma, Symbol, Guess, _)),
      Next is At + 1,
      onset(Word, Onset),
      settled(Symbol, Settled),
      Features = [ form(Form), role(Role), category(Category), lemma(Lemma), kind(Kind),
                   onset(Onset), guess(Guess), symbol(Symbol)
                 | Settled
                 ]
    },
    [piece(word, At, Next, Features)],
    object_pronoun(Word, Group, Earlier),
    word_pieces(Words, Group, Earlier).
