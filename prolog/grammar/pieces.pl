:- encoding(utf8).
:- module(pieces,
          [ break//1,
            piece//1
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../costs').
:- use_module('../lexicon/particles').
:- use_module(agreement).
:- use_module(noun_phrases).
:- use_module(adverbials).
:- use_module(main_clauses).
:- use_module(dependent_clauses).
:- use_module(clause_links).

/** <module> Going through a sentence that does not parse */

%!  break(-State)// is semidet.
%
%   From here on the sentence is not understood.

break(lost) -->
    \+ ahead(end),
    prefer(break).

%!  piece(-State)// is nondet.
%
%   A phrase is still checked, and a clause can start anew.

piece(done) -->
    ahead(end).
piece(lost) -->
    here(From),
    (   noun_phrase(Phrase),
        { case_symbol(any, Any) },
        govern(Phrase, Any, phrase)
    ;   adverbial(_)
    ;   comma_before_subordinator
    ;   ( strands -> prefer(stranded_word) ; [] ),
        word(form(_))
    ),
    here(To),
    { cost(word_in_piece, Each), Price is Each * (To - From) },
    pay(Price),
    doubt(piece, From, To).
piece(after(none, Clause)) -->
    \+ ahead(mark('–')),
    (   ahead(mark(','))
    ->  dependent_link(none, Clause)
    ;   ( ahead(subordinator(_, _)) ; ahead(form(um)) ),
        (   starts_clause
        ->  dependent_clauses(_), { Clause = none }
        ;   dependent_link(none, Clause)
        )
    ).
piece(after(Clause, none)) -->
    (   word(mark(_)), ( [] ; word(conjunction(_, _)) )
    ;   word(conjunction(_, plain))
    ),
    main_clause(Clause),
    { Clause \= clause(_, said(subject(_, none), _)) }.

starts_clause -->
    ( here(1) ; behind(mark(_)) ; behind(conjunction(_, _)) ; behind(focus(_)) ),
    !.

% "[...] dass": whatever follows, a comma belongs before it.
comma_before_subordinator -->
    \+ starts_clause,
    here(At),
    word(subordinator(Word, _)),
    { plain_subordinator(Word) },
    unmet(comma(gap(At), content)).

% Words that are only to be left alone if no phrase will have them.
strands -->
    here(At),
    (   ahead(subordinator(Word, _))
    ->  { plain_subordinator(Word) },
        \+ starts_clause
    ;   (   ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ; ahead(determiner(_, _, _)) )
        ;   { reading_at(At, adjective(_, _, _, Ending, _)), Ending \== '' }
        )
    ->  { Next is At + 1, \+ reading_at(Next, mark(_)) }
    ).
