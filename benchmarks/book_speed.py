"""Times whole processes on timber beams, beside the peer, and prints the table for the docs.

Usage: book_speed.py PEER_FOLDER, as `make bench` prepares it. With no folder the peer is left out.
"""

import compileall
import os
import platform
import statistics
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import pikepdf
from processes import Cost, measure
from timber_beams import beams, input_file

import reportgen

COUNT, MANY = 100, 1000
REPEATS = 5
MATHJAX = "node_modules/mathjax/es5/tex-svg.js"


class Round(NamedTuple):
    cold: Cost
    rebuild: Cost
    reshaped: Cost
    """A rebuild in which the beam, now deep, loses the steps of its deflection."""
    check: Cost


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder, self.book = folder, folder / "book.pdf"
        self._caches = 0

    def cold(self, count: int) -> Cost:
        """With an empty cache, which it fills."""
        self._caches += 1
        return self._run(beams(count), "build", "-o", self.book)

    def rebuild(self, count: int, **change: int) -> Cost:
        """With the cache of the last cold build, after a change to the middle beam."""
        listed = beams(count)
        listed[count // 2] = listed[count // 2]._replace(**change)
        return self._run(listed, "build", "-o", self.book)

    def check(self, count: int) -> Cost:
        return self._run(beams(count), "check")

    def round(self, count: int) -> Round:
        """One run of each, so that a drift in the machine's speed falls on all alike."""
        cold = self.cold(count)
        longer, deeper = self.rebuild(count, span=4400), self.rebuild(count, depth=390)
        return Round(cold, longer, deeper, self.check(count))

    def peer(self, installed: Path) -> tuple[Cost, int]:
        script, output = Path(__file__).with_name("efficalc_book.py"), self.folder / "peer.pdf"
        cost = measure([installed / "bin/python", script, COUNT, installed / MATHJAX, output])
        with pikepdf.open(output) as pdf:
            return cost, len(pdf.pages)

    def _run(self, listed: list, command: str, *options: object) -> Cost:
        source = self.folder / "beams.yaml"
        source.write_text(input_file(listed), "utf-8")
        cache = {"REPORTGEN_CACHE_DIR": str(self.folder / f"cache{self._caches}")}
        return measure([sys.executable, "-m", "reportgen", command, source, *options], cache)


def median(costs: Sequence[Cost]) -> Cost:
    return Cost(statistics.median(c.seconds for c in costs), max(c.megabytes for c in costs))


def pages_and_fonts(book: Path) -> tuple[int, int]:
    with pikepdf.open(book) as pdf:
        descriptors = [
            o for o in pdf.objects if isinstance(o, pikepdf.Dictionary) and "/FontFile3" in o
        ]
        return len(pdf.pages), len(descriptors)


def row(name: str, figure: str, target: str = "", met: bool | None = None) -> None:
    verdict = {None: "", True: "met", False: "missed"}[met]
    print(f"| {name} | {figure} | {target} | {verdict} |", flush=True)


def main(bench: Bench, peer_folder: Path | None) -> None:
    print(
        f"{len(os.sched_getaffinity(0))} cores of {_processor()}, Python {platform.python_version()}, load {os.getloadavg()[0]:.1f} at the start.\n"
    )
    print("| Measure | Figure | Target | |\n|---|---|---|---|")
    # As pip does on installing. With PYTHONDONTWRITEBYTECODE, a checkout is compiled on every run.
    compileall.compile_dir(Path(reportgen.__file__).parent, quiet=1)
    bench.cold(2)
    rounds = [(bench.round(1), bench.round(COUNT)) for _ in range(REPEATS)]
    one, usual = (
        Round(*map(median, zip(*each, strict=True))) for each in zip(*rounds, strict=True)
    )
    cold = usual.cold
    bench.rebuild(COUNT)  # the unchanged book, to count and weigh
    (pages, fonts), size = pages_and_fonts(bench.book), bench.book.stat().st_size / 1e6
    figure = f"{cold}, {pages} pages"
    if peer_folder:
        peer, peer_pages = bench.peer(peer_folder)
        times = peer.seconds / cold.seconds
        row(f"efficalc and Chromium, {COUNT} beams", f"{peer}, {peer_pages} pages")
        row("Cold build", f"{figure}; {times:.1f}× faster", "at least 3× faster", times >= 3)
    else:
        row("Cold build", figure)

    again = usual.rebuild.seconds
    row("Rebuild after changing one beam's span", f"{again:.2f} s", "about 2 s", again <= 2)
    times = cold.seconds / again
    row("The same, against the cold build", f"1/{times:.1f}", "at most 1/5", times >= 5)
    row("Rebuild after a change that alters its steps", f"{usual.reshaped.seconds:.2f} s")
    check = usual.check.seconds
    row("`check`", f"{check:.2f} s", "about 1 s", check < 1.25)
    figure = f"{size:.2f} MB, {fonts} font programs for 2 faces"
    row("File size", figure, "under 3 MB, each font once", size < 3 and fonts == 2)

    many = bench.cold(MANY)
    times = many.seconds / cold.seconds
    figure = f"{many}, {pages_and_fonts(bench.book)[0]} pages; {times:.1f}× the time of {COUNT}"
    row(f"{MANY:,} beams", figure, "at most 12×, under 1 GB", times <= 12 and many.megabytes < 1000)
    again = bench.rebuild(MANY, span=4400).seconds
    row("Their rebuild", f"{again:.1f} s, 1/{many.seconds / again:.1f} of their cold build")
    _print_profile(one, usual)


def _print_profile(one: Round, usual: Round) -> None:
    """From the differences between a book of one beam and the whole."""
    start, small, check, whole = (
        each.seconds for each in (one.check, one.rebuild, usual.check, usual.rebuild)
    )
    shares = {
        "Starting Python, pint, pydantic and the engine (`check` of one beam)": start,
        "Starting Jinja and pikepdf; laying out one chapter (the rest of its rebuild)": small
        - start,
        f"Reading and calculating {COUNT - 1} more beams": check - start,
        "Their cached pages, summary rows, embedded results and binding": whole
        - small
        - check
        + start,
        "A fifth of the cold build, for comparison": usual.cold.seconds / 5,
    }
    print("\n| Share of a rebuild | Seconds |\n|---|---|")
    for name, seconds in shares.items():
        print(f"| {name} | {seconds:.2f} |")


def _processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    named = (line.partition(": ")[2] for line in lines if line.startswith("model name"))
    return next(named, platform.machine())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Bench(Path(scratch)), Path(sys.argv[1]).absolute() if sys.argv[1:] else None)
