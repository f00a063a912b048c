#!/usr/bin/env python3
"""Fails on an #include that points the wrong way. docs/architecture.md explains the layers."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# A folder may include itself and the folders of earlier rows, but not the others of its own row.
LAYERS = [
    ["core/base"],
    ["core/geometry"],
    ["core/model", "core/input"],
    ["core/formats", "core/analysis"],
    ["core/conversion", "core/testers"],
    ["core/store"],
    ["core/repair", "core/review"],
    ["core/statistics"],
    ["core/demo"],
    ["ui/render"],
    ["ui/widgets"],
    ["ui/workbench"],
    ["ui/canvas"],
    sorted(f"ui/workspaces/{folder.name}" for folder in (ROOT / "ui/workspaces").iterdir()),
    ["ui/shell"],
    ["app"],
]
ROWS = {folder: row for row, folders in enumerate(LAYERS) for folder in folders}
INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"')


def folder_of(path):
    return next((folder for folder in ROWS if path.startswith(folder + "/")), None)


def problem_of(source, header):
    own, other = folder_of(source), folder_of(header)
    if other is None:
        return f"{header} is in no folder of the layout"
    if other != own and ROWS[other] >= ROWS[own]:
        return f"{own} must not include {header}"
    if source.startswith("app/cli/") and other.startswith("ui/") and other != "ui/render":
        return f"the command line must not include {header}"
    if own == "ui/widgets" and header.startswith("core/") and not re.match(r"core/(base/|model/diagnostic)", header):
        return f"a small widget knows no job, so it must not include {header}"
    return None


def problems():
    for path in sorted(path for top in ("core", "ui", "app") for path in (ROOT / top).rglob("*")):
        if path.suffix not in (".h", ".cpp"):
            continue
        source = path.relative_to(ROOT).as_posix()
        if folder_of(source) is None:
            yield f"{source}: its folder is not in the layout; add it to {Path(__file__).name}"
            continue
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = INCLUDE.match(line)
            if include and not include[1].endswith(".moc") and (problem := problem_of(source, include[1])):
                yield f"{source}:{number}: {problem}"


if __name__ == "__main__":
    found = list(problems())
    sys.exit("\n".join(found) if found else 0)
