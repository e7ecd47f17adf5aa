:- encoding(utf8).
:- module(json_answer,
          [ json_text/2
          ]).

/** <module> Answers as JSON

library(http/json) would do, but loading it takes longer than the whole first
answer may, and some packagings of SWI-Prolog leave it out.
*/

%!  json_text(+Term, -Text:string) is det.
%
%   A list is an array, and so is a compound term: f(a, 1) is ["f", "a", 1],
%   but a-b is ["a", "b"]. Atoms and strings are strings, except for `null`.

json_text(Term, Text) :-
    phrase(json(Term), Pieces),
    atomics_to_string(Pieces, Text).

json(Term) --> { var(Term) ; Term == null }, !, [null].
json(Term) --> { number(Term) }, !, [Term].
json(Term) --> { is_list(Term) }, !, ['['], elements(Term), [']'].
json(Left-Right) --> !, json([Left, Right]).
json(Term) --> { compound(Term) }, !, { Term =.. List }, json(List).
json(Term) --> ['"'], escaped(Term), ['"'].

elements([]) --> [].
elements([Only]) --> !, json(Only).
elements([First|Others]) --> json(First), [','], elements(Others).

% Control characters stay as they are: the reader in Python accepts them.
escaped(Text) -->
    (   { split_string(Text, "\"\\", "", [_]) }
    ->  [Text]
    ;   { atom_chars(Text, Characters) },
        characters(Characters)
    ).

characters([]) --> [].
characters([Character|Characters]) -->
    ( { Character == '"' ; Character == '\\' } -> ['\\', Character] ; [Character] ),
    characters(Characters).
