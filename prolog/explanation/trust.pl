:- encoding(utf8).
:- module(trust,
          [ trusted/4
          ]).
:- use_module('../parser/chart').
:- use_module('../costs').

/** <module> Which findings are safe to teach

A wrong ending or spelling shows in a phrase alone. A finding about word order,
a missing word or the subject rests on the analysis of a whole clause, and next
to words that were not understood, or on top of another such finding, that
analysis is a guess. Those findings become doubts.
*/

%!  trusted(+Findings0:list, +Doubts0:list, -Findings:list, -Doubts:list) is det.

trusted(Findings0, Doubts0, Findings, Doubts) :-
    partition(is_guess(Findings0, Doubts0), Findings0, Guesses, Findings),
    findall(doubt(piece, From, To), ( member(Guess, Guesses), stretch(Guess, From, To) ), New),
    append(Doubts0, New, Doubts).

is_guess([Only], _, Only) :-
    may_be_a_name(Only),
    !.
is_guess(Findings, Doubts, Finding) :-
    rests_on_clause(Finding),
    stretch(Finding, From, To),
    (   member(doubt(piece, Start, End), Doubts),
        (   is_verb_agreement(Finding)
        ->  limit(subject_distance, Distance)
        ;   limit(trust_distance, Distance)
        ),
        Start < To + Distance,
        End > From - Distance
    ;   member(Other, Findings),
        Other \== Finding,
        rests_on_clause(Other),
        stretch(Other, Start, End),
        Start < To,
        End > From,
        is_order(Finding),
        is_order(Other)
    ;   splits_phrase(Finding)
    ;   Finding = finding('punctuation.end', _, _, _, _, _),
        member(doubt(unknown_word, _, From), Doubts)
    ),
    !.

rests_on_clause(finding(Code, _, _, Message, _, _)) :-
    (   Message = key(Key, _)
    ->  memberchk(Key, ['agreement.verb', 'agreement.verb.shared', 'agreement.number.noun',
                        'agreement.case.genitive'])
    ;   Message = rule(Id, _),
        (   member(Family, ['order.', 'missing.', 'extra.', 'semantic.']),
            sub_atom(Code, 0, _, _, Family)
        ->  true
        ;   memberchk(Id, ['punctuation.comma/main', 'punctuation.comma/closing',
                           'punctuation.comma/infinitive', 'punctuation.end/inside',
                           'choice.conjunction/das', 'form.verb/infinitive', 'form.verb/participle',
                           'spelling.unknown/denn'])
        )
    ).

% An unknown word with a capital, standing alone in a sentence that has no other fault.
may_be_a_name(finding('spelling.unknown', At-Next, _, _, _, _)) :-
    At > 1,
    reading_at(At, name(_, _, _, unknown)),
    Before is At - 1,
    ( likely_at(Before, verb(_, _, finite(_, _))) ; reading_at(Before, mark(_)) ),
    \+ likely_at(Before, determiner(_, _, _)),
    ( reading_at(Next, mark(',')) ; likely_at(Next, verb(_, _, finite(_, _))) ).

is_verb_agreement(finding(_, _, _, key(Key, _), _, _)) :-
    memberchk(Key, ['agreement.verb', 'agreement.verb.shared']).

is_order(finding(Code, _, _, _, _, _)) :-
    sub_atom(Code, 0, _, _, 'order.').

% No article or subject is missing between an article or adjective and its noun.
splits_phrase(finding(Code, _, [replace(At, At, _)|_], _, _, _)) :-
    memberchk(Code, ['missing.article', 'missing.subject', 'missing.preposition']),
    Before is At - 1,
    (   likely_at(Before, determiner(_, Kind, _)),
        memberchk(Kind, [definite, indefinite, question]),
        \+ ( Earlier is Before - 1, reading_at(Earlier, mark(',')) )
    ;   likely_at(Before, adjective(_, _, _, Ending, _)),
        Ending \== '',
        \+ likely_at(Before, verb(_, _, _))
    ;   likely_at(Before, owner(_))
    ).

% The words that a finding changes, or else those that it is about. A gap counts as the next word.
stretch(finding(_, Span, Edits, _, _, _), From, To) :-
    findall(At, ( member(Edit, Edits), arg(_, Edit, At), integer(At) ), Bounds),
    (   Bounds == []
    ->  Span = From-End
    ;   min_list(Bounds, From),
        max_list(Bounds, End)
    ),
    To is max(End, From + 1).
