"""Which files a piece of work depends on: the code that it imports, the data that this names, and what it opens.

Imports are read from the text, so nothing is imported to learn them.
"""

import hashlib
import os
import re
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any

ENGINE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))

_LOADED_NS = time.time_ns()
_IMPORT = re.compile(r"^[ \t]*(?:from +([\w.]+) +import +(\([^)]*\)|[^\n#]*)|import +([^\n#]+))", re.MULTILINE)
_NAMED = re.compile(r"""["'/]([\w.-]+)(["'{])""")

_opened: list[set[str]] = []
_of_engine: dict[tuple[str, str], Any] = {}


@contextmanager
def unwatched() -> Iterator[None]:
    """For the cache's own reading."""
    watchers, _opened[:] = _opened[:], []
    try:
        yield
    finally:
        _opened[:] = watchers


@unwatched()
def file_digest(path: str | os.PathLike[str]) -> str:
    """Empty for a file that cannot be read."""
    try:
        with open(path, "rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def files_under(folder: str | os.PathLike[str]) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith((".", "__pycache__"))]
        yield from (os.path.join(parent, name) for name in names if not name.startswith("."))


@cache
def libraries(beginnings: tuple[str, ...] = ("",)) -> tuple[str, ...]:
    """Python's version, and the name and version of each installed package whose name begins so."""
    folders = [entry for entry in sys.path if entry.endswith("-packages") and os.path.isdir(entry)]
    names = (name.lower() for folder in folders for name in os.listdir(folder))
    return sys.version, *sorted(name for name in names if name.endswith("-info") and name.startswith(beginnings))


@contextmanager
def watching() -> Iterator[set[str]]:
    """Collects the files that the block opens, apart from those of Python and its libraries."""
    _listen()
    opened: set[str] = set()
    _opened.append(opened)
    try:
        yield opened
    finally:
        _opened.pop()


@cache
def _listen() -> None:
    prefixes = {sys.prefix, sys.base_prefix, "/proc", "/sys", "/dev"}
    foreign = tuple(prefix + os.sep for prefix in prefixes | {path for path in sys.path if path.endswith("-packages")})

    def hear(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and _opened and isinstance(arguments[0], str | os.PathLike):
            path = os.path.abspath(arguments[0])
            if not (path.startswith(foreign) or "__pycache__" in path or arguments[2] & (os.O_WRONLY | os.O_RDWR)):
                for opened in _opened:
                    opened.add(path)

    sys.addaudithook(hear)


class Sources:
    """The engine's and a workspace's files during one build. Each is read once; the engine's, once in a process.

    Paths in results are relative to the workspace or the engine, so that a cache survives moving either.
    """

    def __init__(self, root: str | os.PathLike[str]) -> None:
        self.root, self._started_ns = os.fspath(root), time.time_ns()
        self._digest, self._text, self._imports = map(_once, (file_digest, _text, self._find_imports))
        self.module = cache(self._find_module)

    def reach(self, files: Iterable[str]) -> dict[str, str]:
        """The digests of these files, and of all the code and data that they lead to."""
        found, waiting = set(), list(files)
        while waiting:
            if (path := waiting.pop()) not in found:
                found.add(path)
                waiting += self._imports(path) if path.endswith(".py") and not self._only_gathers(path) else ()
        found.update(data for data, owners in _data_owners().items() if owners & found)
        return self.digests(found)

    def digests(self, files: Iterable[str]) -> dict[str, str]:
        return dict(sorted((self._name(path), self._digest(path)) for path in files))

    def _find_module(self, name: str) -> str:
        """The file of a module of the engine or the workspace, or "" for any other."""
        stem = os.path.join(
            os.path.dirname(ENGINE) if name.split(".")[0] == "shopready" else self.root, *name.split(".")
        )
        return next(filter(os.path.isfile, (os.path.join(stem, "__init__.py"), f"{stem}.py")), "")

    def still_hold(self, digests: Mapping[str, str]) -> bool:
        return all(self._digest(self._path(name)) == digest for name, digest in digests.items())

    def settled(self, names: Iterable[str]) -> bool:
        """False if a file was saved while the work ran, so that nobody knows which version it used."""
        for path in map(self._path, names):
            since = _LOADED_NS if path.startswith(ENGINE + os.sep) else self._started_ns
            if os.path.exists(path) and os.stat(path).st_ctime_ns >= since:
                return False
        return True

    def _name(self, path: str) -> str:
        if path.startswith(ENGINE + os.sep):
            return "engine:" + path.removeprefix(ENGINE + os.sep)
        return path.removeprefix(self.root + os.sep)

    def _path(self, name: str) -> str:
        return os.path.join(ENGINE if name.startswith("engine:") else self.root, name.removeprefix("engine:"))

    def _only_gathers(self, path: str) -> bool:
        """An engine package that just gathers its modules' names. Its users depend on the modules that they name."""
        is_package = path.startswith(ENGINE + os.sep) and path.endswith("__init__.py")
        return is_package and not re.search(r"^(def |class |[A-Za-z]\w* *[:=])", self._text(path), re.MULTILINE)

    def _statements(self, path: str) -> Iterator[tuple[str, list[str]]]:
        """Each imported module, with the names taken from it."""
        for origin, names, modules in _IMPORT.findall(self._text(path)):
            if origin.startswith("."):
                base = os.path.dirname(ENGINE) if path.startswith(ENGINE + os.sep) else self.root
                package = os.path.relpath(path, base).split(os.sep)[: len(origin.lstrip(".")) - len(origin)]
                origin = ".".join([*package, origin.lstrip(".")]).rstrip(".")
            listed = [item.split()[0] for item in re.sub(r"#.*|[()]", "", names or modules).split(",") if item.strip()]
            yield from [(origin, listed)] if origin else [(module, ["*"]) for module in listed]

    def _find_imports(self, path: str) -> list[str]:
        return [file for module, names in self._statements(path) for file in self._providers(module, names) if file]

    def _providers(self, module: str, names: list[str]) -> Iterator[str]:
        steps = module.split(".")
        yield from (self.module(".".join(steps[:depth])) for depth in range(1, len(steps) + 1))
        yield from (self.module(f"{module}.{name}") for name in names)
        if self._only_gathers(file := self.module(module)):
            for origin, gathered in self._statements(file):
                if origin != module and ("*" in names or set(names) & set(gathered)):
                    yield from self._providers(origin, gathered)


def engine_notes() -> dict[tuple[str, str], Any]:
    """What this process has read of the engine's files. Another may add these to its own."""
    return _of_engine


def _once(find: Callable[[str], Any]) -> Callable[[str], Any]:
    of_workspace: dict[tuple[str, str], Any] = {}

    def recall(path: str) -> Any:
        known = _of_engine if path.startswith(ENGINE + os.sep) else of_workspace
        if (find.__name__, path) not in known:
            known[find.__name__, path] = find(path)
        return known[find.__name__, path]

    return recall


@cache
def _data_owners() -> dict[str, set[str]]:
    """Each table, template and the like, with the modules of its package that name it; failing any, all of them.

    A module names a file by its name, its stem, or the start of an f-string.
    """
    packages = defaultdict(list)
    for path in files_under(ENGINE):
        packages[os.path.relpath(path, ENGINE).split(os.sep)[0]].append(path)
    owners = {}
    for files in packages.values():
        modules = {path for path in files if path.endswith(".py")}
        data = set(files) - modules
        named = {path: set(_NAMED.findall(_text(path))) for path in modules if data}
        for path in data:
            name = os.path.basename(path)
            spellings = {(word, end) for word in (name, name.partition(".")[0]) for end in "\"'"}
            spellings |= {(name[:length], "{") for length in range(len(name))}
            owners[path] = {module for module in modules if named[module] & spellings} or modules
    return owners


@unwatched()
def _text(path: str) -> str:
    try:
        with open(path, encoding="utf-8", errors="replace") as file:
            return file.read()
    except OSError:
        return ""
