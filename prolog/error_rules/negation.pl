:- encoding(utf8).
% The choice between "nicht" and "kein".

error_rule('choice.negation', [
    pattern([Not = "nicht",
             Phrase = noun_phrase(article(indefinite), head(noun), not(class([time, measure])))]),
    if(plain_denial(Phrase)),
    fix([delete(Not), article(Phrase, negative)]),
    message(en, "“nicht ein” becomes “kein”: “{fix}”."),
    message(de, "Aus „nicht ein“ wird „kein“: „{fix}“."),
    message(fr, "« nicht ein » devient « kein » : « {fix} »."),
    wrong("Ich habe nicht einen Bruder.", "Ich habe keinen Bruder."),
    right("Ich habe nicht einen Bruder, sondern zwei.")
]).

% "nicht ein" is right in a contrast, and where it means not even one.
plain_denial(Phrase) :-
    \+ reading_at(_, form(ob)),
    \+ reading_at(_, form(sondern)),
    \+ reading_at(_, mark('?')),
    \+ reading_at(_, adjective(einzig, _, _, _, _)),
    \+ has(Phrase, [lemma(['Schritt', 'Wort', 'Cent', 'Tropfen', 'Funken', 'Bissen', 'Ton'])]).

error_rule('choice.negation'/bare, [
    clause([main_verb(lemma(haben)),
            Not = "nicht",
            Phrase = accusative_object(article(none), head(noun), longest(1),
                                       not(lemma('Recht')))]),
    if(( extent(Not, _, At), extent(Phrase, At, _), \+ reading_at(_, form(sondern)) )),
    fix([delete(Not), article(Phrase, negative)]),
    message(en, "A noun without an article is negated with “kein”: “{fix}”."),
    message(de, "Ein Nomen ohne Artikel verneint man mit „kein“: „{fix}“."),
    message(fr, "Un nom sans article se nie avec « kein » : « {fix} »."),
    wrong("Wir haben nicht Geld.", "Wir haben kein Geld."),
    right("Wir haben nicht viel Geld.")
]).

error_rule('choice.negation'/adjective, [
    pattern([No = "kein", Adjective = adjective(not(inflected), last)]),
    reads_as(adverbial),
    cost(85),
    fix(replace(No, "nicht")),
    message(en, "An adjective like “{Adjective}” is negated with “nicht”. “kein” goes with nouns."),
    message(de, "Ein Adjektiv wie „{Adjective}“ verneint man mit „nicht“. „kein“ steht vor Nomen."),
    message(fr, "Un adjectif comme « {Adjective} » se nie avec « nicht ». « kein » précède un nom."),
    wrong("Der Film ist kein lang.", "Der Film ist nicht lang."),
    right("Das ist kein langer Film.")
]).

error_rule('extra.word'/negation, [
    pattern([Never = word(form([nie, niemals])), Not = word(form(nicht), not(next([form(nur)])))]),
    fix(delete(Not)),
    message(en, "“{Never}” negates the clause already. A second negation would cancel it."),
    message(de, "„{Never}“ verneint den Satz schon. Eine zweite Verneinung höbe das auf."),
    message(fr, "« {Never} » nie déjà la phrase. Une seconde négation l’annulerait."),
    wrong("Ich habe nie nicht geraucht.", "Ich habe nie geraucht."),
    right("Ich habe nie geraucht.")
]).
