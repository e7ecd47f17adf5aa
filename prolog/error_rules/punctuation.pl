:- encoding(utf8).
% Commas and the end of the sentence.

error_rule('punctuation.comma'/closing, [
    unmet(comma(Place, closing)),
    fix(insert(",", before(Place))),
    message(en, "A comma closes the subordinate clause before the sentence goes on."),
    message(de, "Ein Komma schließt den Nebensatz, bevor der Satz weitergeht."),
    message(fr, "Une virgule ferme la subordonnée avant que la phrase ne continue."),
    wrong("Wenn du willst gehen wir.", "Wenn du willst, gehen wir."),
    right("Wenn du willst, gehen wir.")
]).

error_rule('punctuation.comma'/contrast, [
    unmet(comma(Place, contrast)),
    fix(insert(",", before(Place))),
    message(en, "A comma stands before “aber”, “sondern”, “doch” and “denn” when they join two parts."),
    message(de, "Vor „aber“, „sondern“, „doch“ und „denn“ steht ein Komma, wenn sie zwei Teile verbinden."),
    message(fr, "Une virgule précède « aber », « sondern », « doch » et « denn » quand ils relient deux parties."),
    wrong("Es ist kalt aber die Sonne scheint.", "Es ist kalt, aber die Sonne scheint."),
    right("Das ist aber schön.")
]).

error_rule('punctuation.comma'/main, [
    unmet(comma(Place, main)),
    fix(insert(",", before(Place))),
    message(en, "A new clause starts here. Without “und” or “oder”, a comma separates the two."),
    message(de, "Hier beginnt ein neuer Satz. Ohne „und“ oder „oder“ trennt ein Komma die beiden."),
    message(fr, "Une nouvelle proposition commence ici. Sans « und » ni « oder », une virgule les sépare."),
    wrong("Ich hoffe du bist gesund.", "Ich hoffe, du bist gesund."),
    right("Ich koche und du wäschst ab.")
]).

error_rule('punctuation.comma'/greeting, [
    unmet(comma(Place, greeting)),
    fix(insert(",", before(Place))),
    message(en, "A comma sets off a greeting or an address."),
    message(de, "Ein Komma trennt den Gruß oder die Anrede ab."),
    message(fr, "Une virgule détache la salutation ou l’appel."),
    wrong("Liebe Anna ich komme morgen.", "Liebe Anna, ich komme morgen."),
    right("Liebe Anna, ich komme morgen.")
]).

error_rule('punctuation.comma'/tag, [
    unmet(comma(Place, tag)),
    fix(insert(",", before(Place))),
    message(en, "A comma sets off the question tag “oder?”."),
    message(de, "Die Nachfrage „oder?“ wird mit einem Komma abgetrennt."),
    message(fr, "Une virgule détache la question « oder ? »."),
    wrong("Du kommst mit oder?", "Du kommst mit, oder?"),
    right("Kommst du mit oder nicht?")
]).

error_rule('punctuation.comma'/needless, [
    unmet(no_comma(Comma, Conjunction)),
    fix(delete(Comma)),
    message(en, "No comma stands before “{Conjunction}” when it joins parts of one clause."),
    message(de, "Vor „{Conjunction}“ steht kein Komma, wenn es Teile desselben Satzes verbindet."),
    message(fr, "Pas de virgule devant « {Conjunction} » quand il relie des parties d’une même proposition."),
    wrong("Wir kaufen Brot, Käse, und Wein.", "Wir kaufen Brot, Käse und Wein."),
    right("Wir kaufen Brot, und ihr holt den Wein.")
]).

error_rule('punctuation.comma'/infinitive, [
    unmet(comma(Place, infinitive)),
    fix(insert(",", before(Place))),
    message(en, "A comma sets off an infinitive clause with “zu”."),
    message(de, "Ein Komma trennt die Infinitivgruppe mit „zu“ ab."),
    message(fr, "Une virgule détache le groupe infinitif avec « zu »."),
    wrong("Er spart um ein Auto zu kaufen.", "Er spart, um ein Auto zu kaufen."),
    right("Es beginnt zu regnen.")
]).

error_rule('punctuation.comma', [
    unmet(comma(Place, _)),
    fix(insert(",", before(Place))),
    message(en, "A subordinate clause starts here, and German always sets it off with a comma."),
    message(de, "Hier beginnt ein Nebensatz, und der wird immer durch ein Komma abgetrennt."),
    message(fr, "Une subordonnée commence ici, et l’allemand la sépare toujours par une virgule."),
    wrong("Ich bleibe hier weil es regnet.", "Ich bleibe hier, weil es regnet."),
    right("Ich bleibe hier, weil es regnet.")
]).

error_rule('punctuation.comma'/forefield, [
    pattern([First = forefield(not(is(clause))), Comma = ",", finite_verb]),
    reads_as(opening),
    if(\+ closes_insertion(Comma)),
    cost(80),
    fix(delete(Comma)),
    message(en, "No comma stands between the first phrase, “{First}”, and the verb."),
    message(de, "Zwischen dem ersten Satzglied „{First}“ und dem Verb steht kein Komma."),
    message(fr, "Pas de virgule entre le premier groupe, « {First} », et le verbe."),
    wrong("Am Abend, gehen wir ins Kino.", "Am Abend gehen wir ins Kino."),
    right("Wenn es dunkel ist, gehen wir ins Kino.")
]).

% "Als Musiker, zum Beispiel, verdient man wenig."
closes_insertion(Comma) :-
    extent(Comma, At, _),
    between(1, 6, Distance),
    Before is At - Distance,
    reading_at(Before, mark(',')),
    \+ ( between(Before, At, Inside), likely_at(Inside, conjunction(_, _)) ).

error_rule('order.verb_second'/comma, [
    pattern([First = forefield(is([adverb, prepositional_phrase])), Comma = ",",
             Between = constituent(is(noun_phrase)), Verb = finite_verb]),
    reads_as(opening),
    cost(85),
    fix([delete(Comma), move(Verb, before(Between))]),
    message(en, "“{First}” takes the first place in the clause, so “{Verb}” comes next, with no comma."),
    message(de, "„{First}“ besetzt die erste Stelle im Satz; ohne Komma folgt „{Verb}“."),
    message(fr, "« {First} » occupe la première position ; « {Verb} » suit, sans virgule."),
    wrong("Leider, ich habe keine Zeit.", "Leider habe ich keine Zeit."),
    right("Ja, ich habe Zeit.")
]).

error_rule('punctuation.end'/question, [
    unmet(forefield(Verb, Subject)),
    if(( probable_question(Verb, Subject), final_mark(Mark) )),
    fix(replace(Mark, "?")),
    message(en, "With “{Verb}” in first place this is a question, so it ends with a question mark."),
    message(de, "Mit „{Verb}“ an erster Stelle ist das eine Frage; sie endet mit einem Fragezeichen."),
    message(fr, "Avec « {Verb} » en tête, c’est une question ; elle se termine par un point d’interrogation."),
    wrong("Hast du morgen Zeit.", "Hast du morgen Zeit?"),
    right("Kommen Sie bitte morgen.")
]).

final_mark(phrase(From, To, none)) :-
    reading_at(To, end),
    Last is To - 1,
    reading_at(Last, mark('.')),
    From = Last.

error_rule('punctuation.end'/inside, [
    unmet(full_stop(Place, Kind)),
    if(closing_mark(Kind, Mark)),
    fix(insert(Mark, before(Place))),
    message(en, "A new sentence starts here, so the one before needs its “{Mark}”."),
    message(de, "Hier beginnt ein neuer Satz; dem vorigen fehlt das Zeichen „{Mark}“."),
    message(fr, "Une nouvelle phrase commence ici ; il manque « {Mark} » à la précédente."),
    wrong("Wir wohnen in Bonn Die Stadt ist schön.", "Wir wohnen in Bonn. Die Stadt ist schön."),
    right("Wir wohnen in Bonn, die Stadt ist schön.")
]).

closing_mark(Kind, Mark) :-
    ( memberchk(Kind, [question, verb_first]) -> Mark = '?' ; Mark = '.' ).

error_rule('punctuation.end', [
    clause([Verb = highest_verb(verb_form(finite))]),
    if(unclosed(Verb, End, Mark)),
    fix(insert(Mark, before(End))),
    message(en, "A sentence ends with a full stop, a question mark or an exclamation mark."),
    message(de, "Ein Satz endet mit einem Punkt, einem Fragezeichen oder einem Ausrufezeichen."),
    message(fr, "Une phrase se termine par un point, un point d’interrogation ou un point d’exclamation."),
    wrong("Wir wohnen in Bonn", "Wir wohnen in Bonn."),
    wrong("Wo wohnt ihr", "Wo wohnt ihr?"),
    right("Viele Grüße")
]).

% A letter may end in a greeting or a name, which takes no mark.
unclosed(Verb, gap(End), Mark) :-
    reading_at(Last, unclosed),
    End is Last + 1,
    extent(Verb, At, _),
    \+ ( between(At, Last, Later),
         reading_at(Later, Reading),
         (   Reading = mark(_)
         ;   Reading == capital_start
         ;   Reading = noun('Gruß', _, _, _)
         ;   Reading = name(_, _, _, given), Later =:= Last
         )
       ),
    (   ( reading_at(1, asking) ; At =:= 1, \+ reading_at(1, verb(_, _, imperative(_))) )
    ->  Mark = '?'
    ;   Mark = '.'
    ).

error_rule('punctuation.ordinal', [
    pattern([Number = number(not(year))]),
    reads_as(attribute),
    if(is_ordinal(Number, Dotted)),
    cost(60),
    fix(replace(Number, Dotted)),
    message(en, "A number that means first, second, third has a dot: “{Dotted}”."),
    message(de, "Eine Ordnungszahl bekommt einen Punkt: „{Dotted}“."),
    message(fr, "Un nombre ordinal prend un point : « {Dotted} »."),
    wrong("Wir feiern am 7 Mai.", "Wir feiern am 7. Mai."),
    right("Wir feiern 7 Tage.")
]).

is_ordinal(Number, Dotted) :-
    lemma_of(Number, Digits),
    atom_length(Digits, Length),
    Length =< 2,
    atom_number(Digits, _),
    (   has(Number, [next([class(month)])])
    ;   has(Number, [next([form(['Jahrhundert', 'Jahrhunderts', 'Stock', 'Etage', 'Klasse',
                                 'Semester'])]),
                     previous([form([im, am, der, die, das, dem, des, ins, zum])])])
    ),
    atom_concat(Digits, '.', Dotted).

error_rule('punctuation.comma'/und_zwar, [
    pattern([And = word(form(und), not(first),
                        not(previous([form([',', '–', '-', ';', ':', '.'])]))),
             "zwar"]),
    if(\+ ( reading_at(_, form(Contrast)), memberchk(Contrast, [aber, doch, jedoch]) )),
    fix(insert(",", before(And))),
    message(en, "“und zwar” adds an explanation, which a comma sets off."),
    message(de, "„und zwar“ leitet eine Erläuterung ein; davor steht ein Komma."),
    message(fr, "« und zwar » introduit une précision, que l’on détache par une virgule."),
    wrong("Wir kommen bald und zwar am Montag.", "Wir kommen bald, und zwar am Montag."),
    right("Wir kommen bald, und zwar am Montag.")
]).

error_rule('punctuation.comma'/list_end, [
    pattern([Comma = ",", End = word(form(['usw.', 'etc.', usw, etc]))]),
    fix(delete(Comma)),
    message(en, "“{End}” stands for “and so on”, so no comma comes before it."),
    message(de, "Vor „{End}“ steht kein Komma, so wenig wie vor „und“."),
    message(fr, "Pas de virgule devant « {End} » en allemand, pas plus que devant « und »."),
    wrong("Wir kaufen Brot, Käse, Wein, usw.", "Wir kaufen Brot, Käse, Wein usw."),
    right("Wir kaufen Brot, Käse, Wein usw.")
]).

error_rule('punctuation.abbreviation', [
    pattern([Word = word(form([usw, etc]))]),
    if(( has_form(Word, Form), atom_concat(Form, '.', Dotted), \+ has(Word, [next([form('.')])]) )),
    fix(replace(Word, Dotted)),
    message(en, "This abbreviation has a dot: “{Dotted}”."),
    message(de, "Diese Abkürzung hat einen Punkt: „{Dotted}“."),
    message(fr, "Cette abréviation prend un point : « {Dotted} »."),
    wrong("Brot, Käse usw sind teuer.", "Brot, Käse usw. sind teuer."),
    right("Brot, Käse usw. sind teuer.")
]).

error_rule('punctuation.comma'/date, [
    pattern([Place = name(first), Date = word]),
    if(dates_letter(Date)),
    fix(insert(",", after(Place))),
    message(en, "Above a letter, a comma stands between the place and the date."),
    message(de, "Über einem Brief steht zwischen Ort und Datum ein Komma."),
    message(fr, "En tête d’une lettre, une virgule sépare le lieu de la date."),
    wrong("Hamburg 12.05.2020", "Hamburg, 12.05.2020"),
    right("Hamburg, den 12.05.2020")
]).

dates_letter(Date) :-
    extent(Date, At, Next),
    ( reading_at(At, form(den)) -> Day = Next ; Day = At ),
    reading_at(Day, number(_, date)).

error_rule('punctuation.comma'/inside, [
    pattern([middle_field, Comma = ",", middle_field, End = closing]),
    reads_as(rest),
    if(splits_verb_group(Comma, End)),
    cost(85),
    fix(delete(Comma)),
    message(en, "The clause goes on up to “{End}”, so no comma belongs here."),
    message(de, "Der Satz geht bis „{End}“ weiter; hier steht kein Komma."),
    message(fr, "La proposition se poursuit jusqu’à « {End} » : pas de virgule ici."),
    wrong("Wir haben zwei Wochen, bei meiner Tante gewohnt.",
          "Wir haben zwei Wochen bei meiner Tante gewohnt."),
    right("Wir haben gekocht, gegessen und gelacht.")
]).

% An auxiliary or a modal still waits for its verb, and no other comma pairs with this one.
splits_verb_group(Comma, End) :-
    has(End, [verb_form([infinitive, participle])]),
    \+ closes_insertion(Comma),
    extent(Comma, At, Next),
    \+ reading_at(Next, conjunction(_, _)),
    \+ reading_at(Next, subordinator(_, _)),
    \+ reading_at(Next, asking),
    \+ reading_at(Next, infinitive_opener(_)),
    extent(End, Verb, _),
    \+ ( between(Next, Verb, Later), reading_at(Later, mark(_)) ),
    Before is At - 1,
    \+ ( likely_at(Before, verb(_, _, Form)), Form \= finite(_, _) ),
    \+ ( likely_at(Before, noun(_, _, _, _)), reading_at(Next, pronoun(_, relative, _)) ),
    \+ ( reading_at(Before, form(Repeated)), reading_at(Next, form(Repeated)) ).

error_rule('punctuation.apostrophe', [
    pattern([Name = name(class(person)), Ending = "'s",
             noun(not(class([building, organization, place])))]),
    if(( has_form(Name, Form), atom_concat(Form, s, Genitive) )),
    fix([replace(Name, Genitive), delete(Ending)]),
    l1(en),
    message(en, "A name takes its -s without an apostrophe: “{Genitive}”."),
    message(de, "Ein Name bekommt sein -s ohne Apostroph: „{Genitive}“."),
    message(fr, "Un nom prend son -s sans apostrophe : « {Genitive} »."),
    wrong("Das ist Anna's Fahrrad.", "Das ist Annas Fahrrad."),
    right("Das ist Annas Fahrrad.")
]).

error_rule('punctuation.comma'/adjectives, [
    pattern([First = adjective(not(inflected), previous([form([ist, sind, war, waren])])),
             But = word(form(aber)), adjective(not(inflected), last)]),
    if(( lemma_of(First, Lemma), describes_things(Lemma) )),
    fix(insert(",", before(But))),
    message(en, "A comma stands before “aber”, also between two adjectives."),
    message(de, "Vor „aber“ steht ein Komma, auch zwischen zwei Adjektiven."),
    message(fr, "Une virgule précède « aber », même entre deux adjectifs."),
    wrong("Das Haus ist alt aber schön.", "Das Haus ist alt, aber schön."),
    right("Das Haus ist aber schön.")
]).
