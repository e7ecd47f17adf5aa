:- encoding(utf8).
:- module(reflexives,
          [ reflexive//4,
            same_person/2
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../symbols').
:- use_module('../lexicon/pronouns').
:- use_module(agreement).

/** <module> Objects that refer to the subject */

%!  reflexive(+Phrase, +Case, +Clause, +Subject)// is semidet.
%
%   Phrase is the pronoun in Case that refers to Subject, or is meant to be.

% "[Ich freue] mich"
reflexive(Phrase, Case, clause(_, _, Verb, _, _), subject(Persons, _)) -->
    { Phrase = np(_, _, forms(Written, _, _, _), head(_, Kind, Lemma, _, _)),
      (   Kind == personal
      ->  memberchk(Lemma, [ich, du, wir, ihr]),
          \+ value_of(Written, case, nominative)
      ;   memberchk(Kind, [reflexive, reciprocal])
      ),
      in_any_case(Persons, SamePerson),
      case_symbol(Case, InCase),
      unify(SamePerson, InCase, Expected)
    },
    (   { Written /\ Expected =\= 0 }
    ->  []
    ;   { Kind == reflexive ; Written /\ SamePerson =\= 0 }
    ->  { in_any_case(Written, Own),
          ( Kind == personal -> Who is Own /\ SamePerson ; Who = Persons ),
          reflexive_form(Who, Case, Form)
        },
        unmet(reflexive_agreement(Phrase, Verb, Expected, Form))
    ),
    note(role(object, Phrase)).

%!  same_person(+Phrase, +Subject) is semidet.

% "wir ... uns"
same_person(np(_, _, _, head(_, personal, Lemma, _, _)),
            subject(_, np(_, _, _, head(_, personal, Lemma, _, _)))) :-
    memberchk(Lemma, [ich, du, wir, ihr]).
