"""Tables that have lost their layout, as plain converters and a viewer's copy leave them.

`values` parts a line into values, and `runs` gathers such lines. `lines` and `stream` propose grids, with
`placing` for rows that lack cells. `header` puts the words above over a grid's columns: `labels` parts them,
`columns` and `scores` judge each pairing, and `search` finds the best. `scrambled` takes over where the
order is lost. `find` keeps the best grid.
"""
