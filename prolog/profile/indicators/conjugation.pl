:- encoding(utf8).
% The verb forms that Table 2 follows one by one.

indicator('conjugation.singular', [
    title("être, avoir and aller in the singular"),
    stage(2),
    pattern([verb_group(lemma([être, avoir, aller]), number(singular), agrees(Agrees),
                        tense([present, passe_compose, futur_proche]))]),
    agrees(Agrees),
    right("Je [suis] ici."),
    wrong("Je [va] à Paris."),
    absent("Nous sommes ici.")
]).

indicator('conjugation.ons', [
    title("first person plural"),
    stage(2),
    pattern([verb_group(person(first), number(plural), not(tense(nonfinite)), agrees(Agrees))]),
    agrees(Agrees),
    right("Nous [parlons]."),
    right("Paul et moi [parlons]."),
    wrong("Nous [parle].")
]).

indicator('conjugation.ons'/nonfinite, [
    title("first person plural"),
    stage(2),
    pattern([verb_group(person(first), number(plural), tense(nonfinite))]),
    agrees(false),
    wrong("Nous [parler].")
]).

indicator('conjugation.ont', [
    title("sont, ont, font, vont"),
    stage(3),
    pattern([verb_group(lemma([être, avoir, faire, aller]), person(third), number(plural),
                        tense([present, passe_compose, futur_proche]), agrees(Agrees))]),
    agrees(Agrees),
    right("Elles [sont] deux."),
    wrong("Paul et son chien [va] à la maison.")
]).

indicator('conjugation.ent', [
    title("third person plural that can be heard"),
    stage(4),
    pattern([verb_group(person(third), number(plural), tense(present), lemma(Verb),
                        guess([none, accent]), agrees(Agrees))]),
    if(audible_plural(Verb)),
    agrees(Agrees),
    right("Ils [prennent] le train."),
    wrong("Ils [prend] le train."),
    absent("Ils parle.")
]).

indicator('conjugation.ent'/stem, [
    title("third person plural that can be heard"),
    stage(4),
    pattern([verb_group(person(third), number(plural), tense(present), lemma(Verb), guess(stem))]),
    if(audible_plural(Verb)),
    agrees(false),
    wrong("Ils [boient] du lait.")
]).

indicator('conjugation.modal', [
    title("modal verb with an infinitive"),
    stage(2),
    pattern([verb_group(class(modal), infinitive(true), not(tense(nonfinite)))]),
    right("Je [veux le voir]."),
    absent("Je veux un café.")
]).

indicator('conjugation.infinitive', [
    title("conjugated form for an infinitive"),
    stage(1),
    pattern([word(role(conjugated_infinitive))]),
    agrees(false),
    details([lemma]),
    wrong("J'aime [parle] français."),
    absent("L'homme que j'aime parle français.")
]).

% Row 2 of Table 2 compares these with the finite forms of the same verbs.
indicator('conjugation.dependent', [
    title("infinitive or participle where one is due"),
    stage(2),
    pattern([word(role([infinitive, participle, passive]), guess([none, accent]))]),
    details([lemma]),
    right("Je commence à [comprendre]."),
    right("Il a [compris]."),
    absent("Il comprendre.")
]).

indicator('conjugation.misbuilt', [
    title("verb form wrongly built"),
    stage(2),
    pattern([verb_group(guess(stem))]),
    agrees(false),
    wrong("Il [a prendu] le train."),
    wrong("Ils [boient] du lait."),
    absent("Il a pris le train.")
]).

indicator('conjugation.auxiliary', [
    title("être with verbs like aller"),
    stage(3),
    pattern([verb_group(tense([passe_compose, plus_que_parfait]), lemma(Auxiliary),
                        main_verb(Verb))]),
    if(( in_class(Verb, only_être), ( Auxiliary == être -> Agrees = true ; Agrees = false ) )),
    agrees(Agrees),
    right("Elle [est partie]."),
    wrong("Ils [ont arrivé] hier."),
    absent("Elle a sorti le chien.")
]).

indicator('conjugation.past', [
    title("past tense after hier, l'année dernière"),
    stage(3),
    pattern([verb_group(time(past),
                        tense([passe_compose, imparfait, plus_que_parfait, passe_simple]))]),
    agrees(true),
    right("Hier, nous [avons dansé]."),
    absent("Nous avons dansé.")
]).

indicator('conjugation.past'/unmarked, [
    title("past tense after hier, l'année dernière"),
    stage(3),
    pattern([verb_group(time(past), tense([present, nonfinite]))]),
    agrees(false),
    wrong("L'année dernière je [visite] Paris.")
]).

% "Il faut que je parle" shows nothing, since the indicative looks the same.
indicator('conjugation.subjunctive', [
    title("subjonctif in a form of its own"),
    stage(4),
    pattern([verb_group(tense(subjonctif), distinct_mood(true), not(agrees(false)), guess(none))]),
    agrees(true),
    right("Je veux qu'il [vienne]."),
    absent("Je veux qu'il parle.")
]).

indicator('conjugation.subjunctive'/missing, [
    title("subjonctif in a form of its own"),
    stage(4),
    pattern([verb_group(wanted_mood(subjunctive), not(tense([subjonctif, nonfinite])))]),
    agrees(false),
    wrong("Il faut que tu [viens].")
]).
