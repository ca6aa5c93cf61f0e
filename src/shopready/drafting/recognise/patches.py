"""A solid's faces joined into patches, one for each surface as a machinist sees it, with their neighbours."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import cadquery as cq
import numpy as np

from shopready.drafting.disjoint_sets import DisjointSets
from shopready.drafting.project.kernel import mark_smooth_edges, shared_edges
from shopready.model.surfaces import SAME, Surface, Vec, parallel, surfaces

FULL = math.radians(200)  # more of a circle than this is called by its diameter


def rounded(*values: float) -> tuple[float, ...]:
    """A key under which equal sizes meet. The offset keeps sizes such as 0.125 off the rounding edge."""
    return tuple(round(float(v) + 1.37e-4, 2) for v in values)


def sweep_of(coaxial: list[Surface]) -> float:
    """The most of a circle that these faces cover at any one place along their axis."""
    middles = [(s.rims[0][0] + s.rims[1][0]) / 2 for s in coaxial]
    return max(sum(s.sweep for s in coaxial if s.rims[0][0] <= m <= s.rims[1][0]) for m in middles)


@dataclass(eq=False)
class Patch:
    """Faces on one surface: a bore that a seam or a keyway splits is still one bore."""

    members: list[Surface]
    neighbours: list["Patch"] = field(default_factory=list)
    smooth: list["Patch"] = field(default_factory=list)

    def __post_init__(self) -> None:
        first = self.members[0]
        self.faces = tuple(s.index for s in self.members)
        self.kind, self.axis, self.convex = first.kind, first.axis, first.convex
        self.direction, self.origin, self.normal = first.direction, first.origin, first.normal
        self.minor, self.half_angle = first.minor, first.half_angle
        self.radius = max(s.radius for s in self.members)
        self.revolved = first.revolved
        self.low: Vec = np.min([s.low for s in self.members], axis=0)
        self.high: Vec = np.max([s.high for s in self.members], axis=0)

    def __repr__(self) -> str:
        return f"{self.kind} {self.low.round(2)}..{self.high.round(2)}"

    @cached_property
    def area(self) -> float:
        return sum(s.area for s in self.members)

    @cached_property
    def corners(self) -> Vec:
        return np.vstack([s.corners for s in self.members])

    @cached_property
    def rims(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """(place along the axis, radius) at both ends."""
        ends = sorted(rim for s in self.members for rim in s.rims)
        if self.kind == "cylinder" and self.axis is not None:  # the box is exact where parameter bounds are loose
            return (float(self.low[self.axis]), self.radius), (float(self.high[self.axis]), self.radius)
        return ends[0], ends[-1]

    @property
    def start(self) -> float:
        return self.rims[0][0]

    @property
    def end(self) -> float:
        return self.rims[1][0]

    @cached_property
    def sweep(self) -> float:
        return sweep_of(self.members)

    @property
    def full(self) -> bool:
        return self.revolved and self.sweep > FULL

    @property
    def at(self) -> float:
        """A plane's place along its axis, or along its normal if it is oblique."""
        return float(self.origin @ self.normal if self.axis is None else self.origin[self.axis])

    @property
    def centre(self) -> Vec:
        return (self.low + self.high) / 2

    @cached_property
    def line(self) -> tuple[float, ...]:
        """Equal for coaxial patches."""
        foot = self.origin - (self.origin @ self.direction) * self.direction
        return rounded(*(100 * self.direction), *foot)

    def on_axis(self, at: float) -> Vec:
        return self.origin + (at - self.origin @ self.direction) * self.direction

    def is_plane(self, axis: int) -> bool:
        return self.kind == "plane" and self.axis == axis


def faces_of(patches: Iterable[Patch]) -> tuple[int, ...]:
    return tuple(face for patch in patches for face in patch.faces)


def contacts(found: list[Surface]) -> Iterator[tuple[int, int, bool]]:
    """Each pair of faces that share an edge, and whether they run smoothly into each other there."""
    for _, one, other, smooth in shared_edges([surface.face for surface in found]):
        yield found[one].index, found[other].index, smooth


def patches_of(solid: cq.Shape, apart: Iterable[tuple[int, ...]] = ()) -> list[Patch]:
    """`apart` lists sets of faces that carry a specification, and so join only each other."""
    mark_smooth_edges(solid)
    found = surfaces(solid)
    touching = list(contacts(found))
    marked = list(apart)
    tags = [tuple(s.index in faces for faces in marked) for s in found]
    joined = DisjointSets(range(len(found)))
    for i, j, _ in touching:
        if tags[i] == tags[j] and _one_surface(found[i], found[j]):
            joined.merge(i, j)
    rings = defaultdict(list)
    for s in found:
        if s.revolved:
            rings[s.kind, s.convex, rounded(*s.direction, *s.origin, s.radius, s.minor, s.half_angle)].append(s)
    for ring in rings.values():
        for i, one in enumerate(ring):
            for other in ring[:i]:
                if min(one.rims[1][0], other.rims[1][0]) - max(one.rims[0][0], other.rims[0][0]) > SAME:
                    joined.merge(one.index, other.index)
    patches = [Patch([found[i] for i in group]) for group in sorted(sorted(g) for g in joined.groups())]
    patches.sort(key=lambda p: (rounded(*p.low, *p.high), p.kind))  # the same order however the file lists its faces
    owner = {face: patch for patch in patches for face in patch.faces}
    order = {patch: i for i, patch in enumerate(patches)}
    links: dict[tuple[int, int], bool] = defaultdict(bool)
    for i, j, smooth in touching:
        if owner[i] is not owner[j]:
            a, b = order[owner[i]], order[owner[j]]
            links[a, b] |= smooth
            links[b, a] |= smooth
    for (a, b), smooth in sorted(links.items()):
        patches[a].neighbours.append(patches[b])
        if smooth:
            patches[a].smooth.append(patches[b])
    return patches


def _one_surface(a: Surface, b: Surface) -> bool:
    if a.kind != b.kind or a.kind == "free" or a.convex != b.convex:
        return False
    if a.kind == "plane":
        return parallel(a.normal, b.normal) and float(a.normal @ b.normal) > 0
    if a.kind == "cone":
        slopes = [(s.rims[1][1] - s.rims[0][1]) > 0 for s in (a, b)]
        return a.coaxial(b) and abs(a.half_angle - b.half_angle) < 1e-3 and slopes[0] == slopes[1]
    alike = abs(a.radius - b.radius) < SAME and abs(a.minor - b.minor) < SAME
    if a.kind == "cylinder":
        return alike and a.coaxial(b)
    return alike and math.dist(a.origin, b.origin) < SAME and (a.kind == "sphere" or parallel(a.direction, b.direction))
