"""Accounts for every figure: it ends in a column, an attribute, another table, the text or a finding.

`ledger` watches a document's blocks go by, and later looks for their figures in the finished tables. It
takes no reader's word for what was read. `printed` keeps the figures, `loose` finds those in lines of text
that belong in a table, `placing` finds where the others went, and `report` writes the result.
"""
