"""Fails if FreeCAD's log holds a traceback. FreeCAD swallows them, so no test would notice."""

import re
import sys
from pathlib import Path

_FRAME = r'[^\n]*File "[^\n]*", line \d+[^\n]*\n(?:[ \t][^\n]*\n|\n)*'
_TRACEBACK = re.compile(rf"(?:{_FRAME})+[^\n]*")


def unexpected(log: str) -> list[str]:
    return _TRACEBACK.findall(log)


if __name__ == "__main__":
    tracebacks = unexpected(Path(sys.argv[1]).read_text(encoding="utf-8", errors="replace"))
    if tracebacks:
        sys.exit("\n\n".join([*tracebacks[:5], "FreeCAD's log holds a traceback."]))
