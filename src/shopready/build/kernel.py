"""Loading the CAD kernel for a process that will fork."""

import ctypes
import gc
import importlib
import os
import sys
from functools import cache
from types import ModuleType
from typing import Any

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # <malloc.h>
# OCP and CadQuery import these for viewers and their own exporters, which takes over a second.
_VTK = ("FiltersCore", "FiltersExtraction", "IOExport", "IOXML", "RenderingCore")
_SELDOM_USED = ("vtk", *(f"vtkmodules.vtk{name}" for name in _VTK))


def load_kernel() -> None:
    if "OCP" in sys.modules:
        _single_thread()
        return
    stand_ins = {name: _stand_in(name) for name in _SELDOM_USED if name not in sys.modules}
    sys.modules.update(stand_ins)
    collecting, linking = gc.isenabled(), sys.getdlopenflags()
    gc.disable()
    try:
        sys.setdlopenflags(os.RTLD_LAZY)  # a build calls few of the kernel's functions, so the rest need no linking
        import cadquery  # noqa: F401
    finally:
        sys.setdlopenflags(linking)
        for name, stand_in in stand_ins.items():
            if sys.modules.get(name) is stand_in:
                del sys.modules[name]
        gc.freeze()  # else each fork's collector touches, and so copies, every page
        gc.set_threshold(50_000)  # sheets make many small objects and few cycles
        if collecting:
            gc.enable()
    _single_thread()
    _keep_freed_memory()


def _stand_in(module: str) -> ModuleType:
    """Its classes import the real module when they are first called."""

    def real(name: str) -> Any:
        if sys.modules.get(module) is stand_in:
            del sys.modules[module]
        return getattr(importlib.import_module(module), name)

    def find(name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if name.startswith("vtk"):
            return type(name, (), {"__new__": lambda _, *args, **kwargs: real(name)(*args, **kwargs)})
        return real(name)

    stand_in = ModuleType(module)
    vars(stand_in)["__getattr__"] = find
    return stand_in


def _keep_freed_memory() -> None:
    """glibc hands large arrays back to the system at once, and each new one then faults in page by page."""
    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
        mallopt(_M_MMAP_THRESHOLD, 32 << 20)
        mallopt(_M_TRIM_THRESHOLD, 128 << 20)


def _single_thread() -> None:
    """A fork keeps no threads, and a boolean would wait for them forever."""
    from OCP.OSD import OSD_ThreadPool

    OSD_ThreadPool.DefaultPool_s().Init(1)


@cache
def announce_reads() -> None:
    """Make the files that the kernel opens for a script known to `sources.watching`, as Python's own are."""
    import cadquery as cq
    from OCP.IGESControl import IGESControl_Reader
    from OCP.STEPCAFControl import STEPCAFControl_Reader
    from OCP.STEPControl import STEPControl_Reader

    def announcing(read: Any) -> Any:
        def announce(owner: object, file: object, *rest: object) -> object:
            sys.audit("open", file, "r", 0)
            return read(owner, file, *rest)

        return announce

    for reader in (STEPControl_Reader, STEPCAFControl_Reader, IGESControl_Reader):
        reader.ReadFile = announcing(reader.ReadFile)
    for name in ("importBrep", "importBin"):
        setattr(cq.Shape, name, classmethod(announcing(getattr(cq.Shape, name).__func__)))
