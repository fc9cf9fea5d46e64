"""The distances that decide what belongs together."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Tolerances:
    # In points.
    rule_thickness: float = 3.2  # anything thicker is a filled area
    rule_snap: float = 1.6  # parallel rules this close are one
    rule_gap: float = 2.5  # rules this close meet
    on_rule: float = 1  # by which a text may reach over the rule that bounds it

    # In font sizes.
    letter_gap: float = 0.11  # separately placed glyphs further apart are two words
    tracking: float = 0.4  # the same for the glyphs of one string
    thousands_gap: float = 0.37  # the widest gap inside a number, unless a space character fills it
    word_gap: float = 0.55  # words further apart are two phrases
    space_width: float = 0.9  # the same where one space character fills the gap
    times_gap: float = 1.3  # either side of the x in "20 x 47"
    touching: float = 0.1  # by which the texts of cells without padding may overlap
    script_gap: float = 0.4  # between a word and its raised or lowered part
    script_rise: float = 0.14
    same_line: float = 0.36  # between the middles of words on one line
    same_baseline: float = 0.15  # between the middles of cells that were set as one row
    aligned: float = 0.3  # between edges or centres that line up
    leading: float = 1.5  # between the lines of one label
    header_gap: float = 3.4  # between the lines of one header
    row_gap: float = 4.2  # between the rows of one table

    # Ratios.
    script_size: float = 0.88  # of a raised or lowered part to its word
    heading_size: float = 1.15  # of a heading to the body text
    watermark_size: float = 1.8
    wide_row_gap: float = 1.3  # of the gap between groups of rows to that between rows

    # Shares.
    most: float = 0.6
    nearly_all: float = 0.9

    colour: int = 14  # colours whose channels (0 to 255) differ by no more look the same


TOL = Tolerances()
