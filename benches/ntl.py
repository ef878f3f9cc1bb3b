#!/usr/bin/env python3
"""Races linrec against NTL: whole processes, in turn, on one core, with the answers compared.

Prints the tables in docs/speed.md, and with --plot redraws docs/speed.svg.
Needs Linux, g++ and NTL (Debian's libntl-dev); the plot needs matplotlib.
"""

import importlib.util
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LINREC = ROOT / "target/release/linrec"
K = 10**18
SIZES = [10**3, 10**4, 10**5, 10**6]
MODULI = {"998244353": 998244353, "10^9+7": 10**9 + 7, "10^18+3": 10**18 + 3}
WORK = {"nth": "k-th term, by order", "range": "5d consecutive terms, by order", "guess": "Guess, by terms"}

Answer = Callable[[str], list[str]]
Times = dict[tuple[str, str], list[tuple[float, float]]]


def timed(command: list[object], folder: Path) -> tuple[float, str]:
    with open(folder / "input") as stdin, open(folder / "output", "w") as stdout:
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), stdin=stdin, stdout=stdout, stderr=subprocess.DEVNULL, cwd=folder)
        seconds = time.perf_counter() - start
    return seconds, (folder / "output").read_text()


def in_turn(ours: list[object], mode: list[object], answer: Answer, folder: Path) -> tuple[float, float]:
    """Our median time, and the median speed-up."""
    pairs: list[tuple[float, float]] = []
    while len(pairs) < 15 and sum(map(sum, pairs)) < 8:
        (mine, got), (theirs, wanted) = timed(ours, folder), timed([folder / "ntl", *mode], folder)
        if answer(got) != wanted.split():
            sys.exit(f"{mode}: the answers differ")
        pairs.append((mine, theirs))
    return statistics.median(mine for mine, _ in pairs), statistics.median(theirs / mine for mine, theirs in pairs)


def race(work: str, modulus: int, size: int, folder: Path, problem: str | None = None) -> tuple[float, float]:
    """Races the command, or else the solution to a problem, on random residues."""
    terms, coefficients = (" ".join(str(random.randrange(1, modulus)) for _ in range(size)) for _ in range(2))
    head = {"nth": f"{size} {K}", "range": f"{size} {K} {5 * size}", "guess": f"{size}"}[work]
    whole = f"{head} {terms}" if work == "guess" else f"{head} {terms} {coefficients}"
    for name, text in {"terms": terms, "coefficients": coefficients, "input": whole}.items():
        (folder / name).write_text(text + "\n")
    if problem:
        source = ROOT / "problems" / problem / "solution.rs"
        subprocess.run(["rustc", "--edition=2021", "-O", source, "-o", folder / problem], check=True)
        return in_turn([folder / problem], [work, modulus], lambda out: out.split()[work == "guess" :], folder)
    given: list[object] = ["--mod", modulus, "--file", "terms"]
    if work == "guess":
        guess = [LINREC, "guess", "--json", *given]
        return in_turn(guess, [work, modulus], lambda out: json.loads(out)["coefficients"], folder)
    jump = [LINREC, "nth", K, "--coeffs", "@coefficients", "--count", 5 * size if work == "range" else 1, *given]
    return in_turn(jump, [work, modulus], str.split, folder)


def race_bits(folder: Path) -> tuple[float, float]:
    # NTL needs a linear complexity of at most half the bits, which this seed gives.
    (folder / "input").write_text(f"{random.Random(3).getrandbits(10**6):01000000b}\n")
    return in_turn([LINREC, "lfsr", "--json"], ["lfsr", 2], lambda out: [str(json.loads(out)["length"])], folder)


def show(*cells: str | tuple[float, float]) -> None:
    texts = (c if isinstance(c, str) else f"{c[0] * 1000:.{int(c[0] < 0.02)}f} ms, {c[1]:.1f}x" for c in cells)
    print("|", " | ".join(texts), "|", flush=True)


def plot(times: Times) -> None:
    from matplotlib import pyplot

    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "linrec"})
    figure, panels = pyplot.subplots(1, len(WORK), figsize=(10, 3.4), sharey=True, layout="constrained")
    for panel, (work, title) in zip(panels, WORK.items()):
        for name, style in zip(MODULI, ["-o", "--o", ":o"]):
            row = times[work, name]
            panel.loglog(SIZES, [mine * ratio for mine, ratio in row], style, color="0.55", label=f"NTL mod {name}")
            panel.loglog(SIZES, [mine for mine, _ in row], style, color="C0", label=f"linrec mod {name}")
        panel.set_title(title)
        panel.minorticks_off()
    panels[0].set_ylabel("seconds")
    panels[-1].legend(fontsize="small")
    figure.savefig(ROOT / "docs/speed.svg", metadata={"Date": None})


def main() -> None:
    if "--plot" in sys.argv and not importlib.util.find_spec("matplotlib"):
        sys.exit("--plot needs matplotlib")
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
                show(title, name, *times[work, name])
        show("k-th term at order 10^5, snippet", race("nth", 998244353, 10**5, Path(folder), "lc_kth_term"))
        show("Guess from 10^4 terms, snippet", race("guess", 998244353, 10**4, Path(folder), "lc_find_linear_recurrence"))
        show("Linear complexity of 10^6 bits", race_bits(Path(folder)))
    if "--plot" in sys.argv:
        plot(times)


if __name__ == "__main__":
    main()
