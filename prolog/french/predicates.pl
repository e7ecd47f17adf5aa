:- encoding(utf8).
:- module(french_predicates,
          [ predicate//2
          ]).
:- use_module(agreement).
:- use_module(subjects).
:- use_module(tenses).
:- use_module(word_classes).
:- use_module(words).

/** <module> The agreement of participles, and of adjectives after "être"

Only what is certain is judged. The object that "que" stands for is not, for one.
*/

%!  predicate(+Clause, +Subject)// is det.
%
%   A piece for the participle of Clause and one for its adjective, where these can be judged.

predicate(Clause, Subject) -->
    judged(participle, Clause, Subject),
    judged(adjective, Clause, Subject).

judged(Kind, Clause, Subject) -->
    { wanted(Kind, Clause, Subject, Word, Wanted),
      Word = word(At, _, _, reading(_, _, Lemma, Symbol, none, _)),
      !,
      agreement(Symbol, Wanted, Agrees),
      Next is At + 1
    },
    [piece(predicate, At, Next, [kind(Kind), lemma(Lemma), agrees(Agrees)])].
judged(_, _, _) -->
    [].

% "les portes ont été [fermées]"
wanted(participle, Clause, Subject, Word, Wanted) :-
    Clause = clause(_, _, group(finite(_), _, _, Words), _),
    with_role(passive, Words, Word),
    !,
    of_subject(Clause, Subject, Wanted).
wanted(participle, Clause, Subject, Word, Wanted) :-
    Clause = clause(_, _, group(finite(_), _, _, Words), _),
    with_role(participle, Words, Word),
    with_role(verb, Words, word(_, _, _, reading(_, _, Auxiliary, _, _, _))),
    after_auxiliary(Auxiliary, Clause, Subject, Word, Wanted).
% "elle est très [petite]"
wanted(adjective, Clause, Subject, Word, Wanted) :-
    Clause = clause(_, _, group(finite(_), _, _, Words), After),
    main_verb(Words, Verb),
    in_class(Verb, copula),
    skip_adverbs(After, [group(adjective, _, _, Own)|Later]),
    with_role(head, Own, Word),
    Word = word(_, _, _, reading(_, _, Lemma, _, _, _)),
    \+ in_class(Lemma, may_not_agree),
    \+ begins_compound(Lemma, Later),
    of_subject(Clause, Subject, Wanted).

% "elle est [partie]", "elle s'est [levée]"; in "elle est [mangé] une pomme" the fault is "est"
after_auxiliary(être, Clause, Subject, word(_, _, _, reading(_, _, Verb, _, _, _)), Wanted) :-
    Clause = clause(_, _, group(_, _, _, Words), After),
    (   member(word(_, _, pronoun, reading(_, _, Pronoun, Own, _, _)), Words),
        reflexive(Pronoun, Own, Subject)
    ->  in_class(Verb, direct_reflexive),
        \+ object_follows(After)
    ;   in_class(Verb, takes_être)
    ->  true
    ;   \+ object_follows(After)
    ),
    of_subject(Clause, Subject, Wanted).
% "je les ai [vus]", but "je les ai [fait] venir"
after_auxiliary(avoir, clause(_, _, group(_, _, _, Words), After), _, Word, [[number(plural)]]) :-
    memberchk(word(_, les, pronoun, _), Words),
    Word = word(_, _, _, reading(_, _, Verb, _, _, _)),
    \+ in_class(Verb, modal),
    \+ memberchk(group(infinitive, _, _, _), After).
% "elle a [mangée] une pomme". The bare form shows no agreement, and is not counted.
after_auxiliary(avoir, Clause, subject(_, _, _), Word, Bare) :-
    Word = word(_, _, _, reading(_, _, Verb, Symbol, _, _)),
    Bare = [[gender(masculine), number(singular)]],
    \+ agree(Symbol, Bare),
    \+ in_class(Verb, only_être),
    \+ object_may_precede(Clause).

object_follows([group(noun(determined, _), _, _, _)|_]).

% "je l'ai vue", "la fille que j'ai vue", "quelle fille as-tu vue"
object_may_precede(clause(Opening, Before, group(_, _, _, Words), _)) :-
    (   with_role(pronoun, Words, _)
    ;   Opening = opened(group(Class, _, _, _), _),
        ( Class == subordinator(que) ; Class = relative(_) )
    ;   Opening \== main,
        Before \= [group(subject(_), _, _, _)|_]
    ;   with_role(inverted, Words, _)
    ;   member(Group, Before),
        ( asks_which(Group) ; Group = group(preposition, _, _, [word(_, _, comparison, _)]) )
    ),
    !.

% "bon marché", "haut placés", "bleu et blanc"
begins_compound(Lemma, [group(Next, _, _, _)|_]) :-
    (   memberchk(Next, [adjective, participle, noun(bare, _)])
    ;   in_class(Lemma, colour),
        ( Next = coordinator(_) ; Next == mark(comma) )
    ),
    !.

% The gender and number that the subject asks for. It must be known, and agree with its verb.
of_subject(clause(_, Before, group(finite(Forms), _, _, Words), _), Subject, Wanted) :-
    Subject = subject(Kind, Symbol, sure),
    Kind \== shared,
    merged(Symbol, Forms, Fitting),
    Fitting \== [],
    findall(Role-Lemma,
            ( ( member(group(_, _, _, Own), Before) ; Own = Words ),
              member(word(_, _, Role, reading(_, _, Lemma, _, _, _)), Own)
            ),
            Earlier),
    \+ ( member(Word, Earlier), goes_by_sense(Word) ),
    (   member(head-Noun, Earlier),
        in_class(Noun, either_gender)
    ->  Asked = [number]
    ;   Asked = [number, gender]
    ),
    maplist(include(is_one_of(Asked)), Fitting, Wanted).

% "beaucoup de neige est tombé", "on est allés", "une espèce de fou est entré"
goes_by_sense(quantifier-_).
goes_by_sense(Role-Lemma) :-
    memberchk(Role, [head, inverted]),
    in_class(Lemma, goes_by_sense).

is_one_of(Names, Feature) :-
    functor(Feature, Name, 1),
    memberchk(Name, Names).
