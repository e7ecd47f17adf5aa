:- encoding(utf8).
:- module(error_rules, []).
:- use_module('parser/notation').
:- use_module('parser/chart').
:- use_module(symbols).
:- use_module(semantics).
:- use_module(lexicon).
:- use_module('lexicon/adjective_classes').
:- use_module('lexicon/complements').
:- use_module('lexicon/particles').
:- use_module('lexicon/prepositions', [preposition/2]).
:- use_module('lexicon/set_phrases').
:- use_module('lexicon/verb_classes').
:- use_module('grammar/agreement').
:- use_module('rule_language/features').
:- use_module('rule_language/compiler').

/** <module> The anticipated errors

The files in error_rules/ are written in the language of docs/writing-rules.md,
just like an instructor's. Here they are compiled into the grammar.
*/

term_expansion(error_rule(Name, Properties), Clauses) :-
    prolog_load_context(variable_names, Names),
    prolog_load_context(stream, Stream),
    source_location(Path, Line),
    line_count(Stream, LastLine),
    file_base_name(Path, Base),
    atom_concat('error_rules/', Base, File),
    rule_clauses(error_rule(Name, Properties), Names, error_rules, place(File, Line, LastLine),
                 Clauses).

% A variable that only a message uses is no mistake.
:- style_check(-singleton).

% Of the `unmet` rules for one expectation, the first that holds wins, so the order matters.
:- include(error_rules/word_order).
:- include(error_rules/verbs).
:- include(error_rules/subjects).
:- include(error_rules/articles).
:- include(error_rules/preposition_articles).
:- include(error_rules/prepositions).
:- include(error_rules/place_prepositions).
:- include(error_rules/time_prepositions).
:- include(error_rules/pronouns).
:- include(error_rules/conjunctions).
:- include(error_rules/clause_openers).
:- include(error_rules/paired_conjunctions).
:- include(error_rules/questions).
:- include(error_rules/comparison).
:- include(error_rules/negation).
:- include(error_rules/word_choice).
:- include(error_rules/quantities).
:- include(error_rules/verb_choice).
:- include(error_rules/meaning).
:- include(error_rules/punctuation).
:- include(error_rules/capitals).
:- include(error_rules/compounds).
:- include(error_rules/spelling).
:- include(error_rules/english_speakers).
:- include(error_rules/french_speakers).
