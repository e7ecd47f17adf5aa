:- encoding(utf8).
:- module(french_pieces,
          [ french_pieces/4
          ]).
:- use_module(agreement).
:- use_module(chunker).
:- use_module(clauses).
:- use_module(negation).
:- use_module(subjects).
:- use_module(tenses).
:- use_module(word_classes).
:- use_module(words).

/** <module> The partial parser of French, and what it tells the indicators

It works in two steps, as Kostadinov proposes in section 7.6 of "Direkt Profil":
chunker.pl cuts a sentence into groups, and then clauses.pl, subjects.pl,
tenses.pl and negation.pl relate them. profile/vocabulary.pl lists the features.
*/

%!  french_pieces(+Tokens:list, +Phrases:list(pair), +IsSentence:boolean, -Pieces:list) is det.
%
%   Tokens holds Form-Readings, and Phrases the From-To of the set phrases among
%   them. Pieces holds piece(Category, From, To, Features).

french_pieces(Written, Phrases, IsSentence, Pieces) :-
    tokens(Written, 1, Tokens),
    sentence_groups(Tokens, IsSentence, Groups),
    clauses(Groups, Clauses),
    phrase(( verb_pieces(Clauses, []),
             group_pieces(Groups, []),
             set_phrases(Phrases, Groups),
             sentence(IsSentence, Groups, Clauses)
           ),
           Pieces).

tokens([], _, []).
tokens([Form-Readings|Written], At, [token(At, Form, Readings, _)|Tokens]) :-
    Next is At + 1,
    tokens(Written, Next, Tokens).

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
      ( Opening \== joined, past_time(Before) -> Time = past ; Time = any ),
      append(Own, [negation(Negation), wanted_mood(Mood), time(Time), head(At)|Persons], Features)
    },
    [piece(verb_group, From, To, Features)],
    opener(Opening, Subject, Clause),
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

% A word that opens a subordinate clause. "Où habites-tu ?" has none.
opener(opened(group(Class, From, To, _), Earlier), Subject, clause(_, _, _, After)) -->
    { Subject \= subject(inverted, _, _),
      \+ asks(Class, Earlier, After),
      !,
      arg(1, Class, Lemma),
      link(Class, Earlier, Kind),
      ( Earlier = [group(preposition, _, _, _)|_] -> Governed = true ; Governed = false ),
      subject_features(Subject, [Own|_])
    },
    [piece(subordinator, From, To, [lemma(Lemma), kind(Kind), after_preposition(Governed), Own])].
opener(_, _, _) -->
    [].

asks(Class, Earlier, After) :-
    ( Class = relative(_) ; Class == subordinator(que) ),
    forall(member(group(Other, _, _, _), Earlier), ( Other == preposition ; Other = coordinator(_) )),
    last(After, group(_, _, _, [word(_, ?, _, _)])).

link(Class, Earlier, Kind) :-
    (   ( Class = relative(_) ; Class == subordinator(que) ),
        Earlier = [group(noun(pronoun, _), _, _, [word(_, ce, _, _)])|_]
    ->  Kind = autonomous
    ;   ( Class = relative(_) ; Class == subordinator(que), Earlier = [group(noun(_, _), _, _, _)|_] )
    ->  Kind = relative
    ;   Kind = conjunction
    ).

group_pieces([], _) -->
    [].
group_pieces([Group|Groups], Earlier) -->
    { Group = group(Class, From, To, Words) },
    (   { group_features(Class, Words, Earlier, Category, Features) }
    ->  [piece(Category, From, To, Features)]
    ;   []
    ),
    word_pieces(Words, Words, Earlier),
    group_pieces(Groups, [Class|Earlier]).

group_features(noun(Kind, Shown), Words, Earlier, noun_group, Features) :-
    head_features(Words, Head),
    determiner_agreement(Words, Determiner),
    adjective_agreement(Kind, Shown, Words, Earlier, Adjectives),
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

head_features(Words, Features) :-
    (   with_role(head, Words, word(_, Form, _, reading(_, _, Lemma, Symbol, _, _)))
    ->  settled(Symbol, Settled),
        Features = [form(Form), lemma(Lemma), symbol(Symbol)|Settled]
    ;   Features = []
    ).

known_noun(Words, Symbol) :-
    with_role(head, Words, word(_, _, _, reading(noun, _, Lemma, Listed, Guess, _))),
    Guess \== unknown,
    (   in_class(Lemma, either_gender)
    ->  findall(Others, ( member(Reading, Listed), delete(Reading, gender(_), Others) ), Symbol)
    ;   Symbol = Listed
    ).

% "la soleil", "mon mère", "deux ami". In "les 14 juillet" and "au 24 rue Lepic" nothing agrees.
determiner_agreement(Words, Agrees) :-
    (   known_noun(Words, Noun),
        \+ ( with_role(numeral, Words, _),
             with_role(determiner, Words, _),
             agree(Noun, [[number(singular)]])
           ),
        determiner_symbol(Words, Determiner)
    ->  agreement(Determiner, Noun, Agrees)
    ;   Agrees = unknown
    ).

determiner_symbol(Words, Symbol) :-
    (   append(_, [word(_, Form, determiner, reading(_, _, _, Own, _, _)), Next|_], Words)
    ->  (   memberchk(Form, [mon, ton, son]),
            onset(Next, consonant)
        ->  merged(Own, [[gender(masculine)]], Symbol)
        ;   Symbol = Own
        )
    ;   Words = [word(_, _, numeral, reading(_, _, _, Symbol, _, _))|_],
        Symbol \== [[]]
    ).

adjective_agreement(Kind, Shown, Words, Earlier, Agrees) :-
    (   known_noun(Words, Noun),
        findall(Symbol, judged_adjective(Kind, Words, Earlier, Symbol), Adjectives),
        Adjectives \== []
    ->  % For "un élève", only the determiner shows the gender.
        merged(Noun, Shown, Both),
        ( Both == [] -> Wanted = Noun ; Wanted = Both ),
        foldl(merged, Adjectives, Wanted, All),
        ( All == [] -> Agrees = false ; Agrees = true )
    ;   Agrees = unknown
    ).

judged_adjective(Kind, Words, Earlier, Symbol) :-
    append(_, [word(_, _, Role, reading(adjective, _, Lemma, Symbol, Guess, _))|Later], Words),
    Guess \== unknown,
    \+ in_class(Lemma, may_not_agree),
    (   Role == adjective_after
    ->  \+ may_belong_further_back(Kind, Earlier),
        \+ with_role(name, Words, _),
        \+ shade(Lemma, Later, Words)
    ;   true
    ).

% "une salle de bains moderne", "un pantalon et une veste verts"
may_belong_further_back(Kind, Earlier) :-
    (   Kind == contracted
    ->  Rest = Earlier
    ;   Earlier = [Link|Rest],
        ( Link == preposition ; Link = coordinator(_) )
    ),
    Rest = [noun(_, _)|_].

% "une robe bleu clair"
shade(Lemma, Later, Words) :-
    (   Later \== []
    ->  in_class(Lemma, colour)
    ;   with_role(adjective_after, Words, word(_, _, _, reading(_, _, First, _, _, _))),
        First \== Lemma,
        in_class(First, colour)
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

object_pronoun(word(At, _, Role, reading(pronoun, _, Lemma, Own, _, _)), Group, Earlier) -->
    { pronoun_place(Role, Group, Place),
      !,
      ( memberchk(subject(Symbol), Earlier) -> Subject = subject(_, Symbol, _) ; Subject = none ),
      ( reflexive(Lemma, Own, Subject) -> Reflexive = true ; Reflexive = false ),
      Next is At + 1
    },
    [piece(object_pronoun, At, Next, [lemma(Lemma), place(Place), reflexive(Reflexive)])].
object_pronoun(_, _, _) -->
    [].

pronoun_place(infinitive_pronoun, _, before_infinitive).
pronoun_place(late_pronoun, _, before_participle).
pronoun_place(joined_pronoun, _, after_imperative).
pronoun_place(pronoun, Words, Place) :-
    with_role(verb, Words, word(_, _, _, reading(_, _, Lemma, _, _, _))),
    (   with_role(infinitive, Words, _),
        \+ in_class(Lemma, attracts_pronouns),
        Lemma \== falloir,
        \+ ( Lemma == aller, member(word(_, Form, pronoun, _), Words), memberchk(Form, [en, y]) )
    ->  Place = before_modal
    ;   with_role(participle, Words, _)
    ->  Place = before_auxiliary
    ;   Place = before_verb
    ).
