#!/usr/bin/env python3
"""Generates PlusCal algorithms, translates each with tlastep-cli and with the official translator, and lists those on
which the two differ.

usage: compare_translations.py --translator "java -cp tla2tools.jar pcal.trans" [--count N] [--seed N]

Each case goes in a folder of its own under --keep, and stays there unless the two agree. The exit status is 1 if the
trees differ, or only one refuses. An official translation that does not parse is counted, and is no failure.
"""
import argparse
import random
import shlex
import shutil
import sys
from collections import Counter
from pathlib import Path

from algorithms import module
from compare import run

BROKEN = "the official translation does not parse"
JUNCTIONS = {"Operator /\\": "Conjunction", "Operator \\/": "Disjunction"}


def tree_of(cli: str, file: Path) -> list[tuple[int, str]]:
    """The nodes with their depths. Bullets, infix and the grouping of one junction make no difference.
    A file that does not parse has none."""
    status, printed, _ = run([cli, "parse", "--syntax-only", "--tree", file.name], file.parent)
    lines = [(len(line) - len(line.lstrip()), line.strip()) for line in printed.splitlines()]
    nodes: list[tuple[int, str]] = []
    kept: list[tuple[int, str]] = []
    for index, (indent, text) in enumerate(lines):
        kind = JUNCTIONS.get(text, text)
        while kept and kept[-1][0] >= indent:
            kept.pop()
        if kind in JUNCTIONS.values():
            end = next((at for at in range(index + 1, len(lines)) if lines[at][0] <= indent), len(lines))
            if (kept and kept[-1][1] == kind) or sum(line[0] == indent + 2 for line in lines[index:end]) == 1:
                continue
        nodes.append((len(kept), kind))
        kept.append((indent, kind))
    return nodes if status == 0 else []


def compare(seed: int, options: argparse.Namespace) -> str:
    folder = options.keep / f"algorithm-{seed}"
    ours, theirs = folder / "ours/Root.tla", folder / "theirs/Root.tla"
    for file in (ours, theirs):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(module(random.Random(seed)))
    we_accept = run([options.cli, "translate", ours.name], ours.parent)[0] == 0
    they_accept = run([*shlex.split(options.translator), theirs.name], theirs.parent)[0] == 0
    if we_accept != they_accept:
        outcome = "only the official translator refuses" if we_accept else "only tlastep refuses"
    elif we_accept and (trees := [tree_of(options.cli, file) for file in (ours, theirs)])[0] != trees[1]:
        outcome = BROKEN if trees[0] and not trees[1] else "differ"
    else:
        shutil.rmtree(folder)
        return "agree" if we_accept else "both refuse"
    print(f"{folder}: {outcome}", flush=True)
    return outcome


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--translator", required=True, help="the command that runs the official translator")
    parser.add_argument("--cli", default="build/bin/tlastep-cli", type=lambda path: str(Path(path).resolve()))
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1, help="of the first case; each has the next")
    parser.add_argument("--keep", type=Path, default=Path("build/peer"))
    options = parser.parse_args()
    outcomes = Counter(compare(options.seed + number, options) for number in range(options.count))
    print(", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common()))
    return 0 if set(outcomes) <= {"agree", "both refuse", BROKEN} else 1


if __name__ == "__main__":
    sys.exit(main())
