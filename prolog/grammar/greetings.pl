:- encoding(utf8).
:- module(greetings,
          [ call_out//0,
            verbless//0
          ]).
:- use_module('../parser/notation').
:- use_module('../parser/chart').
:- use_module('../semantics').
:- use_module('../lexicon').
:- use_module('../lexicon/adjective_classes').
:- use_module('../lexicon/particles').
:- use_module(agreement).
:- use_module(words).
:- use_module(names).
:- use_module(noun_phrases).
:- use_module(prepositional_phrases).
:- use_module(forefield).
:- use_module(fields).

/** <module> Greetings, forms of address and other utterances without a finite verb */

%!  call_out// is nondet.

% "Hallo Anna", "Liebe Anna", "Guten Morgen", "Vielen Dank"
call_out -->
    ( [] ; word(interjection(Sigh)), { memberchk(Sigh, [ach, ah, au, na, oh, oje]) } ),
    small(interjection(_)),
    ( [] ; address ; prepositional_phrase(_) ).
call_out -->
    literal(danke),
    word(pronoun(_, personal, forms(Written, _, _, _))),
    { case_symbol(dative, Dative), Written /\ Dative =\= 0 },
    ( [] ; prepositional_phrase(_) ).
call_out -->
    address.
call_out -->
    noun_phrase(Phrase),
    { Phrase = np(_, _, _, head(_, noun, Lemma, _, Article)),
      memberchk(Article, [none, lacking, quantifier, amount]),
      memberchk(Lemma, ['Morgen', 'Tag', 'Abend', 'Nacht', 'Dank', 'Glückwunsch', 'Entschuldigung',
                        'Verzeihung', 'Achtung', 'Moment', 'Appetit', 'Erfolg', 'Spaß']),
      (   Lemma == 'Morgen'
      ->  symbol([case(accusative), number(singular)], Expected)
      ;   symbol([case(accusative)], Expected)
      )
    },
    govern(Phrase, Expected, greeting),
    ( [] ; address ; prepositional_phrase(_), ( [] ; prepositional_phrase(_) ) ).

% "Anna", "Sehr geehrter Herr Braun"
address -->
    ( [] ; word(degree(sehr)) ),
    noun_phrase(Phrase),
    { Phrase = np(From, _, _, head(_, Kind, Lemma, Classes, Article)),
      Lemma \== 'Sie',
      Article \== definite,
      Article \== indefinite,
      (   Kind == name
      ->  \+ is_a(Classes, place)
      ;   member(Offset, [0, 1]),
          At is From + Offset,
          reading_at(At, adjective(Adjective, _, _, _, _)),
          address_adjective(Adjective)
      ->  true
      ;   is_a(Classes, [person, group])
      ),
      symbol([case(nominative)], Nominative)
    },
    govern(Phrase, Nominative, address),
    prefer(address).

%!  verbless// is nondet.

% "Um acht.", "Bitte nicht rauchen!", "Ich auch."
verbless -->
    (   forefield(Parts)
    ;   ( word(adverb(_, _)) ; word(interjection(_)) ; word(question_word(_)) ),
        forefield(Parts),
        prefer(verbless)
    ;   \+ behind(mark(',')),
        optional(constituent, Parts),
        word(verb(Verb, _, infinitive)),
        { \+ ( Parts = [Phrase], is_no_object(Phrase, Verb) ) },
        further_instructions,
        prefer(fronted_verb)
    ;   \+ behind(mark(',')),
        instruction,
        { Parts = [] }
    ;   noun_phrase(Phrase),
        { Phrase = np(_, _, _, head(_, personal, _, _, _)), Parts = [] },
        word(adverb(_, _)),
        ( [] ; literal(nicht) )
    ),
    { \+ memberchk(clause(_), Parts) },
    (   { Parts = [Greeting], Greeting = np(_, _, _, head(_, noun, 'Gruß', _, _)) }
    ->  { symbol([case(or(nominative, accusative))], Expected) },
        govern(Greeting, Expected, greeting)
    ;   { Parts = [Greeting], wishes_good_morning(Greeting) }
    ->  { symbol([case(accusative), number(singular)], Expected) },
        govern(Greeting, Expected, greeting)
    ;   []
    ),
    ( [] ; { Parts = [np(_, _, _, head(_, noun, _, Time, _))], is_a(Time, time) }, literal(noch) ),
    signature,
    ( ahead(mark(_)) ; ahead(end) ; ahead(conjunction(_, _)) ),
    prefer(verbless).

% "Die Sahne steif schlagen und vorsichtig unterheben."
instruction -->
    before_next_mark(verb(_, _, infinitive)),
    middle_field(Parts),
    word(verb(Verb, _, infinitive)),
    { Parts = [_, _|_],
      can_be_told(Parts, Verb),
      forall(member(np(_, _, _, head(_, _, _, Classes, _)), Parts), concrete(Classes))
    },
    further_instructions,
    prefer(fronted_verb).

further_instructions -->
    [].
further_instructions -->
    ( comma ; coordinator(_) ),
    optional(middle_field, Parts),
    word(verb(Verb, _, infinitive)),
    { can_be_told(Parts, Verb) },
    further_instructions.

% Nobody who could be the subject is named.
can_be_told(Parts, Verb) :-
    \+ memberchk(Verb, [sein, haben, werden]),
    \+ modal(Verb),
    \+ ( member(Phrase, Parts),
         Phrase = np(_, _, _, head(_, _, _, Classes, _)),
         ( is_no_object(Phrase, Verb) ; is_a(Classes, [person, group]) )
       ).

% "Fenster schließen!" is an instruction, and "ich gehen" is none.
is_no_object(Phrase, Verb) :-
    Phrase = np(_, _, _, head(_, Kind, _, _, _)),
    symbol([case(accusative)], Accusative),
    ( Kind == personal ; \+ fits(Phrase, Accusative) ; \+ governs(Verb, acc, _) ).

% "Guten Morgen"
wishes_good_morning(Greeting) :-
    Greeting = np(From, _, _, head(_, noun, 'Morgen', _, _)),
    reading_at(From, adjective(gut, _, _, _, _)).

% "[Viele Grüße] deine Anna", "[Hauptstraße 3] 12345 Berlin"
signature -->
    [].
signature -->
    (   names(_)
    ;   word(number(_, _))
    ;   ahead(determiner(_, possessive, _)), address
    ;   word(noun(_, _, _, _)), word(number(_, _))
    ;   word(noun(_, _, _, _)), names(_)
    ),
    prefer(signature),
    signature.
