:- encoding(utf8).

% A subject too few or too many.

error_rule('missing.subject'/es, [
    unmet(subject(Verb, Place, es)),
    fix(insert("es", before(Place))),
    message(en, "“{Verb}” needs the subject “es”, even though it stands for nothing."),
    message(de, "„{Verb}“ braucht das Subjekt „es“, auch wenn es für nichts steht."),
    message(fr, "« {Verb} » demande le sujet « es », même s’il ne désigne rien."),
    wrong("Im Winter schneit oft.", "Im Winter schneit es oft."),
    right("Im Winter schneit es oft.")
]).

error_rule('missing.subject', [
    unmet(subject(Verb, Place, _)),
    if(likely_subject(Verb, Pronoun)),
    fix(insert(Pronoun, before(Place))),
    message(en, "“{Verb}” has no subject. German always names it, for example with “{Pronoun}”."),
    message(de, "„{Verb}“ hat kein Subjekt. Im Deutschen wird es immer genannt, zum Beispiel mit „{Pronoun}“."),
    message(fr, "« {Verb} » n’a pas de sujet. L’allemand l’exprime toujours, par exemple avec « {Pronoun} »."),
    wrong("Morgen fahre nach Bonn.", "Morgen fahre ich nach Bonn."),
    right("Hier wird getanzt.")
]).

% Other forms may be infinitives or have a subject that the grammar has overlooked.
likely_subject(Verb, Pronoun) :-
    extent(Verb, At, _),
    \+ ( likely_at(At, Reading), functor(Reading, Class, _),
         memberchk(Class, [noun, adjective, adverb, interjection, question_word, name, nominalised])
       ),
    ( has(Verb, [last]) -> reading_at(1, asking) ; true ),
    member(Features-Pronoun,
           [ [person(third), number(singular), lemma([sein, werden])]-es,
             [person(first), number(singular), not(lemma(sein)), not(person(third))]-ich,
             [form(bin)]-ich,
             [person(second), number(singular), not(person(third))]-du,
             [person(third), number(singular), lemma([können, müssen, sollen, dürfen])]-man,
             [person(first), number(singular)]-ich
           ]),
    has(Verb, Features).

error_rule('extra.subject', [
    unmet(no_subject(Pronoun, Subject)),
    fix(delete(Pronoun)),
    message(en, "“{Subject}” is already the subject, so “{Pronoun}” has to go."),
    message(de, "„{Subject}“ ist schon das Subjekt; „{Pronoun}“ fällt weg."),
    message(fr, "« {Subject} » est déjà le sujet ; « {Pronoun} » est de trop."),
    wrong("Ich koche ich gern.", "Ich koche gern."),
    right("Ich wasche mich gern.")
]).

error_rule('extra.subject'/echo, [
    pattern([Subject = forefield(head([noun, name]), case(nominative)),
             Pronoun = pronoun(form([er, sie])), Verb = finite_verb]),
    reads_as(opening),
    if(echoes(Pronoun, Subject)),
    cost(88),
    fix(delete(Pronoun)),
    message(en, "“{Subject}” is already the subject, so “{Pronoun}” has to go."),
    message(de, "„{Subject}“ ist schon das Subjekt; „{Pronoun}“ fällt weg."),
    message(fr, "« {Subject} » est déjà le sujet ; « {Pronoun} » est de trop."),
    wrong("Mein Onkel er wohnt in Bonn.", "Mein Onkel wohnt in Bonn."),
    right("Mein Onkel wohnt in Bonn.")
]).

% "Mein Onkel er", but not "Letzte Woche sie"
echoes(Pronoun, Subject) :-
    \+ has(Subject, [class(time)]),
    (   has(Pronoun, [form(er)])
    ->  has(Subject, [gender(masculine)])
    ;   true
    ).

error_rule('missing.subject'/wie_geht, [
    pattern(["wie",
             Verb = verb(form(geht)),
             Person = noun_phrase(class([person, group]), case(nominative), last)]),
    if(reading_at(_, mark('?'))),
    fix([insert("es", after(Verb)), decline(Person, dative)]),
    message(en, "This asks how someone walks. To ask how they are, say “wie geht es” with the dative."),
    message(de, "So fragt man, wie jemand läuft. Nach dem Befinden fragt „wie geht es“ mit dem Dativ."),
    message(fr, "Cela demande comment quelqu’un marche. Pour sa santé : « wie geht es » suivi du datif."),
    wrong("Wie geht dein Vater?", "Wie geht es deinem Vater?"),
    right("Wie geht dieses Spiel?")
]).

error_rule('missing.subject'/es_ist, [
    pattern([Verb = verb(form(ist), first), adjective(not(inflected))]),
    if(( \+ reading_at(_, mark('?')), \+ reading_at(_, form(es)), clause_is_subject )),
    fix(insert("es", before(Verb))),
    message(en, "A statement cannot begin with its verb. “es” holds the first place for the clause that follows."),
    message(de, "Ein Aussagesatz beginnt nicht mit dem Verb. „es“ hält den ersten Platz für den folgenden Satz."),
    message(fr, "Une affirmation ne commence pas par le verbe. « es » annonce la proposition qui suit."),
    wrong("Ist wichtig, dass du kommst.", "Es ist wichtig, dass du kommst."),
    right("Ist wichtig, dass du kommst?")
]).

clause_is_subject :-
    ( reading_at(3, mark(',')) -> At = 4 ; At = 3 ),
    ( reading_at(At, form(dass)) ; reading_at(_, verb(_, _, zu(_))) ; reading_at(At, form(zu)) ).

error_rule('missing.subject'/geht_gut, [
    clause([Verb = main_verb(lemma(gehen), form([geht, gehen])),
            Person = subject(article(possessive), first),
            adjective(form(gut), last)]),
    lacks(prepositional_phrase),
    lacks(word(form(es))),
    lacks(adverb(form([wieder, noch, schon]))),
    if(( has(Person, [class(person)]) ; has(Person, [lemma('Familie')]) )),
    fix([decline(Person, dative), replace(Verb, "geht es")]),
    message(en, "This says how someone walks. How they are is “geht es” with the dative."),
    message(de, "Das sagt, wie jemand läuft. Wie er sich fühlt, sagt „geht es“ mit dem Dativ."),
    message(fr, "Cela dit comment quelqu’un marche. Pour dire comment il va, il faut « geht es » et le datif."),
    wrong("Meine Eltern gehen gut.", "Meinen Eltern geht es gut."),
    right("Meine Uhr geht gut.")
]).
