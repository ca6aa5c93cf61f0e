"""Kernel edges on the XY plane as native lines, arcs and ellipses, each drawn once."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

from shopready.drafting.curves import XY, Arc, Curve, Ellipse, Line, Path
from shopready.model.surfaces import Vec

TOUCH = 0.008  # mm: nearer than this, two curves print as one
SHORTEST = 0.015

Interval = tuple[float, float]


def curves_of(shape: Any) -> list[Curve]:
    found: list[Curve] = []
    if shape.IsNull():
        return found
    explorer = TopExp_Explorer(shape, TopAbs_EDGE)
    while explorer.More():
        found.append(curve_of(TopoDS.Edge_s(explorer.Current())))
        explorer.Next()
    return found


def curve_of(edge: Any) -> Curve:
    curve = BRepAdaptor_Curve(edge)
    first, last, kind = curve.FirstParameter(), curve.LastParameter(), curve.GetType()

    def at(t: float) -> XY:
        point = curve.Value(t)
        return point.X(), point.Y()

    if kind == GeomAbs_CurveType.GeomAbs_Line:
        return Line(at(first), at(last))
    if kind in (GeomAbs_CurveType.GeomAbs_Circle, GeomAbs_CurveType.GeomAbs_Ellipse):
        conic = curve.Circle() if kind == GeomAbs_CurveType.GeomAbs_Circle else curve.Ellipse()
        axes, centre = conic.Position(), conic.Location().Coord()[:2]
        if axes.Direction().Z() < 0:  # a reversed normal runs clockwise on paper
            first, last = -last, -first
        x, y = axes.XDirection().Coord()[:2]
        if kind == GeomAbs_CurveType.GeomAbs_Circle:
            start = (first + math.atan2(y, x)) % math.tau
            return Arc(centre, conic.Radius(), start, start + last - first)
        major, minor = conic.MajorRadius(), conic.MinorRadius()
        ellipse = Ellipse(centre, (x * major, y * major), minor / major, first, last)
        return ellipse if minor > TOUCH else simplest(ellipse.points(1e-4))
    if kind == GeomAbs_CurveType.GeomAbs_BSplineCurve and curve.Degree() == 1:
        spline = curve.BSpline()
        knots = [t for i in range(spline.NbKnots()) if first < (t := spline.Knot(i + 1)) < last]
        return simplest(np.array([at(t) for t in (first, *knots, last)]))
    coarse = simplest(np.array([at(t) for t in np.linspace(first, last, 13)]))
    if not isinstance(coarse, Path):
        return coarse
    fine = GCPnts_QuasiUniformDeflection(curve, min(0.02, np.ptp(coarse.points(), axis=0).max() / 400), first, last)
    if not fine.IsDone() or fine.NbPoints() < 13:
        return coarse
    return Path(tuple(fine.Value(i + 1).Coord()[:2] for i in range(fine.NbPoints())))


def simplest(points: Vec) -> Curve:
    """The line or arc that the points lie on, if any. A circle seen edge-on doubles back along its line."""
    offsets = points - points[0]
    reach = np.hypot(*offsets.T)
    if reach.max() < 1e-9:
        return Line(tuple(points[0]), tuple(points[0]))
    along = offsets[reach.argmax()] / reach.max()
    if np.abs(offsets @ (-along[1], along[0])).max() < max(0.002, 2e-5 * reach.max()):
        run = offsets @ along
        return Line(tuple(points[run.argmin()].tolist()), tuple(points[run.argmax()].tolist()))
    if len(points) > 4:
        solved = np.linalg.lstsq(np.column_stack([2 * offsets, np.ones(len(points))]), reach**2, rcond=None)[0]
        spokes = offsets - solved[:2]
        radii = np.hypot(*spokes.T)
        if np.ptp(radii) < 0.002:
            angles = np.unwrap(np.arctan2(spokes[:, 1], spokes[:, 0]))
            start = float(angles.min()) % math.tau
            x, y = (points[0] + solved[:2]).tolist()
            return Arc((x, y), float(radii.mean()), start, start + min(math.tau, float(np.ptp(angles))))
    return Path.through(points)


def tidy(curves: Iterable[Curve], under: Sequence[Curve] = ()) -> list[Curve]:
    """Join what overlaps, and leave out what `under` already draws."""
    both = [(c, True) for c in curves] + [(c, False) for c in under]
    lines = [*_lines([(c, keep) for c, keep in both if isinstance(c, Line)])]
    found: list[Curve] = [*_distinct(lines, [c for c in under if isinstance(c, Line)])]
    found += _arcs([(c, keep) for c, keep in both if isinstance(c, Arc)])
    seen = {_fingerprint(c) for c in under if isinstance(c, Ellipse | Path)}
    for curve, keep in both:
        if keep and isinstance(curve, Ellipse | Path) and (key := _fingerprint(curve)) not in seen:
            seen.add(key)
            found.append(curve)
    return found


def _distinct(lines: list[Line], under: list[Line]) -> list[Line]:
    """Lines whose slopes differ too much to be joined can still lie on each other, if they are short."""
    ends = np.array([(*line.a, *line.b) for line in under + lines]).reshape(-1, 4)
    middles = (ends[:, :2] + ends[:, 2:]) / 2
    nearby = shapely.linestrings(np.stack([middles - 1.5 * TOUCH, middles + 1.5 * TOUCH], axis=1))
    earlier, later = shapely.STRtree(nearby).query(nearby)
    same, swapped = (np.abs(own[earlier] - ends[later]).max(1) <= 2 * TOUCH for own in (ends, ends[:, [2, 3, 0, 1]]))
    doubles = set((later[same & (earlier < later) | swapped & (earlier <= later)] - len(under)).tolist())
    return [line for index, line in enumerate(lines) if index not in doubles]


@lru_cache(maxsize=8192)
def _fingerprint(curve: Curve) -> tuple[float, ...]:
    points = curve.points(0.01)
    return tuple(np.round([*points.min(0), *points.max(0), *(points[0] + points[-1])], 1).tolist())


def _clusters(rows: list[tuple[Any, ...]], tolerances: Sequence[float], key: int = 0) -> Iterator[list[Any]]:
    """Rows that agree in their leading numbers, each within its tolerance."""
    if key == len(tolerances):
        yield rows
        return
    rows = sorted(rows, key=lambda row: row[key])
    start = 0
    for i in range(1, len(rows) + 1):
        if i == len(rows) or rows[i][key] - rows[start][key] > tolerances[key]:
            yield from _clusters(rows[start:i], tolerances, key + 1)
            start = i


def union(intervals: Iterable[Interval], slack: float) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(intervals):
        if merged and low <= merged[-1][1] + slack:
            merged[-1] = merged[-1][0], max(high, merged[-1][1])
        else:
            merged.append((low, high))
    return merged


def _without(kept: list[Interval], removed: list[Interval]) -> list[Interval]:
    for cut_low, cut_high in removed:
        pieces = [p for low, high in kept for p in ((low, min(high, cut_low)), (max(low, cut_high), high))]
        kept = [(low, high) for low, high in pieces if high > low]
    return kept


def _lines(lines: list[tuple[Line, bool]]) -> Iterator[Line]:
    rows = []
    for line, keep in lines:
        dx, dy = line.b[0] - line.a[0], line.b[1] - line.a[1]
        if math.hypot(dx, dy) > 1e-4:
            angle = 0.0 if abs(dy) < 1e-4 else math.pi / 2 if abs(dx) < 1e-4 else math.atan2(dy, dx) % math.pi
            rows.append((angle, line, keep))
    for parallel in _clusters(rows, [2e-5]):
        c, s = math.cos(parallel[0][0]), math.sin(parallel[0][0])
        placed = [
            (line.a[1] * c - line.a[0] * s, tuple(sorted(x * c + y * s for x, y in (line.a, line.b))), keep)
            for _, line, keep in parallel
        ]
        for same in _clusters(placed, [TOUCH]):
            offset = same[len(same) // 2][0]
            kept, removed = (union((span for _, span, k in same if k == keep), TOUCH) for keep in (True, False))
            for low, high in _without(kept, removed):
                if high - low > SHORTEST:
                    yield Line(
                        (low * c - offset * s, low * s + offset * c), (high * c - offset * s, high * s + offset * c)
                    )


def _arcs(arcs: list[tuple[Arc, bool]]) -> Iterator[Curve]:
    for same in _clusters([(a.radius, *a.centre, a, keep) for a, keep in arcs], [TOUCH] * 3):
        first = same[0][3]
        if first.radius < TOUCH:
            continue
        slack = TOUCH / first.radius
        kept, removed = (
            union((span for *_, a, k in same if k == keep for span in _unwrapped(a)), slack) for keep in (True, False)
        )
        spans = _without(kept, removed)
        if len(spans) > 1 and spans[0][0] < slack and spans[-1][1] > math.tau - slack:
            spans = [*spans[1:-1], (spans[-1][0], spans[0][1] + math.tau)]
        for start, end in spans:
            if end - start > math.tau - 2 * slack:
                yield Arc(first.centre, first.radius)
            elif (end - start) * first.radius > SHORTEST:
                yield Arc(first.centre, first.radius, start, end)


def _unwrapped(arc: Arc) -> list[Interval]:
    return [(arc.start, arc.end)] if arc.end <= math.tau else [(arc.start, math.tau), (0.0, arc.end - math.tau)]
