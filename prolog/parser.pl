:- encoding(utf8).
:- module(parser,
          [ parse/3
          ]).
:- use_module('parser/chart').
:- use_module('parser/search').
:- use_module(lexicon).
:- use_module(grammar).

/** <module> From the words of a sentence to its cheapest analyses */

%!  parse(+Words:list, +Count, -Analyses:list(pair)) is det.
%
%   Up to Count analyses as Cost-Tree, the cheapest first. Words are as in
%   sentence_entries/2. The chart stays open for the explanation.

parse(Words, Count, Analyses) :-
    sentence_entries(Words, Entries),
    open_chart(Entries),
    analyses(step, start, Count, Analyses).
