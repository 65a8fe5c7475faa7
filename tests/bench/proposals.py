#!/usr/bin/env python3
"""usage: tests/bench/proposals.py [CORPUS]

Counts the specs of the corpus's examples that reach a first step with the values that `tlastep-cli propose` guesses.
Each model's .cfg is put aside, and so is its module if that only extends the spec.
"""
import json
import re
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
CLI = PROJECT / "build/bin/tlastep-cli"


def text_of(module: Path) -> str:
    return module.read_text(encoding="utf-8", errors="replace")


def declares_state(module: Path) -> bool:
    return re.search(r"^\s*VARIABLES?\b|--(fair +)?algorithm", text_of(module), re.MULTILINE) is not None


def spec_under(module: Path) -> Path | None:
    """The module itself, or the first that it uses, which has variables."""
    if declares_state(module) and not (module.stem.startswith("MC") and used_by(module)):
        return module
    return next((spec for used in used_by(module) if (spec := spec_under(used))), None) or (
        module if declares_state(module) else None)


def used_by(module: Path) -> list[Path]:
    lists = re.findall(r"^\s*(?:EXTENDS|INSTANCE)\s+(\w+(?:\s*,\s*\w+)*)", text_of(module), re.MULTILINE)
    files = [module.with_name(name + ".tla") for names in lists for name in re.findall(r"\w+", names)]
    return [file for file in files if file.is_file() and file != module]


def main(arguments: list[str]) -> int:
    corpus = Path(arguments[0]) if arguments else PROJECT.parent / "shared/corpus"
    roots = {corpus / json.loads(line)["spec"] for suite in ("models", "large", "bench")
             for line in (corpus / f"{suite}.jsonl").read_text(encoding="utf-8").splitlines()}
    specs = sorted({spec for root in roots if "examples" in root.parts and (spec := spec_under(root))})
    reached = guessed = reached_by_guess = 0
    for spec in specs:
        run = subprocess.run([CLI, "propose", spec, "--json"], check=False, capture_output=True, text=True)
        report = json.loads(run.stdout)
        needs_guess = bool(report.get("guesses", True))
        reached += run.returncode == 0
        guessed += needs_guess
        reached_by_guess += needs_guess and run.returncode == 0
        if run.returncode != 0:
            print(f"{spec.relative_to(corpus)}: {report.get('obstacle', 'it does not load')[:160]}")
    print(f"{reached} of {len(specs)} specs reach a first step: {reached_by_guess} of the {guessed} that need a guess")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
