:- encoding(utf8).
% The stages of German word order, and the accuracy of case and agreement.

indicator('word_order.svo', [
    language(de),
    title("subject, verb, object"),
    stage(1),
    pattern([clause(kind(main), first(subject), verb_place(right))]),
    agrees(true),
    right("[Ich kaufe] ein Buch."),
    absent("Heute kaufe ich ein Buch.")
]).

indicator('word_order.fronting', [
    language(de),
    title("adverb or other phrase in front"),
    stage(2),
    pattern([clause(kind(main), first(other))]),
    right("[Heute ich kaufe] ein Buch."),
    right("[Heute kaufe] ich ein Buch."),
    absent("Ich kaufe heute ein Buch.")
]).

indicator('word_order.bracket', [
    language(de),
    title("verb bracket"),
    stage(3),
    pattern([bracket(closed(Closed))]),
    agrees(Closed),
    right("Ich [habe ein Buch gekauft]."),
    right("Ich [stehe früh auf]."),
    wrong("Ich [habe gekauft] ein Buch."),
    wrong("Ich [räume auf] mein Zimmer."),
    wrong("Der Zug [abfährt] um acht."),
    absent("Ich habe geschlafen.")
]).

indicator('word_order.inversion', [
    language(de),
    title("inversion"),
    stage(4),
    pattern([clause(kind(main), first(other), verb_place(right))]),
    agrees(true),
    right("[Heute kaufe] ich ein Buch."),
    absent("Wo wohnst du?")
]).

indicator('word_order.inversion'/missing, [
    language(de),
    title("inversion"),
    stage(4),
    pattern([clause(kind(main), first([other, question_word]), verb_place(wrong))]),
    agrees(false),
    wrong("[Heute ich kaufe] ein Buch.")
]).

indicator('word_order.verb_last', [
    language(de),
    title("verb last in a subordinate clause"),
    stage(5),
    pattern([clause(kind(subordinate), verb_place(right))]),
    agrees(true),
    right("Er bleibt hier, [weil er Fieber hat]."),
    absent("Er bleibt hier, weil es regnet.")
]).

indicator('word_order.verb_last'/missing, [
    language(de),
    title("verb last in a subordinate clause"),
    stage(5),
    pattern([clause(kind(subordinate), verb_place(wrong))]),
    agrees(false),
    wrong("Er bleibt hier, [weil er hat] Fieber.")
]).

indicator('accuracy.case', [
    language(de),
    title("case after verbs and prepositions"),
    stage(3),
    pattern([noun_phrase(not(case(nominative)), case_agrees(Agrees), not(case_agrees(unknown)))]),
    agrees(Agrees),
    details([case]),
    right("Ich helfe [dem Mann]."),
    wrong("Ich helfe [den Mann]."),
    absent("Der Mann schläft.")
]).

indicator('accuracy.noun_phrase', [
    language(de),
    title("agreement in the noun phrase"),
    stage(2),
    pattern([noun_phrase(words_agree(Agrees), not(words_agree(unknown)))]),
    agrees(Agrees),
    right("[Das kleine Kind] spielt."),
    wrong("[Der Kind] spielt."),
    absent("Kinder spielen.")
]).

indicator('accuracy.verb', [
    language(de),
    title("agreement of subject and verb"),
    stage(1),
    pattern([finite_verb(agrees(Agrees))]),
    agrees(Agrees),
    right("Du [spielst] gut."),
    wrong("Du [spielen] gut.")
]).
