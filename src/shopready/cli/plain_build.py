"""`shopready build` as it is usually typed, read without typer, whose import takes longer than an idle build."""

from collections.abc import Sequence
from pathlib import Path

from shopready.build.order import Order

_FLAGS = ("--draft", "--clean")
_VALUED = ("--set", "--params", "--out", "--jobs")


def read(words: Sequence[str]) -> tuple[list[str], Order, int | None] | None:
    """The machines, the order and the number of workers. None for anything unusual, which typer reads or refuses."""
    machines, rest = [], iter(words)
    given: dict[str, list[str]] = {name: [] for name in (*_FLAGS, *_VALUED)}
    for word in rest:
        name, equals, value = ("--jobs" if word == "-j" else word).partition("=")
        if not word.startswith("-"):
            machines.append(word)
        elif word in _FLAGS:
            given[word].append(word)
        elif name in _VALUED and (value := value if equals else next(rest, "")) and not value.startswith("-"):
            given[name].append(value)
        else:
            return None
    if not all(count.isascii() and count.isdigit() and len(count) < 6 and int(count) for count in given["--jobs"]):
        return None
    params, out = (Path(given[name][-1]) if given[name] else None for name in ("--params", "--out"))
    order = Order(given["--set"] or (), params, out, bool(given["--draft"]), bool(given["--clean"]))
    return machines, order, int(given["--jobs"][-1]) if given["--jobs"] else None
