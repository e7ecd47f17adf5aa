:- encoding(utf8).
:- module(english_closed,
          [ closed/4,
            also_open/2
          ]).

/** <module> The closed classes of English

The codes of verbs, pronouns, limiters and articles are those of Libben's figures 5 to 11. The
others, and all weights, are model-labelled; docs/composition.md explains the columns.
*/

%!  closed(?Form, ?Class, ?Code, ?Lemma) is nondet.
%
%   A form's likeliest reading comes first. The tables below expand to this.

term_expansion(forms(Lemma, Rows), Facts) :-
    findall(closed(Form, Class, Code, Lemma), member(Form-Class-Code, Rows), Facts).
term_expansion(coded(Classes, Rows), Facts) :-
    findall(closed(Form, Class, Code, Form),
            ( member(Form-Code, Rows),
              member(Class, Classes)
            ),
            Facts).
term_expansion(alike(Class, Code, Forms), Facts) :-
    findall(closed(Form, Class, Code, Form), member(Form, Forms), Facts).
% A word's number is its place in the list, so add words only at the end.
term_expansion(numbered(Classes, Forms), Facts) :-
    findall(closed(Form, Class, Code, Form),
            ( nth1(Number, Forms, Form),
              member(Class-Letters, Classes),
              possible(Class, Form),
              format(atom(Code), "~w~|~`0t~d~2+", [Letters, Number])
            ),
            Facts).

possible(particle, Form) :-
    !,
    memberchk(Form, [in, on, up, out, over, down, off, through, around, along, by]).
possible(_, _).

forms(be,
      [ be-be(base)-'VB100', being-be(ing)-'VB120', been-be(participle)-'VB140',
        am-be(present)-'VB111', '\'m'-be(present)-'VB211', is-be(s)-'VB112', '\'s'-be(s)-'VB212',
        are-be(present)-'VB113', '\'re'-be(present)-'VB213', ai-be(present)-'VB210',
        was-be(past)-'VB132', were-be(past)-'VB133'
      ]).
forms(have,
      [ have-verb(present)-'V20', have-verb(base)-'V20', has-verb(s)-'V21', had-verb(past)-'V23',
        had-verb(participle)-'V24', having-verb(ing)-'V22',
        have-have(present)-'VH10', have-have(base)-'VH10', has-have(s)-'VH11',
        had-have(past)-'VH13', having-have(ing)-'VH12', '\'ve'-have(present)-'VH20',
        '\'ve'-have(base)-'VH20', '\'s'-have(s)-'VH21', '\'d'-have(past)-'VH23'
      ]).
forms(do,
      [ do-verb(present)-'V10', do-verb(base)-'V10', does-verb(s)-'V11', did-verb(past)-'V13',
        do-do(present)-'VD10', does-do(s)-'VD11', did-do(past)-'VD13'
      ]).
coded([modal],
      [ can-'VM111', could-'VM112', may-'VM121', might-'VM122', must-'VM131', ought-'VM141',
        shall-'VM151', should-'VM152', will-'VM161', would-'VM162'
      ]).
forms(can, [ca-modal-'VM111']).
forms(shall, [sha-modal-'VM151']).
forms(will, [wo-modal-'VM161', '\'ll'-modal-'VM261']).
forms(would, ['\'d'-modal-'VM262']).
forms(not, [not-not-'VN1', 'n\'t'-not-'VN2']).
forms(like, [like-verb(present)-'V00', like-verb(base)-'V00']).
forms(please, [please-interjection-'IJ', please-verb(base)-'V00']).
forms(well, [well-adverb-'R10']).
forms(go, [gon-verb(ing)-'V12']).
forms(want, [wan-verb(present)-'V00', wan-verb(base)-'V00']).

coded([pronoun(subject)], [i-'NP1111', we-'NP1112', he-'NP1411', she-'NP1511', they-'NP1312']).
coded([pronoun(either)], [you-'NP1200', it-'NP1301']).
coded([possessive],
      [ my-'NP1131', our-'NP1132', your-'NP1230', his-'NP1401', her-'NP1501', its-'NP1331',
        their-'NP1332'
      ]).
coded([pronoun(object)],
      [ me-'NP1121', us-'NP1122', him-'NP1421', her-'NP1501', them-'NP1322', myself-'NP1151',
        ourselves-'NP1152', yourself-'NP1251', yourselves-'NP1252', himself-'NP1451',
        herself-'NP1551', itself-'NP1351', themselves-'NP1352', oneself-'NP1351'
      ]).
forms(us, ['\'s'-pronoun(object)-'NP1122']).
coded([pronoun(other)],
      [ mine-'NP1141', ours-'NP1142', yours-'NP1241', his-'NP1401', hers-'NP1541', theirs-'NP1342',
        everyone-'NP3111', everybody-'NP3112', everything-'NP3113', noone-'NP3211',
        nobody-'NP3212', nothing-'NP3213', someone-'NP3121', somebody-'NP3122',
        something-'NP3123', anyone-'NP3221', anybody-'NP3222', anything-'NP3223', none-'NL22401'
      ]).
coded([pronoun(other), determiner],
      [ this-'NP211', that-'NP221', these-'NP212', those-'NP222', all-'NL12301', each-'NL12101',
        both-'NL11201', either-'NL13101', any-'NL24302', neither-'NL21101', some-'NL14301',
        another-'NL14101'
      ]).
coded([determiner], [every-'NL12102', no-'NL22302', such-'NL14302']).
coded([quantity],
      [ few-'NL15201', fewer-'NL15211', fewest-'NL15221', many-'NL16201', much-'NL16101',
        more-'NL16311', most-'NL16321', enough-'NL17301', less-'NL15311', least-'NL15321',
        several-'NL14201', little-'NL15101', other-'NL14302'
      ]).
coded([wh, wh_determiner],
      [what-'NQ210', whatever-'NQ211', which-'NQ220', whichever-'NQ221', whose-'NQ150']).
coded([wh], [who-'NQ130', whoever-'NQ131', whom-'NQ140', whomever-'NQ141', whosever-'NQ151']).
coded([relative], [that-'NP221', which-'NQ220', who-'NQ130', whom-'NQ140']).
coded([article], [the-'NA1', a-'NA2', an-'NA3']).
coded([genitive], ['\'s'-'NG1', '\''-'NG2']).
alike(time, 'N00', [today, tomorrow, yesterday, tonight]).

% Roughly by frequency, as in the thesis, where `to` is PP02 and `by` PP09.
numbered([preposition-'PP', before_gerund-'PP', particle-'RP'],
         [ of, to, in, for, with, on, at, from, by, as, about, into, than, like, over, after,
           before, through, between, under, against, during, without, around, upon, among, within,
           toward, towards, along, across, behind, above, near, since, until, beyond, outside,
           inside, except, below, despite, up, out, down, off, per, beside, besides, throughout,
           onto, till, beneath, via, unlike, past, opposite, underneath, amongst, versus
         ]).
forms(to, [to-to-'VI', na-to-'VI']).
numbered([coordinator-'CC'], [and, but, or, nor, so, yet, both, either, neither, &]).
numbered([subordinator-'CS'],
         [ that, if, when, because, as, while, although, though, since, until, before, after,
           whether, unless, than, so, once, whereas, till, like, whenever, whilst
         ]).
coded([preposition], [because-'PP00']).
coded([wh_adverb],
      [when-'RQ10', whenever-'RQ11', where-'RQ20', wherever-'RQ21', why-'RQ30', how-'RQ40']).
alike(degree, 'RD0',
      [very, so, too, quite, rather, as, much, enough, little, all, that, this, about, around]).
alike(degree, 'RD1', [more, less]).
alike(degree, 'RD2', [most, least]).
alike(adverb, 'R00',
      [ there, here, now, then, also, just, only, even, still, already, yet, again, always, never,
        often, sometimes, ever, once, twice, maybe, perhaps, however, almost, together, away, back,
        ago, else, instead, anyway, therefore, soon, before, since, though, either, inside, outside,
        above, below, behind, besides, abroad, forward
      ]).
coded([there], [there-'NX']).
alike(interjection, 'IJ',
      [ yes, no, yeah, yep, oh, ah, wow, hello, hi, hey, bye, goodbye, ok, okay, oops, hmm,
        um, uh, er, alas, well, like
      ]).
alike(number, 'N50',
      [ zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
        fourteen, fifteen, sixteen, seventeen, eighteen, nineteen, twenty, thirty, forty, fifty,
        sixty, seventy, eighty, ninety, hundred, thousand, million, billion
      ]).
alike(ordinal, 'N60',
      [ first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh,
        twelfth, thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth,
        twentieth, thirtieth, fortieth, fiftieth, sixtieth, seventieth, eightieth, ninetieth,
        hundredth, thousandth, millionth
      ]).
alike(noun(singular), 'N00', [one, 'o\'clock', 'a.m.', 'p.m.', 'etc.']).
alike(adverb, 'R00', ['e.g.', 'i.e.']).
alike(stop, 'Z1', ['.', !, ?]).
alike(comma, 'Z2', [',', ;, :]).
coded([mark], ['\''-'Z3']).

%!  also_open(?Form, ?Categories) is nondet.
%
%   A closed word has only its closed readings, unless it is listed here.

also_open(can, [noun]).
also_open(will, [noun]).
also_open(may, [name]).
also_open(mine, [noun]).
also_open(well, [noun]).
also_open(ok, [adjective]).
also_open(okay, [adjective]).
also_open(little, [adjective]).
also_open(only, [adjective]).
also_open(back, [noun]).
also_open(while, [noun]).
also_open(past, [noun, adjective]).
also_open(near, [adjective]).
also_open(opposite, [noun, adjective]).
also_open(inside, [noun]).
also_open(outside, [noun]).
also_open(first, [adverb]).
also_open(second, [noun]).
also_open(being, [noun]).
