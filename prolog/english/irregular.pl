:- encoding(utf8).
:- module(english_irregular,
          [ irregular_verb/4,
            irregular_noun/4,
            irregular_degree/1
          ]).

/** <module> Irregular verbs, nouns and comparisons, typed as in Libben's figures 12 and 13
*/

%!  irregular_verb(?Form, ?Slot, ?Lemma, ?Type) is nondet.
%
%   Slot is base, past or participle. Type says which of the three are alike.

term_expansion(verbs(Rows), Facts) :-
    findall(irregular_verb(Form, Slot, Base, Type),
            ( member(Row, Rows),
              parts(Row, Base, Past, Participle),
              verb_type(Base, Past, Participle, Type),
              member(Slot-Form, [base-Base, past-Past, participle-Participle])
            ),
            Repeated),
    list_to_set(Repeated, Facts).
term_expansion(nouns(Type, Rows), Facts) :-
    findall(irregular_noun(Form, Number, Singular, Type),
            ( member(Row, Rows),
              parts(Row, Singular, Plural, _),
              member(Number-Form, [singular-Singular, plural-Plural])
            ),
            Facts).

parts(Base/Past/Participle, Base, Past, Participle) :- !.
parts(Base/Past, Base, Past, Past) :- !.
parts(Base, Base, Base, Base).

verb_type(Same, Same, Same, 5) :- !.
verb_type(Same, Same, _, 4) :- !.
verb_type(Same, _, Same, 3) :- !.
verb_type(_, Same, Same, 2) :- !.
verb_type(_, _, _, 1).

verbs([ arise/arose/arisen, awake/awoke/awoken, bear/bore/born, bear/bore/borne, begin/began/begun,
        bite/bit/bitten, blow/blew/blown, break/broke/broken, choose/chose/chosen, do/did/done,
        draw/drew/drawn, drink/drank/drunk, drive/drove/driven, eat/ate/eaten, fall/fell/fallen,
        fly/flew/flown, forbid/forbade/forbidden, forget/forgot/forgotten, forgive/forgave/forgiven,
        freeze/froze/frozen, give/gave/given, go/went/gone, grow/grew/grown, hide/hid/hidden,
        know/knew/known, lie/lay/lain, mistake/mistook/mistaken, overtake/overtook/overtaken,
        prove/proved/proven, rewrite/rewrote/rewritten, ride/rode/ridden, ring/rang/rung,
        rise/rose/risen, see/saw/seen, sew/sewed/sewn, shake/shook/shaken, show/showed/shown,
        shrink/shrank/shrunk, sing/sang/sung, sink/sank/sunk, speak/spoke/spoken,
        spring/sprang/sprung, steal/stole/stolen, stink/stank/stunk, strive/strove/striven,
        swear/swore/sworn, swell/swelled/swollen, swim/swam/swum, take/took/taken, tear/tore/torn,
        throw/threw/thrown, tread/trod/trodden, undergo/underwent/undergone,
        undertake/undertook/undertaken, undo/undid/undone, wake/woke/woken, wear/wore/worn,
        weave/wove/woven, withdraw/withdrew/withdrawn, write/wrote/written,
        bend/bent, bind/bound, bleed/bled, breed/bred, bring/brought, build/built, burn/burnt,
        buy/bought, catch/caught, cling/clung, creep/crept, deal/dealt, dig/dug, dream/dreamt,
        feed/fed, feel/felt, fight/fought, find/found, flee/fled, fling/flung, get/got,
        get/got/gotten, grind/ground, hang/hung, hear/heard, hold/held, keep/kept, kneel/knelt,
        lay/laid, lead/led, lean/leant, leap/leapt, learn/learnt, leave/left, lend/lent, light/lit,
        lose/lost, make/made, mean/meant, meet/met, mislead/misled, misunderstand/misunderstood,
        overhear/overheard, oversleep/overslept, pay/paid, rebuild/rebuilt, repay/repaid, say/said,
        seek/sought, sell/sold, send/sent, shine/shone, shoot/shot, sit/sat, sleep/slept,
        slide/slid, smell/smelt, speed/sped, spell/spelt, spend/spent, spill/spilt, spin/spun,
        spit/spat, spoil/spoilt, stand/stood, stick/stuck, sting/stung, strike/struck, sweep/swept,
        swing/swung, teach/taught, tell/told, think/thought, understand/understood, weep/wept,
        win/won, wind/wound,
        become/became/become, come/came/come, overcome/overcame/overcome, run/ran/run,
        beat/beat/beaten,
        bet, bid, broadcast, burst, cast, cost, cut, forecast, hit, hurt, let, put, quit, read,
        set, shed, shut, split, spread, thrust, upset
      ]).

%!  irregular_noun(?Form, ?Number, ?Lemma, ?Type) is nondet.

nouns(1,
      [ calf/calves, elf/elves, half/halves, housewife/housewives, knife/knives, leaf/leaves,
        life/lives, loaf/loaves, scarf/scarves, self/selves, shelf/shelves, thief/thieves,
        wife/wives, wolf/wolves
      ]).
nouns(2,
      [ man/men, woman/women, child/children, grandchild/grandchildren, person/people, foot/feet,
        tooth/teeth, goose/geese, mouse/mice, louse/lice, ox/oxen, businessman/businessmen,
        businesswoman/businesswomen, chairman/chairmen, fireman/firemen, fisherman/fishermen,
        freshman/freshmen, gentleman/gentlemen, policeman/policemen, policewoman/policewomen,
        postman/postmen, salesman/salesmen, snowman/snowmen, sportsman/sportsmen,
        analysis/analyses, crisis/crises, hypothesis/hypotheses, thesis/theses, bacterium/bacteria,
        criterion/criteria, phenomenon/phenomena, cactus/cacti, fungus/fungi, stimulus/stimuli
      ]).
nouns(3, [aircraft, deer, fish, moose, offspring, salmon, series, sheep, species, trout]).

%!  irregular_degree(?Lemma) is nondet.

irregular_degree(good).
irregular_degree(well).
irregular_degree(bad).
irregular_degree(badly).
irregular_degree(far).
