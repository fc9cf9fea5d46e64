"""Lets one formula take numbers or columns. Plain numbers load neither NumPy nor pandas."""

import functools
import inspect
import math
import sys
from collections.abc import Callable
from decimal import Decimal
from numbers import Real
from typing import Any, ParamSpec, TypeAlias

from clampcat._base.errors import ClampcatError

# A number, or a column: a pandas Series, a NumPy array or a list.
Values: TypeAlias = Any

_P = ParamSpec("_P")


class DomainError(ClampcatError, ValueError):
    """A number lies outside a formula's domain. The message says why."""


def formula(function: Callable[_P, Values]) -> Callable[_P, Values]:
    """Hands the function either floats only, or float arrays of one shape."""
    parameters = inspect.signature(function).parameters
    names = [name for name, parameter in parameters.items() if parameter.kind != parameter.KEYWORD_ONLY]
    optional = {name for name in names if parameters[name].default is None}
    call: Callable[..., Values] = function

    @functools.wraps(function)
    def wrapper(*args: _P.args, **kwargs: _P.kwargs) -> Values:
        given = dict(zip(names, args, strict=False))
        if len(args) > len(names) or given.keys() & kwargs.keys():
            return function(*args, **kwargs)  # raises Python's own TypeError
        given |= kwargs
        values = {
            name: given.pop(name)
            for name in names
            if name in given and (name not in optional or not _is_missing(given[name]))
        }
        given = {name: value for name, value in given.items() if name not in optional}
        if not any(_is_column(value) for value in values.values()):
            return call(**{name: _number(name, value) for name, value in values.items()}, **given)
        return _on_columns(functools.partial(call, **given), values)

    return wrapper


def _is_column(value: object) -> bool:
    return hasattr(value, "__len__") and not isinstance(value, str | bytes) and getattr(value, "ndim", 1) > 0


def _is_missing(value: object) -> bool:
    is_nan = isinstance(value, float) and math.isnan(value)
    return is_nan or value is None or value is getattr(sys.modules.get("pandas"), "NA", None)


def _number(name: str, value: Values) -> float:
    if _is_missing(value):
        raise DomainError(f"{name} is missing")
    if not isinstance(value, Real | Decimal) and not hasattr(value, "dtype"):
        raise TypeError(f"{name} must be a number or a column, not {type(value).__name__}")
    if not math.isfinite(value):
        raise DomainError(f"{name} must be a finite number, not {value}")
    return float(value)


def _on_columns(function: Callable[..., Values], values: dict[str, Values]) -> Values:
    import numpy as np

    pandas = sys.modules.get("pandas")
    series = {name: value for name, value in values.items() if pandas and isinstance(value, pandas.Series)}
    index = None
    if pandas and series:
        # Aligned by index, as pandas' own arithmetic is.
        frame = pandas.DataFrame(series)
        index, values = frame.index, values | dict(frame.items())
    arrays = np.broadcast_arrays(*(_array(value) for value in values.values()))
    with np.errstate(all="ignore"):
        result = function(**dict(zip(values, arrays, strict=True)))
    result = np.where(np.isfinite(result), result, np.nan)
    return pandas.Series(result, index=index) if pandas and series else result


def _array(value: Values) -> Values:
    import numpy as np

    if hasattr(value, "isna"):
        value = value.astype("Float64").to_numpy(dtype=float, na_value=np.nan)
    elif isinstance(value, list | tuple):
        value = [np.nan if _is_missing(each) else each for each in value]
    array = np.asarray(np.nan if _is_missing(value) else value, dtype=float)
    return np.where(np.isfinite(array), array, np.nan)


def require(value: Values, holds: Values, why: str, *figures: Values) -> Values:
    """The value where the condition holds. Elsewhere a number raises and a column gets NaN."""
    if not _is_column(holds):
        if not holds:
            raise DomainError(why.format(*(f"{figure:.6g}" for figure in figures)))
        return value
    import numpy as np

    return np.where(holds, value, np.nan)


def positive(value: Values, name: str) -> Values:
    return require(value, value > 0, name + " must be above zero, not {}", value)


def not_negative(value: Values, name: str) -> Values:
    return require(value, value >= 0, name + " must not be negative, but is {}", value)


def choose(condition: Values, if_true: Values, if_false: Values) -> Values:
    if not _is_column(condition):
        return if_true if condition else if_false
    import numpy as np

    return np.where(condition, if_true, if_false)
