:- encoding(utf8).
% Words that are misspelt as other words, or lack their umlaut.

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

error_rule('spelling.umlaut'/condition, [
    clause(["wenn",
            Verb = highest_verb(form([hatte, hattest, hatten, konnte, konntest, konnten, war, warst,
                                      waren]))]),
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
    memberchk(Form-Subjunctive, [hatte-hätte, hattest-hättest, hatten-hätten, konnte-könnte,
                                 konntest-könntest, konnten-könnten, war-wäre, warst-wärst,
                                 waren-wären]).

error_rule('spelling.umlaut'/order, [
    pattern([word(form([ich, wir]), first), Verb = word(form([hatte, hatten, mochte, mochten])),
             word(form([gern, gerne])), word(form([ein, eine, einen, mehr, noch, zwei, drei]))]),
    if(( has_form(Verb, Form),
         memberchk(Form-Wish, [hatte-hätte, hatten-hätten, mochte-möchte, mochten-möchten])
       )),
    fix(replace(Verb, Wish)),
    message(en, "“{Verb}” is the past tense. A polite wish needs the umlaut: “{fix}”."),
    message(de, "„{Verb}“ ist Präteritum. Ein höflicher Wunsch braucht den Umlaut: „{fix}“."),
    message(fr, "« {Verb} » est un passé. Un souhait poli prend le tréma : « {fix} »."),
    wrong("Ich hatte gern einen Tee.", "Ich hätte gern einen Tee."),
    right("Ich hatte ihn gern.")
]).
