"""MACHINE.zip: what goes to a shop, with a list of checksums. The same files always give the same bytes."""

import hashlib
import zipfile
from collections.abc import Iterable
from pathlib import Path

FOLDERS = ("step", "dxf", "cut", "fonts")
FILES = (
    "drawings.pdf",
    "bom.csv",
    "cutlist.csv",
    "process.pdf",
    "inspection.pdf",
    "inspection.csv",
    "manual.pdf",
    "calculations.pdf",
    "manifest.json",
)  # not the cost estimate: the shop is to quote
CHECKSUMS = "SHA256SUMS"


def start_zip(folder: Path, machine: str, to: Path) -> str:
    """Pack the folders, which are ready before the documents, into an archive in `to`. Returns their checksums."""
    with zipfile.ZipFile(to / f"{machine}.zip", "w") as archive:
        return _pack(archive, folder, machine, (path for name in FOLDERS for path in (folder / name).glob("*")))


def finish_zip(folder: Path, machine: str, sums: str) -> None:
    """Add the documents and the checksums to the archive, which is in `folder` by now."""
    with zipfile.ZipFile(folder / f"{machine}.zip", "a") as archive:
        sums += _pack(archive, folder, machine, (folder / name for name in FILES))
        _add(archive, f"{machine}/{CHECKSUMS}", sums.encode())


def _pack(archive: zipfile.ZipFile, folder: Path, machine: str, paths: Iterable[Path]) -> str:
    sums = ""
    for name in sorted(path.relative_to(folder).as_posix() for path in paths if path.is_file()):
        content = (folder / name).read_bytes()
        sums += f"{hashlib.sha256(content).hexdigest()}  {name}\n"
        _add(archive, f"{machine}/{name}", content)
    return sums


def _add(archive: zipfile.ZipFile, name: str, content: bytes) -> None:
    entry = zipfile.ZipInfo(name)  # dated 1980, as the clock must not count
    entry.create_system, entry.external_attr = 3, 0o100644 << 16
    method = zipfile.ZIP_STORED if name.endswith(".pdf") else zipfile.ZIP_DEFLATED  # a PDF is compressed already
    archive.writestr(entry, content, method, compresslevel=1)
