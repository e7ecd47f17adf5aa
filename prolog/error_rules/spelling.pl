:- encoding(utf8).
% Capitals, split compounds, and words that are misspelt as other words.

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

error_rule('spelling.unknown'/man, [
    mistaken("mann", "man"),
    message(en, "“man” (one, people) has one n. “Mann” is a man."),
    message(de, "Das Pronomen „man“ hat ein n. „Mann“ ist ein Nomen."),
    message(fr, "Le pronom « man » (on) n’a qu’un n. « Mann » est l’homme."),
    wrong("Hier darf mann parken.", "Hier darf man parken."),
    right("Der Mann parkt hier.")
]).

error_rule('spelling.unknown'/wenn, [
    mistaken("wen", "wenn"),
    message(en, "The conjunction is “wenn”. “wen” means whom."),
    message(de, "Die Konjunktion heißt „wenn“. „wen“ fragt nach einer Person."),
    message(fr, "La conjonction est « wenn ». « wen » signifie qui."),
    wrong("Ich komme, wen ich Zeit habe.", "Ich komme, wenn ich Zeit habe."),
    right("Ich weiß, wen du suchst.")
]).

error_rule('spelling.unknown'/denn, [
    mistaken("den", "denn"),
    cost(120),
    message(en, "The word for because is “denn”. “den” is an article."),
    message(de, "Die Konjunktion heißt „denn“. „den“ ist ein Artikel."),
    message(fr, "La conjonction est « denn ». « den » est un article."),
    wrong("Ich gehe, den ich bin müde.", "Ich gehe, denn ich bin müde."),
    right("Das ist der Mann, den ich kenne.")
]).

error_rule('spelling.unknown'/den, [
    mistaken("denn", "den"),
    message(en, "The article is “den”. “denn” means because."),
    message(de, "Der Artikel heißt „den“. „denn“ ist eine Konjunktion."),
    message(fr, "L’article est « den ». « denn » signifie car."),
    wrong("Er geht durch denn Park.", "Er geht durch den Park."),
    right("Er geht, denn Anna wartet.")
]).

error_rule('spelling.unknown'/seid, [
    mistaken("seit", "seid"),
    message(en, "The verb form is “ihr seid”. “seit” means since."),
    message(de, "Die Verbform heißt „ihr seid“. „seit“ gibt eine Zeit an."),
    message(fr, "La forme verbale est « ihr seid ». « seit » signifie depuis."),
    wrong("Ihr seit sehr nett.", "Ihr seid sehr nett."),
    right("Ihr wohnt seit Mai hier.")
]).

error_rule('spelling.unknown'/seit, [
    mistaken("seid", "seit"),
    message(en, "The word for since is “seit”. “seid” is a form of “sein”."),
    message(de, "Die Zeitangabe heißt „seit“. „seid“ ist eine Form von „sein“."),
    message(fr, "Depuis se dit « seit ». « seid » est une forme de « sein »."),
    wrong("Er wohnt seid einem Jahr hier.", "Er wohnt seit einem Jahr hier."),
    right("Ihr seid einem Hund begegnet.")
]).

error_rule('spelling.unknown'/wieder, [
    mistaken("wider", "wieder"),
    message(en, "The word for again is “wieder”. “wider” means against."),
    message(de, "„wieder“ heißt noch einmal, „wider“ heißt gegen."),
    message(fr, "De nouveau se dit « wieder ». « wider » signifie contre."),
    wrong("Er ist wider hier.", "Er ist wieder hier."),
    right("Das geschah wider seinen Willen.")
]).

error_rule('spelling.umlaut'/würde, [
    mistaken("wurde", "würde"),
    message(en, "With an infinitive it is “würde” (would). “wurde” is the past of “werden”."),
    message(de, "Mit dem Infinitiv heißt es „würde“. „wurde“ ist das Präteritum von „werden“."),
    message(fr, "Avec un infinitif, c’est « würde ». « wurde » est le prétérit de « werden »."),
    wrong("Ich wurde gern kommen.", "Ich würde gern kommen."),
    right("Ich wurde gestern gefragt.")
]).

error_rule('spelling.umlaut'/würden, [
    mistaken("wurden", "würden"),
    message(en, "With an infinitive it is “würden” (would). “wurden” is the past of “werden”."),
    message(de, "Mit dem Infinitiv heißt es „würden“. „wurden“ ist das Präteritum von „werden“."),
    message(fr, "Avec un infinitif, c’est « würden ». « wurden » est le prétérit de « werden »."),
    wrong("Wir wurden gern kommen.", "Wir würden gern kommen."),
    right("Wir wurden müde.")
]).

error_rule('spelling.umlaut'/möchte, [
    clause([Modal = highest_verb(form([mochte, mochtest, mochten, mochtet])),
            main_verb(verb_form(infinitive))]),
    if(as_wish(Modal, Wish)),
    fix(replace(Modal, Wish)),
    message(en, "A wish is “{Wish}” (would like). “{Modal}” is the past of “mögen” (liked)."),
    message(de, "Ein Wunsch heißt „{Wish}“. „{Modal}“ ist das Präteritum von „mögen“."),
    message(fr, "Un souhait se dit « {Wish} ». « {Modal} » est le prétérit de « mögen »."),
    wrong("Ich mochte ein Zimmer mieten.", "Ich möchte ein Zimmer mieten."),
    right("Als Kind mochte ich keinen Käse.")
]).

as_wish(Modal, Wish) :-
    has_form(Modal, Form),
    atom_concat(mo, Rest, Form),
    atom_concat(mö, Rest, Wish).

has_form(Element, Form) :-
    extent(Element, At, _),
    once(reading_at(At, form(Form))).

error_rule('spelling.capital'/adjective, [
    pattern([Adjective = adjective(inflected, previous([form([etwas, nichts, alles, viel])]))]),
    if(stands_for_a_noun(Adjective)),
    fix(capitalise(Adjective)),
    message(en, "After “etwas”, “nichts”, “viel” and “alles”, an adjective is a noun: “{fix}”."),
    message(de, "Nach „etwas“, „nichts“, „viel“ und „alles“ wird das Adjektiv zum Nomen: „{fix}“."),
    message(fr, "Après « etwas », « nichts », « viel » et « alles », l’adjectif est un nom : « {fix} »."),
    wrong("Wir haben etwas schönes erlebt.", "Wir haben etwas Schönes erlebt."),
    right("Wir brauchen etwas kaltes Wasser."),
    right("Ich suche etwas anderes.")
]).

stands_for_a_noun(Adjective) :-
    core_of(Adjective, word(At, adjective(Lemma, _, _, Ending, _))),
    Lemma \== ander,
    Before is At - 1,
    ( reading_at(Before, form(alles)) -> Ending == e ; Ending == es ),
    \+ noun_follows(At).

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

error_rule('spelling.compound'/derselbe, [
    pattern([Article = word(form([der, die, das, den, dem, des])), Same = word(form([selbe, selben]))]),
    if(in_one_word(Article, Same, Word)),
    fix([replace(Article, Word), delete(Same)]),
    message(en, "“{Word}” is written as one word."),
    message(de, "„{Word}“ wird zusammengeschrieben."),
    message(fr, "« {Word} » s’écrit en un seul mot."),
    wrong("Wir haben den selben Lehrer.", "Wir haben denselben Lehrer."),
    right("Wir wohnen im selben Haus.")
]).

in_one_word(First, Second, Word) :-
    has_form(First, Start),
    has_form(Second, End),
    atom_concat(Start, End, Word).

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

error_rule('form.comparative'/irregular, [
    pattern([Adjective = adjective(inflected, degree(positive), next([form(als)]))]),
    reads_as(adverbial),
    cost(80),
    if(core_of(Adjective, word(_, adjective(_, _, _, er, _)))),
    fix(comparative(Adjective)),
    message(en, "The comparative of “{Adjective.lemma}” is “{fix}”."),
    message(de, "Der Komparativ von „{Adjective.lemma}“ heißt „{fix}“."),
    message(fr, "Le comparatif de « {Adjective.lemma} » est « {fix} »."),
    wrong("Mein Bruder ist alter als ich.", "Mein Bruder ist älter als ich."),
    right("Mein Bruder ist kleiner als ich.")
]).

error_rule('spelling.compound'/einander, [
    pattern([Preposition = word(form([an, auf, aus, bei, für, gegen, in, mit, nach, neben, über,
                                      unter, von, zu])),
             Other = word(form(einander))]),
    if(in_one_word(Preposition, Other, Word)),
    fix([replace(Preposition, Word), delete(Other)]),
    message(en, "A preposition and “einander” make one word: “{Word}”."),
    message(de, "Eine Präposition und „einander“ bilden ein Wort: „{Word}“."),
    message(fr, "Une préposition et « einander » forment un seul mot : « {Word} »."),
    wrong("Wir lernen von einander.", "Wir lernen voneinander."),
    right("Wir helfen einander.")
]).

error_rule('spelling.compound'/prefix, [
    pattern([Prefix = word(form([heraus, herein, hinaus, hinein, rauf, raus, runter, vorbei, weg, zurecht,
                                 zurück]),
                           not(previous([form([weit, und])]))),
             Verb = verb(not(lemma([sein, haben, dürfen, können, müssen, sollen, wollen])))]),
    if(( reads_as_one_verb(Prefix), in_one_word(Prefix, Verb, Word) )),
    fix([replace(Prefix, Word), delete(Verb)]),
    message(en, "A prefix that stands right before its verb is joined to it: “{Word}”."),
    message(de, "Steht das Präfix direkt vor seinem Verb, schreibt man beide zusammen: „{Word}“."),
    message(fr, "La particule placée juste avant son verbe s’y attache : « {Word} »."),
    wrong("Ich muss das Buch zurück bringen.", "Ich muss das Buch zurückbringen."),
    right("Wir wollen weit weg wohnen.")
]).

% The verb has to end its clause; in second place it only happens to follow.
reads_as_one_verb(Prefix) :-
    extent(Prefix, At, VerbAt),
    has_form(Prefix, Form),
    once(reading_at(At, verb(_, Form, _))),
    After is VerbAt + 1,
    (   reading_at(After, mark(_))
    ;   reading_at(After, verb(_, _, _)),
        \+ reading_at(After, determiner(_, _, _))
    ;   reading_at(After, form(und))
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

error_rule('spelling.compound'/wie_viel, [
    pattern([Word = word(form(wieviel))]),
    fix(replace(Word, "wie viel")),
    message(en, "“wie viel” is written as two words."),
    message(de, "„wie viel“ schreibt man getrennt."),
    message(fr, "« wie viel » s’écrit en deux mots."),
    wrong("Wieviel kostet das?", "Wie viel kostet das?"),
    right("Wie viel kostet das?")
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

error_rule('spelling.umlaut'/schön, [
    pattern([word(form([sehr, ganz, besonders, total, ziemlich])), Word = word(form(schon), last)]),
    fix(replace(Word, "schön")),
    message(en, "“schön” means beautiful. Without its dots, “schon” means already."),
    message(de, "Das Adjektiv heißt „schön“. „schon“ bedeutet bereits."),
    message(fr, "« schön » signifie beau. Sans tréma, « schon » signifie déjà."),
    wrong("Der Park ist sehr schon.", "Der Park ist sehr schön."),
    right("Das weiß ich schon.")
]).

error_rule('spelling.unknown'/besonders, [
    mistaken("besonder", "besonders"),
    cost(60),
    message(en, "The adverb is “besonders”, with an -s."),
    message(de, "Das Adverb heißt „besonders“, mit -s."),
    message(fr, "L’adverbe est « besonders », avec un -s."),
    wrong("Das Brot ist besonder gut.", "Das Brot ist besonders gut."),
    right("Das ist ein besonderes Brot.")
]).

error_rule('spelling.capital'/language, [
    clause([Word = adjective(not(inflected), not(first)), main_verb(lemma([lernen, studieren, unterrichten, können]))]),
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
    memberchk(Language, [arabisch, chinesisch, deutsch, englisch, französisch, griechisch, italienisch,
                         japanisch, polnisch, portugiesisch, russisch, spanisch, türkisch]).

error_rule('spelling.compound'/adverb, [
    pattern([First = word(form([so, heut])), Second = word(form([zu, wie])), Third = word]),
    if(three_in_one(First, Second, Third, Word)),
    fix([replace(First, Word), delete(Second), delete(Third)]),
    message(en, "This adverb is one word: “{fix}”."),
    message(de, "Dieses Adverb schreibt man in einem Wort: „{fix}“."),
    message(fr, "Cet adverbe s’écrit en un seul mot : « {fix} »."),
    wrong("Das ist heut zu Tage normal.", "Das ist heutzutage normal."),
    right("Das ist so wie früher.")
]).

three_in_one(First, Second, Third, Word) :-
    maplist(has_form, [First, Second, Third], Forms),
    memberchk(Forms-Word, [[heut, zu, 'Tage']-heutzutage, [so, wie, so]-sowieso]).

error_rule('spelling.compound'/number, [
    pattern([Units = word(form([ein, zwei, drei, vier, fünf, sechs, sieben, acht, neun])), And = "und",
             Tens = word(form([zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig, neunzig]))]),
    if(one_number(Units, Tens, Word)),
    fix([replace(Units, Word), delete(And), delete(Tens)]),
    message(en, "A number below a million is one word: “{fix}”."),
    message(de, "Zahlen unter einer Million schreibt man in einem Wort: „{fix}“."),
    message(fr, "Un nombre inférieur à un million s’écrit en un seul mot : « {fix} »."),
    wrong("Sie ist drei und vierzig.", "Sie ist dreiundvierzig."),
    right("Es kommen zwischen neun und zwanzig Gäste.")
]).

one_number(Units, Tens, Word) :-
    \+ reading_at(_, form(zwischen)),
    has_form(Units, First),
    has_form(Tens, Last),
    atomic_list_concat([First, und, Last], Word).

error_rule('spelling.umlaut'/condition, [
    clause(["wenn", Verb = highest_verb(form([hatte, hattest, hatten, konnte, konntest, konnten, war, warst, waren]))]),
    if(unreal(Verb, Subjunctive)),
    fix(replace(Verb, Subjunctive)),
    message(en, "The main clause with “würde” is unreal, so its condition needs the subjunctive too: “{fix}”."),
    message(de, "Der Hauptsatz mit „würde“ ist irreal, also steht auch die Bedingung im Konjunktiv: „{fix}“."),
    message(fr, "La principale avec « würde » est irréelle : la condition prend aussi le subjonctif, « {fix} »."),
    wrong("Wenn ich Zeit hatte, würde ich kommen.", "Wenn ich Zeit hätte, würde ich kommen."),
    right("Wenn ich Zeit hatte, kam ich.")
]).

unreal(Verb, Subjunctive) :-
    reading_at(1, subordinator(wenn, _)),
    extent(Verb, _, Comma),
    Main is Comma + 1,
    reading_at(Comma, mark(',')),
    reading_at(Main, form(Would)),
    memberchk(Would, [würde, würdest, würden]),
    \+ ( reading_at(_, form(Saying)), memberchk(Saying, [sagen, gern, gerne, freuen]) ),
    has_form(Verb, Form),
    memberchk(Form-Subjunctive,
              [ hatte-hätte, hattest-hättest, hatten-hätten, konnte-könnte, konntest-könntest,
                konnten-könnten, war-wäre, warst-wärst, waren-wären
              ]).

error_rule('spelling.umlaut'/order, [
    pattern([word(form([ich, wir]), first), Verb = word(form([hatte, hatten, mochte, mochten])),
             word(form([gern, gerne])), word(form([ein, eine, einen, mehr, noch, zwei, drei]))]),
    if(( has_form(Verb, Form), memberchk(Form-Wish, [hatte-hätte, hatten-hätten, mochte-möchte, mochten-möchten]) )),
    fix(replace(Verb, Wish)),
    message(en, "“{Verb}” is the past tense. A polite wish needs the umlaut: “{fix}”."),
    message(de, "„{Verb}“ ist Präteritum. Ein höflicher Wunsch braucht den Umlaut: „{fix}“."),
    message(fr, "« {Verb} » est un passé. Un souhait poli prend le tréma : « {fix} »."),
    wrong("Ich hatte gern einen Tee.", "Ich hätte gern einen Tee."),
    right("Ich hatte ihn gern.")
]).
