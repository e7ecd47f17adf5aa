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
    wrong("Hier darf mann parken.", "Hier darf man parken.")
]).

error_rule('spelling.unknown'/wenn, [
    mistaken("wen", "wenn"),
    message(en, "The conjunction is “wenn”. “wen” means whom."),
    message(de, "Die Konjunktion heißt „wenn“. „wen“ fragt nach einer Person."),
    message(fr, "La conjonction est « wenn ». « wen » signifie qui."),
    wrong("Ich komme, wen ich Zeit habe.", "Ich komme, wenn ich Zeit habe.")
]).

error_rule('spelling.unknown'/denn, [
    mistaken("den", "denn"),
    message(en, "The word for because is “denn”. “den” is an article."),
    message(de, "Die Konjunktion heißt „denn“. „den“ ist ein Artikel."),
    message(fr, "La conjonction est « denn ». « den » est un article."),
    wrong("Ich gehe, den ich bin müde.", "Ich gehe, denn ich bin müde.")
]).

error_rule('spelling.unknown'/den, [
    mistaken("denn", "den"),
    message(en, "The article is “den”. “denn” means because."),
    message(de, "Der Artikel heißt „den“. „denn“ ist eine Konjunktion."),
    message(fr, "L’article est « den ». « denn » signifie car."),
    wrong("Er geht durch denn Park.", "Er geht durch den Park.")
]).

error_rule('spelling.unknown'/seid, [
    mistaken("seit", "seid"),
    message(en, "The verb form is “ihr seid”. “seit” means since."),
    message(de, "Die Verbform heißt „ihr seid“. „seit“ gibt eine Zeit an."),
    message(fr, "La forme verbale est « ihr seid ». « seit » signifie depuis."),
    wrong("Ihr seit sehr nett.", "Ihr seid sehr nett.")
]).

error_rule('spelling.unknown'/seit, [
    mistaken("seid", "seit"),
    message(en, "The word for since is “seit”. “seid” is a form of “sein”."),
    message(de, "Die Zeitangabe heißt „seit“. „seid“ ist eine Form von „sein“."),
    message(fr, "Depuis se dit « seit ». « seid » est une forme de « sein »."),
    wrong("Er wohnt seid einem Jahr hier.", "Er wohnt seit einem Jahr hier.")
]).

error_rule('spelling.unknown'/wieder, [
    mistaken("wider", "wieder"),
    message(en, "The word for again is “wieder”. “wider” means against."),
    message(de, "„wieder“ heißt noch einmal, „wider“ heißt gegen."),
    message(fr, "De nouveau se dit « wieder ». « wider » signifie contre."),
    wrong("Er ist wider hier.", "Er ist wieder hier.")
]).

error_rule('spelling.umlaut'/würde, [
    mistaken("wurde", "würde"),
    message(en, "With an infinitive it is “würde” (would). “wurde” is the past of “werden”."),
    message(de, "Mit dem Infinitiv heißt es „würde“. „wurde“ ist das Präteritum von „werden“."),
    message(fr, "Avec un infinitif, c’est « würde ». « wurde » est le prétérit de « werden »."),
    wrong("Ich wurde gern kommen.", "Ich würde gern kommen.")
]).

error_rule('spelling.umlaut'/würden, [
    mistaken("wurden", "würden"),
    message(en, "With an infinitive it is “würden” (would). “wurden” is the past of “werden”."),
    message(de, "Mit dem Infinitiv heißt es „würden“. „wurden“ ist das Präteritum von „werden“."),
    message(fr, "Avec un infinitif, c’est « würden ». « wurden » est le prétérit de « werden »."),
    wrong("Wir wurden gern kommen.", "Wir würden gern kommen.")
]).
