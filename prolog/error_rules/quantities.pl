:- encoding(utf8).

% Words for how many, how much and how long.

error_rule('spelling.capital'/paar, [
    pattern(["ein", Pair = word(form('Paar')), Noun = noun(number(plural))]),
    if(is_never_paired(Noun)),
    fix(replace(Pair, "paar")),
    message(en, "“ein paar” means a few. With a capital, “ein Paar” is a pair."),
    message(de, "„ein paar“ heißt „einige“. „ein Paar“ sind zwei, die zusammengehören."),
    message(fr, "« ein paar » veut dire « quelques ». « ein Paar » est une paire."),
    wrong("Ich bleibe ein Paar Tage.", "Ich bleibe ein paar Tage."),
    right("Ich kaufe ein Paar Schuhe.")
]).

is_never_paired(Noun) :-
    has(Noun, [class([time, text, abstract, event, place, building])]),
    \+ has(Noun, [class([clothing, body_part, food])]).

error_rule('form.plural'/currency, [
    pattern([number, Unit = noun(form(['Euros', 'Cents']))]),
    if(lemma_of(Unit, Singular)),
    fix(replace(Unit, Singular)),
    message(en, "After a number, “{Singular}” takes no plural ending."),
    message(de, "Nach einer Zahl bleibt „{Singular}“ ohne Pluralendung."),
    message(fr, "Après un nombre, « {Singular} » reste invariable."),
    wrong("Das Buch kostet zwölf Euros.", "Das Buch kostet zwölf Euro."),
    right("Das Buch kostet zwölf Euro.")
]).

error_rule('missing.article'/meiste, [
    pattern([Most = adjective(form([meiste, meisten]), first), Noun = noun(number(plural))]),
    fix([insert("die", before(Most)), replace(Most, "meisten")]),
    l1(en),
    message(en, "“meist” needs the article: “die meisten {Noun}”."),
    message(de, "„meist“ braucht den Artikel: „die meisten {Noun}“."),
    message(fr, "« meist » prend l’article : « die meisten {Noun} »."),
    wrong("Meiste Kinder spielen gern.", "Die meisten Kinder spielen gern."),
    right("Die meisten Kinder spielen gern.")
]).

error_rule('choice.word'/hours, [
    clause([main_verb(lemma([dauern, schlafen, arbeiten, lernen])),
            Clocks = noun(form('Uhren'))]),
    if(( extent(Clocks, At, _), Before is At - 1, reading_at(Before, number(_, _)),
         \+ ( reading_at(_, form(Word)), memberchk(Word, [an, auf, mit, um]) ) )),
    fix(replace(Clocks, "Stunden")),
    l1(fr),
    message(en, "“Uhren” are clocks. A length of time is counted in “Stunden”."),
    message(de, "„Uhren“ zeigen die Zeit an. Eine Dauer zählt man in „Stunden“."),
    message(fr, "« Uhren » désigne des montres. Une durée se compte en « Stunden »."),
    wrong("Die Fahrt dauert drei Uhren.", "Die Fahrt dauert drei Stunden."),
    right("Sie hat drei Uhren.")
]).

error_rule('form.plural'/uhr, [
    pattern(["es", "ist", number, Clocks = noun(form('Uhren'))]),
    fix(replace(Clocks, "Uhr")),
    message(en, "In the time of day, “Uhr” stays singular."),
    message(de, "In der Uhrzeit bleibt „Uhr“ im Singular."),
    message(fr, "Pour dire l’heure, « Uhr » reste au singulier."),
    wrong("Es ist fünf Uhren.", "Es ist fünf Uhr."),
    right("Es ist fünf Uhr.")
]).

error_rule('choice.phrase'/age_unit, [
    pattern([Age = number(not(year), previous([lemma(sein), verb_form(finite)])),
             adjective(form(alt), last)]),
    fix(insert("Jahre", after(Age))),
    message(en, "With “alt”, the unit is named too: “{Age} Jahre alt”."),
    message(de, "Mit „alt“ nennt man auch die Einheit: „{Age} Jahre alt“."),
    message(fr, "Avec « alt », on nomme aussi l’unité : « {Age} Jahre alt »."),
    wrong("Sie ist zwölf alt.", "Sie ist zwölf Jahre alt."),
    right("Sie ist zwölf.")
]).

error_rule('choice.word'/very_much, [
    clause([main_verb(lemma([mögen, lieben, vermissen, hassen])),
            accusative_object(not(lemma(viel))),
            word(form(sehr), next([form(viel)])), Much = word(form(viel), last)]),
    fix(delete(Much)),
    l1(en),
    message(en, "How strongly one feels is “sehr” alone. “viel” is for amounts."),
    message(de, "Wie stark ein Gefühl ist, sagt „sehr“ allein. „viel“ nennt eine Menge."),
    message(fr, "L’intensité se dit avec « sehr » seul. « viel » indique une quantité."),
    wrong("Ich liebe dich sehr viel.", "Ich liebe dich sehr."),
    right("Ich lese sehr viel.")
]).

error_rule('extra.word'/viel, [
    clause([main_verb(lemma(sein)), subject(head([personal, noun, name]), not(lemma(es))),
            Much = word(form(viel), previous([form([sehr, zu])])),
            Adjective = adjective(degree(positive), not(inflected), previous([form(viel)]), last)]),
    if(is_a_quality(Adjective)),
    fix(delete(Much)),
    message(en, "“sehr” and “zu” stand right before an adjective like “{Adjective}”, without “viel”."),
    message(de, "„sehr“ und „zu“ stehen direkt vor einem Adjektiv wie „{Adjective}“, ohne „viel“."),
    message(fr, "« sehr » et « zu » précèdent directement un adjectif comme « {Adjective} », sans « viel »."),
    wrong("Die Wohnung ist zu viel teuer.", "Die Wohnung ist zu teuer."),
    right("Die Wohnung ist viel zu teuer."),
    right("Er ist sehr viel krank.")
]).

% Of other adjectives, "viel" can say how often: "sehr viel krank".
is_a_quality(Adjective) :-
    has(Adjective, [lemma([alt, billig, dick, froh, glücklich, groß, gut, interessant, jung, klein,
                           lang, langweilig, nett, schlecht, schön, schwer, schwierig, teuer,
                           wichtig])]).

error_rule('choice.word'/every, [
    pattern([All = word(form(alle)),
             Time = noun(class([time_unit, weekday, daytime]), not(number(plural)))]),
    reads_as(adverbial),
    if(by_gender(Time, [masculine-jeden, feminine-jede, neuter-jedes], Every)),
    cost(80),
    fix(replace(All, Every)),
    message(en, "“alle” goes with plurals. Before a singular it is “{Every} {Time}”."),
    message(de, "„alle“ steht mit dem Plural. Vor einem Singular heißt es „{Every} {Time}“."),
    message(fr, "« alle » s’emploie au pluriel. Devant un singulier, on dit « {Every} {Time} »."),
    wrong("Alle Tag regnet es.", "Jeden Tag regnet es."),
    right("Wir üben alle zwei Wochen.")
]).

by_gender(Noun, Forms, Form) :-
    member(Gender-Form, Forms),
    has(Noun, [gender(Gender)]).

error_rule('missing.article'/whole, [
    pattern([Whole = word(form([ganze, ganzen, ganzes]),
                          not(previous([is([preposition, adjective])]))),
             Time = noun(class([time_unit, daytime]), not(number(plural)))]),
    if(the_whole(Whole, Time, Words)),
    fix(replace(Whole, Words)),
    message(en, "A whole stretch of time has its article, in the accusative: “{fix} {Time}”."),
    message(de, "Eine ganze Zeitspanne steht mit Artikel im Akkusativ: „{fix} {Time}“."),
    message(fr, "Une durée entière prend l’article, à l’accusatif : « {fix} {Time} »."),
    wrong("Ganze Tag regnet es.", "Den ganzen Tag regnet es."),
    wrong("Wir haben ganze Nacht getanzt.", "Wir haben die ganze Nacht getanzt."),
    right("Die ganze Nacht haben wir getanzt.")
]).

the_whole(Whole, Time, Words) :-
    \+ follows_article(Whole),
    by_gender(Time, [masculine-"den ganzen", feminine-"die ganze", neuter-"das ganze"], Words).

error_rule('choice.word'/die_meisten, [
    pattern([At = word(form(am), first), "meisten",
             Noun = constituent(number(plural), head(noun))]),
    reads_as(forefield),
    cost(90),
    fix(replace(At, "die")),
    message(en, "“am meisten” goes with a verb. Most of a group are “die meisten {Noun}”."),
    message(de, "„am meisten“ gehört zu einem Verb. Der größte Teil sind „die meisten {Noun}“."),
    message(fr, "« am meisten » accompagne un verbe. La plupart se dit « die meisten {Noun} »."),
    wrong("Am meisten Kinder spielen gern.", "Die meisten Kinder spielen gern."),
    right("Am meisten mag ich Hunde.")
]).
