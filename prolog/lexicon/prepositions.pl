:- encoding(utf8).
:- module(prepositions,
          [ preposition/2,
            postposition/2,
            circumposition/2,
            contraction/3,
            pronominal_adverb/3
          ]).

/** <module> Prepositions and their cases */

%!  preposition(?Preposition, ?Case) is nondet.
%
%   Case is a name of case_symbol/2. Where the dative is common beside the
%   genitive, both pass.

preposition(Preposition, Case) :-
    prepositions(Case, Prepositions),
    member(Preposition, Prepositions).

prepositions(accusative, [bis, durch, für, gegen, ohne, um, wider]).
prepositions(dative,     [aus, außer, bei, entgegen, entsprechend, gegenüber, gemäß, mit, mitsamt,
                          nach, nahe, nebst, samt, seit, von, zu]).
prepositions(two_way,    [ab, an, auf, hinter, in, neben, über, unter, vor, zwischen]).
prepositions(gen_or_dat, [anstatt, binnen, dank, einschließlich, entlang, laut, mangels, mittels,
                          statt, trotz, während, wegen]).
prepositions(genitive,   [abseits, abzüglich, angesichts, anhand, anlässlich, anstelle, aufgrund,
                          außerhalb, beiderseits, betreffs, bezüglich, diesseits, fernab,
                          hinsichtlich, längs, infolge, inmitten, innerhalb, jenseits, mithilfe,
                          nördlich, oberhalb, östlich, seitens, südlich, ungeachtet, unterhalb,
                          unweit, westlich, zugunsten, zuzüglich, zwecks]).
prepositions(any,        [contra, exklusive, inklusive, je, minus, namens, per, plus, pro, versus,
                          via, voller, 'inkl.']).

%!  postposition(?Postposition, ?Case) is nondet.

postposition(entlang,      accusative).
postposition(entsprechend, dative).
postposition(gegenüber,    dative).
postposition(gemäß,        dative).
postposition(nach,         dative).
postposition(zufolge,      dative).
postposition(zuliebe,      dative).
postposition(halber,       genitive).
postposition(willen,       genitive).
postposition(wegen,        genitive).

%!  circumposition(?Before, ?After) is nondet.

circumposition(von,   aus).
circumposition(von,   an).
circumposition(von,   her).
circumposition(von,   auf).
circumposition(um,    herum).
circumposition(über,  hinaus).
circumposition(über,  hinweg).
circumposition(auf,   hin).
circumposition(aus,   heraus).
circumposition(an,    entlang).
circumposition(durch, hindurch).

%!  contraction(?Form, ?Preposition, ?Article) is nondet.

contraction(am,      an,     dem).
contraction(ans,     an,     das).
contraction(beim,    bei,    dem).
contraction(im,      in,     dem).
contraction(ins,     in,     das).
contraction(vom,     von,    dem).
contraction(zum,     zu,     dem).
contraction(zur,     zu,     der).
contraction(aufs,    auf,    das).
contraction(durchs,  durch,  das).
contraction(fürs,    für,    das).
contraction(ums,     um,     das).
contraction(hinterm, hinter, dem).
contraction(hinters, hinter, das).
contraction(überm,   über,   dem).
contraction(übers,   über,   das).
contraction(unterm,  unter,  dem).
contraction(unters,  unter,  das).
contraction(vorm,    vor,    dem).
contraction(vors,    vor,    das).

%!  pronominal_adverb(?Form, ?Kind, ?Preposition) is nondet.
%
%   darauf, worauf, hierauf, aufeinander and their kin.

pronominal_adverb(Form, Kind, Preposition) :-
    member(Preposition, [an, auf, aus, bei, durch, für, gegen, hinter, in, mit, nach, neben, über,
                         um, unter, von, vor, zu, zwischen]),
    (   sub_atom(Preposition, 0, 1, _, First),
        memberchk(First, [a, i, u, ü])
    ->  Link = r
    ;   Link = ''
    ),
    member(Kind-Parts, [ demonstrative-[da, Link, Preposition],
                         demonstrative-[hier, Preposition],
                         question-[wo, Link, Preposition],
                         reciprocal-[Preposition, einander]
                       ]),
    atomic_list_concat(Parts, Form).
