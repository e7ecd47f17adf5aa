:- encoding(utf8).
:- module(english_classes,
          [ fits/3,
            upos/3,
            grammar_symbol/2
          ]).

/** <module> The word classes that the rules choose between

They are finer than the thesis's codes where the phrases or Universal Dependencies need it: `this`
is always NP211, but a determiner in "this book" and a pronoun in "this is".

The Form of a verb is base, present, s, past, ing or participle.
*/

% class(Class, UniversalPartOfSpeech, SymbolInTheProbabilityGrammar)
class(noun(_),        'NOUN',  n).
class(time,           'NOUN',  n).        % today
class(name,           'PROPN', name).
class(number,         'NUM',   num).
class(ordinal,        'ADJ',   ord).
class(pronoun(_),     'PRON',  pron).     % subject, object, either or other
class(wh,             'PRON',  wh).
class(relative,       'PRON',  wh).
class(there,          'PRON',  there).
class(article,        'DET',   art).
class(determiner,     'DET',   det).
class(wh_determiner,  'DET',   wh).
class(possessive,     'PRON',  poss).
class(quantity,       'ADJ',   det).      % many, few, other
class(genitive,       'PART',  '\'s').
class(verb(_),        'VERB',  v).
class(attribute,      'VERB',  participle).  % a running man
class(be(_),          'AUX',   be).
class(exists(_),      'VERB',  be).       % there is
class(have(_),        'AUX',   have).
class(do(_),          'AUX',   do).
class(modal,          'AUX',   modal).
class(not,            'PART',  not).
class(to,             'PART',  to).
class(adjective,      'ADJ',   adj).
class(adverb,         'ADV',   adv).
class(degree,         'ADV',   adv).      % very
class(wh_adverb,      'ADV',   wh).
class(particle,       'ADP',   particle). % get up
class(preposition,    'ADP',   prep).
class(before_gerund,  'SCONJ', prep).     % by working
class(subordinator,   'SCONJ', conj).
class(coordinator,    'CCONJ', conj).
class(interjection,   'INTJ',  interjection).
class(stop,           'PUNCT', mark).
class(comma,          'PUNCT', mark).
class(mark,           'PUNCT', mark).
class(symbol,         'SYM',   symbol).

%!  upos(+Class, +Form, -Upos) is det.

upos(Class, Form, Upos) :-
    (   Class == pronoun(other),
        memberchk(Form, [all, some, any, both, each, either, neither, another])
    ->  Upos = 'DET'
    ;   once(class(Class, Upos, _))
    ).

%!  grammar_symbol(+Class, -Symbol) is det.

grammar_symbol(Class, Symbol) :-
    once(class(Class, _, Symbol)).

%!  fits(+Pattern, +Form, +Class) is semidet.
%
%   Pattern is a class, a group of classes, words(Forms), `any`, or a list of alternatives.

fits(any, _, _) :-
    !.
fits([Pattern|Patterns], Form, Class) :-
    !,
    (   fits(Pattern, Form, Class)
    ->  true
    ;   fits(Patterns, Form, Class)
    ).
fits(words(Forms), Form, _) :-
    !,
    memberchk(Form, Forms).
fits(Pattern, _, Class) :-
    (   Pattern = Class
    ->  true
    ;   in_group(Class, Pattern)
    ->  true
    ).

% The groups below become one fact for each member, since the rules ask for them all the time.
term_expansion(group(Group, Classes), Facts) :-
    findall(in_group(Class, Group), member(Class, Classes), Facts).
term_expansion(verb_group(Group, Forms), Facts) :-
    findall(in_group(Class, Group),
            ( member(Form, Forms),
              member(Class, [verb(Form), be(Form), exists(Form), have(Form), do(Form)])
            ),
            Facts).

group(head, [noun(_), name]).
group(modifier, [number, ordinal, adjective, attribute, quantity]).
group(specifier, [article, determiner, wh_determiner, possessive, genitive]).
group(nominal,
      [ noun(_), name, time, pronoun(_), number, ordinal, adjective, attribute, quantity, article,
        determiner, wh_determiner, possessive, genitive
      ]).
group(personal_subject, [pronoun(subject), pronoun(either), there]).
group(subject, [pronoun(subject), pronoun(either), there, pronoun(other), noun(_), name, time]).
group(question_word, [wh, wh_determiner, wh_adverb]).
group(adverbial, [adverb, degree, not]).
group(pause, [stop, comma, mark]).
group(boundary, [stop, comma, mark, coordinator, subordinator, interjection]).
group(auxiliary, [be(_), exists(_), have(_), do(_), modal]).
group(verbal, [modal]).
group(finite, [modal]).
group(form(present), [modal]).
verb_group(verbal, [_]).
verb_group(finite, [present, s, past]).
verb_group(form(Form), [Form]).
