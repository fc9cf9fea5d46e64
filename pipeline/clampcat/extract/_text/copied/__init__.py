"""Tables that have lost their layout, as plain converters and a viewer's copy leave them.

`values` parts a line into values. `lines` and `stream` propose grids for a run of such lines, with
`placing` for rows that lack cells. `labels` and `header` put the words above over a grid's columns, and
`find` keeps the grid that they fit best.
"""
