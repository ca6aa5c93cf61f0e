"""Things that are joined into groups. SciPy has the same, but importing it adds 0.4 s to every build."""

from collections.abc import Hashable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class DisjointSets(Generic[T]):
    def __init__(self, members: Iterable[T] = ()) -> None:
        self._group = {member: [member] for member in members}

    def add(self, member: T) -> None:
        self._group.setdefault(member, [member])

    def merge(self, a: T, b: T) -> bool:
        """False if they were in one group already."""
        smaller, larger = sorted((self._group[a], self._group[b]), key=len)
        if smaller is larger:
            return False
        larger += smaller
        self._group.update(dict.fromkeys(smaller, larger))
        return True

    def connected(self, a: T, b: T) -> bool:
        return self._group[a] is self._group[b]

    def leader(self, member: T) -> T:
        """The same for all of a group, until the next merge."""
        return self._group[member][0]

    def group(self, member: T) -> list[T]:
        return list(self._group[member])

    def groups(self) -> list[list[T]]:
        return [list(group) for member, group in self._group.items() if group[0] == member]
