:- encoding(utf8).
:- module(particles,
          [ uninflected/2,
            plain_subordinator/1,
            modal/1,
            loose_prefix/1
          ]).

/** <module> Conjunctions, particles and other small words (model-labelled) */

%!  uninflected(?Form, ?Reading) is nondet.

uninflected(Form, Reading) :-
    words(Class, Forms),
    member(Form, Forms),
    Class =.. [Name|Details],
    Reading =.. [Name, Form|Details].

% "und" joins without a comma, "aber" needs one, and "denn" joins only main clauses.
words(conjunction(plain), [und, oder, sowie, beziehungsweise, respektive, 'bzw.', 'u.', '&', '/']).
words(conjunction(contrast), [aber, sondern, doch, jedoch]).
words(conjunction(causal),   [denn]).

words(subordinator(content), [dass, ob]).
words(subordinator(adverbial),
      [als, bevor, bis, da, damit, ehe, falls, indem, insofern, nachdem, obgleich, obschon, obwohl,
       seit, seitdem, sobald, sodass, sofern, solang, solange, sooft, soviel, soweit, während, weil,
       wenn, wenngleich, wohingegen, zumal]).
words(infinitive_opener, [um, ohne, statt, anstatt, außer, als]).

words(question_word,
      [wo, wann, warum, wieso, weshalb, weswegen, wie, woher, wohin, inwiefern, inwieweit]).

% These can stand before any phrase, also in the forefield: "auch ich".
words(focus,
      [allein, auch, ausgerechnet, ausschließlich, beispielsweise, bereits, besonders, bloß, eben,
       eher, einzig, erst, etwa, fast, genau, gerade, hauptsächlich, insbesondere, kaum, lediglich,
       mindestens, nicht, noch, nur, schon, selbst, sogar, spätestens, frühestens, speziell,
       vielleicht, wenigstens, zumindest, entweder, weder, sowohl, 'z.B.', 'u.a.', 'v.a.']).

% These stand before adjectives and adverbs: "sehr gut".
words(degree,
      [allzu, äußerst, besonders, durchaus, eher, etwas, fast, ganz, gar, genauso, ebenso, höchst,
       immer, kaum, mehr, nicht, noch, recht, sehr, so, umso, total, überaus, überhaupt, viel, weit,
       weitaus, wenig, weniger, ziemlich, zu]).

% These stand before numbers: "etwa zehn".
words(approximator,
      [ab, beinahe, 'ca.', circa, zirka, etwa, fast, gegen, genau, gut, höchstens, je, jeweils,
       knapp, maximal, mindestens, minus, rund, über, ungefähr, unter, wenigstens]).

% These can follow the first phrase of a sentence: "Er aber schwieg."
words(afterthought,
      [aber, allein, allerdings, also, beispielsweise, dagegen, hingegen, jedenfalls, jedoch,
       andererseits, anderseits, einerseits, indessen, nämlich, persönlich, selber, selbst,
       überhaupt, übrigens, wiederum, 'z.B.', zumindest, zusammen]).

words(adverb(negation), [nicht]).
words(adverb(particle),
      [aber, also, auch, bestimmt, bitte, bloß, denn, doch, eben, entweder, etwa, etwas, gar, halt,
       ja, je, mal, mehr, noch, nur, schon, sehr, selber, selbst, sogar, sowohl, überhaupt,
       weder, wohl, zwar, genug, viel, wenig, weniger, leid, 'z.B.', 'u.a.', 'v.a.', 'evtl.',
       'ggf.', 'usw.', 'etc.']).
words(adverb(state),
      [allein, alleine, dran, drin, egal, los, schade, schuld, vorbei, weg, weh, einerlei, rechtens,
       inklusive, futsch, geheuer, jammerschade, scheißegal, schnuppe, uneins, wohlauf, so,
       genauso, anders]).
words(adverb(time), [her]).
words(owner, ['Gottes', jedermanns, jemandes, niemandes]).
% These occur only in set phrases.
words(bound, [ad, 'Bälde', facto, gang, hoc, excellence, klipp, par, petto, quo]).
words(name_particle, [de, van]).
words(proportion, [desto, umso]).
words(amount, [all, bisschen, paar, solch, welch]).

words(interjection,
      [ach, ade, aha, also, au, bitte, bravo, danke, doch, genau, gut, hallo, he, hey, hi, hm,
       hurra, ja, jawohl, klar, na, naja, natürlich, nein, nun, oh, ok, okay, prima, prost, schade,
       servus, so, super, tja, toll, tschau, ciao, tschüs, tschüss, willkommen, wow, adieu, ahoi,
       ähm, amen, apropos, ätsch, haha, hoppla, huch, igitt, los, moin, oho, oje, pfui, pst, ups]).
% The opening mark stands for a whole title or speech, which is checked apart.
words(quotation, ['"', '„', '“', '»', '«']).
words(list_end, ['usw.', 'u.s.w.', 'etc.', usw, etc, '...', '…']).

%!  plain_subordinator(?Word) is nondet.
%
%   A common subordinator that is nothing else, unlike "als", "da" or "seit".

plain_subordinator(dass).
plain_subordinator(ob).
plain_subordinator(obwohl).
plain_subordinator(weil).
plain_subordinator(wenn).

%!  modal(?Verb) is nondet.

modal(dürfen).
modal(können).
modal(mögen).
modal(müssen).
modal(sollen).
modal(wollen).

%!  loose_prefix(?Prefix) is nondet.
%
%   Prefixes that combine with nearly any verb, so that no list is complete.

loose_prefix(mit).
loose_prefix(weiter).
loose_prefix(herum).
loose_prefix(rum).
loose_prefix(los).
