# Words that tell the place of a text on a page.
caption:
  - 'Tab\.|Fig\.'
