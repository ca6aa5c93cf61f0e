"""Hidden-line removal: exact curves, hidden by meshes.

The kernel's own method takes seconds a view where holes cross, and 20 s on 140 bodies. Here a curve keeps its true
shape, and only the place where it passes behind a curved face may be out by the mesh's sag.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import shapely

from shopready.drafting.curves import Arc, Curve, Ellipse, Line
from shopready.drafting.project.edges import TOUCH, Interval, simplest
from shopready.drafting.project.mesh import Depths, Tier
from shopready.drafting.project.silhouettes import Chains
from shopready.model.surfaces import Vec

GLIMPSE = 2  # sags: a shorter stretch of an edge is a gap in the mesh
BATCH = 1500  # segments at a time, which bounds the memory


class Projection:
    """The edges and silhouettes of some shapes or, with `tangents`, their straight smooth edges."""

    def __init__(self, depths: Depths, tangents: bool = False) -> None:
        own = [
            (wireframe.tangents() if tangents else wireframe.chains(turn[2])).moved(turn, shift)
            for wireframe, turn, shift in depths.bodies
        ]
        chains, sag = Chains.joined(own), max(wireframe.sag for wireframe, _, _ in depths.bodies)
        firsts = np.append(0, np.cumsum(chains.counts))
        self._chains, self._firsts = chains, firsts.tolist()
        self._seen: dict[int, list[Interval]] = defaultdict(list)
        for start, end in _in_sight(chains.points, firsts, depths, GLIMPSE * sag) if len(chains.counts) else ():
            owner = bisect_right(self._firsts, start) - 1
            self._seen[owner].append((start - self._firsts[owner], end - self._firsts[owner]))

    def _curve(self, owner: int, start: float, end: float) -> Curve:
        chains = self._chains
        points = chains.points[self._firsts[owner] : self._firsts[owner + 1], :2]
        first, last = chains.angles[owner].tolist()
        if first == last:
            return _piece(points, start, end)
        steps = len(points) - 1
        return _conic(chains.conics[owner], *(first + (last - first) * at / steps for at in (start, end)))

    def visible(self) -> Iterator[Curve]:
        return (self._curve(owner, *span) for owner, spans in self._seen.items() for span in spans)

    def hidden(self) -> Iterator[Curve]:
        for owner, count in enumerate(self._chains.counts.tolist()):
            ends = [0, *(at for span in self._seen.get(owner, ()) for at in span), count - 1]
            yield from (self._curve(owner, a, b) for a, b in zip(ends[::2], ends[1::2], strict=True) if b > a + 1e-6)


def _in_sight(points: Vec, firsts: np.ndarray, depths: Depths, shortest: float) -> list[Interval]:
    """Point i is at parameter i, so one list of hidden stretches serves all chains. Their joins count as hidden."""
    lengths = np.append(np.hypot(*np.diff(points[:, :2], axis=0).T), 0)
    lengths[firsts[1:] - 1] = 0
    segments, joins = np.flatnonzero(lengths > 1e-6), np.flatnonzero(lengths <= 1e-6)
    hidden = [np.column_stack([joins, joins + 1]).astype(float), np.array([[-1.0, 0.0]])]
    for tier in depths.tiers:  # the few large triangles hide most segments, which the many small ones are then spared
        hidden += [_hidden(points, segments[i : i + BATCH], depths, tier) for i in range(0, len(segments), BATCH)]
        stretches = np.vstack(hidden)
        stretches = stretches[stretches[:, 0].argsort()]
        starts, ends = np.maximum.accumulate(stretches[:, 1])[:-1], stretches[1:, 0]
        starts, ends = starts[starts < ends], ends[starts < ends]
        hidden = [np.column_stack([np.append(-1.0, ends), np.append(starts, len(points))])]
        segments = segments[np.append(starts, np.inf)[ends.searchsorted(segments, side="right")] < segments + 1]
    run = np.append(0, np.cumsum(lengths))
    size = np.interp(ends, range(len(run)), run) - np.interp(starts, range(len(run)), run)
    whole = (starts % 1 == 0) & (ends % 1 == 0)
    keep = size > np.where(whole, TOUCH, shortest)
    return list(zip(starts[keep].tolist(), ends[keep].tolist(), strict=True))


def _hidden(points: Vec, segments: np.ndarray, depths: Depths, tier: Tier) -> Vec:
    """Each segment is clipped to the space behind each triangle over it."""
    ends = np.stack([points[segments], points[segments + 1]], axis=1)
    which, over = tier.tree.query(shapely.linestrings(ends[:, :, :2]))
    ahead = np.flatnonzero(tier.nearest[over] > np.minimum(ends[:, 0, 2], ends[:, 1, 2])[which])
    which, over = which[ahead], tier.members[over[ahead]]
    starts, stops = np.ascontiguousarray(ends.transpose(1, 2, 0))

    def at_ends(form: int) -> tuple[Vec, Vec]:
        a = b = depths.forms[form, 3].take(over)
        for k in range(3 if form == 3 else 2):
            factor = depths.forms[form, k].take(over)
            a, b = a + factor * starts[k].take(which), b + factor * stops[k].take(which)
        return a, b

    for form in range(4):  # most pairs miss each other, and are dropped before any is clipped
        left = np.flatnonzero(np.maximum(*at_ends(form)) > 0)
        which, over = which.take(left), over.take(left)
    low, high = np.zeros(len(which)), np.ones(len(which))
    for a, b in map(at_ends, range(4)):
        enter, leave = np.flatnonzero(a < 0), np.flatnonzero(b < 0)
        low[enter] = np.maximum(low[enter], a[enter] / (a[enter] - b[enter]))
        high[leave] = np.minimum(high[leave], a[leave] / (a[leave] - b[leave]))
    return (np.column_stack([low, high]) + segments[which, None])[low < high]


def _piece(points: Vec, start: float, end: float) -> Curve:
    last = len(points) - 1
    if last == 1:
        (x0, y0), (x1, y1) = points.tolist()
        return Line((x0 + start * (x1 - x0), y0 + start * (y1 - y0)), (x0 + end * (x1 - x0), y0 + end * (y1 - y0)))
    places = [start, *range(math.floor(start) + 1, math.ceil(end)), end]
    piece = np.column_stack([np.interp(places, range(last + 1), points[:, k]) for k in (0, 1)])
    if (start % 1 or end % 1) and isinstance(whole := simplest(points), Arc):  # the ends are on chords of the arc
        x, y = (piece - whole.centre).T
        angles = np.unwrap(np.arctan2(y, x))
        begin = float(angles.min()) % math.tau
        return Arc(whole.centre, whole.radius, begin, begin + float(np.ptp(angles)))
    return simplest(piece)


def _conic(axes: Vec, start: float, end: float) -> Curve:
    """A circle or an ellipse in space shows as an ellipse, as a circle, or edge-on as a line."""
    centre, x, y = axes[:, :2].tolist()
    middle = centre[0], centre[1]
    area = x[0] * y[1] - x[1] * y[0]
    phase = 0.5 * math.atan2(2 * (x[0] * y[0] + x[1] * y[1]), x[0] ** 2 + x[1] ** 2 - y[0] ** 2 - y[1] ** 2)
    major = x[0] * math.cos(phase) + y[0] * math.sin(phase), x[1] * math.cos(phase) + y[1] * math.sin(phase)
    radius = math.hypot(*major)
    low, high = sorted(math.copysign(1, area) * (angle - phase) for angle in (start, end))
    if abs(area) <= TOUCH * radius:
        turns = range(math.ceil(low / math.pi), math.floor(high / math.pi) + 1)
        reach = [math.cos(angle) for angle in (low, high, *(k * math.pi for k in turns))]
        return Line(*((middle[0] + t * major[0], middle[1] + t * major[1]) for t in (min(reach), max(reach))))
    if abs(area) < radius**2 * (1 - 1e-6):
        return Ellipse(middle, major, abs(area) / radius**2, low, high)
    begin = (low + math.atan2(major[1], major[0])) % math.tau
    return Arc(middle, radius, begin, begin + high - low)
