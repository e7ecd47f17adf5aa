:- encoding(utf8).
% Prepositions with days, months, years and times of day.

error_rule('choice.preposition'/day, [
    pattern([Phrase = prepositional_phrase(lemma(in),
                                           object([class([weekday, daytime]),
                                                   not(lemma(['Nacht', 'Früh', 'Mitternacht',
                                                              'Dämmerung'])),
                                                   case(dative),
                                                   article(definite),
                                                   longest(2)]))]),
    if(\+ ( core_of(Phrase, pp(_, _, _, Object)),
            lemma_of(Object, Noun),
            sub_atom(Noun, _, _, 0, nacht)
          )),
    fix(preposition(Phrase, an, dative)),
    message(en, "Days and times of day take “an”: “{Phrase.fixed}”."),
    message(de, "Tage und Tageszeiten stehen mit „an“: „{Phrase.fixed}“."),
    message(fr, "Les jours et les moments de la journée prennent « an » : « {Phrase.fixed} »."),
    wrong("Ich komme im Freitag.", "Ich komme am Freitag."),
    right("Ich komme in der Nacht.")
]).

error_rule('choice.preposition'/month, [
    pattern([Phrase = prepositional_phrase(lemma(an),
                                           object([class([month, season]),
                                                   case(dative),
                                                   article(definite),
                                                   longest(2),
                                                   not(counted)]))]),
    if(has(Phrase, [longest(2)])),
    fix(preposition(Phrase, in, dative)),
    message(en, "Months and seasons take “in”: “{Phrase.fixed}”."),
    message(de, "Monate und Jahreszeiten stehen mit „in“: „{Phrase.fixed}“."),
    message(fr, "Les mois et les saisons prennent « in » : « {Phrase.fixed} »."),
    wrong("Am Sommer ist es warm.", "Im Sommer ist es warm."),
    right("Am 3. Mai ist es warm.")
]).

error_rule('extra.preposition'/year, [
    pattern([In = "in", Year = number(year, not(next([is(noun)])))]),
    fix(replace(In, "im Jahr")),
    message(en, "A year stands alone or after “im Jahr”, but not after “in”: “im Jahr {Year}”."),
    message(de, "Eine Jahreszahl steht allein oder nach „im Jahr“, nicht nach „in“: „im Jahr {Year}“."),
    message(fr, "Une année s’emploie seule ou après « im Jahr », pas après « in » : « im Jahr {Year} »."),
    wrong("Sie kam in 2015.", "Sie kam im Jahr 2015."),
    right("Sie kam 2015.")
]).

error_rule('choice.preposition'/clock, [
    pattern([At = word(form([am, im])), Hour = number, "Uhr"]),
    reads_as(adverbial),
    cost(60),
    fix(replace(At, "um")),
    message(en, "The time of day takes “um”: “um {Hour} Uhr”."),
    message(de, "Die Uhrzeit steht mit „um“: „um {Hour} Uhr“."),
    message(fr, "L’heure se donne avec « um » : « um {Hour} Uhr »."),
    wrong("Der Kurs endet am vier Uhr.", "Der Kurs endet um vier Uhr."),
    right("Der Kurs endet am vierten Mai.")
]).

error_rule('choice.preposition'/time, [
    pattern([Written = word(form([an, in, um])),
             Time = noun(class(time), number(singular), not(next([is(noun)])))]),
    if(time_preposition(Written, Time, Right)),
    fix(replace(Written, Right)),
    message(en, "Days and parts of the day go with “am”, months and seasons with “im”: “{fix} {Time}”."),
    message(de, "Tage und Tageszeiten stehen mit „am“, Monate und Jahreszeiten mit „im“: „{fix} {Time}“."),
    message(fr, "Les jours et moments de la journée prennent « am », les mois et saisons « im » : « {fix} {Time} »."),
    wrong("In Montag habe ich frei.", "Am Montag habe ich frei."),
    wrong("Um Abend lese ich.", "Am Abend lese ich."),
    wrong("An Januar ist es kalt.", "Im Januar ist es kalt."),
    right("Um Mitternacht schlafe ich.")
]).

time_preposition(Written, Time, Right) :-
    (   has(Time, [class([month, season])])
    ->  has(Written, [form(an)]),
        Right = im
    ;   \+ has(Written, [form(an)]),
        (   has(Time, [class(weekday)])
        ;   has(Time, [lemma(['Morgen', 'Vormittag', 'Nachmittag', 'Abend'])])
        ),
        Right = am
    ).

error_rule('choice.preposition'/hour, [
    pattern([At = word(form([an, in])), number, word(form('Uhr'))]),
    fix(replace(At, "um")),
    message(en, "The time of day goes with “um”."),
    message(de, "Die Uhrzeit steht mit „um“."),
    message(fr, "L’heure se donne avec « um »."),
    wrong("Wir essen in 8 Uhr.", "Wir essen um 8 Uhr."),
    right("Wir essen in 8 Minuten.")
]).

error_rule('order.preposition'/ago, [
    pattern([Time = noun_phrase(class(time_unit), counted, first), Ago = "vor"]),
    reads_as(adverbial),
    fix([move(Ago, before(Time)), decline(Time, dative)]),
    message(en, "“vor” stands before the length of time, which is dative: “{fix}”."),
    message(de, "„vor“ steht vor der Zeitangabe, und diese im Dativ: „{fix}“."),
    message(fr, "« vor » précède la durée, qui se met au datif : « {fix} »."),
    l1(en, [en-"English puts “ago” last.", de-"Im Englischen steht „ago“ am Ende.",
            fr-"L’anglais place « ago » à la fin."]),
    wrong("Drei Tage vor war ich krank.", "Vor drei Tagen war ich krank."),
    right("Vor drei Tagen war ich krank.")
]).

error_rule('choice.preposition'/period, [
    pattern([Phrase = prepositional_phrase(lemma(an),
                                           object([lemma(['Jahr', 'Monat', 'Semester', 'Woche']),
                                                   case(dative), number(singular)]))]),
    if(is_dated(Phrase)),
    fix(preposition(Phrase, in, dative)),
    message(en, "Weeks, months and years take “in”: “{Phrase.fixed}”."),
    message(de, "Wochen, Monate und Jahre stehen mit „in“: „{Phrase.fixed}“."),
    message(fr, "Les semaines, les mois et les années prennent « in » : « {Phrase.fixed} »."),
    wrong("Wir heiraten am nächsten Jahr.", "Wir heiraten im nächsten Jahr."),
    right("Wir heiraten am nächsten Tag.")
]).

is_dated(Phrase) :-
    extent(Phrase, From, _),
    Next is From + 1,
    reading_at(From, form(am)),
    reading_at(Next, adjective(_, _, _, _, _)).

error_rule('choice.preposition'/ago, [
    clause([main_verb(lemma([anfangen, ankommen, beginnen, sterben, umziehen]),
                      verb_form(participle)),
            Phrase = prepositional_phrase(lemma(seit), object([class(time_unit), counted]))]),
    lacks(subject(number(plural), head(noun))),
    if(\+ ( reading_at(_, Reading), ( negation(Reading) ; Reading = form(nur) ) )),
    fix(preposition(Phrase, vor, dative)),
    message(en, "“seit” is for what still goes on. What happened once, some time ago, takes “vor”."),
    message(de, "„seit“ steht bei etwas, das noch andauert. Was einmal geschah, steht mit „vor“."),
    message(fr, "« seit » s’emploie pour ce qui dure encore. Pour « il y a », on dit « vor »."),
    wrong("Der Kurs hat seit zwei Wochen begonnen.", "Der Kurs hat vor zwei Wochen begonnen."),
    right("Seit zwei Wochen ist kein Brief angekommen.")
]).

error_rule('choice.preposition'/date, [
    pattern([In = "im", Day = word, noun(class(month))]),
    if(is_day_of_month(Day)),
    fix(replace(In, "am")),
    message(en, "A month alone takes “im”, but a date takes “am”: “am {Day}”."),
    message(de, "Der Monat allein steht mit „im“, ein Datum mit „am“: „am {Day}“."),
    message(fr, "Le mois seul prend « im », mais une date prend « am » : « am {Day} »."),
    wrong("Wir feiern im 7. Juni.", "Wir feiern am 7. Juni."),
    right("Wir feiern im Juni.")
]).

is_day_of_month(Day) :-
    extent(Day, At, _),
    reading_at(At, ordinal).

error_rule('extra.preposition'/date, [
    pattern([Day = word, Of = word(form([von, vom])), noun(class(month))]),
    if(is_day_of_month(Day)),
    fix(delete(Of)),
    l1(en),
    message(en, "In a date, the month follows the day directly, without “{Of}”."),
    message(de, "Im Datum folgt der Monat direkt auf den Tag, ohne „{Of}“."),
    message(fr, "Dans une date, le mois suit directement le jour, sans « {Of} »."),
    wrong("Heute ist der 7. von Juni.", "Heute ist der 7. Juni."),
    right("Heute ist der 7. Juni.")
]).

error_rule('choice.preposition'/weekend, [
    pattern([In = "im", Weekend = noun(form('Wochenende'))]),
    fix(replace(In, "am")),
    message(en, "The weekend goes with “am”, like its days: “am {Weekend}”."),
    message(de, "Das Wochenende steht mit „am“, wie seine Tage: „am {Weekend}“."),
    message(fr, "Le week-end prend « am », comme les jours : « am {Weekend} »."),
    wrong("Im Wochenende wandern wir.", "Am Wochenende wandern wir."),
    right("Am Wochenende wandern wir.")
]).

error_rule('choice.preposition'/on_a_day, [
    clause([Phrase = prepositional_phrase(lemma(auf), object([class(weekday)]), first, longest(2)),
            main_verb(lemma([sein, haben, gehen, fahren, kommen, arbeiten, spielen, machen]))]),
    if(first_word(Phrase, On)),
    fix(replace(On, "am")),
    l1(en),
    message(en, "On a day is “am”: “{Phrase.fixed}”."),
    message(de, "Wochentage stehen mit „am“: „{Phrase.fixed}“."),
    message(fr, "Les jours prennent « am » : « {Phrase.fixed} »."),
    wrong("Auf Freitag spielen wir Tennis.", "Am Freitag spielen wir Tennis."),
    right("Auf Freitag freue ich mich.")
]).

error_rule('choice.preposition'/night, [
    pattern([Phrase = prepositional_phrase(lemma(an), object([lemma(['Nacht', 'Jahrhundert'])]))]),
    if(says_when(Phrase)),
    fix(preposition(Phrase, in, dative)),
    message(en, "Nights and centuries take “in”: “{Phrase.fixed}”."),
    message(de, "Nächte und Jahrhunderte stehen mit „in“: „{Phrase.fixed}“."),
    message(fr, "La nuit et les siècles prennent « in » : « {Phrase.fixed} »."),
    wrong("An der Nacht ist es still.", "In der Nacht ist es still."),
    wrong("Am 18. Jahrhundert gab es keine Züge.", "Im 18. Jahrhundert gab es keine Züge."),
    right("Ich denke an die Nacht."),
    right("An der Nacht liegt es nicht.")
]).

% Elsewhere a verb or an adjective may ask for "an": "Was gefällt dir an der Nacht?"
says_when(Phrase) :-
    has(Phrase, [object([case(dative)]), longest(3)]),
    (   has(Phrase, [first, next([verb_form(finite)])])
    ;   likely_at(_, verb(Verb, _, _)),
        memberchk(Verb, [erfinden, gründen, leben, schlafen])
    ),
    \+ ( likely_at(_, verb(Other, _, _)),
         \+ memberchk(Other, [sein, haben, gehen]),
         ( governs(Other, an+dat, _) ; memberchk(Other, [faszinieren, gefallen, lieben, mögen]) )
       ).

error_rule('extra.preposition'/half, [
    pattern([Half = word(form(halb), previous([form([ist, um])])), word(form([nach, vor])),
             number(last)]),
    l1(en),
    message(en, "“{Half}” stands right before the coming hour: “halb vier” is 3:30."),
    message(de, "„{Half}“ steht direkt vor der kommenden Stunde: „halb vier“ ist 3:30 Uhr."),
    message(fr, "« {Half} » précède directement l’heure à venir : « halb vier » est 3 h 30."),
    wrong("Es ist halb nach sieben."),
    right("Es ist halb acht.")
]).

error_rule('agreement.case'/in_time, [
    clause([main_verb(lemma([fahren, fliegen, kommen, zurückkommen])),
            Phrase = prepositional_phrase(lemma(in), longest(3),
                                          object([class(time_unit), article(indefinite),
                                                  not(case(dative))]))]),
    fix(preposition(Phrase, in, dative)),
    message(en, "This says when, so “in” takes the dative: “{Phrase.fixed}”."),
    message(de, "Das sagt, wann. Also steht „in“ mit dem Dativ: „{Phrase.fixed}“."),
    message(fr, "Cela dit quand : « in » prend donc le datif, « {Phrase.fixed} »."),
    wrong("Wir kommen in eine Woche.", "Wir kommen in einer Woche."),
    right("Wir kommen in eine neue Stadt.")
]).

error_rule('choice.preposition'/until, [
    pattern(["von", Start = noun(class([weekday, month])), To = word(form([zu, nach])),
             End = noun(class([weekday, month]))]),
    if(\+ ( lemma_of(Start, Same), lemma_of(End, Same) )),
    fix(replace(To, "bis")),
    l1(en),
    message(en, "A stretch of time runs “von {Start} bis {End}”."),
    message(de, "Ein Zeitraum reicht „von {Start} bis {End}“."),
    message(fr, "Une période va « von {Start} bis {End} »."),
    wrong("Wir arbeiten von Montag zu Freitag.", "Wir arbeiten von Montag bis Freitag."),
    right("Wir arbeiten von Montag bis Freitag.")
]).

error_rule('choice.preposition'/from, [
    pattern([Since = "seit", Start = number(year), "bis", End = number(year)]),
    fix(replace(Since, "von")),
    message(en, "“seit” is for what still goes on. With an end, it is “von {Start} bis {End}”."),
    message(de, "„seit“ nennt, was noch andauert. Mit einem Ende heißt es „von {Start} bis {End}“."),
    message(fr, "« seit » dit ce qui dure encore. Avec une fin, on dit « von {Start} bis {End} »."),
    wrong("Ich habe seit 2010 bis 2015 studiert.", "Ich habe von 2010 bis 2015 studiert."),
    right("Ich studiere seit 2015.")
]).
