:- encoding(utf8).
:- module(profile,
          [ profile_answer/2
          ]).
:- use_module(limited).
:- use_module('french/pieces').
:- use_module('profile/german').
:- use_module('profile/indicators').
:- use_module('profile/matching').
:- use_module('rule_language/registry').

/** <module> The requests of `tutor profile`

A parser turns a sentence into pieces, such as words and verb groups, and the
indicators are patterns over these.
*/

%!  profile_answer(+Request, -Answer) is det.
%
%   A passage is answered with profiled(Found, Words), and a German one may be too_hard(_).

profile_answer(indicators, Indicators) :-
    findall(Id-Details, indicator_details(Id, Details), Indicators).
profile_answer(french(Passages), Answers) :-
    findall(Answer,
            ( member(passage(Tokens, Phrases, IsSentence), Passages),
              once(french_pieces(Tokens, Phrases, IsSentence, Pieces)),
              profiled(fr, Pieces, Answer)
            ),
            Answers).
profile_answer(german(Words), Answer) :-
    limited(german_pieces(Words, Pieces), _, parsed, Outcome),
    ( Outcome == parsed -> profiled(de, Pieces, Answer) ; Answer = Outcome ).

profiled(Language, Pieces, profiled(Found, Words)) :-
    indicators_in(Language, Pieces, Found),
    findall(Word, ( member(Piece, Pieces), tagged(Piece, Pieces, Word) ), Words).

% A word as Position-Text, where spaces part its category, guess, inflection and lemma. One
% text is much quicker to send than a list. A verb's subject settles its tense and person.
tagged(piece(word, At, _, Features), Pieces, At-Text) :-
    memberchk(lemma(Lemma), Features),
    memberchk(category(Category), Features),
    memberchk(guess(Guess), Features),
    (   Category == verb,
        member(piece(verb_group, _, _, Group), Pieces),
        memberchk(head(At), Group)
    ->  memberchk(finite_tense(Tense), Group),
        ( memberchk(agrees(true), Group) -> append(Features, Group, Known) ; Known = Features ),
        inflection([tense(Tense)|Known], [tense(_), kind(_), number(_), person(_)], Values, [Lemma])
    ;   inflection(Features, [kind(_), number(_), person(_), gender(_)], Values, [Lemma])
    ),
    atomic_list_concat([Category, Guess|Values], ' ', Text).

inflection(_, []) -->
    [].
inflection(Features, [Feature|Others]) -->
    (   { memberchk(Feature, Features) }
    ->  { arg(1, Feature, Value) },
        [Value]
    ;   [none]
    ),
    inflection(Features, Others).
