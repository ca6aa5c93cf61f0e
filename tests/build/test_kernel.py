"""What a build imports, seen in a process of its own."""

import subprocess
import sys

SCRIPT = """
import os, sys
from shopready.build.kernel import load_kernel

load_kernel()
import cadquery as cq
import shopready.build.package

print(sorted({"scipy", "typer", "vtk", "vtkmodules.vtkRenderingCore"} & set(sys.modules)))
box = cq.Workplane().box(1, 2, 3)
print(box.val().toVtkPolyData().GetBounds())
cq.Assembly(box).export("box.vrml")
cq.exporters.export(box, "box.vtp")
print(all(os.path.getsize(name) > 500 for name in ("box.vrml", "box.vtp")), flush=True)
os._exit(0)
"""


def test_slow_libraries_are_left_out_and_cadquery_still_gets_vtk_when_it_asks(tmp_path):
    lines = subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=tmp_path, text=True).splitlines()
    assert lines == ["[]", "(-0.5, 0.5, -1.0, 1.0, -1.5, 1.5)", "True"]
