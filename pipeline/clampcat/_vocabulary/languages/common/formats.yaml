# Usual class names and roles of web pages, matched whole but for `tab_panel`.
hiding_class:
  - 'hidden|d-none|sr-only|visually-hidden|screen-reader-text|sortkey'
block_class:
  - 'block|d-block'
raised_class:
  - 'sup|super|superscript|align-super|fn|fnref|footnote(?:[-_]?(?:ref|mark|link))?'
tab_panel:
  - '(?<![a-z])tab(?!le|elle)|accordion|collaps'
