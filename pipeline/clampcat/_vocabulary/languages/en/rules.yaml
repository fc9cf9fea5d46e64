# How documents state design rules. A key is searched in one sentence; its only capturing groups are figures.
_at_most:
  - '(?:not|never) (?:be )?(?:exceed|greater than|larger than|more than|higher than)'
  - 'up to|at most|limited to|max(?:\.|imum)?(?: of)?'
_at_least: ['at least|\bmin(?:\.|imum|imal)?(?!\w)|not (?:be )?(?:less|lower) than']
_yield: ['yield (?:strength|point|stress)']
_modulus: ['E[- ]modul\w*|modulus of elasticity|(?:elastic|young.?s) modulus']
_length: ['length|width']
_bending: ['bending (?:moment|load)s?']
_ask: ['\b(?:contact|consult|ask) (?:us|our|the|with)\b|on request|in consultation|after consult']
_hubs_outside: ['(?:outer|outside) diameter (?:of the )?hub|hub(?:.s)? (?:(?:outer|outside) diameter|o\.?d\b\.?)']
max_bending_share:
  - '<_bending>.{0,50}?<_at_most> ?<_share><_times>(?:<_torque_symbol>|(?:of|times) (?:\w+ ){0,4}(?:torque|<_torque_symbol>))'
  - '<_at_most> <_bending> (?:\w+ ){1,3}<_share><_times>(?:<_torque_symbol>|(?:of|times) (?:\w+ ){0,4}(?:torque|<_torque_symbol>))'
max_bore_share: ['\bbore.{0,50}?<_at_most> ?<_share><_times>(?:d ?w?\b|(?:of|times) (?:the )?shaft)']
bending_on_request: ['<_bending>.{0,90}?<_ask>', '<_ask>.{0,60}?<_bending>']
shaft: ['\bshafts?\b']
hub: ['\bhubs?\b']
example: ['\bexample\b|\be\.g\.']
ban: ['\b(?:not|never|no|without|avoid|free (?:of|from))\b(?! (?:be )?(?:removed?|cleaned|wiped?))']
oiled:
  - '<shaft>.{0,60}?(?:appl(?:y|ied)|coat|with)\w* (?:\w+ ){0,4}(?:light|thin)[\w -]{0,25}\boil'
  - '<shaft>.{0,60}?(?<!not be )\b(?:(?:lightly|slightly|thinly) oil|oil (?:\w+ )?(?:lightly|slightly))'
  - '(?<!not )\b(?:lightly|slightly|thinly) oil\w* (?:\w+ ){0,4}<shaft>'
  - '(?:values|ratings|performances?).{0,80}?(?:oil(?:ed)? (?:installation|assembly|mounting|surfaces)|(?:installation|assembly|mounting) with oil)'
dry:
  - '<shaft>.{0,60}?(?:must|shall|should|to) be (?:\w+,? ){0,3}(?:dry|degreased|free (?:of|from) (?:oil|grease))'
  - 'degrease (?:\w+ ){0,5}<shaft>'
deviation: ['deviation|variation']
see: ['\bsee\b|\brefer to\b|\bas for\b']
above: ['^(?:over|above|from)\b']
up_to: ['^(?:up )?to\b']
above_word: ['over|above|from']
up_to_word: ['(?:up )?to']
