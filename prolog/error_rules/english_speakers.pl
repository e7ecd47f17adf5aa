:- encoding(utf8).
% False friends and calques of English speakers.

error_rule('choice.phrase'/feeling, [
    clause([Verb = highest_verb(lemma(sein)),
            main_verb(lemma(sein)),
            Subject = subject(lemma([ich, du, wir]), head(personal)),
            Adjective = adjective(lemma([kalt, warm, heiß]), degree(positive), not(inflected),
                                  last)]),
    lacks(predicate_noun),
    fix([decline(Subject, dative), conjugate(Verb, sein, '3s')]),
    message(en, "To say how you feel, use the dative: “{fix} {Adjective}”. With “{Subject} {Verb}” it describes your character."),
    message(de, "Ein Empfinden steht mit Dativ: „{fix} {Adjective}“. Mit „{Subject} {Verb}“ ist der Charakter gemeint."),
    message(fr, "Une sensation s’exprime avec le datif : « {fix} {Adjective} ». Avec « {Subject} {Verb} », on décrit le caractère."),
    l1(en, [en-"“I am cold” does not translate word for word.",
            de-"„I am cold“ lässt sich nicht wörtlich übersetzen.",
            fr-"« I am cold » ne se traduit pas mot à mot."]),
    wrong("Ich bin kalt.", "Mir ist kalt."),
    right("Der Tee ist kalt.")
]).

error_rule('choice.word'/bekommen, [
    clause([Verb = main_verb(lemma(bekommen)),
            accusative_object(class(profession), article(none), number(singular), longest(1))]),
    fix(conjugate(Verb, werden)),
    message(en, "To take up a profession is “werden”. “bekommen” means to receive."),
    message(de, "Einen Beruf ergreift man mit „werden“. „bekommen“ heißt erhalten."),
    message(fr, "Devenir se dit « werden ». « bekommen » signifie recevoir."),
    l1(en, [en-"It only looks like “become”.", de-"Es sieht nur aus wie „become“.",
            fr-"Il ressemble seulement à « become »."]),
    wrong("Sie will Ärztin bekommen.", "Sie will Ärztin werden."),
    right("Sie will ein Kind bekommen.")
]).

error_rule('choice.word'/kennen, [
    clause([Verb = main_verb(lemma(wissen)), Object = accusative_object]),
    if(is_acquaintance(Object)),
    fix(conjugate(Verb, kennen)),
    message(en, "People and places like “{Object}” one knows with “kennen”. “wissen” is for facts."),
    message(de, "Personen und Orte wie „{Object}“ „kennt“ man. „wissen“ steht bei Tatsachen."),
    message(fr, "Pour des personnes ou des lieux comme « {Object} », on dit « kennen ». « wissen » porte sur des faits."),
    l1(en, [en-"English has “know” for both.", de-"Englisch hat für beides „know“.",
            fr-"L’anglais n’a que « know »."]),
    wrong("Ich weiß deinen Bruder.", "Ich kenne deinen Bruder."),
    right("Ich weiß die Antwort.")
]).

% "deinen Bruder", "Berlin", "ihn"
is_acquaintance(Object) :-
    (   has(Object, [class([person, city, country])])
    ;   has(Object, [form(ihn)]),
        \+ reading_at(_, preposition(_, _))
    ).

error_rule('choice.word'/recht, [
    clause([Verb = main_verb(lemma(sein)), subject(lemma([du, 'Sie', ihr]), head(personal)),
            word(form([recht, 'Recht']), last)]),
    fix(conjugate(Verb, haben)),
    message(en, "To be right is “recht haben”."),
    message(de, "Es heißt „recht haben“."),
    message(fr, "Avoir raison se dit « recht haben »."),
    l1(en, [en-"English says “you are right”.", de-"Englisch sagt „you are right“.",
            fr-"L’anglais dit « you are right »."]),
    wrong("Du bist recht.", "Du hast recht."),
    right("Du bist recht müde.")
]).

error_rule('choice.word'/wissen, [
    pattern([Verb = verb(lemma(kennen), verb_form(finite), previous([form([ich, du, wir])]))]),
    if(knows_a_fact(Verb)),
    fix(conjugate(Verb, wissen)),
    message(en, "A fact, said in a clause, one knows with “wissen”. “kennen” needs a person or a thing."),
    message(de, "Was ein Nebensatz sagt, „weiß“ man. „kennen“ braucht eine Person oder Sache."),
    message(fr, "Ce que dit une subordonnée, on le sait : « wissen ». « kennen » demande une personne ou une chose."),
    l1(en),
    wrong("Ich kenne, dass er kommt.", "Ich weiß, dass er kommt."),
    wrong("Ich kenne nicht, wo sie wohnt.", "Ich weiß nicht, wo sie wohnt."),
    right("Ich kenne ihn gut.")
]).

knows_a_fact(Verb) :-
    extent(Verb, 2, _),
    ( reading_at(3, form(nicht)) -> Comma = 4 ; Comma = 3 ),
    reading_at(Comma, mark(',')),
    Opener is Comma + 1,
    reading_at(Opener, form(Word)),
    memberchk(Word, [dass, ob, wo, wann, warum, wer, wie]).

error_rule('choice.phrase'/hunger, [
    clause([Verb = main_verb(lemma(sein)),
            subject(lemma([ich, du, wir, ihr, er]), head(personal)),
            Feeling = predicate_noun(lemma(['Hunger', 'Durst', 'Angst', 'Lust', 'Glück']),
                                     article([none, negative]))]),
    fix([conjugate(Verb, haben), decline(Feeling, accusative)]),
    message(en, "In German one has “{Feeling.lemma}”: “{fix}”."),
    message(de, "„{Feeling.lemma}“ hat man: „{fix}“."),
    message(fr, "« {Feeling.lemma} » va avec « haben » : « {fix} »."),
    l1(en, [en-"English says “I am hungry”.", de-"Englisch sagt „I am hungry“.",
            fr-"L’anglais dit « I am hungry »."]),
    wrong("Ich bin Hunger.", "Ich habe Hunger."),
    right("Ich bin hungrig.")
]).
