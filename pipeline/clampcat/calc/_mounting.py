"""How the way of mounting changes a rating. Each result has the unit of the first argument."""

from clampcat.calc._values import Values, choose, formula, not_negative, positive, require

_SHARE_WITHOUT_AXIAL_SHIFT = 0.6


@formula
def rating_at_tightening(
    rating: Values,
    applied_tightening_nm: Values,
    tightening_torque_nm: Values,
    min_ratio: Values = 0.7,
    max_ratio: Values = 1.0,
) -> Values:
    """M or F in proportion to the tightening torque. More than the tabulated torque adds nothing.

    The ratios are the permitted range, as the `series` table gives it.
    """
    ratio = _tightening_ratio(applied_tightening_nm, tightening_torque_nm, min_ratio, max_ratio)
    return not_negative(rating, "rating") * choose(ratio > 1, 1.0, ratio)


@formula
def pressure_at_tightening(
    pressure_mpa: Values,
    applied_tightening_nm: Values,
    tightening_torque_nm: Values,
    min_ratio: Values = 0.7,
    max_ratio: Values = 1.0,
) -> Values:
    """pw or pn in proportion to the tightening torque, also above the tabulated one: the hub must bear it."""
    ratio = _tightening_ratio(applied_tightening_nm, tightening_torque_nm, min_ratio, max_ratio)
    return not_negative(pressure_mpa, "pressure_mpa") * ratio


def _tightening_ratio(applied: Values, tabulated: Values, min_ratio: Values, max_ratio: Values) -> Values:
    ratio = positive(applied, "applied_tightening_nm") / positive(tabulated, "tightening_torque_nm")
    return require(
        ratio,
        (ratio >= min_ratio - 1e-12) & (ratio <= max_ratio + 1e-12),
        "the screws get {} of their tabulated torque, but only {} to {} is permitted",
        ratio,
        min_ratio,
        max_ratio,
    )


@formula
def stacked_rating(
    rating: Values,
    element_count: Values,
    factor_2: Values = None,
    factor_3: Values = None,
    factor_4: Values = None,
) -> Values:
    """M or F of several elements in a row. The factors are the `series` table's stacking factors."""
    factor = choose(element_count == 1, 1.0, 0.0)
    for count, given in enumerate((factor_2, factor_3, factor_4), start=2):
        if given is not None:
            factor = choose(element_count == count, given, factor)
    factor = require(factor, factor > 0, "no stacking factor is given for {} elements", element_count)
    return not_negative(rating, "rating") * factor


@formula
def rating_against_shoulder(rating: Values) -> Values:
    """60 % of M or F: Halder's rule for a hub that cannot shift, and for the second of two sets."""
    return _SHARE_WITHOUT_AXIAL_SHIFT * not_negative(rating, "rating")


@formula
def rating_of_two_sets(rating: Values) -> Values:
    """160 % of M or F: the first set carries all of its rating, the second 60 %."""
    return rating + rating_against_shoulder(rating)


@formula
def torque_between_sizes(
    torque_nm: Values, printed_shaft_mm: Values, shaft_diameter_mm: Values, exponent: Values = 2.0
) -> Values:
    """M·(dw/dw printed)² in Nm: a shrink disc on another shaft, within its vendor's table of deviations."""
    ratio = positive(shaft_diameter_mm, "shaft_diameter_mm") / positive(printed_shaft_mm, "printed_shaft_mm")
    factor = require(ratio**exponent, exponent > 0, "exponent must be above zero, not {}", exponent)
    return not_negative(torque_nm, "torque_nm") * factor
