:- encoding(utf8).
:- module(costs,
          [ cost/2,
            limit/2
          ]).

/** <module> What everything costs

The cheapest analysis wins. An error costs about 100, so it is assumed only
where nothing else works. Correct but less usual German costs far less. A doubt
stands between: when it wins, the verdict is `unsure`.
*/

%!  cost(?Name, ?Cost:integer) is nondet.

% Correct German, in the order of how little it is expected.
cost(noun_phrase,             2).   % one long phrase is likelier than two short ones
cost(attachment,              1).
cost(genitive,                1).
cost(coordination,            2).
cost(focus,                   3).
cost(time_phrase,             3).
cost(object_of_adjective,     3).
cost(modified_attribute,      3).
cost(comparison,              4).
cost(order,                   4).
cost(insertion,               4).
cost(apposition,              6).
cost(object_first,            6).
cost(asyndeton,               6).
cost(address,                 6).
cost(expletive,               8).
cost(participle_as_adjective, 8).
cost(measure_phrase,          8).
cost(subjectless,            10).
cost(bare_infinitive,        10).
cost(unintroduced_condition, 10).
cost(verbless,               12).
cost(signature,              12).
cost(reporting_clause,       12).
cost(object_follows,         15).
cost(extended_attribute,     15).
cost(bare_nominalisation,    15).
cost(open_list,              15).
cost(new_line,               15).
cost(addition,               20).
cost(gapping,                20).
cost(name_with_article,      20).
cost(headless,               25).
cost(participle_as_adverb,   25).
cost(lone_dependent,         30).
cost(loose_apposition,       30).
cost(fronted_verb,           30).
cost(participial_phrase,     30).
cost(floating_quantifier,    30).
cost(noun_as_name,           35).
cost(far_conjunct,           40).
cost(clause_after_thing,     45).
cost(clause_as_phrase,       45).
cost(unlikely_dative,        45).
cost(pronoun_before_noun,    50).

% Possible, but a learner has far more often made the error that looks the same.
cost(bare_ellipsis,          80).
cost(participle_before_object, 85).
cost(name_like_noun,         90).
cost(thing_acts_on_person,  103).
cost(unreported_speech,     105).
cost(thing_as_dative,       105).
cost(sudden_imperative,     105).
cost(adjective_as_noun,     115).
cost(infinitive_as_noun,    115).
cost(participle_after_noun, 105).
cost(attribute_as_adverb,   105).
cost(stray_demonstrative,   105).
cost(endless_list,          110).
cost(article_as_verb,       135).

% Surcharges on an error that is a long shot.
cost(second_choice,           5).
cost(misplaced_finite,       10).
cost(run_on,                 20).
cost(real_word,              35).
cost(unmarked_genitive,      35).

% Wrong forms in one noun phrase mostly have one cause, so more of them add little.
cost(one_form,              100).
cost(two_forms,             125).
cost(more_forms,            150).

% Unmet expectations.
cost(comma,                  70).   % the commonest error of all
cost(full_stop,              60).   % the capital after it is half the evidence
cost(no_comma,               75).
cost(article,                80).
cost(no_article,             80).
cost(detached_prefix,        80).
cost(meaning,                88).   % below any change of form, which would only hide it
cost(reflexive_agreement,    90).
cost(imperative,             90).
cost(auxiliary,              95).
cost(forefield,              95).
cost(agreement,              98).   % the verb yields before its subject does
cost(short_participle,       60).
cost(verb_form,             100).
cost(reflexive,             105).
cost(no_subject,             90).   % the same subject twice
cost(no_reflexive,          108).
cost(preposition,           115).
cost(subject,               115).
cost(finite_verb,           130).

% Error rules that read wrong words as a category, unless they name a cost.
cost(rule,                  100).
cost(first_language,        -15).   % for a rule that is typical of the learner

% Slips of the pen. The distance of the spelling is added.
cost(slip(none),              0).
cost(slip(name),              0).
cost(slip(unlisted),         40).
cost(slip(capital),          75).
cost(slip(lower_case),       75).
cost(slip(mistaken),        102).
cost(slip(umlaut),           90).
cost(slip(eszett),           90).
cost(slip(verb),             90).
cost(slip(plural),           90).
cost(slip(comparative),      90).
cost(slip(twice),            85).
cost(slip(apart),            85).
cost(slip(split),           100).
cost(slip(unknown),         100).
cost(slip(distant),         100).

% Doubts. One that costs less than an error keeps that error from being claimed.
cost(incomplete,             60).
cost(extraposed,             85).
cost(loose_phrase,           90).
cost(dative_in_idiom,        95).
cost(nouns_in_a_row,         97).
cost(half_a_frame,          107).
cost(object_passed_over,    110).
cost(free_dative,           110).
cost(gapped_clause,         110).
cost(stray_phrase,          150).

% Falling into pieces.
cost(break,                 130).
cost(word_in_piece,          22).
cost(piece,                   6).
cost(stranded_word,         130).   % dearer than the error that joins it to its phrase

%!  limit(?Name, ?Value:integer) is nondet.

limit(close_rivals,        5).          % further edges of a category over the same words ...
limit(close_margin,       70).          % ... that are at most this much dearer than the cheapest,
limit(dear_rivals,         4).          % and those beyond ...
limit(dear_margin,       125).          % ... up to this
limit(likely_reading,     25).          % what a reading may cost and still rule others out
limit(noun_phrases,        4).          % in one clause
limit(checks,             10).          % for clauses of one kind and like cost over the same words
limit(check_rounds, [140, 230]).        % what a clause's valency may cost, tried in turn
limit(clause_margin,     110).          % how much dearer a clause may be than one as long or longer
limit(antecedents,         3).          % nouns that a relative pronoun may go back to
limit(trust_distance,      2).          % words between a finding and what was not understood
limit(subject_distance,    5).          % the same for a verb, whose subject may be among it
limit(rival_margin,       30).          % how much dearer an alternative may be
limit(inferences,    250_000).          % for one sentence
limit(rule_inferences, 100_000).        % for one rule's condition
