"""A sized machine as bytes, for a process that was forked before the sizing ran."""

import copy
import io
import pickle
from dataclasses import replace
from types import FunctionType
from typing import Any, NamedTuple

from shopready.build.order import Inputs
from shopready.calc.formula import Formula, parse
from shopready.params import Requirements
from shopready.params.requirements import inputs_of

# A script's own classes are left out: each stage imports the scripts afresh, and so has classes of its own.
_KNOWN_EVERYWHERE = ("builtins", "collections", "copyreg", "fractions", "numpy", "pathlib", "shopready")


class _Declared(NamedTuple):
    """What a package shows of an input, which may be of a script's own kind."""

    key: str
    unit: str
    range: str
    comment: str


def without_script(inputs: Inputs) -> Inputs:
    """Enough to make the package, but not to size it again."""
    sized = copy.copy(inputs.sized)
    vars(sized)["size"] = None
    return replace(inputs, sized=sized)


def as_bytes(value: object) -> bytes | None:
    """For `pickle.loads`. None if the value holds something that only this process knows."""
    stream = io.BytesIO()
    try:
        _Pickler(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    except Exception:  # pickling fails in many ways
        return None
    return stream.getvalue()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, Formula):
            return parse, (value.text,)
        if isinstance(value, Requirements):
            declared = [_Declared(i.key, getattr(i, "unit", ""), i.range, i.comment) for i in inputs_of(value)]
            return Requirements, (declared, {item.key: getattr(value, item.key) for item in declared}, value.pins)
        if isinstance(value, type | FunctionType) and value.__module__.partition(".")[0] not in _KNOWN_EVERYWHERE:
            raise pickle.PicklingError(value)
        return NotImplemented
