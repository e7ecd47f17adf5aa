:- encoding(utf8).
:- module(fields,
          [ constituent//1,
            question_phrase//1,
            forefield//1,
            finite_verb//1,
            opening//1,
            middle_field//1,
            verb_cluster//1,
            right_bracket//1,
            closing//1,
            rest//1,
            verb_last//1,
            optional//2,
            join/3
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../rule_language/registry').
:- use_module('../costs').
:- use_module('../semantics').
:- use_module('../lexicon/adjective_classes').
:- use_module(agreement).
:- use_module(words).
:- use_module(noun_phrases).
:- use_module(adverbials).
:- use_module(clauses).
:- use_module(two_way).

/** <module> The fields of the German clause

    forefield | left bracket | middle field | right bracket | afterfield
    Gestern   | habe         | ich mehr     | gelernt       | als du.
              | weil         | ich mehr     | gelernt habe  | als du.

The value of a field is the list of its parts: noun phrases, adverbials and
verbs. Whether they suit each other is decided for the whole clause, in
valency.pl, so any order in the middle field is allowed here.
*/

:- meta_predicate optional(3, -, ?, ?).

:- tabled constituent//1, question_phrase//1, forefield//1, finite_verb//1, opening//1,
          middle_field//1, verb_cluster//1, right_bracket//1, closing//1, rest//1, verb_last//1.

%!  optional(:Field, -Parts:list)// is nondet.

optional(_, []) -->
    [].
optional(Field, Parts) -->
    call(Field, Parts).

%!  join(+Left:list, +Right:list, -Parts:list) is det.

join([], Parts, Parts).
join([Part|Left], Right, [Part|Parts]) :-
    join(Left, Right, Parts).

%!  constituent(-Parts:list)// is nondet.

% "den Hund", "im Garten", "gestern"
constituent(Parts) -->
    \+ ahead(stop),
    \+ ahead(mark(',')),
    \+ ( starts_question, \+ ahead(form(wie)), \+ ahead(form(was)), \+ some ),
    group(Parts).
constituent(Parts) -->
    anticipated(constituent, Parts).

% "[Ich habe] welche [gekauft]"
some -->
    \+ behind(mark(_)),
    literal(welche),
    \+ starts_nominal.

group([Phrase]) -->
    noun_phrase(Phrase),
    prefer(noun_phrase).
group(Parts) -->
    adverbial(First),
    more_adverbials(First, Parts).

% "[in Köln] oder in Bonn", "[müde], aber glücklich", "[groß], hell und ruhig"
more_adverbials(Parts, Parts) -->
    [].
more_adverbials(Parts, Parts) -->
    (   coordinator(_)
    ;   { Parts \== [] }, comma, prefer(open_list)
    ),
    ( [] ; small(focus(_)) ),
    adverbial(Next),
    { alike(Parts, Next) },
    prefer(coordination),
    more_adverbials(Next, _).

alike([word(_, _)], Next) :- !, Next \= [pp(_, _, _, _)].
alike(_, _).

%!  question_phrase(-Parts:list)// is nondet.

% "wen", "welchen Zug", "mit wem", "wann", "wie alt"
question_phrase(Parts) -->
    starts_question,
    (   group(Parts),
        { Parts \== [comparison] },
        (   []
        ;   ahead(preposition(_, _)), prepositional_phrase(_), prefer(attachment)
        ;   word(adjective(Often, _, _, '', _)), { tells_how_often(Often) }
        )
    ;   word(At, question_word(Word)),
        here(To),
        { Word == wohin -> Parts = [direction] ; Word == woher -> Parts = [pp(At, To, von, none)] ; Parts = [state] }
    ;   literal(wie),
        adverbial(Parts),
        { Parts \= [pp(_, _, _, _)] }
    ).

%!  forefield(-Parts:list)// is nondet.

% "der Mann mit dem Hut", "auch ich", "heute um acht"
forefield(Parts) -->
    \+ ( likely(form(Particle)), { memberchk(Particle, [aber, denn, halt, ja]) } ),
    \+ ( literal(was), ahead(verb(_, _, finite(_, _))) ),
    focus_words,
    constituent(Parts),
    attachments(Parts).
% "desto besser"
forefield(Parts) -->
    ( ahead(form(je)), dependent_clauses(adverbial), expected_comma(closing) ; [] ),
    word(proportion(_)),
    \+ ahead(pronoun(_, personal, _)),
    constituent(Parts).
% "„Ich komme“, [sagte sie]"
forefield([clause(content)]) -->
    word(quotation(_)),
    optional_comma.
% "Gelesen [habe ich es nicht]"
forefield([word(At, Verb)]) -->
    word(At, Verb = verb(_, _, participle)),
    ahead(verb(Auxiliary, _, finite(_, _))),
    { memberchk(Auxiliary, [haben, werden]) },
    prefer(fronted_verb).
% "In Bonn angekommen, [rief sie an]", "Laut singend [zogen sie ab]"
forefield([]) -->
    ( ahead(preposition(_, _)) ; ahead(contraction(_, _, _)) ; ahead(adjective(_, _, _, '', _)) ),
    adverbial(Parts),
    { Parts \== [comparison] },
    participle,
    optional_comma,
    ahead(verb(_, _, finite(_, _))),
    prefer(participial_phrase).
% "Verglichen mit Bonn [ist Köln groß]"
forefield([]) -->
    participle,
    prepositional_phrase(_),
    optional_comma,
    ahead(verb(_, _, finite(_, _))),
    prefer(participial_phrase).
% "wer", "wie lange"
forefield([asking|Parts]) -->
    question_phrase(Parts),
    ( [] ; literal(Particle), { memberchk(Particle, [also, aber, denn, genau, eigentlich, sonst]) } ).
% "Wenn es regnet, [bleibe ich zu Hause]"
forefield([clause(Kind)]) -->
    dependent_clauses(Kind),
    (   { Kind == infinitive }
    ->  optional_comma
    ;   expected_comma(closing)
    ),
    ( [] ; resumption ).
% "Wer rastet, der [rostet]", "Ob er kommt, das [weiß ich nicht]"
forefield([Pronoun]) -->
    ( ahead(asking) ; ahead(subordinator(_, content)) ),
    dependent_clauses(_),
    comma,
    ahead(pronoun(der, demonstrative, _)),
    here(From),
    noun_phrase(Pronoun),
    here(To),
    { To =:= From + 1 }.
% "Deutsch lernen [macht Spaß]"
forefield([clause(infinitive)]) -->
    before_next_mark(verb(_, _, infinitive)),
    optional(constituent, Object),
    word(verb(_, _, infinitive)),
    ahead(verb(_, _, finite(_, _))),
    { Object \== [], \+ ( Object = [np(_, _, _, head(_, Kind, _, _, _))], \+ memberchk(Kind, [noun, coordination]) ) },
    prefer(fronted_verb).
forefield(Parts) -->
    anticipated(forefield, Parts).

participle -->
    (   word(verb(_, _, participle))
    ;   word(adjective(Lemma, positive, _, '', _)),
        { sub_atom(Lemma, _, _, 0, end) }
    ).

focus_words -->
    [].
focus_words -->
    small(focus(Word)),
    (   likely(pronoun(_, personal, _)), \+ ahead(determiner(_, _, _))
    ->  { memberchk(Word, [allein, auch, ausgerechnet, besonders, bloß, entweder, gerade, nicht, nur,
                           'nicht nur', 'nicht einmal', selbst, sogar, sowohl, 'vor allem', weder])
        }
    ;   { Word \== vielleicht }
    ),
    prefer(focus),
    focus_words.

% "[Wenn es regnet,] dann"
resumption -->
    literal(Word),
    { memberchk(Word, [dann, so, da, darum, deshalb, deswegen]) }.

attachments(_) -->
    [].
attachments(Parts) -->
    attachment(Parts),
    prefer(attachment),
    attachments(Parts).

% "[der Mann] mit dem Hut", "[Kinder] wie du", "[er] aber", "[der Film,] den ich sah,"
attachment(Parts) -->
    adverbial(Next),
    more_adverbials(Next, _),
    { attaches(Parts, Next) },
    (   { Parts = [np(_, _, _, head(_, Kind, _, _, _))], Next = [Phrase], Phrase = pp(_, _, _, _) }
    ->  suits_noun(Phrase),
        ( { Kind == demonstrative } -> prefer(headless) ; [] )
    ;   []
    ).
attachment(_) -->
    small(afterthought(_)).
attachment(Parts) -->
    { Parts \= [np(_, _, _, head(_, personal, _, _, _))] },
    word(adverb(Word, Kind)),
    { memberchk(Kind, [place, time]),
      % "die Lage heute", but not "mein Vater heute"
      (   Kind == time, Parts = [np(_, _, _, head(_, noun, _, Classes, _))]
      ->  memberchk(Word, [heute, gestern, morgen, heutzutage, damals, zuvor]),
          \+ is_a(Classes, animate)
      ;   Parts = [np(_, _, _, _)]
      ->  Kind == place
      ;   true
      )
    }.
attachment(Parts) -->
    may_interrupt,
    inserted(Kind),
    % A fact can have a clause with "dass"; a dress cannot.
    { \+ ( Kind == content, Parts = [np(_, _, _, head(_, noun, _, Classes, _))],
           concrete(Classes), \+ is_a(Classes, text)
         )
    }.

attaches([np(From, _, _, head(_, Kind, _, _, _))], [Next]) :-
    !,
    (   Next == comparison
    ->  true
    ;   Next = word(_, adjective(Lemma, _, _, _, _))
    ->  tells_how_often(Lemma)
    ;   Next = pp(_, _, Preposition, Object),
        (   ( Kind == personal ; Kind == demonstrative, \+ stands_for_a_noun(From) )
        ->  memberchk(Preposition, [von, mit])
        ;   ( Object \== none ; Kind == noun ; Preposition == von )
        ->  true
        )
    ).
attaches(_, [pp(_, _, _, _)]) :- !.
attaches(_, [comparison]) :- !.
attaches([], [word(_, adjective(Lemma, _, _, _, _))]) :-
    ( memberchk(Lemma, [spät, früh, lang, gesehen, betrachtet]) -> true ; tells_how_often(Lemma) ).
attaches([word(_, adjective(_, _, _, _, _))], [word(_, adjective(Lemma, _, _, _, _))]) :-
    memberchk(Lemma, [gesehen, betrachtet, gesagt, genommen, sehen, betrachten, sagen, nehmen]).

% "[Dieser Stuhl wackelt,] der [am Fenster nicht]". Right after a noun it is a relative pronoun.
stands_for_a_noun(At) :-
    \+ reading_at(At, form(das)),
    \+ ( between(1, 2, Step), Before is At - Step, likely_at(Before, noun(_, _, _, _)) ).

%!  finite_verb(-Parts:list)// is nondet.
%
%   The left bracket of a main clause.

% "kommt"
finite_verb([finite(word(At, Verb))]) -->
    word(At, Verb = verb(_, _, finite(_, _))),
    % "meine Schwester", "liebe Anna", "danke", "sondern"
    (   { Verb = verb(Lemma, _, _), memberchk(Lemma, [meinen, lieben, danken, bitten, sondern, einen]),
          ( reading_at(At, form(Form)), memberchk(Form, [meine, liebe, danke, bitte, sondern, eine, einen]) -> true ),
          \+ ( between(-1, 1, Step), Near is At + Step, reading_at(Near, form(ich)) )
        },
        \+ ( { Before is At - 1, reading_at(Before, form(und)) }, \+ starts_nominal, { reading_at(_, form(ich)) } )
    ->  prefer(article_as_verb)
    ;   []
    ).
finite_verb([finite(Verb)]) -->
    unconjugated(Verb).
finite_verb(Parts) -->
    anticipated(finite_verb, Parts).

% "[ich] wohn", "[ich] sein": forms that suit no subject. "ich hab" and "ich sag's" are speech.
unconjugated(word(At, verb(Lemma, Prefix, finite(present, Persons)))) -->
    word(At, verb(Lemma, Prefix, Form)),
    { ( Form == imperative('2s') ; Lemma-Form == sein-infinitive ),
      \+ likely_at(At, verb(_, _, finite(_, _))),
      \+ reading_at(At, verb(Lemma, _, finite(_, _))),
      \+ likely_at(At, adjective(_, _, _, _, _)),
      likely_at(At, verb(Lemma, _, Form))
    },
    (   ( { Lemma == haben } ; ahead(form('\'s')) )
    ->  { person_symbol('1s', Persons) }
    ;   { Persons = 0 }
    ),
    prefer(misplaced_finite).

%!  opening(-Parts:list)// is nondet.
%
%   The forefield and the finite verb, which is thus second.

% "Gestern habe"
opening(Parts) -->
    forefield(First),
    finite_verb(Verb),
    { join(First, Verb, Parts) }.
% "Es kommen [viele Gäste]"
opening([expletive|Verb]) -->
    literal(es),
    finite_verb(Verb),
    prefer(expletive).
opening(Parts) -->
    anticipated(opening, Parts).

%!  middle_field(-Parts:list)// is nondet.

% "ich gestern dem Kind"
middle_field(Parts) -->
    constituent(First),
    (   field_end,
        { Parts = First }
    ;   middle_field(Others),
        { join(First, Others, Parts),
          room_for(First, Parts)
        }
    ;   may_interrupt,
        insertion,
        \+ ahead(mark(_)),
        ( field_end, { Others = [] } ; middle_field(Others) ),
        { join(First, Others, Parts),
          room_for(First, Parts)
        }
    ).
middle_field(Parts) -->
    anticipated(middle_field, Parts).

may_interrupt -->
    \+ ahead(stop),
    (   ( ahead(mark(_)) ; ahead(subordinator(_, _)) ; ahead(asking) ; ahead(pronoun(_, relative, _))
        ; ahead(preposition(_, _))
        )
    ->  []
    ).

% Looking ahead keeps the chart small.
field_end -->
    (   ( ahead(verb(_, _, _)) ; ahead(prefix(_)) ; ahead(form(zu)) )
    ->  []
    ;   clause_end
    ).

room_for([np(_, _, _, _)], Parts) :-
    !,
    limit(noun_phrases, Most),
    at_most_phrases(Parts, Most).
room_for(_, _).

at_most_phrases([], _).
at_most_phrases([Part|Parts], Room) :-
    (   Part = np(_, _, _, _)
    ->  Room > 0,
        Left is Room - 1,
        at_most_phrases(Parts, Left)
    ;   at_most_phrases(Parts, Room)
    ).

%!  verb_cluster(-Verbs:list)// is nondet.

% "gelesen", "lesen können", "gelesen worden zu sein"
verb_cluster([Verb|Verbs]) -->
    nonfinite(Verb),
    further_verbs(Verb),
    optional(verb_cluster, Verbs).
% "[Sie sollen gut] erzieht werden": a finite form where none belongs.
verb_cluster([word(At, Verb), word(Next, Passive)]) -->
    word(At, Verb = verb(_, _, finite(present, _))),
    word(Next, Passive = verb(werden, _, Form)),
    { memberchk(Form, [infinitive, participle]),
      \+ reading_at(At, verb(_, _, participle)),
      \+ reading_at(At, verb(_, _, infinitive))
    },
    prefer(misplaced_finite).
verb_cluster(Verbs) -->
    anticipated(verb_cluster, Verbs).

% "[kaufen] und verkaufen", "[mehr geschadet] als genützt": these share all that comes before.
further_verbs(_) -->
    [].
further_verbs(word(_, verb(_, _, Form))) -->
    ( coordinator(_) ; literal(als) ; list_comma ),
    ( [] ; small(focus(_)) ),
    nonfinite(Next),
    { Next = word(_, verb(_, _, Other)),
      ( Form = zu(_) -> Other \== participle ; Other == Form )
    },
    prefer(coordination),
    further_verbs(Next).

nonfinite(word(At, verb(Lemma, Prefix, Form))) -->
    word(At, verb(Lemma, Prefix, Form)),
    { memberchk(Form, [infinitive, participle, zu(attached)]) }.
nonfinite(word(At, verb(Lemma, Prefix, zu(apart)))) -->
    literal(zu),
    word(At, verb(Lemma, Prefix, infinitive)).

%!  right_bracket(-Parts:list)// is nondet.

% "[Ich habe es] gelesen"
right_bracket(Verbs) -->
    verb_cluster(Verbs).
% "[Ich rufe dich] an"
right_bracket([word(At, prefix(Prefix))]) -->
    word(At, prefix(Prefix)).
% "[Die Tür ist] zu"
right_bracket([state]) -->
    literal(Word),
    { memberchk(Word, [an, auf, aus, zu]) },
    ( ahead(mark(_)) ; ahead(end) ),
    here(End),
    { between(1, End, At), reading_at(At, verb(Verb, _, finite(_, _))), memberchk(Verb, [sein, bleiben]) -> true },
    prefer(headless).
% "[Er kann gut] singt": a finite form where none belongs.
right_bracket(Verbs) -->
    ( { Lower = [] } ; word(First, Participle = verb(_, _, participle)), ahead(verb(werden, _, _)), { Lower = [word(First, Participle)] } ),
    word(At, Verb = verb(_, _, finite(_, _))),
    { \+ reading_at(At, verb(_, _, infinitive)),
      join(Lower, [word(At, Verb)], Verbs)
    },
    prefer(misplaced_finite).

%!  closing(-Parts:list)// is nondet.
%
%   The right bracket and the afterfield.

% "geworden als ich"
closing(Parts) -->
    right_bracket(Verbs),
    afterfield(After),
    { join(Verbs, After, Parts) }.
closing(Parts) -->
    anticipated(closing, Parts).

%!  rest(-Parts:list)// is nondet.
%
%   What follows the finite verb of a main clause.

% "[Ich sehe] den Mann"
rest(Parts) -->
    middle_field(Parts).
% "[Ich habe] den Mann gesehen"
rest(Parts) -->
    optional(middle_field, Middle),
    closing(End),
    { join(Middle, End, Parts) }.
% "[Das ist], wie ich finde, richtig"
rest(Parts) -->
    ahead(mark(_)),
    insertion,
    \+ ahead(mark(_)),
    rest(Parts).
rest(Parts) -->
    anticipated(rest, Parts).

afterfield([]) -->
    [].
% "[Er ist größer geworden] als ich"
afterfield([comparison]) -->
    comparison,
    attachments([comparison]).
% "[Sie muss kochen, putzen] usw."
afterfield([]) -->
    word(list_end(_)).
% "[Wir haben gesprochen] über die Folgen der Reform für die Schulen"
afterfield([Phrase]) -->
    here(From),
    prepositional_phrase(Phrase),
    attachments([Phrase]),
    here(To),
    doubt(extraposed, From, To).

%!  verb_last(-Parts:list)// is nondet.
%
%   A subordinate clause after its first word.

% "[weil] ich ihn gesehen habe"
verb_last(Parts) -->
    optional(middle_field, Middle),
    final_verbs(Verbs),
    afterfield(After),
    { join(Verbs, After, End),
      join(Middle, End, Parts)
    }.
verb_last(Parts) -->
    anticipated(verb_last, Parts).

% "kommt", "gekommen ist"
final_verbs(Verbs) -->
    optional(verb_cluster, Cluster),
    final_verb(Finite),
    { join(Cluster, [Finite], Verbs) }.
% "hat kommen können"
final_verbs([finite(word(At, Verb)), First, Second|Others]) -->
    word(At, Verb = verb(Lemma, '', finite(_, _))),
    { memberchk(Lemma, [haben, werden]) },
    verb_cluster([First, Second|Others]),
    { last([Second|Others], word(_, verb(_, _, infinitive))) }.
% "gegessen und ein Bier getrunken hat"
final_verbs([Verb|Shared]) -->
    nonfinite(Verb),
    ( coordinator(_) ; list_comma ),
    verb_last(Second),
    { Verb = word(_, verb(_, _, Form)),
      append(_, [word(_, verb(_, _, Form))|Shared], Second),
      \+ memberchk(word(_, verb(_, _, Form)), Shared) -> true
    },
    second_conjunct(Second).

% "kommt", "kauft und verkauft"
final_verb(last(word(At, Verb))) -->
    word(At, Verb = verb(_, _, finite(_, Persons))),
    (   []
    ;   word(conjunction(_, plain)),
        word(verb(_, _, finite(_, Others))),
        { Persons /\ Others =\= 0 },
        prefer(coordination)
    ).
final_verb(last(Verb)) -->
    unconjugated(Verb).
