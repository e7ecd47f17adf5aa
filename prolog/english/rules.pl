:- encoding(utf8).
:- module(english_rules,
          [ rule//2
          ]).
:- use_module(context).

/** <module> The ordered rules that choose among a word's readings

`Class if Conditions` labels any word that can be of Class, and `Forms as Class if Conditions` only
those words. The first rule that holds wins; where none does, the likeliest reading stands.
context.pl has the conditions. Libben's rules 1, 2 and 5 are here under their numbers. His rules 3,
4 and 6 mark phrases, and are in phrases.pl.
*/

:- op(1150, xfx, if).
:- op(700, xfx, as).

%!  rule(+Form, -Class)// is nondet.

term_expansion((Forms as Class if Conditions), Clauses) :-
    is_list(Forms),
    !,
    findall(Clause, ( member(Form, Forms), translated(Form, Class, Conditions, Clause) ), Clauses).
term_expansion((Class if Conditions), Clause) :-
    translated(_, Class, Conditions, Clause).

translated(Form, Class, Conditions, Clause) :-
    dcg_translate_rule((rule(Form, Class) --> can(Class), Conditions), Clause).

otherwise --> [].

opens_clause --> first, !.
opens_clause --> after([boundary, adverb]).

% A verb in this form comes next, or after an inverted subject.
governs(Form) --> before_adverbs(form(Form)), !.
governs(Form) -->
    ( opens_clause ; after(question_word) ; after(question_word, nominal) ),
    before_inverted(form(Form)),
    !.

in_noun_phrase --> after([specifier, modifier]), !.
in_noun_phrase --> after_adverbs(specifier).

after_copula -->
    (   after_adverbs(be(_))
    ;   after_lemma([become, feel, get, look, seem, smell, sound, stay, taste])
    ),
    !.

before_object --> before([pronoun(_), specifier, name]).

                 /*******************************
                 *            NAMES             *
                 *******************************/

% She is Japanese; Japanese food
adjective if
    capital, source(listed), likely(adjective), likely(name), \+ before(name),
    ( after_copula ; before([noun(_), adjective, words([one])]) ).
% We visited Central Park
name if capital, \+ first, \+ ( likeliest(adjective), \+ before(name) ).
% I study English
name if likely(name), likeliest(adjective), \+ before_nominal, \+ after_copula.
% Central Park is large
name if
    capital, before(name), source(listed), likeliest([name, adjective, noun(_)]), \+ likely(verbal),
    \+ word([last, next, dear, poor]).
% Bill came
name if capital, likely(name), \+ ( can(verb(_)), before(specifier) ).
% in may
[may] as name if after(preposition).

                 /*******************************
                 *   AUXILIARIES AND CLITICS    *
                 *******************************/

% let's
['\'s'] as pronoun(object) if after(words([let])).
% she's been, he's got, it's taken the lead
['\'s'] as have(s) if
    before_adverbs(words([been, got, gotten, had, gone, done, seen]))
  ; before(form(past), specifier), after(personal_subject).
% my father's car, but: my father's a cook
['\'s'] as genitive if
    after([head, time, words([someone, somebody, everyone, everybody, other, one])]),
    ( before_nominal ; last ; \+ lacks_verb ; before([boundary, preposition, finite]) ).
% the boys' room
['\''] as genitive if after([noun(plural), name]), before_nominal.
['\''] as mark if otherwise.
% He'd bought that coat; he'd better go
['\'d'] as have(past) if
    before(words([better])) ; before_adverbs(form(participle)), \+ before_adverbs(form(base)).
% He'd buy that coat
['\'d'] as modal if otherwise.
% She may have left
[have, '\'ve'] as have(base) if awaited(base), before_adverbs(form(participle)).
% She has already left; has she left; hasn't she; yes, she has
[have, has, had, having] as have(_) if
    governs(participle), \+ before(modifier, head), \+ ( awaited(participle), word([had]) )
  ; before(not)
  ; after(comma, personal_subject), last.
% I don't know; do you know; I do like it; yes, I do
[do, does, did] as do(_) if
    \+ awaited(base),
    (   before(not)
    ;   before(personal_subject), \+ after([subject, coordinator]), \+ before(words([it]), pause)
    ;   before(pronoun(subject))
    ;   question, governs(base), \+ after(personal_subject)
    ;   before([form(present), form(base)])
    ;   after(comma, personal_subject), last
    ).
% a can, her will, for a while, his back
[can, will, mine, well, back, while, past, opposite, inside, outside, second, being] as noun(_) if
    after([article, possessive, genitive, adjective]), \+ before_nominal, \+ before(words([-])),
    \+ ( after(adjective), before([personal_subject, form(base), form(present)]) ).
% Libben's rule 2: to go, to really know, to blog; but: to school, to work hard
[to, na] as to if
    before_adverbs(form(base)), \+ before(head)
  ; before_possible(form(base)),
    \+ after(words([go, goes, went, gone, come, came, back, get, got, next])),
    \+ before(name), \+ ( after(head), before(head, pause) )
  ; after(words([want, wants, wanted, have, has, had, like, need, try, tried, able, used, how])),
    \+ before([specifier, pronoun(_), name, number, form(ing)]).
[to] as preposition if otherwise.
% there is, there will be, is there a
[there] as there if
    before_adverbs([be(_), modal, words([used, seems, seem, has, have])]),
    \+ after([verb(_), preposition]), \+ before(words([have]), nominal)
  ; after(be(_)), before([nominal, words([anything, something, any])]), \+ after(subject, be(_)).

                 /*******************************
                 *  PRONOUNS AND DETERMINERS    *
                 *******************************/

% I saw her; it is his
[her] as pronoun(object) if \+ before_nominal, \+ before([adjective, words([own])]).
[his] as pronoun(other) if last ; before([auxiliary, preposition]).
% either you go or
[either, neither] as coordinator if before([personal_subject, verbal, preposition]).
[either] as adverb if last, \+ after(preposition).
% That means trouble
[that, this] as pronoun(other) if first, before_possible(form(s)), \+ before(any, finite).
% not that big
[that, this] as degree if
    after([not, be(_)]), before([adjective, words([much])]), \+ before(any, head).
% the book that is here, the book that I read
[that] as relative if
    after([head, pronoun(other)]), \+ after(words([fact, idea, news, hope, reason])),
    ( before_possible(finite), \+ before(noun(singular)) ; before(personal_subject) ).
% I think that she left; so big that the door broke
[that] as subordinator if
    \+ first,
    (   before([personal_subject, specifier, subordinator, words([there, this, many])])
    ;   before([noun(plural), name, pronoun(other)])
    ;   after([verbal, adjective, words([so])]), before_clause, \+ before(noun(singular))
    ;   after_lemma([agree, believe, feel, hope, know, mean, say, show, think]), later(finite),
        \+ before(auxiliary)
    ).
% it is all wet
[all] as degree if after(be(_)), before([adjective, adverb, words([right])]), \+ before_nominal.
% no, thanks
[no] as interjection if last ; before([personal_subject, interjection, words([no])]).
% this book, some very old books, all the books
[this, that, these, those, all, each, both, either, any, neither, some, another] as determiner if
    before_nominal ; word([all, both]), before([specifier, words([these, those, this])]).
% which book, what kind
[what, which, whose, whatever, whichever] as wh_determiner if
    before_nominal,
    \+ ( word([what, which]), before([name, noun(plural)]), before_clause, \+ first )
  ; word([what]), before(words([a, an])).
% the man who called
[who, whom, which] as relative if
    after([head, pronoun(_), comma]) ; after([head, comma], preposition).
% a big one, this one
[one] as noun(_) if
    after([adjective, ordinal, determiner, wh_determiner, words([the, other])]), \+ before_nominal,
    \+ before(words([of])).
% a little boy
[little] as adjective if before(noun(_)), after([specifier, adjective]), \+ before(words([bit])).
% more books, much of it, but: more interesting, I like it very much
[much, more, most, less, least, enough, little] as degree if
    before([adjective, adverb, words([more, less])]), \+ ( word([little]), before_nominal )
  ; \+ before_nominal, \+ before(words([of, than])),
    \+ after([preposition, words([a, the, how])]),
    \+ after_lemma([have, need, want]).
% the only way
[only] as adjective if after(specifier).
% first, we left; I came first
[first] as adverb if \+ after([specifier, preposition]), \+ before_nominal.

                 /*******************************
                 * PREPOSITIONS, CONJUNCTIONS   *
                 *******************************/

% so big, so much; I think so
[so] as degree if
    before([adjective, quantity, words([well, often, far, long, hard, fast])]), \+ first
  ; before(adverb), after(verbal)
  ; last, after(verbal).
[so] as subordinator if before(words([that])), \+ before(any, finite).
% It rained, so we left; but: So we left
[so] as coordinator if \+ first, \+ after([coordinator, interjection]), \+ before(comma),
    \+ after(interjection, comma), before_clause.
[so] as degree if otherwise.
[yet] as adverb if \+ ( opens_clause, before_clause ).
[because] as preposition if before(words([of])).
% When did you come?
[when] as wh_adverb if
    before(auxiliary) ; before(words([do, does, did, to])) ; after(words([know, ask, asked])).
% as big as; as soon as
[as] as degree if before([adjective, adverb, words([much, many, well])]), \+ before(any, head).
% I like it; would you like
[like] as verb(base) if awaited(base).
[like] as verb(present) if
    after_adverbs(personal_subject), \+ after_adverbs([verbal, preposition], personal_subject)
  ; after_adverbs([noun(plural), relative]), lacks_verb
  ; before(words([to])).
% it was, like, ten; like, you know
[like] as interjection if before(comma) ; after(preposition) ; before(preposition).
% after we left, as you know, than I thought
[after, before, since, until, till, as, than, like, once, though] as subordinator if
    before(pronoun(subject)) ; \+ before(words([that])), before_clause
  ; word([though]), \+ last.
[like] as preposition if otherwise.
% about ten
[about, around] as degree if
    before([number, words([half])]), \+ after_lemma([talk, think, know, learn, worry, write]).
% I saw it before; go outside
[before, since, though, once, inside, outside, above, below, behind, besides] as adverb if
    last ; before([boundary, preposition, finite]) ; word([once]).
% the near future; the past year
[near, past, opposite] as adjective if after([specifier, degree]).
% get up, pick it up, turn off the light
[up, out, down, off] as particle if
    \+ before(words([of])), ( after(verbal) ; after(verbal, pronoun(_)) ; \+ before(nominal) ).
% come in; go on
[in, on, over, through, around, along, by] as particle if
    ( after(verb(_)) ; after(verb(_), pronoun(_)) ),
    ( last ; before([coordinator, words([to, with, at])]) ).
% by working hard, without saying a word
before_gerund if
    before(form(ing)) ; before_possible(form(ing)), before(any, [specifier, pronoun(_)]).
% Well, ...; please come
[well] as interjection if opens_clause, ( before(comma) ; before_clause ).
[well] as adverb if otherwise.
[please] as verb(base) if after(to).
[please] as interjection if otherwise.
[ok, okay] as adjective if
    after_copula ; after(be(_), subject) ; before(noun(_)).
% The rules below are for open words, and for have, do and like.
_ if source(closed), \+ can(verb(_)).

                 /*******************************
                 *     VERBS AFTER AUXILIARIES  *
                 *******************************/

% she can swim; to swim; did you swim
verb(base) if
    awaited(base),
    ( after_adverbs([auxiliary, to, personal_subject]) ; likely(verbal), \+ before(form(present)) ).
% she has finished
verb(participle) if after_adverbs(have(_)).
% it is interesting; she is tired
adjective if after_copula, likeliest(adjective), \+ before([specifier, words([by])]).
% she is swimming; it was built
verb(Form) if
    awaited(Form),
    { Form \== base },
    ( likely(verbal) ; before_object ),
    \+ ( { Form == participle }, likeliest(adjective), \+ before(words([by])) ),
    \+ after(degree).
% Libben's rule 5: an unknown word before `by` is a verb
verb(participle) if source(guessed), before(words([by])).
verb(base) if source(guessed), before(words([by])), \+ in_noun_phrase.

                 /*******************************
                 *        IN NOUN PHRASES       *
                 *******************************/

% a big dog, cold water, a nice and quiet place
adjective if
    likely(adjective),
    (   before_nominal, ( likeliest([adjective, adverb]) ; in_noun_phrase, \+ likeliest(head) )
    ;   in_noun_phrase, before([coordinator, comma], adjective), \+ likeliest(head)
    ).
% a really big dog
adverb if likely(adverb), in_noun_phrase, before([adjective, form(past)]), \+ likely(head).
% a running man, the broken window, a well-known town
attribute if
    after([specifier, adjective, words([-])]), \+ likely(head), before(head).
% we live in a small flat
noun(_) if after([article, possessive], adjective), ( last ; before([preposition, finite]) ).
% the best; the same
adjective if after(specifier), likeliest([adjective, adverb]), \+ likely(head).
% those two like it; many think so
verb(present) if after([quantity, number]), likeliest(verbal), \+ likely(head), lacks_verb.
% Libben's rule 1: what follows an article belongs to the noun phrase
noun(_) if after([specifier, quantity, ordinal]).
% a long walk, two walks
noun(_) if
    after([adjective, attribute, number]), \+ likeliest([adverb, adjective]),
    ( likely(head) ; after([specifier, modifier], modifier), \+ likeliest(form(past)) ).
% go home, come back home
adverb if
    word([home]), ( after([verb(_), be(_), adverb]) ; after(verb(_), pronoun(_)) ).
% for reading books; I enjoy swimming; go shopping
verb(ing) if
    after(before_gerund)
  ; after_lemma([go, enjoy, like, love, hate, start, begin, stop, finish, keep, try]),
    likely(verbal)
  ; before([specifier, pronoun(object), pronoun(either)]), \+ likeliest(adjective).
% at work
noun(_) if after(preposition), ( likely(head) ; likeliest([form(present), form(s)]) ).

                 /*******************************
                 *         FINITE VERBS         *
                 *******************************/

% I often walk; she really works
adverb if after(subject), likely(adverb), before_possible(verbal), \+ likeliest(verbal).
% it keeps you fit
adjective if
    likely(adjective), after(words([keep, keeps, kept, find, finds, found]), pronoun(_)).
% let me see; help him carry it
verb(base) if
    after([pronoun(object), pronoun(either)]), likeliest(verbal),
    last_verb(words([let, make, makes, made, help, helps, helped, see, saw, hear, heard])).
% I work; she works; it worked; who works
verb(Form) if
    { memberchk(Form, [past, s, present]) },
    (   after_adverbs([pronoun(subject), relative]), \+ after_adverbs(auxiliary, subject)
    ;   after_adverbs([pronoun(either), pronoun(other), wh]),
        \+ after_adverbs([verbal, preposition], any), likely(verbal)
    ).
% it starts at eight and ends at three
verb(s) if
    after(coordinator), \+ after(noun(plural), coordinator), likely(verbal), last_verb(verb(s)),
    before(preposition), \+ before(words([of])).
% Smoking causes cancer
noun(_) if
    first, likeliest(form(ing)), before_possible(form(s)),
    ( \+ later(finite) ; before(form(s)), \+ later(auxiliary) ).
% she came and sat down; to come and see
verb(Form) if
    after_adverbs(coordinator), likely(verbal), last_verb(verb(Form)),
    ( likeliest(verbal), \+ ( after(head, coordinator), likely(head), last ) ; before_object ).
% the bus stops here; my parents work
verb(Form) if
    after_adverbs([head, time]), lacks_verb, likely(verbal), \+ before(auxiliary),
    (   { Form == past }
    ;   { Form == s }, \+ after(noun(plural)), \+ before([finite, words([of])]),
        ( \+ last ; likeliest(verbal) )
    ;   { Form == present }, after(noun(plural))
    ;   { Form == present }, before([pronoun(_), specifier])
    ;   { Form == present }, \+ later(verbal), \+ last, ( after(name) ; after(possessive, head) )
    ).
% Look at me; please call me
verb(base) if
    ( first ; after(interjection) ), \+ before([finite, words([of])]),
    ( likeliest(verbal) ; before([specifier, pronoun(object)]) ).
% it is a letter posted in Rome
verb(participle) if after(head), \+ lacks_verb, before(preposition),
    after([article, adjective], head), last_verb([be(_), exists(_)]).
% a train stop; I like games
noun(_) if likely(head), after([noun(singular), verb(_), be(_), exists(_)]),
    \+ likeliest([adjective, adverb, form(ing), form(past)]).
% work is hard
noun(_) if likely(head), before([auxiliary, words([of])]), \+ likeliest(adjective).

                 /*******************************
                 *    ADJECTIVES AND ADVERBS    *
                 *******************************/

% it is really late
adverb if likely(adverb), before([adjective, form(past), form(ing)]), \+ likeliest(adjective).
% it is late; is it late
adjective if likely(adjective), ( after_copula ; after_adverbs(be(_), subject) ).
% she works hard; come early
adverb if likely(adverb), \+ likeliest([head, verbal]), \+ before_nominal.
% very tired
adjective if after(degree), \+ after(words([so])).
