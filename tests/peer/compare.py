#!/usr/bin/env python3
"""Generates specs, checks each with tlastep-cli and with TLC, and lists those on which the two differ.

usage: compare.py --tlc "java -cp tla2tools.jar tlc2.TLC" [--count N] [--seed N] [FAMILY...]

Each case goes in a folder of its own under --keep, and stays there unless the two agree. The exit status is 1 if they
give different answers. That one refuses what the other answers is counted, and is no failure.
"""
import argparse
import json
import random
import re
import shlex
import shutil
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from families import FAMILIES, Case

VERDICTS = {0: "pass", 10: "assumption", 11: "deadlock", 12: "violation", 13: "violation"}
PRINTED = re.compile(r'^<< ?"answer",(.*?)>>$', re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Answer:
    verdict: str
    distinct: int | None
    printed: tuple[str, ...]


def run(command: list[str], folder: Path) -> tuple[int, str, str]:
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60, check=False)
    except subprocess.TimeoutExpired:
        return -1, "", ""
    return done.returncode, done.stdout, done.stderr


def answer_of(status: int, distinct: int, output: str) -> Answer | None:
    """None for a refusal. A search that ends early has no count to compare."""
    if status not in VERDICTS:
        return None
    printed = tuple("".join(text.split()) for text in PRINTED.findall(output))
    return Answer(VERDICTS[status], distinct if status == 0 else None, printed)


def ask_tlastep(cli: str, folder: Path) -> Answer | None:
    status, report, notices = run([cli, "check", "Root.tla", "--json"], folder)
    return answer_of(status, json.loads(report or "{}").get("distinct", 0), notices)


def ask_tlc(command: list[str], folder: Path) -> Answer | None:
    status, output, _ = run([*command, "Root"], folder)
    # TLC gives some errors the status of a verdict.
    if re.search(r"Evaluating \w+ .*failed|Attempted to|unexpected exception|StackOverflow|stack overflow", output):
        return None
    counts = re.findall(r"(\d+) distinct states found", output)
    return answer_of(status, int(counts[-1]) if counts else 0, output)


def compare(case: Case, folder: Path, options: argparse.Namespace) -> str:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, units in case.modules.items():
        (folder / f"{name}.tla").write_text("\n".join([f"---- MODULE {name} ----", *units, "====\n"]))
    (folder / "Root.cfg").write_text("\n".join(case.config) + "\n")
    ours, theirs = ask_tlastep(options.cli, folder), ask_tlc(shlex.split(options.tlc), folder)
    if ours == theirs:
        shutil.rmtree(folder)
        return "agree" if ours else "both refuse"
    outcome = "differ" if ours and theirs else "only TLC refuses" if ours else "only tlastep refuses"
    print(f"{folder}: {outcome}: tlastep {ours}, TLC {theirs}", flush=True)
    return outcome


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", default=list(FAMILIES), help=", ".join(FAMILIES))
    parser.add_argument("--tlc", required=True, help="the command that runs TLC")
    parser.add_argument("--cli", default="build/bin/tlastep-cli", type=lambda path: str(Path(path).resolve()))
    parser.add_argument("--count", type=int, default=100, help="cases of each family")
    parser.add_argument("--seed", type=int, default=1, help="of the first case; each has the next")
    parser.add_argument("--keep", type=Path, default=Path("build/peer"))
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()

    def attempt(job: tuple[str, int]) -> str:
        family, seed = job
        return compare(FAMILIES[family](random.Random(seed)), options.keep / f"{family}-{seed}", options)

    differences = 0
    for family in options.families:
        with ThreadPoolExecutor(options.jobs) as pool:
            outcomes = Counter(pool.map(attempt, [(family, options.seed + n) for n in range(options.count)]))
        print(f"{family}:", ", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common()), flush=True)
        differences += outcomes["differ"]
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
