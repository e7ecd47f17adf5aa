:- encoding(utf8).

% Question words.

error_rule('choice.word'/wann, [
    pattern([Word = word(form(wenn), first, next([verb_form(finite)]))]),
    reads_as(adverbial),
    if(is_one_question),
    cost(70),
    fix(replace(Word, "wann")),
    l1(en),
    l1(fr),
    message(en, "A question about the time begins with “wann”. “wenn” states a condition."),
    message(de, "Nach der Zeit fragt man mit „wann“. „wenn“ nennt eine Bedingung."),
    message(fr, "Pour demander le moment, il faut « wann ». « wenn » pose une condition."),
    wrong("Wenn beginnt der Kurs?", "Wann beginnt der Kurs?"),
    right("Wenn der Kurs beginnt, gehen wir.")
]).

is_one_question :-
    reading_at(_, mark('?')),
    \+ reading_at(_, mark(',')).

error_rule('choice.word'/wo, [
    pattern([Word = word(form(wer), first, next([form([wohnst, lebst, arbeitest, studierst])]))]),
    reads_as(adverbial),
    cost(60),
    fix(replace(Word, "wo")),
    l1(en),
    message(en, "“wer” asks for a person. For a place, ask “wo”."),
    message(de, "„wer“ fragt nach einer Person. Nach dem Ort fragt „wo“."),
    message(fr, "« wer » désigne une personne. Pour le lieu, il faut « wo »."),
    wrong("Wer arbeitest du?", "Wo arbeitest du?"),
    right("Wer arbeitet hier?")
]).

error_rule('choice.word'/woher, [
    pattern([Word = word(form(wo), first), verb(lemma(kommen), verb_form(finite)),
             pronoun(form([du, ihr, 'Sie', er, sie]), next([form(?)]))]),
    fix(replace(Word, "woher")),
    message(en, "“wo” asks where someone is. For where they come from, ask “woher”."),
    message(de, "„wo“ fragt nach dem Ort. Nach der Herkunft fragt „woher“."),
    message(fr, "« wo » demande où l’on est. Pour l’origine, il faut « woher »."),
    wrong("Wo kommt ihr?", "Woher kommt ihr?"),
    right("Wo kommt ihr her?")
]).

error_rule('choice.word'/woher_aus, [
    pattern([Word = word(form([wo, woher]), first),
             verb(lemma(kommen), verb_form(finite)), pronoun(form([du, ihr, 'Sie', er, sie])),
             From = word(form(aus), next([form(?)]))]),
    fix([replace(Word, "woher"), delete(From)]),
    l1(en),
    message(en, "“woher” alone asks where someone is from; no “{From}” follows."),
    message(de, "Nach der Herkunft fragt „woher“ allein, ohne „{From}“."),
    message(fr, "« woher » suffit pour demander l’origine, sans « {From} »."),
    wrong("Wo kommt ihr aus?", "Woher kommt ihr?"),
    right("Woher kommt ihr?")
]).

error_rule('choice.word'/welcher, [
    pattern([What = word(form(was), first), Noun = noun(next([verb_form(finite)]))]),
    reads_as(forefield),
    if(( is_one_question, which_one(Noun, Which) )),
    cost(60),
    fix(replace(What, Which)),
    l1(en),
    message(en, "“was” stands alone. Before a noun, ask “{fix} {Noun}”."),
    message(de, "„was“ steht allein. Vor einem Nomen fragt man „{fix} {Noun}“."),
    message(fr, "« was » s’emploie seul. Devant un nom, on dit « {fix} {Noun} »."),
    wrong("Was Sprache lernst du?", "Welche Sprache lernst du?"),
    right("Was lernst du?")
]).

which_one(Noun, Which) :-
    \+ has(Noun, [lemma('Zeit')]),
    \+ has(Noun, [next([last])]),
    (   has(Noun, [not(number(singular))]) -> Which = welche
    ;   has(Noun, [gender(feminine)]) -> Which = welche
    ;   has(Noun, [gender(neuter)]) -> Which = welches
    ;   \+ has(Noun, [next([lemma(sein)])]), Which = welchen
    ).

error_rule('choice.word'/price, [
    pattern([How = word(form(wie), first), verb(lemma(kosten), verb_form(finite))]),
    if(\+ reading_at(_, form(man))),
    fix(insert("viel", after(How))),
    message(en, "A price is asked with “wie viel” or “was”."),
    message(de, "Nach dem Preis fragt man mit „wie viel“ oder „was“."),
    message(fr, "On demande le prix avec « wie viel » ou « was »."),
    wrong("Wie kostet das Brot?", "Wie viel kostet das Brot?"),
    right("Was kostet das Brot?")
]).

error_rule('punctuation.end'/asking, [
    % "was", "wer" and "wie" also open exclamations.
    pattern([word(form([wann, warum, wieso, weshalb, wo, woher, wohin, wen, wem]), first),
             verb(verb_form(finite), not(last))]),
    if(( final_mark(Mark), \+ reading_at(_, mark(',')) )),
    fix(replace(Mark, "?")),
    message(en, "This is a question, so it ends with a question mark."),
    message(de, "Das ist eine Frage, also endet sie mit einem Fragezeichen."),
    message(fr, "C’est une question : elle se termine par un point d’interrogation."),
    wrong("Wann beginnt der Kurs.", "Wann beginnt der Kurs?"),
    right("Wie schön ist das."),
    right("Wo du wohnst, weiß ich.")
]).

error_rule('order.preposition'/stranded, [
    pattern([Asking = word(form([was, wo]), first), finite_verb, middle_field,
             Preposition = preposition(next([form(?)]))]),
    reads_as(opening),
    if(question_with(Asking, Preposition, Word)),
    cost(85),
    fix([replace(Asking, Word), delete(Preposition)]),
    l1(en),
    message(en, "A preposition cannot end a question. It joins the question word: “{Word}”."),
    message(de, "Eine Präposition steht nicht am Ende der Frage, sondern im Fragewort: „{Word}“."),
    message(fr, "Une préposition ne termine pas une question. Elle se joint au mot interrogatif : « {Word} »."),
    wrong("Was träumst du von?", "Wovon träumst du?"),
    wrong("Wo bist du von?", "Woher bist du?"),
    right("Was hast du vor?")
]).

question_with(Asking, Preposition, Word) :-
    lemma_of(Preposition, Lemma),
    (   has(Asking, [form(wo)])
    ->  memberchk(Lemma-Word, [von-woher, aus-woher, zu-wohin, nach-wohin])
    ;   function_word(Word, pronominal(Lemma, question))
    ).

error_rule('order.preposition'/person, [
    pattern([Asking = word(form([wem, wen]), first), finite_verb, middle_field,
             Preposition = preposition(next([form(?)]))]),
    reads_as(opening),
    if(fits_case(Asking, Preposition)),
    cost(85),
    fix(move(Preposition, before(Asking))),
    l1(en),
    message(en, "A preposition cannot end a question. It stands before the question word."),
    message(de, "Eine Präposition steht nicht am Ende der Frage, sondern vor dem Fragewort."),
    message(fr, "Une préposition ne termine pas une question. Elle précède le mot interrogatif."),
    wrong("Wem träumst du von?", "Von wem träumst du?"),
    right("Wen rufst du an?")
]).

fits_case(Asking, Preposition) :-
    core_of(Preposition, word(_, preposition(_, Case))),
    memberchk(Case-Form, [dative-wem, accusative-wen]),
    has(Asking, [form(Form)]).

error_rule('order.preposition'/like_prefix, [
    clause([main_verb(lemma([andenken, aufwarten])), Asking = word(form(was), first),
            Preposition = prefix(next([form(?)]))]),
    if(question_with(Asking, Preposition, Word)),
    fix([replace(Asking, Word), delete(Preposition)]),
    l1(en),
    message(en, "A preposition cannot end a question. It joins the question word: “{Word}”."),
    message(de, "Eine Präposition steht nicht am Ende der Frage, sondern im Fragewort: „{Word}“."),
    message(fr, "Une préposition ne termine pas une question. Elle se joint au mot interrogatif : « {Word} »."),
    wrong("Was denkst du an?", "Woran denkst du?"),
    right("Was ziehst du an?")
]).
