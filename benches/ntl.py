#!/usr/bin/env python3
"""Races the command against NTL: whole processes, in turn, on one core, with the answers compared.

Prints the table in docs/speed.md, and with --plot redraws docs/speed.svg.
Needs Linux, g++ and NTL (Debian's libntl-dev); the plot needs matplotlib.
"""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LINREC = ROOT / "target/release/linrec"
K = 10**18
SIZES = [10**3, 10**4, 10**5, 10**6]
MODULI = {"998244353": 998244353, "10^9+7": 10**9 + 7}
WORK = {"nth": "k-th term, by order", "range": "5d consecutive terms, by order", "guess": "Guess, by terms"}

Times = dict[tuple[str, str], list[tuple[float, float]]]


def timed(command: list[object], folder: Path) -> tuple[float, str]:
    with open(folder / "input") as stdin, open(folder / "output", "w") as stdout:
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), stdin=stdin, stdout=stdout, stderr=subprocess.DEVNULL, cwd=folder)
        seconds = time.perf_counter() - start
    return seconds, (folder / "output").read_text()


def race(work: str, modulus: int, size: int, folder: Path) -> tuple[float, float]:
    """Our median time, and the median speed-up."""
    terms, coefficients = (" ".join(str(random.randrange(1, modulus)) for _ in range(size)) for _ in range(2))
    head = {"nth": f"{size} {K}", "range": f"{size} {K} {5 * size}", "guess": f"{size}"}[work]
    for name, text in {"terms": terms, "coefficients": coefficients, "input": f"{head} {terms} {coefficients}"}.items():
        (folder / name).write_text(text + "\n")
    jump: list[object] = ["nth", K, "--coeffs", "@coefficients", "--count", 5 * size if work == "range" else 1]
    ours = [LINREC, *(["guess", "--json"] if work == "guess" else jump), "--mod", modulus, "--file", "terms"]
    pairs: list[tuple[float, float]] = []
    while len(pairs) < 15 and sum(map(sum, pairs)) < 8:
        (mine, got), (theirs, wanted) = timed(ours, folder), timed([folder / "ntl", work, modulus], folder)
        if (json.loads(got)["coefficients"] if work == "guess" else got.split()) != wanted.split():
            sys.exit(f"{work} at size {size}: the answers differ")
        pairs.append((mine, theirs))
    return statistics.median(mine for mine, _ in pairs), statistics.median(theirs / mine for mine, theirs in pairs)


def plot(times: Times) -> None:
    from matplotlib import pyplot

    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "linrec"})
    figure, panels = pyplot.subplots(1, len(WORK), figsize=(10, 3.4), sharey=True, layout="constrained")
    for panel, (work, title) in zip(panels, WORK.items()):
        for name, style in zip(MODULI, ["-o", "--o"]):
            row = times[work, name]
            panel.loglog(SIZES, [mine * ratio for mine, ratio in row], style, color="0.55", label=f"NTL mod {name}")
            panel.loglog(SIZES, [mine for mine, _ in row], style, color="C0", label=f"linrec mod {name}")
        panel.set_title(title)
        panel.minorticks_off()
    panels[0].set_ylabel("seconds")
    panels[-1].legend(fontsize="small")
    figure.savefig(ROOT / "docs/speed.svg", metadata={"Date": None})


def main() -> None:
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    random.seed(1)
    times: Times = {}
    with tempfile.TemporaryDirectory() as folder:
        build = ["g++", "-O3", "-march=native", f"{ROOT}/benches/ntl.cpp", "-o", "ntl", "-lntl", "-lgmp", "-pthread"]
        subprocess.run(build, cwd=folder, check=True)
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
        for work, title in WORK.items():
            for name, modulus in MODULI.items():
                times[work, name] = [race(work, modulus, size, Path(folder)) for size in SIZES]
                cells = (f"{mine * 1000:.{int(mine < 0.02)}f} ms, {ratio:.1f}x" for mine, ratio in times[work, name])
                print("", title, name, *cells, "", sep=" | ", flush=True)
    if "--plot" in sys.argv:
        plot(times)


if __name__ == "__main__":
    main()
