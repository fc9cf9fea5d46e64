"""Carries a steward's work from an edition to the one that supersedes it.

1. likeness  each edition's tables and pages, reduced to what they print, and the successor of each
2. pages     skipped pages and drawn boxes, which decide how the new edition is extracted
3. settings  everything else
4. rows      the new ids of corrected rows, where a series or vendor is renamed
"""
