"""Features that repeat evenly round an axis: splines, knife windows, vanes, ratchet teeth."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shopready.drafting.disjoint_sets import DisjointSets
from shopready.drafting.recognise.patches import Patch, rounded
from shopready.model.surfaces import AXES, SAME, Surface, Vec


@dataclass
class Repeat:
    """Each orbit lists the copies of one patch. Its first is in the one feature that is dimensioned."""

    orbits: list[list[Patch]]

    @property
    def count(self) -> int:
        return len(self.orbits[0])

    @property
    def first(self) -> list[Patch]:
        return [orbit[0] for orbit in self.orbits]

    @property
    def copies(self) -> list[Patch]:
        return [patch for orbit in self.orbits for patch in orbit[1:]]


def pose(faces: Sequence[Surface], centre: Vec) -> Vec:
    """Two vectors that turn with a patch: to its centroid from `centre`, and a flat one's normal."""
    centroid = np.average([s.face.Center().toTuple() for s in faces], 0, [s.area for s in faces])
    return np.array([centroid - centre, faces[0].normal * (faces[0].kind == "plane")])


def turned_by(poses: Vec, axis: int, angle: float) -> Vec:
    along = poses * AXES[axis]
    return along + (poses - along) * math.cos(angle) + np.cross(AXES[axis], poses) * math.sin(angle)


def find_repeats(patches: list[Patch], axis: int, centre: Vec) -> list[Repeat]:
    alike = defaultdict(list)
    for p in patches:
        alike[p.kind, p.convex, rounded(p.radius, p.low[axis], p.high[axis], math.sqrt(p.area))].append(p)
    rings = defaultdict(list)
    for key, same in alike.items():
        for patch in same if len(same) > 1 else ():
            own = pose(patch.members, centre)
            if (reach := math.hypot(*np.delete(own[0], axis))) > 10 * SAME:
                rings[key, rounded(reach)].append((patch, own))
    orbits = [orbit for ring in rings.values() for orbit in _orbits(ring, axis)]
    number = {patch: i for i, orbit in enumerate(orbits) for patch in orbit}
    features = DisjointSets(range(len(orbits)))
    for patch, i in number.items():
        for j in (number[n] for n in patch.neighbours if n in number):
            if len(orbits[i]) == len(orbits[j]):
                features.merge(i, j)
    return [_squarest([orbits[i] for i in group]) for group in sorted(map(sorted, features.groups()))]


def _orbits(ring: list[tuple[Patch, Vec]], axis: int) -> list[list[Patch]]:
    """Mirror images are alike too, so a ring may hold several orbits."""
    poses = np.array([own for _, own in ring])
    for count in (n for n in range(len(ring), 1, -1) if len(ring) % n == 0):
        gaps = np.abs(turned_by(poses, axis, math.tau / count)[:, None] - poses).max((2, 3))
        if gaps.min(1).max() < 5 * SAME:
            cycles = DisjointSets(range(len(ring)))
            for i, following in enumerate(gaps.argmin(1).tolist()):
                cycles.merge(i, following)
            return [[ring[i][0] for i in cycle] for cycle in sorted(map(sorted, cycles.groups()))]
    return []


def _squarest(orbits: list[list[Patch]]) -> Repeat:
    """Choose the one feature that lies most along the axes, and nearest the top."""
    number = {patch: i for i, orbit in enumerate(orbits) for patch in orbit}

    def feature(seed: Patch) -> dict[int, Patch]:
        found, queue = {number[seed]: seed}, [seed]
        for patch in queue:
            for other in patch.neighbours:
                if other in number and number[other] not in found:
                    found[number[other]] = other
                    queue.append(other)
        return found

    def merit(found: dict[int, Patch]) -> tuple[float, ...]:
        middle = np.mean([p.centre for p in found.values()], axis=0)
        return sum(p.axis is not None for p in found.values()), *rounded(*middle[[1, 2, 0]])

    best = max(map(feature, max(orbits, key=lambda orbit: round(orbit[0].area, 2))), key=merit)
    return Repeat([sorted(orbit, key=lambda p: p is not best[i]) for i, orbit in enumerate(orbits)])
