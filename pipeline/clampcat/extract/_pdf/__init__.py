"""The native PDF reader. It gives `_layout` the words and rules that a viewer shows.

`reader.py` opens the file, and `page.py` takes one page through these steps:

1. drawing      what is painted where: rules, fills, images
2. text         visible glyphs to words, with their raised and lowered parts; `survey.py` runs 1 and 2
3. overlays     form fields and notes on top of the page
4. recognition  OCR for what the page shows and its text lacks
"""
