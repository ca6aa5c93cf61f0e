"""Placing the balloons of an assembly or a weldment."""

import math

import numpy as np

from shopready.drafting.layout import ink as inks
from shopready.drafting.layout import symbols
from shopready.drafting.layout.assignment import cheapest_pairs
from shopready.drafting.layout.ink import line
from shopready.drafting.layout.panel import Crowded, Panel
from shopready.drafting.plan.annotations import Balloon

NEIGHBOURS = 24  # of a balloon, which its leader might graze
BALLOON_PITCH = 2 * symbols.BALLOON + 2


def place_balloons(panel: Panel, balloons: list[Balloon]) -> None:
    """In rows round the view. The shortest total of leaders has none that cross."""
    if not balloons:
        return
    for margin in range(11, 200, 12):
        slots = _ring(inks.grown(panel.outline, margin))
        slots = slots[panel.vacant(np.hstack([slots - symbols.BALLOON - 0.5, slots + symbols.BALLOON + 0.5]))]
        if len(slots) < 1.4 * len(balloons):
            continue
        costs, origins, neighbours = [], [], _neighbours(slots)
        for balloon in balloons:
            points = np.array([panel.paper(point) for point in balloon.points])
            paths = np.stack(np.broadcast_arrays(points[:, None], slots[None]), axis=2)
            runs = np.abs(paths[:, :, 1] - paths[:, :, 0])
            cost = np.hypot(runs[..., 0], runs[..., 1]) + 6 * (runs.min(2) < 0.08 * runs.max(2))
            cost += 1e5 * panel.through_text(paths.reshape(-1, 2, 2)).reshape(cost.shape)
            cost += 1e5 * _grazes(paths, neighbours) + 1.5 * np.arange(len(points))[:, None]
            costs.append(cost.min(0))
            origins.append(points[cost.argmin(0)])
        rows, columns = cheapest_pairs(np.array(costs))
        if np.array(costs)[rows, columns].max() < 1e5:
            for row, column in zip(rows, columns, strict=True):
                centre, origin = slots[column], origins[row][column]
                rim = centre + (origin - centre) * symbols.BALLOON / math.dist(origin, centre)
                start, middle = tuple(origin.tolist()), tuple(centre.tolist())
                panel.add(
                    [
                        *symbols.dot(start),
                        line(start, tuple(rim.tolist())),
                        *symbols.balloon(middle, balloons[row].item),
                    ]
                )
            return
    raise Crowded("no room for the balloons")


def _ring(box: inks.Box) -> np.ndarray:
    x0, y0, x1, y1 = box
    xs = np.linspace(x0, x1, int((x1 - x0) / BALLOON_PITCH) + 1)
    ys = np.linspace(y0, y1, int((y1 - y0) / BALLOON_PITCH) + 1)
    return np.array([(x, y) for y in (y0, y1) for x in xs[1:-1]] + [(x, y) for x in (x0, x1) for y in ys])


def _neighbours(slots: np.ndarray) -> np.ndarray:
    """[xy, slot, neighbour]: the way from each slot to those nearest to it."""
    offsets = slots[None, :] - slots[:, None]
    nearest = np.hypot(offsets[..., 0], offsets[..., 1]).argsort(1, kind="stable")[:, :NEIGHBOURS]
    return np.take_along_axis(offsets, nearest[..., None], 1).transpose(2, 0, 1).copy()


def _grazes(paths: np.ndarray, neighbours: np.ndarray) -> np.ndarray:
    """Whether a leader would pass through the balloon next to its own."""
    x, y = (paths[:, :, 0] - paths[:, :, 1]).transpose(2, 0, 1)[..., None]
    reach = np.hypot(x, y)
    x, y = x / reach, y / reach
    ahead, aside = x * neighbours[0] + y * neighbours[1], np.abs(x * neighbours[1] - y * neighbours[0])
    return ((ahead > 0.1) & (ahead < reach) & (aside < symbols.BALLOON + 0.4)).any(2)
