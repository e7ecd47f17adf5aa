:- encoding(utf8).
% False friends and calques of French speakers.

error_rule('choice.phrase'/age, [
    clause([Verb = main_verb(lemma(haben)), subject(head([personal, name])),
            Age = accusative_object(lemma('Jahr'), counted, longest(2), last)]),
    lacks(prepositional_phrase),
    fix([conjugate(Verb, sein), insert("alt", after(Age))]),
    message(en, "Age is given with “sein” and “alt”: “{fix}”."),
    message(de, "Das Alter gibt man mit „sein“ und „alt“ an: „{fix}“."),
    message(fr, "L’âge s’exprime avec « sein » et « alt » : « {fix} »."),
    l1(fr, [en-"French says “j’ai 20 ans”.", de-"Französisch sagt „j’ai 20 ans“.",
            fr-"« J’ai 20 ans » ne se traduit pas mot à mot."]),
    wrong("Ich habe 20 Jahre.", "Ich bin 20 Jahre alt."),
    right("Ich habe 20 Jahre gearbeitet.")
]).

error_rule('choice.phrase'/sensation, [
    clause([Verb = highest_verb(lemma(haben)),
            main_verb(lemma(haben)),
            Subject = subject(head(personal)),
            Adjective = adjective(lemma([kalt, warm, heiß]), not(inflected), last)]),
    lacks(accusative_object),
    fix([decline(Subject, dative), conjugate(Verb, sein, '3s')]),
    message(en, "To say how someone feels, use the dative and “sein”: “{fix} {Adjective}”."),
    message(de, "Ein Empfinden steht mit Dativ und „sein“: „{fix} {Adjective}“."),
    message(fr, "Une sensation s’exprime avec le datif et « sein » : « {fix} {Adjective} »."),
    l1(fr, [en-"French says “j’ai froid”.", de-"Französisch sagt „j’ai froid“.",
            fr-"« J’ai froid » ne se traduit pas mot à mot."]),
    wrong("Ich habe kalt.", "Mir ist kalt."),
    right("Ich habe es gern warm.")
]).

error_rule('choice.phrase'/weather, [
    clause([Verb = main_verb(lemma(machen)), subject(lemma(es)),
            Adjective = adjective(lemma([kalt, heiß, schön]), not(inflected), last)]),
    lacks(accusative_object),
    fix(conjugate(Verb, sein)),
    message(en, "The weather is described with “sein”: “es ist {Adjective}”."),
    message(de, "Das Wetter beschreibt man mit „sein“: „es ist {Adjective}“."),
    message(fr, "Le temps se décrit avec « sein » : « es ist {Adjective} »."),
    l1(fr, [en-"French says “il fait froid”.", de-"Französisch sagt „il fait froid“.",
            fr-"« Il fait froid » ne se traduit pas mot à mot."]),
    wrong("Heute macht es kalt.", "Heute ist es kalt."),
    right("Sie macht es sich schön.")
]).

error_rule('choice.preposition'/bei, [
    clause([main_verb(lemma([gehen, fahren])),
            Phrase = prepositional_phrase(lemma(bei), object([class(person)]), last, longest(3))]),
    lacks(prepositional_phrase(not(lemma(bei)))),
    lacks(adverb),
    lacks(accusative_object),
    lacks(dative_object),
    fix(preposition(Phrase, zu, dative)),
    message(en, "Going to someone is “zu”. “bei” says where you already are."),
    message(de, "Man geht „zu“ jemandem. „bei“ sagt, wo man schon ist."),
    message(fr, "Aller chez quelqu’un se dit « zu ». « bei » indique où l’on est déjà."),
    l1(fr, [en-"French has “chez” for both.", de-"Französisch hat für beides „chez“.",
            fr-"Le français a « chez » pour les deux."]),
    wrong("Ich gehe beim Arzt.", "Ich gehe zum Arzt."),
    right("Ich bin beim Arzt.")
]).

error_rule('choice.phrase'/state, [
    clause([Verb = main_verb(lemma(haben)),
            subject(head([personal, name])),
            Adjective = adjective(lemma([alt, durstig, glücklich, hungrig, krank, müde, traurig]),
                                  not(inflected))]),
    lacks(accusative_object),
    fix(conjugate(Verb, sein)),
    message(en, "“{Adjective}” is an adjective, so it goes with “sein”."),
    message(de, "„{Adjective}“ ist ein Adjektiv und steht deshalb mit „sein“."),
    message(fr, "« {Adjective} » est un adjectif : il va avec « sein »."),
    l1(fr, [en-"French says “j’ai sommeil”.", de-"Französisch sagt „j’ai sommeil“.",
            fr-"« J’ai sommeil » ne se traduit pas mot à mot."]),
    wrong("Ich habe müde.", "Ich bin müde."),
    wrong("Wie alt hast du?", "Wie alt bist du?"),
    right("Ich habe Hunger.")
]).
