import itertools

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from shopready.drafting.disjoint_sets import DisjointSets
from shopready.drafting.layout.assignment import cheapest_pairs


def test_groups_are_the_connected_components():
    links = np.random.default_rng(1).integers(0, 40, (30, 2))
    count, labels = connected_components(coo_array((np.ones(30), tuple(links.T)), shape=(40, 40)), directed=False)
    sets = DisjointSets(range(40))
    assert sum(sets.merge(a, b) for a, b in links.tolist()) == 40 - count
    assert sorted(map(sorted, sets.groups())) == sorted(np.flatnonzero(labels == k).tolist() for k in range(count))
    assert all(sets.connected(a, b) == (labels[a] == labels[b]) for a, b in itertools.combinations(range(40), 2))


def test_no_other_pairing_is_cheaper():
    costs = np.random.default_rng(2).random((4, 6))
    best = min(itertools.permutations(range(6), 4), key=lambda columns: costs[range(4), columns].sum())
    assert [found.tolist() for found in cheapest_pairs(costs)] == [[0, 1, 2, 3], list(best)]
