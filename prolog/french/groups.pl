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
    (   inflected(head, pronoun, subject, _-Symbol)
    ;   inflected(head, pronoun, demonstrative, ce-Symbol),
        ( ahead(verb, _) ; ahead(adverb, negation) ; ahead(pronoun, object) ),
        \+ ahead(noun, _)
    ;   inflected(head, pronoun, demonstrative, ce-Symbol),
        \+ \+ word(_, verb, _, être)
    ;   form(fixed, 'l\''),
        inflected(head, pronoun, subject, on-Symbol)
    ).
% "ne l'a pas vu"
group(finite(Symbol)) -->
    finite_group(Symbol).
% "[je] parler"
group(unconjugated(Kind)) -->
    unconjugated_group(Kind).
% "[pour] le voir"
group(infinitive) -->
    infinitive_group.
% "[une lettre] écrite"
group(participle) -->
    participle_group.
% "en lisant"
group(gerund) -->
    gerund.
% "très petite"
group(adjective) -->
    adjective_group.
% "souvent", "bonjour"
group(adverb) -->
    (   word(head, adverb, _, Lemma),
        { Lemma \== ne }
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

stray(stray) -->
    form(stray, _).
