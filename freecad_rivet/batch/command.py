"""freecad-rivet check FILE...: exits 0 for pass, 1 for fail or incomplete, 2 for an error."""

import argparse
import json
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from .. import __version__
from ..core.errors import InputError, RivetError, known_name
from ..core.words.language import languages, mark, tr
from ..reports.common import EXTENSIONS, SCHEMA_VERSION, UNITS, text_table, worst_verdict
from ..reports.wording import printable, worded_in
from .find_freecad import VARIABLE, find_freecad
from .running import Answer, check_files

_EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 1, "error": 2}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="freecad-rivet", description=tr("Riveted joints in FreeCAD.")
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    check = parser.add_subparsers(dest="command", required=True).add_parser(
        "check",
        help=tr("recheck every joint in some files"),
        description=tr("Rechecks every joint in the files, and never alters them."),
        epilog=tr("Exit code: 0 if all pass, 1 for a fail or an incomplete check, 2 for an error."),
    )
    add = check.add_argument
    add("files", nargs="+", metavar="FILE", help=tr("a FreeCAD document (.FCStd)"))
    add("--json", action="store_true", help=tr("print JSON instead of a table"))
    add("--reports", metavar="FOLDER", help=tr("write a report of each file there"))
    add(
        "--format",
        metavar="LIST",
        help=tr(
            "of the reports, from {extensions} (default: html)", extensions=",".join(EXTENSIONS)
        ),
    )
    add("--stress", action="store_true", help=tr("also compute the stress fields"))
    add("--language", help=tr("one of {languages}", languages=", ".join(languages())))
    add("--units", help=tr("SI or US"))
    add(
        "--freecad",
        metavar="PATH",
        help=tr("FreeCAD's console program (default: ${variable}, or found)", variable=VARIABLE),
    )
    add(
        "--timeout",
        type=float,
        default=600,
        metavar="SECONDS",
        help=tr("for each file (default: 600)"),
    )
    return parser


def _language_in(arguments: Sequence[str] | None) -> str | None:
    """Read ahead of the rest, so that --help is in that language too."""
    parser = argparse.ArgumentParser(prog="freecad-rivet", add_help=False)
    parser.add_argument("--language")
    return parser.parse_known_args(arguments)[0].language


def main(arguments: Sequence[str] | None = None) -> int:
    try:
        with worded_in(_language_in(arguments)):
            given = _parser().parse_args(arguments)
        with worded_in(given.language, given.units):
            return _check(given)
    except (RivetError, OSError) as error:
        print(f"freecad-rivet: {printable(str(error))}", file=sys.stderr)
    except Exception:  # Python's own exit code, 1, would read as a joint that fails
        traceback.print_exc()
    return 2


def _check(given: argparse.Namespace) -> int:
    if given.format and not given.reports:
        raise InputError(tr("--format needs a folder for the reports. Add --reports FOLDER."))
    if not given.timeout > 0:
        raise InputError(tr("--timeout must be a positive number of seconds."))
    formats = [
        known_name(mark("file extension"), name, EXTENSIONS)
        for name in (given.format or "html").split(",")
        if given.reports
    ]
    freecad = find_freecad(given.freecad)
    if given.reports:
        Path(given.reports).mkdir(parents=True, exist_ok=True)
    settings = {
        "formats": formats,
        "stress": given.stress,
        "language": given.language,
        "units": given.units,
    }
    jobs = _jobs(given.files, Path(given.reports or "."))
    answers = check_files(freecad, jobs, settings, given.timeout)
    verdict = worst_verdict(answer["verdict"] for answer in answers)
    spoken = [answer.pop("language") for answer in answers if "language" in answer]
    with worded_in(spoken[0] if spoken else None):  # only FreeCAD knows the user's preference
        shown = _json(answers, verdict) if given.json else _table(answers, verdict)
    encoding = sys.stdout.encoding or "utf-8"
    print(shown.encode(encoding, "backslashreplace").decode(encoding))
    return _EXIT_CODES[verdict]


def _jobs(files: Sequence[str], folder: Path) -> list[dict[str, str]]:
    """Files of one name in different folders get reports of different names."""
    jobs, taken = [], set()
    for file in dict.fromkeys(files):
        stem = name = Path(file).stem or "report"
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}-{number}"
        taken.add(name.casefold())
        jobs.append({"file": file, "report": str(folder / name)})
    return jobs


def _json(answers: list[Answer], verdict: str) -> str:
    return json.dumps(
        {
            "schema_version": SCHEMA_VERSION,
            "content": "batch",
            "rivet_version": __version__,
            "units": UNITS,
            "verdict": verdict,
            "files": [{k: v for k, v in answer.items() if k != "rows"} for answer in answers],
        },
        indent=1,
    )


def _table(answers: list[Answer], verdict: str) -> str:
    rows = [
        [tr("File"), tr("Joint"), tr("Verdict"), tr("Margin"), tr("Capacity"), tr("Decided by")]
    ]
    for answer in answers:
        rows += [[answer["file"], *row] for row in answer["rows"]]
        if "error" in answer:
            rows.append([answer["file"], "", tr("error").upper(), "", "", answer["error"]])
    table = text_table([[printable(cell) for cell in row] for row in rows], "<<<>><")
    written = [printable(f"{a['file']}: {line}") for a in answers for line in a["warnings"]]
    written += [tr("Wrote {path}", path=printable(path)) for a in answers for path in a["reports"]]
    return "\n".join([table, "", *written, tr("Verdict: {verdict}", verdict=tr(verdict).upper())])
