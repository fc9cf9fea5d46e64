"""The thresholds that several steps share.

One that a single step needs stands at the top of its module, with the unit in its name: `_PT` for points,
`_EM` for font sizes, `_SHARE` and `_RATIO`, or else what it counts.
"""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Tolerances:
    # In points.
    rule_thickness: float = 3.2  # anything thicker is a filled area
    rule_snap: float = 1.6  # parallel rules this close are one
    rule_gap: float = 2.5  # rules this close meet
    on_rule: float = 1  # by which a text may reach over the rule that bounds it

    # In font sizes.
    thousands_gap: float = 0.37  # the widest gap inside a number, unless a space character fills it
    word_gap: float = 0.55  # words further apart are two phrases
    space_width: float = 0.9  # the same where one space character fills the gap
    touching: float = 0.1  # by which the texts of cells without padding may overlap
    same_line: float = 0.36  # between the middles of words on one line
    same_baseline: float = 0.15  # between the middles of cells that were set as one row
    exact: float = 0.01  # between edges that were set to the same place
    aligned: float = 0.3  # between edges or centres that line up
    overlapping: float = 0.85  # lines closer than this stand beside each other, not one over the other
    leading: float = 1.5  # between the lines of one label
    row_gap: float = 4.2  # between the rows of one table

    # Ratios.
    heading_size: float = 1.15  # of a heading to the body text
    title_size: float = 1.3  # the same for a title, which is no part of a table

    # Shares.
    most: float = 0.6
    nearly_all: float = 0.9


TOL = Tolerances()
