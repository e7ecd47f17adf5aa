:- encoding(utf8).
:- module(indicators, []).
:- use_module('../french/word_classes').
:- use_module(compiler).
:- use_module(matching).

/** <module> The stage indicators

The files in indicators/ are written in the language of docs/profile.md, just
like a linguist's. Their conditions, and a linguist's, see what this module imports.
*/

term_expansion(indicator(Name, Properties), Clauses) :-
    prolog_load_context(variable_names, Names),
    prolog_load_context(stream, Stream),
    source_location(Path, Line),
    line_count(Stream, LastLine),
    file_base_name(Path, Base),
    atom_concat('profile/indicators/', Base, File),
    Place = place(File, Line, LastLine),
    indicator_clauses(indicator(Name, Properties), Names, indicators, Place, Clauses).

:- include(indicators/tenses).
:- include(indicators/conjugation).
:- include(indicators/negation).
:- include(indicators/pronouns).
:- include(indicators/noun_groups).
:- include(indicators/predicates).
:- include(indicators/elision).
:- include(indicators/subordination).
:- include(indicators/german).
