:- encoding(utf8).
% One word or two.

error_rule('spelling.compound'/derselbe, [
    pattern([Article = word(form([der, die, das, den, dem, des])),
             Same = word(form([selbe, selben]))]),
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
    pattern([Prefix = word(form([heraus, herein, hinaus, hinein, rauf, raus, runter, vorbei, weg,
                                 zurecht, zurück]),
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

error_rule('spelling.compound'/wie_viel, [
    pattern([Word = word(form(wieviel))]),
    fix(replace(Word, "wie viel")),
    message(en, "“wie viel” is written as two words."),
    message(de, "„wie viel“ schreibt man getrennt."),
    message(fr, "« wie viel » s’écrit en deux mots."),
    wrong("Wieviel kostet das?", "Wie viel kostet das?"),
    right("Wie viel kostet das?")
]).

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
    pattern([Units = word(form([ein, zwei, drei, vier, fünf, sechs, sieben, acht, neun])),
             And = "und",
             Tens = word(form([zwanzig, dreißig, vierzig, fünfzig, sechzig, siebzig, achtzig,
                               neunzig]))]),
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

error_rule('spelling.compound'/counted, [
    pattern([Number = number, Unit = noun(form(['Zimmer', 'Raum', 'Sterne', 'Gänge'])),
             Noun = noun(lemma(['Wohnung', 'Appartement', 'Hotel', 'Menü']))]),
    reads_as(nominal),
    if(hyphenated([Number, Unit, Noun], Word)),
    cost(60),
    fix([replace(Noun, Word), delete(Number), delete(Unit)]),
    message(en, "The number is part of a compound, so hyphens join all its parts: “{Word}”."),
    message(de, "Die Zahl gehört zu einem Kompositum; Bindestriche verbinden alle Teile: „{Word}“."),
    message(fr, "Le nombre fait partie d’un mot composé, dont les éléments sont liés par des traits d’union : « {Word} »."),
    wrong("Wir suchen eine 2 Zimmer Wohnung.", "Wir suchen eine 2-Zimmer-Wohnung."),
    right("Die Wohnung hat 2 Zimmer.")
]).

hyphenated(Parts, Word) :-
    maplist(has_form, Parts, [Number|Nouns]),
    sub_atom(Number, 0, 1, _, Initial),
    sub_atom(Number, 1, _, 0, Rest),
    upcase_atom(Initial, Capital),
    atom_concat(Capital, Rest, First),
    atomic_list_concat([First|Nouns], -, Word).
