#!/usr/bin/env python3
"""Time tlastep, and the command in $TLC if there is one, on the benchmark's models, and time the window.

Each figure is of a whole process: wall-clock time, the median of the repeats, and peak resident memory.
The models are those of tests/bench/models, and then the published ones of the corpus, if it is there.
$TLC is a command that takes TLC's arguments, such as: java -XX:+UseParallelGC -cp tla2tools.jar tlc2.TLC
"""
import argparse
import json
import os
import re
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MEGABYTE = 1e6
PARTS = ["models", "workers", "limit", "simulation", "heap", "growth", "inputs", "start", "window"]


@dataclass(frozen=True)
class Model:
    spec: Path
    config: Path
    distinct: int | None = None

    @property
    def name(self) -> str:
        return self.config.stem if self.config.stem != "MC" else self.spec.parents[2].name


@dataclass(frozen=True)
class Measure:
    seconds: float
    peak_bytes: int
    distinct: int
    generated: int


def run_process(command: list[str], folder: Path) -> tuple[float, int, str]:
    """Seconds, peak bytes and output. GNU time reports the peak, since a fork of this script would count its size."""
    with tempfile.NamedTemporaryFile("r") as peak:
        began = time.perf_counter()
        run = subprocess.run(["time", "-q", "-f", "%M", "-o", peak.name, *command], cwd=folder, text=True,
                             stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, check=False)
        return time.perf_counter() - began, int(peak.read()) * 1024, run.stdout


def median_of(measures: list[Measure], model: Model) -> Measure:
    for measure in measures:
        if model.distinct is not None and measure.distinct != model.distinct:
            sys.exit(f"{model.config}: {measure.distinct} distinct states, expected {model.distinct}")
    return sorted(measures, key=lambda measure: measure.seconds)[len(measures) // 2]


def run_tlastep(options: argparse.Namespace, model: Model, workers: int = 2, repeats: int | None = None) -> Measure:
    command = [str(options.bin / "tlastep-cli"), "check", str(model.spec), "--config", str(model.config),
               "--workers", str(workers), "--json"]
    measures = []
    for _ in range(repeats or options.repeats):
        seconds, peak, output = run_process(command, model.spec.parent)
        report = json.loads(output)
        measures.append(Measure(seconds, peak, report["distinct"], report["generated"]))
    return median_of(measures, model)


def run_tlc_once(model: Model, prefix: tuple[str, ...] = (), extra: tuple[str, ...] = ()) -> tuple[float, int, str]:
    # TLC writes beside the spec, and the corpus may be read-only.
    with tempfile.TemporaryDirectory() as folder:
        for source in [*model.spec.parent.glob("*.tla"), model.config]:
            shutil.copyfile(source, Path(folder, source.name))
        return run_process([*prefix, *shlex.split(os.environ["TLC"]), "-workers", "2", *extra, "-config",
                            model.config.name, model.spec.name], Path(folder))


def run_tlc(model: Model, repeats: int = 1) -> Measure | None:
    if not os.environ.get("TLC"):
        return None
    measures = []
    for _ in range(repeats):
        seconds, peak, output = run_tlc_once(model)
        counts = re.findall(r"^(\d+) states generated, (\d+) distinct", output, re.MULTILINE)
        if not counts:
            sys.exit(f"TLC did not finish {model.config}:\n{output[-2000:]}")
        measures.append(Measure(seconds, peak, int(counts[-1][1]), int(counts[-1][0])))
    return median_of(measures, model)


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_heading(*cells: str) -> None:
    print()
    print_row(*cells)
    print_row(*["---"] * len(cells))


def read_models(listing: Path, only: str) -> list[Model]:
    return [Model(listing.parent / case["spec"], listing.parent / case["cfg"], case["distinct"])
            for case in map(json.loads, listing.read_text().splitlines())
            if "distinct" in case and re.search(only, str(listing.parent / case["cfg"]))]


def compare_models(options: argparse.Namespace, models: list[Model]) -> None:
    print_heading("model", "states", "tlastep", "TLC", "ratio", "tlastep memory", "TLC memory", "bytes a state")
    ratios = []
    for model in models:
        ours = run_tlastep(options, model)
        theirs = run_tlc(model)
        if theirs:
            ratios.append(theirs.seconds / ours.seconds)
        print_row(model.name, f"{ours.distinct:,}", f"{ours.seconds:.2f} s",
                  f"{theirs.seconds:.1f} s" if theirs else "", f"{ratios[-1]:.1f}×" if theirs else "",
                  f"{ours.peak_bytes / MEGABYTE:.0f} MB", f"{theirs.peak_bytes / MEGABYTE:.0f} MB" if theirs else "",
                  f"{ours.peak_bytes / ours.distinct:.0f}")
    if ratios:
        print(f"\nGeometric mean of the ratios: {statistics.geometric_mean(ratios):.1f}×")


def compare_workers(options: argparse.Namespace, models: list[Model]) -> None:
    print_heading("model", "one worker", "two workers", "ratio")
    for model in models:
        # By turns, so that a slow spell of the machine falls on both.
        turns = [[run_tlastep(options, model, workers, 1).seconds for workers in (1, 2)]
                 for _ in range(options.repeats)]
        one, two = (statistics.median(turn[side] for turn in turns) for side in (0, 1))
        print_row(model.name, f"{one:.2f} s", f"{two:.2f} s", f"{one / two:.2f}×")


def compare_with_limit(options: argparse.Namespace) -> None:
    folder = options.corpus / "examples/transaction_commit"
    if not folder.is_dir():
        return
    subprocess.run(["cmake", "--build", str(options.bin.parent), "--target", "two_phase_limit"], check=True,
                   stdout=subprocess.DEVNULL)
    runs = sorted(run_process([str(options.bin / "two_phase_limit")], folder) for _ in range(options.repeats))
    seconds, _, output = runs[len(runs) // 2]
    ours = run_tlastep(options, Model(folder / "TwoPhase.tla", folder / "TwoPhase8.cfg",
                                      json.loads(output)["distinct"]), workers=1)
    print(f"\nTwoPhase8 on one thread: {ours.seconds:.2f} s, by hand {seconds:.2f} s, {ours.seconds / seconds:.1f}×")


def compare_simulation(options: argparse.Namespace, models: list[Model]) -> None:
    """Each side walks for long enough that its start hardly counts."""
    print_heading("model", "tlastep steps a second", "TLC steps a second", "ratio")
    for model in models:
        def rate(runs: int) -> float:
            seconds, _, output = run_process(
                [str(options.bin / "tlastep-cli"), "simulate", str(model.spec), "--config", str(model.config),
                 "--workers", "2", "--runs", str(runs), "--seed", "1", "--no-deadlock", "--json"], model.spec.parent)
            return float(json.loads(output)["generated"] / seconds)

        runs = max(1000, int(rate(1000) / 50))
        ours = rate(runs)
        theirs = 0.0
        if os.environ.get("TLC"):
            seconds, _, output = run_tlc_once(model, extra=("-deadlock", "-depth", "100", "-simulate",
                                                            f"num={max(100, runs // 30)}"))
            theirs = int(re.findall(r"number of states generated: (\d+)", output)[-1]) / seconds
        print_row(model.name, f"{ours:,.0f}", f"{theirs:,.0f}" if theirs else "",
                  f"{ours / theirs:.1f}×" if theirs else "")


def compare_heaps(options: argparse.Namespace, models: list[Model]) -> None:
    """The JVM takes a quarter of the machine unless told otherwise, which says little of what TLC needs."""
    print_heading("model", "tlastep memory", "TLC's smallest heap", "TLC memory with it")
    for model in models:
        usual = run_tlc(model)
        for heap in (32 << doubling for doubling in range(9) if usual):
            assert usual
            _, peak, output = run_tlc_once(model, ("env", f"JAVA_TOOL_OPTIONS=-Xmx{heap}m", "timeout",
                                                   f"{1.5 * usual.seconds:.1f}"))
            if "Model checking completed" in output:
                ours = run_tlastep(options, model, repeats=1)
                print_row(model.name, f"{ours.peak_bytes / MEGABYTE:.0f} MB", f"{heap} MiB",
                          f"{peak / MEGABYTE:.0f} MB")
                break


def compare_sizes(options: argparse.Namespace) -> None:
    print_heading("model", "states", "transitions", "time a transition", "memory a transition")
    for config in sorted(Path(__file__).parent.glob("growth/*.cfg")):
        spec = config.with_name(config.stem.split("_")[0] + ".tla")
        ours = run_tlastep(options, Model(spec.resolve(), config.resolve()))
        print_row(config.stem, f"{ours.distinct:,}", f"{ours.generated:,}",
                  f"{1e9 * ours.seconds / ours.generated:.1f} ns", f"{ours.peak_bytes / ours.generated:.1f} bytes")


def write_inputs(folder: Path, size: int) -> dict[str, list[str]]:
    """For each kind of input, the arguments that make tlastep-cli work through one of this size."""
    actions = range(size // 10)
    (folder / "Long.tla").write_text(
        "---- MODULE Long ----\nVARIABLE x\nInit == x = 0\n"
        + "".join(f"Step{n} == x = {n} /\\ x' = {(n + 1) % 50}\n" for n in actions)
        + "Next ==\n" + "".join(f"  \\/ Step{n}\n" for n in actions) + "====\n")
    items = ", ".join(map(str, range(size)))
    (folder / "value.tla").write_text(f"LET t == <<{items}>> IN {{t[i] : i \\in DOMAIN t}}\n")
    (folder / "count.tla").write_text("VARIABLE x\nInit == x = 1\nNext == x' = x + 1\n")
    (folder / "count.out").write_text("".join(f"State {n}: <Next>\nx = {n}\n\n" for n in range(1, size + 1)))
    return {"spec": ["check", "Long.tla"], "value": ["repl", "value.tla"],
            "trace": ["replay", "count.tla", "--trace", "count.out"]}


def compare_inputs(options: argparse.Namespace) -> None:
    print_heading("input", "size", "time", "memory")
    with tempfile.TemporaryDirectory() as folder:
        for size in (20_000, 200_000):
            for kind, arguments in write_inputs(Path(folder), size).items():
                command = [str(options.bin / "tlastep-cli"), *arguments]
                subprocess.run(command, cwd=folder, check=True, capture_output=True)
                seconds, peak, _ = sorted(run_process(command, Path(folder))
                                          for _ in range(options.repeats))[options.repeats // 2]
                print_row(kind, f"{size // 10 if kind == 'spec' else size:,}", f"{1000 * seconds:.0f} ms",
                          f"{peak / MEGABYTE:.0f} MB")


def compare_start(options: argparse.Namespace) -> None:
    spec = options.corpus / "examples/DieHard/DieHard.tla"
    if not spec.is_file():
        spec = ROOT / "resources/examples/WaterJugs.tla"
    model = Model(spec, spec.with_suffix(".cfg"))
    ours = run_tlastep(options, model, repeats=21)
    theirs = run_tlc(model, repeats=5)
    print(f"\nStart to verdict on {model.name}: {1000 * ours.seconds:.1f} ms", end="")
    print(f", TLC {1000 * theirs.seconds:.0f} ms, {theirs.seconds / ours.seconds:.0f}×" if theirs else "")


def time_window(options: argparse.Namespace) -> None:
    print(flush=True)
    subprocess.run(["cmake", "--build", str(options.bin.parent), "--target", "window_bench"], check=True,
                   stdout=subprocess.DEVNULL)
    subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1280x720x24", str(options.bin / "window_bench")],
                   env={**os.environ, "TLASTEP_TEST_ON_SCREEN": "1"}, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=PARTS, help=f"any of: {' '.join(PARTS)} (default: all)")
    parser.add_argument("--bin", type=lambda text: Path(text).resolve(), default=ROOT / "build/bin")
    parser.add_argument("--corpus", type=lambda text: Path(text).resolve(), default=ROOT.parent / "shared/corpus")
    parser.add_argument("--suites", default="bench,industry", help="the corpus's lists of models")
    parser.add_argument("--only", default="", help="only the models whose path matches this regular expression")
    parser.add_argument("--repeats", type=int, default=5, help="runs of tlastep on each model")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {' '.join(sorted(unknown))}")
    for listings in ([ROOT / "tests/bench/models/bench.jsonl"],
                     [options.corpus / f"{name}.jsonl" for name in options.suites.split(",")]):
        if missing := [listing for listing in listings if not listing.is_file()]:
            print(f"\nThere is no {missing[0]}, so its models are left out.")
        elif models := [model for listing in listings for model in read_models(listing, options.only)]:
            for part, compare in (("models", compare_models), ("workers", compare_workers),
                                  ("simulation", compare_simulation), ("heap", compare_heaps)):
                if part in options.parts:
                    compare(options, models)
    if "limit" in options.parts:
        compare_with_limit(options)
    if "growth" in options.parts:
        compare_sizes(options)
    if "inputs" in options.parts:
        compare_inputs(options)
    if "start" in options.parts:
        compare_start(options)
    if "window" in options.parts:
        time_window(options)


if __name__ == "__main__":
    main()
