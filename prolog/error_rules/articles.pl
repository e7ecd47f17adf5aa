:- encoding(utf8).
% Missing and extra articles, and adjectives that should have no ending.

error_rule('missing.article'/conjunct, [
    unmet(article(Phrase, conjunct(First))),
    fix(article(Phrase, like(First))),
    message(en, "The article before the first noun does not suit “{Phrase.lemma}”, which needs its own: “{Phrase.fixed}”."),
    message(de, "Der Artikel des ersten Nomens passt nicht zu „{Phrase.lemma}“; es braucht einen eigenen: „{Phrase.fixed}“."),
    message(fr, "L’article du premier nom ne convient pas à « {Phrase.lemma} », qui demande le sien : « {Phrase.fixed} »."),
    wrong("Wir suchen ein Zimmer oder Wohnung.", "Wir suchen ein Zimmer oder eine Wohnung."),
    wrong("Er verkauft seine Gitarre und Fahrrad.", "Er verkauft seine Gitarre und sein Fahrrad."),
    right("Wir suchen ein Zimmer oder Haus.")
]).

error_rule('missing.article'/definite, [
    unmet(article(Phrase, Role)),
    if(( memberchk(Role, [subject, passive_subject, dat, gen]) ; is_singled_out(Phrase) )),
    fix(article(Phrase, definite)),
    message(en, "“{Phrase.lemma}” is one particular thing or person here, so it needs an article: “{Phrase.fixed}”."),
    message(de, "„{Phrase.lemma}“ meint hier etwas Einzelnes und braucht einen Artikel: „{Phrase.fixed}“."),
    message(fr, "« {Phrase.lemma} » désigne ici un être ou une chose en particulier et demande un article : « {Phrase.fixed} »."),
    wrong("Dort steht Lampe.", "Dort steht die Lampe."),
    right("Dort steht Milch.")
]).

is_singled_out(np(From, To, _, head(At, _, _, _, _))) :-
    (   To > At + 1
    ;   reading_at(From, adjective(Lemma, Degree, _, _, _)),
        ( Degree == superlative ; picks_out_one(Lemma) )
    ).

error_rule('missing.article', [
    unmet(article(Phrase, _)),
    fix(article(Phrase, indefinite)),
    message(en, "“{Phrase.lemma}” can be counted, so in the singular it needs an article: “{Phrase.fixed}”."),
    message(de, "„{Phrase.lemma}“ ist zählbar und braucht im Singular einen Artikel: „{Phrase.fixed}“."),
    message(fr, "« {Phrase.lemma} » est dénombrable et demande un article au singulier : « {Phrase.fixed} »."),
    wrong("Wir suchen Wohnung.", "Wir suchen eine Wohnung."),
    right("Er ist Koch.")
]).

error_rule('extra.article', [
    pattern([Article = determiner(lemma(der)),
             Place = name(class([city, country]), not(next([class(entity)])))]),
    if(\+ has_attribute(Place)),
    fix(delete(Article)),
    message(en, "Names of towns and of most countries have no article: just “{Place}”."),
    message(de, "Städte und die meisten Länder haben keinen Artikel: einfach „{Place}“."),
    message(fr, "Les villes et la plupart des pays n’ont pas d’article : « {Place} » suffit."),
    l1(fr, [en-"French says “la France”, German only “Frankreich”.",
            de-"Französisch sagt „la France“, Deutsch nur „Frankreich“.",
            fr-"On dit « la France », mais seulement « Frankreich »."]),
    wrong("Das Italien ist schön.", "Italien ist schön."),
    right("Die Schweiz ist schön."),
    right("Das alte Rom war groß.")
]).

has_attribute(Place) :-
    has(Place, [next([form([der, des, meiner, seiner, von])])]).

error_rule('extra.article'/possessive, [
    pattern([Article = determiner(lemma([der, ein])),
             Phrase = noun_phrase(article([possessive, demonstrative]), head(noun))]),
    reads_as(constituent),
    if(( \+ has(Article, [previous([is(preposition)])]),
         \+ has(Article, [previous([form(',')])])
       )),
    cost(92),
    fix(delete(Article)),
    message(en, "“{Phrase}” already has a word in the place of the article, so “{Article}” has to go."),
    message(de, "„{Phrase}“ hat schon ein Artikelwort; „{Article}“ fällt weg."),
    message(fr, "« {Phrase} » a déjà un déterminant ; « {Article} » est de trop."),
    wrong("Ich rufe die meine Mutter.", "Ich rufe meine Mutter."),
    right("Das ist die Frau, die meine Mutter kennt.")
]).

error_rule('agreement.declension'/predicative, [
    pattern([Adjective = adjective(inflected, degree([positive, comparative]))]),
    reads_as(adverbial),
    if(plain_form(Adjective, Plain)),
    fix(replace(Adjective, Plain)),
    message(en, "An adjective has an ending only before a noun. Here it is just “{Plain}”."),
    message(de, "Ein Adjektiv hat nur vor einem Nomen eine Endung. Hier heißt es einfach „{Plain}“."),
    message(fr, "L’adjectif ne prend de terminaison que devant un nom. Ici, c’est simplement « {Plain} »."),
    l1(fr, [en-"After “être” French adjectives agree; after “sein” German ones do not.",
            de-"Nach „être“ wird das Adjektiv angeglichen, nach „sein“ nicht.",
            fr-"L’attribut s’accorde après « être », mais pas après « sein »."]),
    wrong("Die Blumen sind schöne.", "Die Blumen sind schön."),
    right("Das sind schöne Blumen.")
]).

plain_form(Adjective, Plain) :-
    core_of(Adjective, word(_, adjective(Lemma, Degree, Stem, _, Kind))),
    Kind \== attributive,
    (   has(Adjective, [last])
    ->  true
    ;   has(Adjective, [previous([form([wie, so, sehr, zu])]), next([is([verb, preposition])])])
    ),
    likely_at(_, verb(_, _, _)),
    ( Degree == positive -> Plain = Lemma ; Plain = Stem ).

error_rule('agreement.gender'/address, [
    pattern([Dear = word(form([liebe, lieber])), Name = name(last)]),
    if(dear_for(Dear, Name, Right)),
    fix(replace(Dear, Right)),
    message(en, "One writes “lieber” to a man and “liebe” to a woman: “{fix} {Name}”."),
    message(de, "An einen Mann schreibt man „lieber“, an eine Frau „liebe“: „{fix} {Name}“."),
    message(fr, "On écrit « lieber » à un homme et « liebe » à une femme : « {fix} {Name} »."),
    wrong("Liebe Peter, ich komme morgen.", "Lieber Peter, ich komme morgen."),
    wrong("Lieber Anna, ich komme morgen.", "Liebe Anna, ich komme morgen."),
    right("Ich frage lieber Anna.")
]).

dear_for(Dear, Name, Right) :-
    extent(Dear, At, Next),
    Before is At - 1,
    ( At =:= 1 ; reading_at(Before, interjection(hallo)) ; reading_at(Before, number(_, _)) ),
    extent(Name, _, After),
    reading_at(After, mark(Mark)),
    memberchk(Mark, [',', !]),
    reading_at(Next, given_name(Gender)),
    memberchk(Gender-Right, [masculine-lieber, feminine-liebe]),
    \+ reading_at(At, form(Right)).

error_rule('missing.article'/solche, [
    pattern([Such = determiner(form(solche), not(previous([form([eine, keine, jede, als])]))),
             noun(countable, gender(feminine), not(number(plural)))]),
    fix(insert("eine", before(Such))),
    message(en, "In the singular, “solche” follows the indefinite article: “eine solche”."),
    message(de, "Im Singular steht „solche“ nach dem unbestimmten Artikel: „eine solche“."),
    message(fr, "Au singulier, « solche » suit l’article indéfini : « eine solche »."),
    wrong("Ich habe solche Antwort nicht erwartet.", "Ich habe eine solche Antwort nicht erwartet."),
    right("Ich habe solche Angst.")
]).

error_rule('missing.article'/language, [
    pattern([Phrase = noun_phrase(lemma('Sprache'), article(none), number(singular),
                                  case([nominative, accusative]),
                                  not(previous([is(preposition)])))]),
    if(names_one_language(Phrase)),
    fix(article(Phrase, definite)),
    message(en, "There is only one such language, so it has the definite article: “{Phrase.fixed}”."),
    message(de, "Diese Sprache gibt es nur einmal, also steht der bestimmte Artikel: „{Phrase.fixed}“."),
    message(fr, "Cette langue est unique, d’où l’article défini : « {Phrase.fixed} »."),
    wrong("Ich liebe spanische Sprache.", "Ich liebe die spanische Sprache."),
    right("Der Brief ist in spanischer Sprache."),
    right("Sie studiert deutsche Sprache und Literatur.")
]).

names_one_language(Phrase) :-
    extent(Phrase, From, _),
    reading_at(From, adjective(Language, _, _, _, _)),
    names_a_people(Language),
    likely_at(_, verb(_, _, finite(_, _))),
    \+ reading_at(_, verb(studieren, _, _)).

error_rule('agreement.gender'/signature, [
    pattern([Yours = word(form([dein, deine])), Name = name(last)]),
    if(signed_by(Yours, Name, Right)),
    fix(replace(Yours, Right)),
    message(en, "A man signs with “dein” and a woman with “deine”: “{fix} {Name}”."),
    message(de, "Ein Mann unterschreibt mit „dein“, eine Frau mit „deine“: „{fix} {Name}“."),
    message(fr, "Un homme signe « dein » et une femme « deine » : « {fix} {Name} »."),
    wrong("Viele Grüße, dein Anna", "Viele Grüße, deine Anna"),
    right("Viele Grüße, deine Anna und Peter")
]).

signed_by(Yours, Name, Right) :-
    extent(Name, At, After),
    \+ reading_at(After, conjunction(_, _)),
    reading_at(_, noun('Gruß', _, _, _)),
    reading_at(At, given_name(Gender)),
    memberchk(Gender-Right, [masculine-dein, feminine-deine]),
    \+ has(Yours, [form(Right)]).

error_rule('agreement.number'/greetings, [
    pattern([Dear = word(form(lieber), first), Greetings = noun(form('Grüße'))]),
    fix(replace(Dear, "liebe")),
    message(en, "“{Greetings}” is plural, so it is “liebe {Greetings}”."),
    message(de, "„{Greetings}“ ist Plural, also heißt es „liebe {Greetings}“."),
    message(fr, "« {Greetings} » est au pluriel : on écrit « liebe {Greetings} »."),
    wrong("Lieber Grüße", "Liebe Grüße"),
    right("Lieber Gruß")
]).
