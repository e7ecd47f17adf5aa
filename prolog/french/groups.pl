:- encoding(utf8).
:- module(french_groups,
          [ groups_at/2
          ]).
:- use_module(costs).
:- use_module(noun_groups).
:- use_module(verb_groups).
:- use_module(words).

/** <module> All groups that can begin at a word

Besides noun and verb groups there are the small words between them, the "clips"
of Kostadinov's section 7.6, each a group of its own.
*/

%!  groups_at(+Tokens:list, -Groups:list(pair)) is det.
%
%   Groups holds Cost-group(Class, From, To, Words) for the start of Tokens, and
%   is never empty. To is the position after the group.

groups_at(Tokens, Groups) :-
    findall(Group, priced(group, Tokens, Group), Found),
    (   Found == []
    ->  findall(Group, priced(stray, Tokens, Group), Groups)
    ;   Groups = Found
    ).

priced(Rule, Tokens, Cost-group(Class, From, To, Words)) :-
    call(Rule, Class, Tokens, _),
    Tokens = [token(From, _, _, _)|_],
    chosen(Tokens, From, To, Words, 0, Cost).

chosen([token(At, Form, _, Choice)|Tokens], _, To, [Word|Words], Cost0, Cost) :-
    nonvar(Choice),
    !,
    Choice = as(Role, Reading),
    Word = word(At, Form, Role, Reading),
    word_cost(Role, Reading, Own),
    Cost1 is Cost0 + Own,
    Next is At + 1,
    chosen(Tokens, Next, To, Words, Cost1, Cost).
chosen(_, To, To, [], Cost, Cost).

% ",", ":"
group(mark(Kind)) -->
    word(head, mark, Kind),
    !.
% "la petite maison"
group(noun(Kind, Symbol)) -->
    noun_group(Kind, Symbol).
% "il", "c'[est]", "l'on"
group(subject(Symbol)) -->
    ahead(pronoun, _),
    (   inflected(head, pronoun, subject, _-Symbol)
    ;   inflected(head, pronoun, demonstrative, ce-Symbol),
        ( ahead(verb, _) ; ahead(adverb, negation) ; ahead(pronoun, object) ),
        \+ ahead(noun, _)
    ;   inflected(head, pronoun, demonstrative, ce-Symbol),
        \+ \+ word(_, verb, _, être)
    ;   form(fixed, 'l\''),
        inflected(head, pronoun, subject, on-Symbol)
    ).
% "ne l'a pas vu", "le voir"
group(Class) -->
    ( ahead(verb, _) -> [] ; ahead(adverb, _) -> [] ; ahead(pronoun, object) ),
    verb_group(Class).
% "en lisant"
group(gerund) -->
    gerund.
% "très petite"
group(adjective) -->
    adjective_group.
% "souvent", "bonjour"
group(adverb) -->
    (   word(Role, adverb, _, Lemma),
        { Lemma == ne -> Role = stray ; Role = head },
        ( { Lemma == si } -> \+ ahead(pronoun, _), \+ ahead(determiner, _) ; [] )
    ;   word(head, interjection)
    ).
% "avec"
group(preposition) -->
    word(head, preposition).
% "au [une vacance]", "du [le]"
group(preposition) -->
    word(doubled_article, determiner, contracted),
    ahead(determiner, _).
% "comme [un enfant]", "[plus grand] que [moi]"
group(preposition) -->
    word(comparison, conjunction, _, Lemma),
    { memberchk(Lemma, [comme, que]) }.
% "et"
group(coordinator(Lemma)) -->
    word(head, conjunction, coordinating, Lemma).
% "quand", "que"
group(subordinator(Lemma)) -->
    word(head, conjunction, subordinating, Lemma).
% "qui", "dont"
group(relative(Lemma)) -->
    word(head, pronoun, relative, Lemma),
    { Lemma \== que }.
% "parce que", "tout de suite"
group(Class) -->
    fixed(Kind, Lemma),
    { memberchk(Kind-Class, [ subordinator-subordinator(Lemma), coordinator-coordinator(Lemma),
                              adverb-adverb, preposition-preposition
                            ])
    }.

% "ne l'a pas vu"
verb_group(finite(Symbol)) -->
    finite_group(Symbol).
% "[je] parler"
verb_group(unconjugated(Kind)) -->
    unconjugated_group(Kind).
% "[pour] le voir"
verb_group(infinitive) -->
    infinitive_group.
% "[une lettre] écrite"
verb_group(participle) -->
    participle_group.

stray(stray) -->
    form(stray, _).
