:- encoding(utf8).
:- module(verb_classes,
          [ reporting_verb/1,
            takes_clause_as_subject/1,
            person_is_dative/1,
            affects_people/1,
            felt_by_dative/1,
            goes_somewhere/1,
            is_an_outing/1,
            puts_somewhere/1,
            may_have_goal/1,
            has_fact_as_subject/1,
            has_no_manner/1,
            leaves_no_state/2,
            copula/1
          ]).

/** <module> Classes of verbs that their frames do not show (model-labelled) */

term_expansion(class(Name, Verbs), Facts) :-
    findall(Fact, ( member(Verb, Verbs), Fact =.. [Name, Verb] ), Facts).

%!  reporting_verb(?Verb) is nondet.
%
%   It can go with direct or reported speech: "Ich komme, sagte er."

class(reporting_verb,
      [annehmen, antworten, argumentieren, äußern, befürchten, behaupten, bemerken, berichten,
       betonen, bitten, denken, erklären, erwidern, erzählen, finden, flüstern, fragen, fürchten,
       glauben, heißen, hinzufügen, hoffen, meinen, rufen, sagen, schätzen, schreiben, schreien,
       vermuten, versprechen, wissen, zugeben]).

%!  takes_clause_as_subject(?Verb) is nondet.
%
%   "Mich freut, dass du kommst."

class(takes_clause_as_subject,
      [ärgern, auffallen, bedeuten, bleiben, dazukommen, einfallen, ergeben, erscheinen, feststehen,
       folgen, freuen, gefallen, gehören, gelingen, gelten, heißen, herausstellen, hervorgehen,
       hinzukommen, interessieren, kommen, lassen, passieren, scheinen, sein, stehen, stören,
       überraschen, werden, wundern, zählen, zeigen]).

%!  person_is_dative(?Verb) is nondet.
%
%   Its accusative is a thing, so a person is its dative: "Ich antworte dir."

class(person_is_dative,
      [antworten, befehlen, beantworten, berichten, bieten, danken, denken, erklären, erlauben,
       erzählen, fällen, gefallen, glauben, gratulieren, kochen, leihen, mitteilen, raten, sagen,
       schenken, schmecken, schreiben, tun, verbieten, versprechen, vertrauen, verzeihen,
       wünschen]).

%!  affects_people(?Verb) is nondet.
%
%   A thing does this to a person, who often comes first: "Die Kinder stört der Lärm."

class(affects_people,
      [angehen, ärgern, beeindrucken, beeinflussen, begeistern, belasten, beschäftigen, betreffen,
       bewegen, erreichen, erschrecken, erwarten, faszinieren, freuen, interessieren, kosten,
       kümmern, langweilen, machen, nerven, quälen, reizen, schützen, stören, treffen, überraschen,
       verbinden, wecken, wundern]).

%!  felt_by_dative(?Verb) is nondet.
%
%   Its dative is the person whom other languages make the subject: "Mir gefällt das."

class(felt_by_dative, [fehlen, gefallen, gehören, passen, schmecken, wehtun]).

%!  goes_somewhere(?Verb) is nondet.
%
%   It can take both a goal and an infinitive: "Sie geht in die Stadt einkaufen."

class(goes_somewhere, [fahren, gehen, kommen]).

%!  is_an_outing(?Verb) is nondet.
%
%   One goes out to do it, and can say where one was: "Ich war schwimmen."

class(is_an_outing, [angeln, baden, einkaufen, joggen, schwimmen, spazieren, tanzen, wandern]).

%!  puts_somewhere(?Verb) is nondet.
%
%   It brings its object into a position: "Sie legt das Buch auf den Tisch."

class(puts_somewhere, [legen, setzen, stellen]).

%!  may_have_goal(?Verb) is nondet.
%
%   It can say where to, though that is not among its frames: "Er presst es in die Form."

class(may_have_goal,
      [abschießen, abwandern, ausbreiten, auslagern, ausweiten, befördern, begeben, berufen, beugen,
       blasen, bohren, drängen, drehen, drücken, einbeziehen, entführen, entlassen, entsenden,
       erheben, erfolgen, fassen, flüchten, flüstern, geleiten, greifen, hauen, heben, holen,
       klemmen, klopfen, kritzeln, küssen, laden, lehnen, lenken, locken, malen, mischen, packen,
       pressen, rauschen, reichen, retten, rufen, rühren, schalten, schieben, schießen, schleppen,
       schreien, schütten, sinken, spucken, sperren, stopfen, strecken, streichen, streuen, stürmen,
       tauchen, treiben, überführen, übergehen, übertragen, umleiten, verbannen, vergraben,
       verlagern, verlegen, verschieben, versenken, versetzen, vertiefen, verwickeln, verziehen,
       wickeln, zeichnen, zerren, zitieren, zurückrufen, zurückziehen, zwingen]).

%!  has_fact_as_subject(?Verb) is nondet.
%
%   It often goes with "das" and a bare noun: "Kostet das Geld?"

class(has_fact_as_subject,
      [auslösen, bedeuten, bereiten, brauchen, bringen, erfordern, ergeben, finden, geben, haben,
       heißen, kosten, machen, nehmen, nennen, schaffen, sein, sparen, tun, verursachen, werden]).

%!  has_no_manner(?Verb) is nondet.
%
%   Nobody asks how it is done, so an adjective before its object belongs to that.

class(has_no_manner, [bekommen, besitzen, brauchen, geben, haben, mögen, sein, suchen, tragen]).

%!  leaves_no_state(?Verb, ?Subject) is nondet.
%
%   "sein" with its participle is a wrong perfect rather than a state, for `any` subject ("Es ist
%   lange gedauert") or for a `person` ("Ich bin gehört").

leaves_no_state(Verb, any) :-
    has_no_passive(Verb).
leaves_no_state(Verb, person) :-
    does_not_change_people(Verb).

class(has_no_passive, [bekommen, brauchen, dauern, haben, kennen, kosten, kriegen, mögen, wissen]).
class(does_not_change_people,
      [anrufen, ansprechen, benutzen, beschließen, bestehen, besuchen, einkaufen, erleben, feiern,
       gewinnen, hören, kaufen, lernen, lesen, machen, probieren, spielen, sprechen, studieren,
       suchen, tanzen, treffen, üben, vergessen, verpassen, verstehen, versuchen]).

%!  copula(?Verb) is nondet.
%
%   It links its subject to a description.

class(copula, [sein, werden, bleiben]).
