:- encoding(utf8).

% Pronouns in the wrong case or of the wrong kind.

error_rule('agreement.case'/comparison, [
    clause([subject(head([personal, noun, name])),
            Pronoun = pronoun(form([mich, dich, ihn, mir, dir, ihm]), previous([form([als, wie])]),
                              last)]),
    lacks(accusative_object),
    lacks(dative_object),
    if(compared_with_subject(Pronoun, Nominative)),
    fix(replace(Pronoun, Nominative)),
    message(en, "What is compared with the subject is nominative too: “{fix}”, not “{Pronoun}”."),
    message(de, "Was mit dem Subjekt verglichen wird, steht auch im Nominativ: „{fix}“, nicht „{Pronoun}“."),
    message(fr, "Ce que l’on compare au sujet est aussi au nominatif : « {fix} », et non « {Pronoun} »."),
    l1(en, [en-"English says “taller than me”; German does not.",
            de-"Englisch sagt „taller than me“, Deutsch nicht.",
            fr-"L’anglais dit « taller than me », mais pas l’allemand."]),
    wrong("Sie ist größer als mich.", "Sie ist größer als ich."),
    right("Sie mag dich lieber als mich."),
    right("Das ist dir wichtiger als mir.")
]).

compared_with_subject(Pronoun, Nominative) :-
    no_object_before(Pronoun),
    lemma_of(Pronoun, Lemma),
    ( Lemma == es -> Nominative = er ; Nominative = Lemma ).

% No object or preposition before it could bring what it is compared with.
no_object_before(Element) :-
    extent(Element, At, _),
    Last is At - 1,
    \+ ( between(1, Last, Earlier), likely_at(Earlier, Reading), marks_object(Reading) ).

marks_object(preposition(_, _)).
marks_object(contraction(_, _, _)).
marks_object(form(Word)) :-
    memberchk(Word, [mich, dich, ihn, mir, dir, ihm, ihr, uns, euch, ihnen, 'Ihnen', sich, dem, den,
                     einem]).

error_rule('choice.word'/relative, [
    pattern([Noun = noun(class(person)), ",", Who = pronoun(form([wer, wen, wem]))]),
    if(relative_for(Noun, Who, Relative)),
    fix(replace(Who, Relative)),
    message(en, "“{Who}” asks a question. A clause about “{Noun}” opens with the relative pronoun “{fix}”."),
    message(de, "„{Who}“ ist ein Fragewort. Ein Satz über „{Noun}“ beginnt mit dem Relativpronomen „{fix}“."),
    message(fr, "« {Who} » pose une question. Une relative sur « {Noun} » commence par « {fix} »."),
    l1(en, [en-"English “who” does both; German “wer” does not.",
            de-"Das englische „who“ kann beides, „wer“ nicht.",
            fr-"L’anglais « who » sert aux deux, mais pas « wer »."]),
    l1(fr, [en-"French “qui” does both; German “wer” does not.",
            de-"Das französische „qui“ kann beides, „wer“ nicht.",
            fr-"« qui » sert aux deux, mais pas « wer »."]),
    wrong("Dort steht die Frau, wer hier wohnt.", "Dort steht die Frau, die hier wohnt."),
    right("Ich frage die Frau, wer hier wohnt.")
]).

% No verb before it could ask the question.
relative_for(Noun, Who, Relative) :-
    extent(Noun, At, _),
    \+ reading_at(_, mark('?')),
    (   likely_at(First, verb(_, _, finite(_, _))),
        \+ likely_at(First, determiner(_, _, _)),
        First < At
    ->  \+ ( likely_at(_, verb(Verb, _, _)),
             \+ memberchk(Verb, [sein, haben, kennen]),
             governs(Verb, clause, _)
           ),
        \+ ( reading_at(Comma, mark(',')), Comma > At + 1 )
    ;   likely_at(1, determiner(der, _, _))
    ),
    member(Features-Forms, [[number(plural), not(number(singular))]-[die, die, denen],
                            [gender(masculine)]-[der, den, dem],
                            [gender(feminine)]-[die, die, der],
                            [gender(neuter)]-[das, das, dem]]),
    has(Noun, Features),
    nth1(Case, [wer, wen, wem], Form),
    has(Who, [form(Form)]),
    nth1(Case, Forms, Relative).

error_rule('agreement.gender'/one_of, [
    pattern([One = pronoun(form([einer, eine, eines])),
             Group = noun_phrase(case(genitive), number(plural), head(noun), not(class(animate)))]),
    if(one_of_them(One, Group, Right)),
    fix(replace(One, Right)),
    message(en, "“{One}” stands for one “{Group.lemma}” and has its gender: “{fix} {Group}”."),
    message(de, "„{One}“ steht für „{Group.lemma}“ und hat dessen Genus: „{fix} {Group}“."),
    message(fr, "« {One} » reprend « {Group.lemma} » et en prend le genre : « {fix} {Group} »."),
    wrong("Das ist einer der schönsten Städte.", "Das ist eine der schönsten Städte."),
    wrong("Das ist eine der besten Bücher.", "Das ist eines der besten Bücher."),
    right("Das ist einer der besten Filme.")
]).

one_of_them(One, Group, Right) :-
    core_of(Group, np(From, _, _, head(At, _, _, _, _))),
    extent(One, Before, From),
    findall(Gender,
            ( likely_at(At, noun(_, forms(_, _, _, Paradigm), _, _)),
              value_of(Paradigm, gender, Gender)
            ),
            Genders),
    sort(Genders, [Only]),
    memberchk(Only-Right, [masculine-einer, feminine-eine, neuter-eines]),
    \+ has(One, [form(Right)]),
    % Beside "sein" and without a preposition, it is nominative.
    likely_at(_, verb(sein, _, finite(_, _))),
    \+ likely_at(_, verb(_, _, participle)),
    \+ ( Earlier is Before - 1,
         ( likely_at(Earlier, preposition(_, _)) ; likely_at(Earlier, noun(_, _, _, _)) )
       ).

error_rule('agreement.case'/compared_noun, [
    clause([main_verb(lemma([sein, werden])), subject, word(form([als, wie])),
            Phrase = noun_phrase(previous([form([als, wie])]), not(case(nominative)),
                                 head([noun, adjective]), not(class([time, measure])))]),
    lacks(accusative_object),
    lacks(dative_object),
    if(no_object_before(Phrase)),
    fix(decline(Phrase, nominative)),
    message(en, "What is compared with the subject is nominative too: “{Phrase.fixed}”."),
    message(de, "Was mit dem Subjekt verglichen wird, steht auch im Nominativ: „{Phrase.fixed}“."),
    message(fr, "Ce que l’on compare au sujet est aussi au nominatif : « {Phrase.fixed} »."),
    wrong("Die Bahn ist schneller als den Bus.", "Die Bahn ist schneller als der Bus."),
    right("Das ist dem Kind wichtiger als dem Vater.")
]).

error_rule('choice.word'/da, [
    pattern([Preposition = preposition(form([an, auf, über])), It = word(form(es), last)]),
    if(da_word(Preposition, Word)),
    fix([replace(Preposition, Word), delete(It)]),
    l1(en),
    message(en, "For a thing, a preposition and “es” become one word: “{Word}”."),
    message(de, "Für eine Sache werden Präposition und „es“ zu einem Wort: „{Word}“."),
    message(fr, "Pour une chose, la préposition et « es » fusionnent : « {Word} »."),
    wrong("Ich freue mich auf es.", "Ich freue mich darauf."),
    right("Ich freue mich auf ihn.")
]).

% A child is "es" too.
da_word(Preposition, Word) :-
    \+ ( likely_at(_, noun(_, _, Classes, _)), is_a(Classes, animate) ),
    lemma_of(Preposition, Lemma),
    atom_concat(dar, Lemma, Word).

error_rule('choice.word'/was, [
    pattern([Whole = word(form(alles), not(previous([is(noun)]))), ",",
             Relative = pronoun(form(das))]),
    if(( core_of(Relative, word(_, pronoun(_, relative, _))),
         \+ has(Relative, [next([is(noun)])]) )),
    fix(replace(Relative, "was")),
    message(en, "After “{Whole}”, the relative pronoun is “was”."),
    message(de, "Nach „{Whole}“ ist das Relativpronomen „was“."),
    message(fr, "Après « {Whole} », le pronom relatif est « was »."),
    wrong("Das ist alles, das ich weiß.", "Das ist alles, was ich weiß."),
    right("Das ist alles, was ich weiß.")
]).
