#!/usr/bin/env python3
"""usage: packaging/collect_texts.py tlastep_LANGUAGE.ts

Makes or updates a file for Qt Linguist with all that the window says: its own words, the core's phrases, the lessons
and the glossary. What is translated already is kept. It needs lupdate, from Debian's qt6-l10n-tools.
"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
LITERAL = r'((?:"(?:[^"\\\n]|\\.)*"\s*)+)'
ARGUMENT = r'(?:[^,()"]|\((?:[^()]|\([^()]*\))*\))+'
# The functions that look their first argument up.
PHRASE = re.compile(rf"\b(?:phrase|marked|translated|failExpected|failExpecting)\(\s*{LITERAL}")
PLURAL = re.compile(rf"\bplural\({ARGUMENT},\s*{LITERAL},\s*{LITERAL}")
PROSE_KEYS = {"chapter", "title", "teaches", "text", "task", "hints", "shows", "that"}
# A line's number from 0, and a call that lupdate knows.
Call = tuple[int, str]


def call_at(text: str, offset: int, literal: str, context: str = "core", count: str = "") -> Call:
    one_line = re.sub(r"\n\s*", " ", literal)
    return text.count("\n", 0, offset), f'QCoreApplication::translate("{context}", {one_line}{count});'


def quoted(words: str) -> str:
    return json.dumps(words, ensure_ascii=False)


def core_calls(text: str) -> Iterator[Call]:
    for found in PHRASE.finditer(text):
        yield call_at(text, found.start(), found[1])
    for found in PLURAL.finditer(text):
        yield call_at(text, found.start(), found[2], count=", nullptr, n")


def prose_in(value: object, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for name, member in value.items():
            yield from prose_in(member, name)
    elif isinstance(value, list):
        for item in value:
            yield from prose_in(item, key)
    elif isinstance(value, str) and key in PROSE_KEYS:
        yield value


def lesson_calls(text: str) -> Iterator[Call]:
    for words in prose_in(json.loads(text)):
        yield call_at(text, max(text.find(quoted(words)), 0), quoted(words))


def glossary_calls(text: str) -> Iterator[Call]:
    for block in text[text.index("\nTopic: ") + 1:].split("\n\n"):
        lines = block.split("\n")
        is_topic = block.startswith("Topic: ")
        for words in [block.removeprefix("Topic: ")] if is_topic else [lines[1].split(" | ")[0], lines[2]]:
            yield call_at(text, text.index(block), quoted(words))


def write_stand_ins(folder: Path) -> None:
    """For what lupdate cannot read: C++ that it can, with each text on the line that it has in its own file."""
    for pattern, calls_in in [("core/**/*.cpp", core_calls), ("core/**/*.h", core_calls),
                              ("resources/examples/**/*.lesson", lesson_calls),
                              ("resources/examples/index.json", lesson_calls),
                              ("resources/glossary/*.txt", glossary_calls)]:
        for file in PROJECT.glob(pattern):
            text = file.read_text(encoding="utf-8")
            lines = [""] * (text.count("\n") + 1)
            for line, call in calls_in(text):
                lines[line] += call
            stand_in = folder / f"{file.relative_to(PROJECT)}.stand-in.cpp"
            stand_in.parent.mkdir(parents=True, exist_ok=True)
            stand_in.write_text("\n".join(lines) + "\n", encoding="utf-8")


def main(arguments: list[str]) -> int:
    if len(arguments) != 1 or not arguments[0].endswith(".ts"):
        print(__doc__, file=sys.stderr)
        return 2
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin" + os.pathsep + os.environ.get("PATH", ""))
    if lupdate is None:
        print("lupdate was not found. On Debian or Ubuntu, install qt6-l10n-tools.", file=sys.stderr)
        return 1
    target = Path(arguments[0])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copytree(PROJECT / "ui", folder / "ui")
        write_stand_ins(folder)
        if target.exists():
            shutil.copy(target, folder)
        command = [lupdate, "-I", ".", "-I", str(PROJECT), ".", "-ts", target.name]
        status = subprocess.run(command, cwd=folder, check=False).returncode
        if status == 0:
            collected = (folder / target.name).read_text(encoding="utf-8")
            target.write_text(collected.replace('.stand-in.cpp"', '"'), encoding="utf-8")
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
