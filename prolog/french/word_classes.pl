:- encoding(utf8).
:- module(french_word_classes,
          [ in_class/2,
            expression/3,
            verb_class/2,
            audible_plural/1,
            onset/2
          ]).

/** <module> What the parser knows about French words beyond their forms

All lists are model-labelled.
*/

%!  in_class(?Lemma, ?Class) is nondet.

%!  expression(?First, ?Others:list, ?Class) is nondet.
%
%   The words of an expression that works as one adverb, preposition or conjunction.

term_expansion(class(Class, Lemmas), Facts) :-
    findall(in_class(Lemma, Class), member(Lemma, Lemmas), Facts).
term_expansion(expressions(Class, Texts), Facts) :-
    findall(expression(First, Others, Class),
            ( member(Text, Texts),
              atomic_list_concat(Written, ' ', Text),
              maplist(spelling, Written, [First|Others])
            ),
            Facts).

spelling(Word, Word).
spelling(que, 'qu\'').
spelling(de, 'd\'').

% The auxiliary modal verbs of Direkt Profil.
class(modal, [vouloir, pouvoir, savoir, devoir, faire, laisser, falloir]).
% With être, their participle makes a past tense and not a passive.
class(takes_être,
      [ aller, venir, revenir, devenir, redevenir, parvenir, survenir, intervenir, advenir,
        provenir, arriver, partir, repartir, entrer, rentrer, sortir, ressortir, monter, remonter,
        descendre, redescendre, naître, mourir, décéder, rester, demeurer, tomber, retomber,
        retourner, passer, apparaître, réapparaître, paraître, accourir, être
      ]).
% Of these, the ones that never take avoir.
class(only_être,
      [aller, venir, revenir, devenir, parvenir, arriver, partir, naître, mourir, décéder, rester]).
% The object of their infinitive stands before them: "je le fais venir".
class(attracts_pronouns, [faire, laisser]).
% "ne" alone can negate them: "je ne peux venir".
class(bare_ne, [pouvoir, savoir, oser, cesser, importer, empêcher]).
% Not in -er, and yet their third person sounds the same in both numbers.
class(silent_plural,
      [ voir, revoir, prévoir, croire, rire, sourire, courir, parcourir, mourir, fuir, enfuir,
        ouvrir, couvrir, découvrir, offrir, souffrir, cueillir, accueillir, conclure, inclure
      ]).
% "que" after them wants the subjunctive.
class(wants_subjunctive,
      [ falloir, vouloir, souhaiter, désirer, exiger, préférer, regretter, craindre, douter,
        attendre, aimer, permettre, éviter
      ]).
class(subjunctive_conjunction,
      ['pour que', 'afin que', 'bien que', 'avant que', 'sans que', quoique, 'jusqu\' à ce que',
       'à condition que', 'à moins que', 'pourvu que']).
class(negator, [pas, jamais, plus, guère, point, rien, nullement, aucunement]).
% They complete "ne" from further away: "je ne vois que lui", "personne ne vient".
class(negative, [personne, rien, aucun, nul, ni, que, jamais, plus, pas, guère]).
% They may stand between an auxiliary and its participle: "j'ai tout vu".
class(floating, [tout, rien, chacun, 'lui-même']).
class(degree,
      [ très, plus, moins, trop, assez, si, aussi, bien, tout, peu, fort, vraiment, plutôt, non,
        mieux, presque, super, hyper
      ]).
class(quantity, [beaucoup, peu, trop, assez, tant, autant, combien, plus, moins, plein, tellement]).
% As a subject, they may take their number from what they count: "la plupart sont venus".
class(collective,
      [ plupart, majorité, moitié, partie, tiers, quart, nombre, dizaine, douzaine, quinzaine,
        vingtaine, trentaine, quarantaine, cinquantaine, centaine, millier, million, milliard,
        ensemble, foule, multitude, série, minorité, reste, totalité, infinité, '%'
      ]).
% They do so only before "de": "un groupe de touristes sont entrés".
class(grouping,
      [groupe, bande, poignée, pourcentage, quantité, masse, tas, couple, sorte, espèce]).
class(round_number, [vingt, trente, quarante, cinquante, soixante, cent, mille]).
% Without a preposition they are seldom the subject: "un jour les garçons arrivent".
class(time,
      [ jour, matin, soir, nuit, 'après-midi', midi, semaine, mois, an, année, fois, été, hiver,
        automne, printemps, heure, minute, temps, lendemain, veille, 'week-end', lundi, mardi,
        mercredi, jeudi, vendredi, samedi, dimanche, janvier, février, mars, avril, mai, juin,
        juillet, août, septembre, octobre, novembre, décembre
      ]).
% The lexicon has them as masculine only, but "la ministre" and "de vieilles gens" are right.
class(either_gender,
      [ ministre, juge, professeur, auteur, médecin, maire, docteur, ingénieur, écrivain, chef,
        membre, pilote, peintre, poète, architecte, guide, capitaine, témoin, mannequin, prof, gens
      ]).
class(past_time, [hier, 'avant-hier', autrefois, jadis]).
% Between commas they stand outside the story: "hier, je crois, il a plu".
class(aside, [croire, penser, sembler, paraître, dire, avouer, supposer]).
class(copula, [être, devenir, redevenir, rester, demeurer, sembler, paraître]).
% What is said of them need not agree: "vous êtes gentil", "quelque chose est arrivé".
class(goes_by_sense, [on, vous, chose, espèce, sorte, couleur, matière, bébé]).
% Their reflexive is never an indirect object, unlike that of "elles se sont parlé".
class(direct_reflexive,
      [ lever, coucher, promener, réveiller, amuser, reposer, souvenir, ennuyer, dépêcher, marier,
        asseoir, endormir, baigner, habiller, tromper, installer, arrêter, enfuir, évanouir,
        envoler, occuper, intéresser, rencontrer, doucher, disputer, fâcher, moquer, perdre, aller
      ]).
class(before_noun,
      [ beau, bon, grand, gros, haut, jeune, joli, long, mauvais, meilleur, nouveau, petit, vieux,
        autre, même, premier, dernier, deuxième, troisième, second, seul, ancien, nombreux, vrai,
        faux, propre, prochain, différent, divers, principal, certain, tel, quelque, excellent
      ]).
% They keep one form in some uses: "un pull marron", "bleu clair", "demi-heure", "tout petit".
class(may_not_agree,
      [demi, nu, tout, possible, bien, super, plein, feu, ci, mi, orange, sympa, chic, juste]).
% After an object they may go with the subject or the verb: "elle quitte le bureau contente".
class(detachable,
      [ content, heureux, triste, fatigué, épuisé, furieux, ravi, déçu, satisfait, soulagé,
        rassuré, inquiet, seul, ivre, trempé, essoufflé, affamé, cher, haut, fort, net
      ]).
class(colour, [bleu, vert, rouge, jaune, gris, brun, noir, blanc, rose, violet]).
% Their h is silent, so that the word before them is elided. Other words with h are not judged.
class(mute_h,
      [ homme, hôtel, hôpital, heure, histoire, hiver, habiter, habitant, habitude, habiller,
        habit, herbe, huile, honneur, horloge, horizon, horaire, humeur, humour, hésiter,
        hélicoptère, hôte, humain, humanité, hypothèse, héritage
      ]).
class(no_elision, [onze, onzième, oui, ouistiti, ouate, à, ou, et]).

expressions(adverb,
            [ 'en fait', 'en effet', 'en outre', 'en revanche', 'en général', 'en particulier',
              'en partie', 'en place', 'en même temps', 'tout à fait', 'tout de suite',
              'tout à coup', 'tout de même', 'tout le temps',
              'quand même', 'par exemple', 'par contre',
              'par ailleurs', 'par la suite', 'à peu près', 'à nouveau', 'de nouveau', 'à peine',
              'à la fois', 'à son tour', 'à cause', 'à partir', 'à savoir', 'à part', 'de plus',
              'de plus en plus', 'de temps en temps', 'de même', 'du tout', 'du moins',
              'au moins', 'sans doute', 'sans cesse', 'un peu', 'bien sûr', 'entre autres',
              'd\' ailleurs', 'd\' abord', 'd\' accord', 'd\' habitude', 'comme d\' habitude',
              'quelque part', 'nulle part', 'non plus', 'non seulement', 'plus ou moins',
              'n\' importe', 'pour ce faire'
            ]).
expressions(preposition, ['à travers', 'd\' après', 'grâce à', 'face à', 'y compris',
                           'suite à', 'quant à']).
expressions(coordinator, ['ainsi que', 'et puis', 'ou bien']).
expressions(subordinator,
            [ 'parce que', 'pendant que', 'alors que', 'tandis que', 'après que', 'avant que',
              'pour que', 'afin que', 'bien que', 'sans que', 'dès que', 'depuis que', 'tant que',
              'même si', 'comme si', 'jusqu\' à ce que', 'à condition que', 'à moins que',
              'pourvu que', 'de sorte que', 'si bien que'
            ]).

%!  verb_class(+Lemma, -Class) is det.

verb_class(Lemma, Class) :-
    (   memberchk(Lemma, [être, avoir])
    ->  Class = auxiliary
    ;   in_class(Lemma, modal)
    ->  Class = modal
    ;   Class = lexical
    ).

%!  audible_plural(+Lemma) is semidet.
%
%   The verb's third person plural ends in -ent and sounds unlike the singular: "ils prennent".

audible_plural(Lemma) :-
    \+ sub_atom(Lemma, _, _, 0, er),
    \+ memberchk(Lemma, [être, avoir, faire]),
    \+ in_class(Lemma, silent_plural).

%!  onset(+Word, -Onset) is det.
%
%   Whether a word begins with a `vowel` sound or a `consonant`, or that this is `unknown`.

onset(word(_, Form, _, reading(Category, _, Lemma, _, Guess, _)), Onset) :-
    sub_atom(Form, 0, 1, _, Letter),
    (   ( memberchk(Category, [name, mark, numeral]) ; atom_length(Form, 1), Category == noun )
    ->  Onset = unknown
    ;   in_class(Form, no_elision)
    ->  Onset = unknown
    ;   ( in_class(Lemma, mute_h) ; Form == y )
    ->  Onset = vowel
    ;   sub_atom(aàâæeéèêiîoôœuû, _, _, _, Letter)
    ->  Onset = vowel
    ;   sub_atom(bcçdfgjklmnpqrstvwxz, _, _, _, Letter),
        Guess \== unknown
    ->  Onset = consonant
    ;   Onset = unknown
    ).
