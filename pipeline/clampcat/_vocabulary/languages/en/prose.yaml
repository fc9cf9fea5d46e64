# Phrases of the running text. Before a sentence is searched, each series that it names is replaced by §.
dangling:  # a line that ends so goes on in the next
  - '\b(?:the|an?|no|not|non|without|and|or|of|from|to|by|for|with|at|than|is|are|be|axial|slight|any|self)$'
abbreviation:
  - '\b(?:approx|no|cat|e\.g|i\.e|fig|incl)\.$'
double_negation:
  - '(?:\bnot|cannot|n[''’]t|never) (?:\w+ ){0,2}(?:prevent|avoid|exclude|ruled? out|hinder|restrict|block|obstruct)'
  - 'unavoidabl|inevitabl'
condition:  # a yes or no in such a sentence holds only sometimes
  - '\b(?:if|unless|only|partly|partially|semi|optional(?:ly)?|on request|special|versions?|whether|required?)\b'
  - '\b(?:limited|needed|(?:an)?other (?:series|type|product|model)|against a shoulder)'
contrast:  # the sentence is about another series than it names, or about two
  - '\b(?:unlike|contrast|compared|except|instead|other than|apart from|recommend|whereas)\b'
  - '\b(?:interchangeable|replaces?|similar|like|than|as)\b[\w ]{0,12}§'
other_subject:  # a product that has no table here, or none of the kind
  - '(?:keyed|conventional|traditional|ordinary)'
  - 'the (?:type |series )?(?-i:[A-Z]{2,5})[ -]?\d{1,4} (?:is|are|has)\b'
every_series:
  - '\ball (?:our |of our )?(?:series|types|models)\b'
part:
  - '(?:locking|clamping) (?:assembl(?:y|ies)|elements?|devices?|sets?|units?|rings?|bush(?:ings?|es)?)\b'
  - '(?:keyless (?:\w+ )?)?(?:bush(?:ings?|es)?|shrink dis[ck]s?|couplings?)\b'
not_a_title:  # a line with a series' name and one of these is a sentence
  - '\b(?:the|with|by|of|as|is|are|has|can|see|only|example|no\.)(?!\w)'
opening:  # headings that a description has once
  - '(?:main |product |key )?(?:features|characteristics|properties|description)|advantages'
  - 'tolerances(?:, surface finish)?'
  - '(?:dis)?assembly|installation|(?:dis)?mounting|dismantling|removal'
rigid_coupling:
  - 'rigid (?:shaft )?coupling|shaft coupling|shrink dis[ck] coupling'
shrink_disc:
  - 'shrink dis[ck]'
centring:
  - 'self[- ]{0,2}cent(?:e?ring|re|er)s?\b'
  - 'cent(?:re|er)s? (?:itself|the hub)'
needs_centring:
  - '(?:requires?|needs?) (?:an? )?(?:separate |external |pre-?)cent(?:e?ring)'
addition:  # what follows it does not deny the word before it
  - '\b(?:with|without)\b'
shift:
  - 'axial(?:[ -]hub)? (?:movement|displacement|shift|motion|travel)|(?:hub|axial) (?:movement|displacement)'
  - '(?:move[sd]?|shift(?:s|ed)?|displaced)(?: \w+){0,3}? axially'
  - 'axially (?:displaced|shifted|moved)'
  - 'hub (?:does not |will not |will )?(?:moves?|shifts?)(?= (?:\w+ )?(?:during|when|while) .{0,30}(?:tighten|install|assembl|mount))'
  - '(?:moves?|shifts?|displaced)(?: \w+){0,6}? in (?:the |an )?axial direction'
does_not_happen:
  - '(?:does|will) not (?:occur|take place)'
no_shift:
  - 'hub (?:\w+ ){0,3}axially (?:fixed|stationary)'
shift_happens:
  - '\b(?:occurs?|takes place|there is|there will|slight|small|minor|moves|shifts|will|causes?|during|while|with )'
other_movement:  # of something that is not the hub
  - '\b(?:cones?|sleeve|adjust\w*|operation)\b'
shaft:
  - 'shaft'
hub:
  - '\bhub|bore'
fit_context:
  - 'tolerance|\bfits?\b'
unsuitable:
  - '\b(?:not (?:\w+ )?(?:permi|allow|suffic|suit|accept))'
of_the_shaft:  # a demand on the shaft, not a property of the part
  - '(?:run-? ?out of the shaft)\b'
tightening:
  - 'tightening torque|(?:screw|bolt|install\w*) torque'
other_percentage:  # of a lubricated screw, or of a step on the way to the full torque
  - 'first|\bsteps?\b|stage|\bthen\b|\bpass|initial'
  - '\bbefore|\balign'
  - 'grease|\bdry\b|lubric|stainless'
permission:
  - '\b(?:may|can|possible|permi|allow|contact|consult|must|should|at least)'
lowering:
  - 'reduc|lower|undercut|decreas|below|at least'
raising:
  - 'exceed|increas|rais'
by:  # stands before a percentage that is a change
  - '\b(?:reduction|decrease|increase)\b(?:(?!(?<!up) to )[^%]){0,60} of<hedge>* $'
  - '\b(?:reduced|lowered|decreased|increased|exceeded) $'
  - '\bby\b<hedge>* $'
limit:  # a negation before it states a limit
  - 'more than|below|beyond|less than|exceed'
stacked:
  - 'in series|stacked|in a row|in tandem|side by side|one behind'
  - '\b(?:[234]|two|three|four) (?:§|<part>|elements|units|sets|assemblies|rings)'
other_factor:  # one that does not multiply the rating
  - 'safety|service factor|hub (?:outer |outside )?(?:diameter|width|length)'
announcer:
  - '(?:shaft|bore) (?:diameters?|sizes?|range)|shafts|bores|diameters?(?: range)?|size range|sizes'
not_announced:
  - 'request|outer|outside|\bhub|other|further|stock'
same_as:
  - '(?:(?:the )?same )?as(?: for| per)?|see|identical (?:to|with)'
topic_fits:
  - 'tolerance|\bfits?\b'
topic_surface:
  - 'roughness|surface'
topic_all:
  - 'features|characteristics|properties|description|otherwise'
carries:
  - 'transmi|carr(?:y|ies)'
shoulder_load_ratio:
  - '\b(?:anschlag|shoulder|collar)\b'
second_set_load_ratio:
  - '\bsecond (?:<part>|set|unit|element|assembly)'
telling_word:  # words that tell this language from the others
  - '\b(?:the|and|for|with|of|from|to|is|are|not|shaft|hub|weight|size|qty|screws?|strength)\b'
  - '\b(?:torque|thrust|force|pressure|locking|bushing|shrink|dimensions|clamping|diameter)'
clause_break:
  - '\b(?:and|but)\b'
negation:
  - '\b(?:not|non|no|none|never|without|cannot|zero|neither|nor)\b|n[''’]t\b'
  - '\b(?:prevent|avoid|eliminat|free (?:of|from)|impossible|lack(?:s|ing)?\b|absen(?:t|ce)\b|excluded|ruled out)'
some_sizes:  # the sentence holds for part of a series
  - '^(?:for |in )?(?:the )?(?:sizes|dw?) ?(?:up to|over|above|below|[<>≤≥]) ?\d'
  - '\b(?:from|up to) size \d'
centring_filler:
  - 'fully|truly|itself|designed|intended|to|provide|offer|be|a|an|have|any'
says_no:
  - ' ?[:=] ?(?:no|none)\b|[\s:=–-]*no$'
  - 'is not (?:provided|given|possible)$'
says_yes:
  - ' ?[:=] ?(?:yes|slight|small)'
range_word:
  - '(?:up )?to|through'
and:
  - 'and'
or:
  - 'or'
at_most:
  - 'up to(?: and including)?|below'
more_than:
  - 'over|above'
at_least:
  - 'from'
roughness_limit:
  - 'of|up to|(?:must|should) not exceed'
run_out:
  - 'concentricity|run-? ?out|T\.?I\.?R\b'
percent_sign:
  - 'per ?cent'
supposing:
  - '^(?:if|when)\b(?!.*(?:contact|consult|permi|allow))'
hedge:
  - ' (?:up to|(?:no |not )?more than|at most|a (?:max|min)imum of|about|around|approx\w*\.?|as much as)'
difference:  # stands after one
  - ' ?(?:reduction|decrease|increase|lower|less|below|higher|more|above)\b'
level:  # stands before a percentage that is a share of the tabulated value
  - '\b(?:(?<!up )to|below|under|less than|at least)\b<hedge>* $'
of_the_value:  # stands after one
  - ' ?of\b'
count_2:
  - '\btwo\b'
count_3:
  - '\bthree\b'
count_4:
  - '\bfour\b'
range_start:
  - 'from|of|between'
before_name:
  - 'type|series'
page:
  - 'page|p\.'
keeps_hyphen:  # a hyphen after these is no hyphenation
  - '(?<=self)|(?<=non)'
