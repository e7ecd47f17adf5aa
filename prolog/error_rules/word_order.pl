:- encoding(utf8).
% Misplaced words and groups.

error_rule('order.adjective', [
    pattern([Noun = noun, Adjective = adjective(inflected, not(next([class(entity)])))]),
    reads_as(nominal),
    cost(95),
    fix(move(Adjective, before(Noun))),
    message(en, "An adjective stands before its noun: “{Adjective}” goes before “{Noun}”."),
    message(de, "Ein Adjektiv steht vor seinem Nomen: „{Adjective}“ gehört vor „{Noun}“."),
    message(fr, "L’adjectif se place avant le nom : « {Adjective} » précède « {Noun} »."),
    l1(fr, [en-"In French most adjectives follow the noun; in German none does.",
            de-"Im Französischen folgen die meisten Adjektive dem Nomen, im Deutschen keines.",
            fr-"En français, la plupart des adjectifs suivent le nom ; en allemand, aucun."]),
    wrong("Sie trägt eine Jacke grüne.", "Sie trägt eine grüne Jacke."),
    right("Sie trägt eine grüne Jacke.")
]).

error_rule('order.negation', [
    pattern([forefield, Not = "nicht", Verb = finite_verb]),
    reads_as(opening),
    cost(85),
    fix(move(Verb, before(Not))),
    message(en, "“nicht” cannot stand before the verb in a main clause: “{Verb}” comes second."),
    message(de, "„nicht“ steht im Hauptsatz nicht vor dem Verb: „{Verb}“ kommt an zweiter Stelle."),
    message(fr, "Dans une principale, « nicht » suit le verbe : « {Verb} » est en deuxième position."),
    wrong("Er nicht raucht.", "Er raucht nicht."),
    right("Ich weiß, dass er nicht raucht.")
]).

error_rule('order.verb_second', [
    pattern([First = forefield, Between = middle_field(longest(7)), Verb = finite_verb]),
    reads_as(opening),
    if(\+ misleads(First, Between, Verb)),
    cost(95),
    fix(move(Verb, before(Between))),
    message(en, "In a main clause the verb comes second: after “{First}” comes “{Verb}”, and only then “{Between}”."),
    message(de, "Im Hauptsatz steht das Verb an zweiter Stelle: Auf „{First}“ folgt „{Verb}“, erst dann „{Between}“."),
    message(fr, "Dans une principale, le verbe est en deuxième position : après « {First} » vient « {Verb} », puis « {Between} »."),
    l1(en, [en-"English keeps the subject before the verb; German does not.",
            de-"Im Englischen bleibt das Subjekt vor dem Verb, im Deutschen nicht.",
            fr-"En anglais, le sujet reste devant le verbe ; pas en allemand."]),
    l1(fr, [en-"French keeps the subject before the verb; German does not.",
            de-"Im Französischen bleibt das Subjekt vor dem Verb, im Deutschen nicht.",
            fr-"En français, le sujet reste devant le verbe ; pas en allemand."]),
    wrong("Heute wir kochen Suppe.", "Heute kochen wir Suppe."),
    wrong("Als er kam, wir aßen.", "Als er kam, aßen wir."),
    right("Heute kochen wir Suppe.")
]).

% The words only look like two phrases before the verb, or they end a subordinate clause.
misleads(First, Between, Verb) :-
    extent(Between, From, To),
    Before is From - 1,
    (   likely_at(From, noun(_, _, _, _)),
        (   likely_at(Before, determiner(_, _, _))
        ;   likely_at(Before, adjective(_, _, _, Ending, _)),
            Ending \== ''
        ),
        \+ likely_at(Before, noun(_, _, _, _))
    ;   likely_at(Before, determiner(der, _, _)),
        likely_at(From, preposition(_, _))
    ;   likely_at(From, determiner(der, _, _)),
        likely_at(Before, noun(_, _, Classes, _)),
        \+ is_a(Classes, time),
        \+ (   between(1, Before, At), likely_at(At, preposition(_, _))
           ;   reading_at(1, contraction(_, _, _))
           )
    ;   \+ has(First, [is([noun_phrase, clause, question])]),
        \+ has(Between, [contains([is(noun_phrase)])])
    ;   reading_at(From, asking)
    ;   reading_at(Before, form(was)),
        likely_at(From, noun(_, _, _, _)),
        reading_at(_, mark('?'))
    ;   reading_at(From, capital_start),
        \+ reading_at(From, form('Sie')),
        \+ has(First, [is([adverb, clause, prepositional_phrase])])
    ;   reading_at(From, form(von)),
        has(First, [is(noun_phrase), not(head(personal))])
    ;   reading_at(Before, form(wie)),
        ( likely_at(From, adjective(_, _, _, _, _)) ; likely_at(From, determiner(_, _, _)) )
    ;   between(From, To, At),
        reading_at(At, mark(_))
    ;   has(Verb, [last]),
        \+ has(Between, [longest(1), head(personal)]),
        \+ has(First, [head(personal), previous([form([aber, denn])])]),
        between(1, From, Earlier),
        ( reading_at(Earlier, subordinator(_, content)) ; reading_at(Earlier, mark(',')) )
    ).

error_rule('order.verb_second'/verb_first, [
    unmet(forefield(Verb, Subject)),
    if(\+ probable_question(Verb, Subject)),
    fix(move(Subject, before(Verb))),
    message(en, "In a statement the verb comes second, so “{Subject}” goes before “{Verb}”. Words like “und” and “aber” do not count."),
    message(de, "Im Aussagesatz steht das Verb an zweiter Stelle, also „{Subject}“ vor „{Verb}“. Wörter wie „und“ und „aber“ zählen nicht mit."),
    message(fr, "Dans une déclarative, le verbe est en deuxième position : « {Subject} » précède « {Verb} ». « und » et « aber » ne comptent pas."),
    wrong("Ich bin müde, aber muss ich arbeiten.", "Ich bin müde, aber ich muss arbeiten."),
    right("Muss ich arbeiten?")
]).

probable_question(Verb, Subject) :-
    final_mark(_),
    (   has(Subject, [lemma([du, ihr, 'Sie'])])
    ;   has(Verb, [first, lemma([können, dürfen, sollen, müssen, geben, sein])])
    ).

error_rule('order.verb_final'/separable, [
    pattern([middle_field, Verb = finite_verb, Prefix = prefix]),
    reads_as(verb_last),
    if(whole_verb(Verb, Prefix, Whole)),
    cost(75),
    fix([conjugate(Verb, Whole), replace(Prefix, [])]),
    message(en, "In a subordinate clause the verb comes last, in one word with its prefix: “{fix}”."),
    message(de, "Im Nebensatz steht das Verb am Ende, in einem Wort mit seiner Vorsilbe: „{fix}“."),
    message(fr, "Dans une subordonnée, le verbe vient en dernier, soudé à sa particule : « {fix} »."),
    wrong("Ich weiß, dass er heute kommt an.", "Ich weiß, dass er heute ankommt."),
    right("Er kommt heute an.")
]).

error_rule('order.verb_final'/prefix, [
    pattern([middle_field, Verb = finite_verb, Between = middle_field, Prefix = prefix]),
    reads_as(verb_last),
    if(whole_verb(Verb, Prefix, Whole)),
    cost(75),
    fix([conjugate(Verb, Whole), move(Verb, after(Between)), replace(Prefix, [])]),
    message(en, "In a subordinate clause the verb comes last, in one word with its prefix: “{fix}”."),
    message(de, "Im Nebensatz steht das Verb am Ende, in einem Wort mit seiner Vorsilbe: „{fix}“."),
    message(fr, "Dans une subordonnée, le verbe vient en dernier, soudé à sa particule : « {fix} »."),
    wrong("Ich weiß, dass er ruft dich an.", "Ich weiß, dass er dich anruft."),
    right("Er ruft dich an.")
]).

whole_verb(Verb, Prefix, Whole) :-
    lemma_of(Verb, Base),
    lemma_of(Prefix, Particle),
    \+ ( extent(Prefix, At, _), likely_at(At, adjective(_, _, _, _, _)) ),
    atom_concat(Particle, Base, Whole).

error_rule('order.verb_final', [
    pattern([middle_field, Verb = finite_verb, Rest = rest(not(is(comparison)))]),
    reads_as(verb_last),
    if(\+ may_trail(Rest)),
    cost(80),
    fix(move(Verb, after(Rest))),
    message(en, "In a subordinate clause the conjugated verb comes last: “{Verb}” goes after “{Rest}”."),
    message(de, "Im Nebensatz steht das konjugierte Verb am Ende: „{Verb}“ gehört hinter „{Rest}“."),
    message(fr, "Dans une subordonnée, le verbe conjugué vient en dernier : « {Verb} » suit « {Rest} »."),
    wrong("Er bleibt hier, weil er hat Fieber.", "Er bleibt hier, weil er Fieber hat."),
    right("Er bleibt hier, denn er hat Fieber.")
]).

% A prepositional phrase can follow the verb, unless it is short and says where to.
may_trail(Late) :-
    Late = phrase(_, _, [pp(_, _, Preposition, _)|Others]),
    \+ ( has(Late, [longest(3)]), memberchk(Preposition, [in, nach, zu]) ),
    forall(member(Part, Others), ( Part = pp(_, _, _, _) ; Part == comparison )).

error_rule('order.verb_final'/verb_first, [
    pattern([Verb = finite_verb, Rest = rest(not(is(comparison)))]),
    reads_as(verb_last),
    cost(105),
    fix(move(Verb, after(Rest))),
    message(en, "In a subordinate clause the conjugated verb comes last: “{Verb}” goes after “{Rest}”."),
    message(de, "Im Nebensatz steht das konjugierte Verb am Ende: „{Verb}“ gehört hinter „{Rest}“."),
    message(fr, "Dans une subordonnée, le verbe conjugué vient en dernier : « {Verb} » suit « {Rest} »."),
    wrong("Ich weiß nicht, wann beginnt der Kurs.", "Ich weiß nicht, wann der Kurs beginnt."),
    right("Wann beginnt der Kurs?")
]).

error_rule('order.participle', [
    pattern([Verb = verb_cluster(verb_form(participle)), Late = middle_field(not(is(comparison)))]),
    reads_as(closing),
    if(\+ may_trail(Late)),
    cost(80),
    fix(move(Verb, after(Late))),
    message(en, "The participle closes the clause: “{Verb}” goes after “{Late}”."),
    message(de, "Das Partizip schließt den Satz: „{Verb}“ gehört hinter „{Late}“."),
    message(fr, "Le participe ferme la proposition : « {Verb} » suit « {Late} »."),
    l1(en, [en-"Unlike in English, it does not stay next to its auxiliary.",
            de-"Anders als im Englischen bleibt es nicht beim Hilfsverb.",
            fr-"Contrairement à l’anglais, il ne reste pas près de l’auxiliaire."]),
    l1(fr, [en-"Unlike in French, it does not stay next to its auxiliary.",
            de-"Anders als im Französischen bleibt es nicht beim Hilfsverb.",
            fr-"Contrairement au français, il ne reste pas près de l’auxiliaire."]),
    wrong("Sie hat gekauft einen Mantel.", "Sie hat einen Mantel gekauft."),
    right("Sie hat mehr gekauft als ich.")
]).

error_rule('order.infinitive', [
    pattern([Verb = verb_cluster(verb_form([infinitive, zu])),
             Late = middle_field(not(is(comparison)))]),
    reads_as(closing),
    if(\+ may_trail(Late)),
    cost(80),
    fix(move(Verb, after(Late))),
    message(en, "The infinitive closes the clause: “{Verb}” goes after “{Late}”."),
    message(de, "Der Infinitiv schließt den Satz: „{Verb}“ gehört hinter „{Late}“."),
    message(fr, "L’infinitif ferme la proposition : « {Verb} » suit « {Late} »."),
    wrong("Wir wollen besuchen unsere Oma.", "Wir wollen unsere Oma besuchen."),
    right("Wir wollen unsere Oma besuchen.")
]).

error_rule('order.infinitive'/cluster, [
    pattern([Higher = verb(verb_form(infinitive),
                           lemma([können, müssen, dürfen, wollen, sollen, werden, haben, sein])),
             Lower = verb(verb_form([infinitive, participle]))]),
    reads_as(verb_cluster),
    cost(110),
    fix(move(Higher, after(Lower))),
    message(en, "At the end of a clause the main verb comes first: “{Lower}” goes before “{Higher}”."),
    message(de, "Am Satzende steht das Vollverb zuerst: „{Lower}“ gehört vor „{Higher}“."),
    message(fr, "En fin de proposition, le verbe principal vient d’abord : « {Lower} » précède « {Higher} »."),
    wrong("Das Dach muss werden repariert.", "Das Dach muss repariert werden."),
    right("Das Dach muss repariert werden.")
]).

error_rule('order.prefix', [
    unmet(detached_prefix(Verb, Prefix, End)),
    if(base_verb(Verb, Prefix, Base)),
    fix([conjugate(Verb, Base), insert(Prefix, before(End))]),
    message(en, "“{Verb.lemma}” is separable: in a main clause its prefix “{Prefix}” goes to the end."),
    message(de, "„{Verb.lemma}“ ist trennbar: Im Hauptsatz steht die Vorsilbe „{Prefix}“ am Ende."),
    message(fr, "« {Verb.lemma} » est séparable : dans une principale, la particule « {Prefix} » va à la fin."),
    wrong("Der Zug abfährt um acht.", "Der Zug fährt um acht ab."),
    right("Ich weiß, wann der Zug abfährt.")
]).

base_verb(Verb, Prefix, Base) :-
    lemma_of(Verb, Lemma),
    atom_concat(Prefix, Base, Lemma).

error_rule('order.prefix'/early, [
    pattern([Prefix = prefix,
             Late = middle_field(contains([is(noun_phrase)]), not(contains([is(adjective)])))]),
    reads_as(closing),
    if(strands_object(Prefix)),
    cost(85),
    fix(move(Prefix, after(Late))),
    message(en, "A separable prefix closes the clause: “{Prefix}” goes after “{Late}”."),
    message(de, "Die trennbare Vorsilbe schließt den Satz: „{Prefix}“ gehört hinter „{Late}“."),
    message(fr, "La particule séparable ferme la proposition : « {Prefix} » suit « {Late} »."),
    wrong("Ich räume auf mein Zimmer.", "Ich räume mein Zimmer auf."),
    right("Ich räume mein Zimmer auf.")
]).

% "auf das Sofa" and "ein Salat" are phrases, unless the verb with that prefix wants an object.
strands_object(Prefix) :-
    lemma_of(Prefix, Word),
    \+ has(Prefix, [next([form([als, wie, dem, einem])])]),
    \+ ( Word == ein, has(Prefix, [next([is([noun, adjective])])]) ),
    likely_at(_, separable(Base, Word)),
    atom_concat(Word, Base, Verb),
    (   listed_verb(Verb),
        \+ governs(Base, place, _),
        verb_entry(Verb, _, [Commonest|_]),
        ( memberchk(acc, Commonest) ; memberchk(opt(acc), Commonest) )
    ;   \+ function_word(Word, preposition(_, _))
    ).

error_rule('order.pronoun'/subject, [
    clause([Subject = subject(lemma([ich, du, er, wir, man]), head(personal), not(first),
                              not(previous([is(verb)]))),
            Verb = highest_verb(verb_form(finite)),
            Before = constituent]),
    if(stands_before_subject(Before, Subject, Verb)),
    fix(move(Subject, before(Before))),
    message(en, "A subject pronoun comes first in the middle of the clause: “{Subject}” goes before “{Before}”."),
    message(de, "Ein Subjektpronomen steht im Mittelfeld zuerst: „{Subject}“ gehört vor „{Before}“."),
    message(fr, "Le pronom sujet vient en tête du champ central : « {Subject} » précède « {Before} »."),
    wrong("Er sagt, dass morgen er kommt.", "Er sagt, dass er morgen kommt."),
    right("Er sagt, dass nur er kommt.")
]).

stands_before_subject(Before, Subject, Verb) :-
    extent(Before, From, To),
    extent(Subject, To, _),
    \+ has(Before,
           [lemma([auch, nur, sogar, selbst, gerade, nicht, allein, denn, doch, aber, weder,
                   ausgerechnet])]),
    \+ ( has(Before, [lemma(immer)]), reading_at(1, asking) ),
    \+ reading_at(From, asking),
    \+ reading_at(From, pronoun(_, relative, _)),
    Previous is From - 1,
    ( extent(Verb, Previous, _) ; reading_at(Previous, subordinator(_, _)) ).

error_rule('order.negation'/pronoun, [
    pattern([Not = "nicht", Pronoun = pronoun(form([es, sich]))]),
    fix(move(Pronoun, before(Not))),
    message(en, "“{Pronoun}” is unstressed and stands before “nicht”."),
    message(de, "„{Pronoun}“ ist unbetont und steht vor „nicht“."),
    message(fr, "« {Pronoun} » est atone et précède « nicht »."),
    wrong("Ich glaube nicht es.", "Ich glaube es nicht."),
    right("Ich glaube es nicht.")
]).

error_rule('order.negation'/adjective, [
    clause([main_verb(lemma(sein)),
            Subject = subject,
            Adjective = adjective(not(inflected)),
            Not = word(form(nicht), last)]),
    lacks(predicate_noun),
    if(denied_too_late(Subject, Adjective, Not)),
    fix(move(Not, before(Adjective))),
    message(en, "“nicht” stands before the adjective that it negates: “nicht {Adjective}”."),
    message(de, "„nicht“ steht vor dem Adjektiv, das es verneint: „nicht {Adjective}“."),
    message(fr, "« nicht » précède l’adjectif qu’il nie : « nicht {Adjective} »."),
    wrong("Die Suppe ist warm nicht.", "Die Suppe ist nicht warm."),
    right("Warm ist die Suppe nicht.")
]).

% "Die Suppe ist warm nicht". In "Er ist es wirklich nicht", the adjective is a comment.
denied_too_late(Subject, Adjective, Not) :-
    extent(Adjective, From, At),
    extent(Not, At, _),
    extent(Subject, _, To),
    From =:= To + 1,
    \+ has(Adjective, [lemma([eigentlich, wirklich, natürlich, sicher, bestimmt, wahrscheinlich,
                              einfach, leider, offensichtlich, tatsächlich, plötzlich, absolut,
                              gewiss])]).

error_rule('order.pronoun'/object, [
    clause([Subject = subject(head(personal)),
            Pronoun = pronoun(form([mich, dich, mir, dir, sich, uns, euch, es, ihn, ihm])),
            Before = adverbial,
            Verb = highest_verb(verb_form(finite))]),
    if(comes_too_late(Pronoun, Before, Subject, Verb)),
    fix(move(Pronoun, before(Before))),
    message(en, "Unless it is stressed, a pronoun like “{Pronoun}” comes early, before “{Before}”."),
    message(de, "Unbetont steht ein Pronomen wie „{Pronoun}“ weit vorn, also vor „{Before}“."),
    message(fr, "Sauf insistance, un pronom comme « {Pronoun} » se place tôt, avant « {Before} »."),
    wrong("Wir müssen immer uns beeilen.", "Wir müssen uns immer beeilen."),
    right("Wir müssen vor allem uns fragen."),
    right("Ich habe nur dich gesehen.")
]).

% The adverbial stands right after the subject and the finite verb.
comes_too_late(Pronoun, Before, Subject, Verb) :-
    extent(Before, From, To),
    extent(Pronoun, To, Next),
    ( extent(Subject, _, From) -> true ; extent(Verb, At, From), extent(Subject, _, At) ),
    \+ ( Last is To - 1, ( reading_at(Last, focus(_)) ; reading_at(Last, form(allem)) ) ),
    \+ reading_at(Next, conjunction(_, _)),
    \+ ( reading_at(Next, form(Word)), memberchk(Word, [selbst, selber, allein, als]) ),
    \+ has(Before, [is([adjective, comparison])]),
    \+ reading_at(_, form(sondern)).
