"""The cheapest pairing of rows with columns, by SciPy's solver."""

import os
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any

from shopready.model.surfaces import Vec


def cheapest_pairs(costs: Vec) -> tuple[Any, Any]:
    """Each row, and the column that it gets."""
    return _solver()(costs)


@cache
def _solver() -> Any:
    """All of scipy.optimize takes 0.4 s to import, so the solver's own module is loaded alone where it can be."""
    scipy = find_spec("scipy")
    folders = [os.path.join(folder, "optimize") for folder in (scipy and scipy.submodule_search_locations) or ()]
    if (spec := PathFinder.find_spec("scipy.optimize._lsap", folders)) and spec.loader:
        spec.loader.exec_module(module := module_from_spec(spec))
        if solver := getattr(module, "linear_sum_assignment", None):
            return solver
    from scipy.optimize import linear_sum_assignment

    return linear_sum_assignment
