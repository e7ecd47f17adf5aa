:- encoding(utf8).
% Capital and small letters.

error_rule('spelling.capital'/sentence, [
    clause([highest_verb(verb_form(finite))]),
    if(small_start(Word)),
    fix(capitalise(Word)),
    message(en, "A sentence starts with a capital letter."),
    message(de, "Ein Satz beginnt mit einem Großbuchstaben."),
    message(fr, "Une phrase commence par une majuscule."),
    wrong("wir wohnen in Bonn.", "Wir wohnen in Bonn."),
    right("Wir wohnen in Bonn.")
]).

small_start(word(1, small_start)) :-
    reading_at(1, small_start).

error_rule('spelling.capital'/adjective, [
    pattern([Adjective = adjective(inflected)]),
    if(stands_for_a_noun(Adjective)),
    fix(capitalise(Adjective)),
    message(en, "After “etwas”, “nichts”, “viel” and “alles”, an adjective is a noun: “{fix}”."),
    message(de, "Nach „etwas“, „nichts“, „viel“ und „alles“ wird das Adjektiv zum Nomen: „{fix}“."),
    message(fr, "Après « etwas », « nichts », « viel » et « alles », l’adjectif est un nom : « {fix} »."),
    wrong("Wir haben etwas schönes erlebt.", "Wir haben etwas Schönes erlebt."),
    wrong("Das ist nichts ganz neues.", "Das ist nichts ganz Neues."),
    right("Wir brauchen etwas kaltes Wasser."),
    right("Ich suche etwas anderes.")
]).

stands_for_a_noun(Adjective) :-
    core_of(Adjective, word(At, adjective(Lemma, _, _, Ending, _))),
    Lemma \== ander,
    amount_before(At, Amount),
    ( Amount == alles -> Ending == e ; Ending == es ),
    \+ noun_follows(At).

% "etwas [Schönes]", "etwas sehr [Schönes]"
amount_before(At, Amount) :-
    Before is At - 1,
    (   reading_at(Before, form(Amount)),
        memberchk(Amount, [etwas, nichts, alles, viel, was])
    ->  true
    ;   ( reading_at(Before, degree(_)) ; reading_at(Before, adjective(_, _, _, '', _)) )
    ->  amount_before(Before, Amount)
    ).

% "etwas kaltes, klares Wasser"
noun_follows(At) :-
    Next is At + 1,
    (   ( reading_at(Next, noun(_, _, _, _)) ; reading_at(Next, nominalised(_, _, _)) ),
        once(reading_at(Next, form(Form))),
        \+ downcase_atom(Form, Form)
    ->  true
    ;   (   reading_at(Next, mark(','))
        ;   reading_at(Next, conjunction(_, plain))
        ;   reading_at(Next, adjective(_, _, _, Ending, _)),
            Ending \== ''
        )
    ->  noun_follows(Next)
    ).

error_rule('spelling.capital'/set_phrase, [
    pattern(["im", Word = word(form([allgemeinen, besonderen, einzelnen, folgenden, ganzen,
                                     nachhinein, übrigen, voraus, wesentlichen]))]),
    if(( extent(Word, At, _), \+ noun_follows(At) )),
    fix(capitalise(Word)),
    message(en, "After “im” this word is a noun: “im {fix}”."),
    message(de, "Nach „im“ ist dieses Wort ein Nomen: „im {fix}“."),
    message(fr, "Après « im », ce mot est un nom : « im {fix} »."),
    wrong("Das ist im allgemeinen richtig.", "Das ist im Allgemeinen richtig."),
    right("Das steht im folgenden Kapitel.")
]).

error_rule('spelling.capital'/superlative, [
    pattern(["am", Word = word]),
    if(capitalised_superlative(Word, Small)),
    fix(replace(Word, Small)),
    message(en, "The superlative with “am” has no capital: “am {Small}”."),
    message(de, "Der Superlativ mit „am“ wird kleingeschrieben: „am {Small}“."),
    message(fr, "Le superlatif avec « am » ne prend pas de majuscule : « am {Small} »."),
    wrong("Dieses Bild gefällt mir am Besten.", "Dieses Bild gefällt mir am besten."),
    right("Es fehlt am Nötigsten.")
]).

capitalised_superlative(Word, Small) :-
    extent(Word, At, _),
    once(reading_at(At, nominalised(_, Stem, en))),
    sub_atom(Stem, _, _, 0, st),
    \+ ( reading_at(_, verb(Verb, _, _)), memberchk(Verb, [fehlen, mangeln, sparen]) ),
    has_form(Word, Form),
    downcase_atom(Form, Small),
    Small \== Form,
    \+ noun_follows(At).

error_rule('spelling.capital'/morgen, [
    pattern([Word = word(form('Morgen'))]),
    reads_as(adverbial),
    cost(20),
    if(means_tomorrow(Word)),
    fix(replace(Word, "morgen")),
    message(en, "“morgen” (tomorrow) has no capital. “der Morgen” is the morning."),
    message(de, "Der nächste Tag heißt „morgen“. „der Morgen“ ist eine Tageszeit."),
    message(fr, "« morgen » (demain) ne prend pas de majuscule. « der Morgen » est le matin."),
    wrong("Ich komme Morgen zu dir.", "Ich komme morgen zu dir."),
    right("Ich habe heute Morgen gearbeitet.")
]).

means_tomorrow(Word) :-
    extent(Word, At, _),
    Before is At - 1,
    \+ reading_at(Before, determiner(_, _, _)),
    (   reading_at(Before, pronoun(_, personal, _))
    ;   reading_at(Before, verb(Verb, _, finite(_, _))),
        \+ memberchk(Verb, [sein, werden])
    ;   reading_at(Before, form(bis))
    ),
    !.

error_rule('spelling.capital'/mal, [
    pattern([number, Word = word(form(mal))]),
    if(counts_times(Word)),
    fix(capitalise(Word)),
    message(en, "After a number, “Mal” is a noun. The two may also be one word, as in “zweimal”."),
    message(de, "Nach einer Zahl ist „Mal“ ein Nomen. Möglich ist auch ein Wort wie „zweimal“."),
    message(fr, "Après un nombre, « Mal » est un nom. On peut aussi écrire en un mot : « zweimal »."),
    wrong("Ich war drei mal in Wien.", "Ich war drei Mal in Wien."),
    right("Ich komme um drei mal vorbei.")
]).

% Neither "drei mal vier" nor "um drei mal".
counts_times(Word) :-
    extent(Word, At, Next),
    \+ reading_at(Next, number(_, _)),
    Earlier is At - 2,
    \+ reading_at(Earlier, preposition(_, _)).

error_rule('spelling.capital'/language, [
    clause([Word = adjective(not(inflected), not(first)),
            main_verb(lemma([lernen, studieren, unterrichten, können]))]),
    lacks(accusative_object),
    if(names_language(Word)),
    fix(capitalise(Word)),
    message(en, "Here the language is a noun, the object of the verb: “{fix}”."),
    message(de, "Die Sprache ist hier ein Nomen, das Objekt des Verbs: „{fix}“."),
    message(fr, "Ici, la langue est un nom, complément du verbe : « {fix} »."),
    wrong("Sie hat spanisch gelernt.", "Sie hat Spanisch gelernt."),
    right("Sie hat fleißig gelernt.")
]).

names_language(Word) :-
    lemma_of(Word, Language),
    names_a_people(Language).

error_rule('spelling.capital'/neuter, [
    pattern(["das", Word = adjective(form([gleiche, umgekehrte, folgende, einzige, beste,
                                           wichtigste, schlimmste, schönste, richtige]))]),
    if(stands_alone(Word)),
    fix(capitalise(Word)),
    message(en, "No noun is left out here, so the adjective is a noun itself: “das {fix}”."),
    message(de, "Hier ist kein Nomen ausgelassen, also ist das Adjektiv selbst eines: „das {fix}“."),
    message(fr, "Aucun nom n’est sous-entendu ici ; l’adjectif en est donc un : « das {fix} »."),
    wrong("Wir wünschen dir das beste.", "Wir wünschen dir das Beste."),
    right("Dieses Bild ist das beste.")
]).

stands_alone(Word) :-
    extent(Word, At, Next),
    \+ noun_follows(At),
    \+ ( reading_at(Next, Reading),
         memberchk(Reading, [quotation(_), number(_, _), name(_, _, _, _)])
       ),
    \+ reading_at(Next, determiner(_, _, _)),
    \+ ( likely_at(_, noun(_, forms(_, _, _, Paradigm), _, _)),
         value_of(Paradigm, gender, neuter)
       ).
