:- encoding(utf8).
:- module(english_context,
          [ can//1, word//1, source//1, capital//0, likely//1, likeliest//1,
            first//0, last//0, question//0,
            after//1, after//2, after_adverbs//1, after_adverbs//2, after_lemma//1,
            before//1, before//2, before_possible//1, before_adverbs//1, later//1,
            before_nominal//0, before_clause//0, before_inverted//1,
            awaited//1, lacks_verb//0, last_verb//1
          ]).
:- use_module(classes).

/** <module> What a labelling rule can ask about a word and its neighbours

The conditions are nonterminals that hand on at(Left, Entry, Right) unchanged. Left holds the labels
chosen so far, nearest first. Right holds the dictionary entries to come, for which a condition
takes the likeliest reading unless its name says otherwise. Patterns are those of fits/3.
*/

at(Left, Entry, Right, Place, Place) :-
    Place = at(Left, Entry, Right).

%!  can(?Class)// is nondet.
%!  word(+Forms)// is semidet.
%!  source(?Source)// is semidet.
%!  capital// is semidet.
%!  likely(+Pattern)// is semidet.
%!  likeliest(+Pattern)// is semidet.
%
%   About the word itself. A likely reading has an eighth of the likeliest one's weight.

can(Class) -->
    at(_, entry(_, _, _, Readings), _),
    { member(reading(Class, _, _, _), Readings) }.

word(Forms) -->
    at(_, entry(Form, _, _, _), _),
    { memberchk(Form, Forms) }.

source(Source) -->
    at(_, entry(_, _, Source, _), _).

capital -->
    at(_, entry(_, capital, _, _), _).

likely(Pattern) -->
    at(_, Entry, _),
    { may_be(Pattern, Entry) }.

likeliest(Pattern) -->
    at(_, entry(Form, _, _, [reading(Class, _, _, _)|_]), _),
    { fits(Pattern, Form, Class) }.

% A later word with a capital is taken for a name.
seems(Pattern, entry(Form, Shape, Source, [reading(Likeliest, _, _, _)|_])) :-
    (   Shape-Source == capital-listed,
        Likeliest \== adjective
    ->  fits(Pattern, Form, name)
    ;   fits(Pattern, Form, Likeliest)
    ).

may_be(Pattern, entry(Form, _, _, Readings)) :-
    Readings = [reading(_, _, _, Most)|_],
    member(reading(Class, _, _, Weight), Readings),
    8 * Weight >= Most,
    fits(Pattern, Form, Class),
    !.

labelled(Pattern, label(Form, Class, _, _, _)) :-
    fits(Pattern, Form, Class).

%!  first// is semidet.
%!  last// is semidet.
%!  question// is semidet.
%
%   No word of the same stretch comes before this one, or after it; a question mark comes later.

first -->
    at(Left, _, _),
    { Left = [Label|_] -> labelled([stop, mark, words([:])], Label) ; true }.

last -->
    at(_, _, Right),
    { Right = [Entry|_] -> seems([stop, comma, words(['"', '”', ')'])], Entry) ; true }.

question -->
    at(_, _, Right),
    { memberchk(entry(?, _, _, _), Right) }.

%!  after(+Pattern)// is semidet.
%!  after(+Farther, +Nearer)// is semidet.
%!  after_adverbs(+Pattern)// is semidet.
%!  after_adverbs(+Farther, +Nearer)// is semidet.
%!  after_lemma(+Lemmas)// is semidet.
%
%   About the words before. The last three look past any adverbs.

after(Pattern) -->
    at([Label|_], _, _),
    { labelled(Pattern, Label) }.

after(Farther, Nearer) -->
    at([Near, Far|_], _, _),
    { labelled(Nearer, Near),
      labelled(Farther, Far)
    }.

after_adverbs(Pattern) -->
    left_of_adverbs([Label|_]),
    { labelled(Pattern, Label) }.

after_adverbs(Farther, Nearer) -->
    left_of_adverbs([Near, Far|_]),
    { labelled(Nearer, Near),
      labelled(Farther, Far)
    }.

after_lemma(Lemmas) -->
    left_of_adverbs([label(_, Class, _, Lemma, _)|_]),
    { memberchk(Lemma, Lemmas),
      fits(verbal, Lemma, Class)
    }.

left_of_adverbs(Rest) -->
    at(Left, _, _),
    { skip(labelled([adverbial, words([all, both, please])]), Left, Rest) }.

skip(Test, [Item|Items], Rest) :-
    call(Test, Item),
    !,
    skip(Test, Items, Rest).
skip(_, Rest, Rest).

%!  before(+Pattern)// is semidet.
%!  before(+Nearer, +Farther)// is semidet.
%!  before_possible(+Pattern)// is semidet.
%!  before_adverbs(+Pattern)// is semidet.
%
%   About the words that follow. The last two take any likely reading, and so does Farther.

before(Pattern) -->
    at(_, _, [Entry|_]),
    { seems(Pattern, Entry) }.

before(Nearer, Farther) -->
    at(_, _, [Near, Far|_]),
    { seems(Nearer, Near),
      may_be(Farther, Far)
    }.

before_possible(Pattern) -->
    at(_, _, [Entry|_]),
    { may_be(Pattern, Entry) }.

before_adverbs(Pattern) -->
    at(_, _, Right),
    { past_adverbs(Pattern, Right) }.

past_adverbs(Pattern, [Entry|Entries]) :-
    (   may_be(Pattern, Entry)
    ->  true
    ;   seems(adverbial, Entry),
        past_adverbs(Pattern, Entries)
    ).

%!  later(+Pattern)// is semidet.
%
%   Some word in the rest of the sentence is likely to fit.

later(Pattern) -->
    at(_, _, Right),
    { member(Entry, Right),
      seems(Pattern, Entry)
    },
    !.

%!  before_nominal// is semidet.
%
%   What follows can go on a noun phrase: "[this] book", "[this] very old book".

before_nominal -->
    (   before([head, number, ordinal, quantity])
    ;   before_possible(head),
        \+ before([auxiliary, adverbial, form(s), form(past)])
    ;   before(adjective, [head, modifier, comma, words([-])])
    ;   before(degree, adjective)
    ),
    !.

%!  before_clause// is semidet.
%!  before_inverted(+Pattern)// is semidet.
%
%   A subject follows, and then a finite verb, or a verb that fits Pattern.

before_clause -->
    (   before(pronoun(subject))
    ;   before_inverted(finite)
    ),
    !.

before_inverted(Pattern) -->
    at(_, _, Right),
    { skip(seems(not), Right, Subject),
      after_subject(Subject, Rest),
      past_adverbs(Pattern, Rest)
    },
    !.

after_subject([Entry|Rest], Rest) :-
    seems([subject, words([there, one, what])], Entry).
after_subject([Noun, Relative, Verb|Rest], Rest) :-
    seems(head, Noun),
    may_be(relative, Relative),
    seems(verb(_), Verb).
after_subject([Entry|Entries], Rest) :-
    seems([specifier, modifier, head, words([this, these, those, that, all, some])], Entry),
    Entries = [Next|_],
    \+ seems([pronoun(_), article, possessive], Next),
    after_subject(Entries, Rest).

%!  awaited(?Form)// is semidet.
%
%   An auxiliary waits for its verb in this Form: "has already [gone]", "did the bus [come]".

awaited(Form) -->
    left_of_adverbs(Left),
    { open_auxiliary(Left, Class),
      awaits(Class, Form)
    },
    !.

open_auxiliary([label(_, Class, _, _, _)|_], Class).
open_auxiliary([Last|Left], Class) :-
    labelled([subject, verb(past), verb(s)], Last),
    over_subject([Last|Left], [label(_, Class, _, _, _)|Earlier]),
    is_inverted(Earlier).

over_subject([Verb, Relative|Left], Rest) :-
    labelled(verb(_), Verb),
    labelled(relative, Relative),
    !,
    over_subject(Left, Rest).
over_subject([Last|Left], Rest) :-
    (   labelled(personal_subject, Last)
    ->  skip(labelled(not), Left, Rest)
    ;   labelled(subject, Last),
        skip(labelled([head, modifier, specifier, not, words([of])]), Left, Rest)
    ).

is_inverted(Earlier) :-
    skip(labelled([head, modifier, adverbial]), Earlier, Rest),
    (   Rest = [Label|_],
        labelled(question_word, Label)
    ->  true
    ;   Earlier = [Label|_]
    ->  labelled([boundary, adverb, degree], Label)
    ;   true
    ).

awaits(modal, base).
awaits(to, base).
awaits(do(_), base).
awaits(have(_), participle).
awaits(be(_), ing).
awaits(be(_), participle).

%!  lacks_verb// is semidet.
%
%   The clause so far has no verb.

lacks_verb -->
    at(Left, _, _),
    { skip(labelled([nominal, adverbial, preposition, words([-])]), Left, Rest),
      \+ ( Rest = [Label|_],
           labelled([verbal, particle], Label)
         )
    }.

%!  last_verb(?Class)// is semidet.

last_verb(Class) -->
    at(Left, _, _),
    { member(label(Form, Last, _, _, _), Left),
      fits(verbal, Form, Last)
    },
    !,
    { fits(Class, Form, Last) }.
