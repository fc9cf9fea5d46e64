# Words in the definition of a symbol; common/legend.yaml says what each key is for.
aside:
  - '\b(?:at|with|without|incl\w*|excl\w*|when|if|under|before|after|for|depending|according|acc|due|see|based|considering)\b(?! (?:the )?(?:shaft|hub)\b)'
partial:
  - 'without|excl|w/o|\brings?\b|sleeve|\bcones?\b'
whole_part:
  - 'shrink ?dis[ck]|locking (?:assembl|device|element)|clamping (?:set|element)|bushing'
