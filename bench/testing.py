#!/usr/bin/env python3
"""Prints the table of docs/performance.md about testing programs: testing.py LOCKERS [EARLIER].

EARLIER is the program of release 1.5.0, to compare with. Needs the .NET SDK, a JDK, GCC, Node.js and Python.
"""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Sequence
from pathlib import Path

from programs import FOLDER, PYTHON, Program, right_programs, wrong_programs

ROOT = FOLDER.parent.parent
CLASS_SIZE = 30
SEEDS = 3


def seconds(command: Sequence[str | Path], text: str = "") -> float:
    start = time.perf_counter()
    subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    return time.perf_counter() - start


def pass_against_start(lockers: str, work: Path) -> float:
    """A pass of the right Java program from its source, against one start of it on the example."""
    program = next(each for each in right_programs() if each.file == "Station.java")
    command = program.build(work / "java")
    example = (ROOT / "examples" / "statement.in").read_text()
    stress = [lockers, "stress", str(work / "java" / program.file)]
    subprocess.run(stress, capture_output=True, check=True)
    one_start = statistics.median(seconds(command, example) for _ in range(11))
    return statistics.median(seconds(stress) for _ in range(5)) / one_start


def escapes(lockers: str, work: Path) -> tuple[int, int]:
    """How many tests of a mistake of tests/Contestant pass, and how many were run."""
    build = ["dotnet", "build", "tests/Contestant", "-c", "Release", "-o", str(work / "contestant")]
    subprocess.run(build, cwd=ROOT, capture_output=True, check=True)
    table = (ROOT / "tests" / "Lockers.Tests" / "Core" / "Measuring" / "findings.tsv").read_text()
    mistakes = [row.split("\t")[0] for row in table.splitlines()[1:]]
    passed = 0
    for index, mistake in enumerate(mistakes):
        contestant = ["dotnet", str(work / "contestant" / "Contestant.dll"), mistake]
        stress = [lockers, "stress", "--seed", str(index % SEEDS), "--format", "json", "--", *contestant]
        report = json.loads(subprocess.run(stress, capture_output=True, check=False).stdout)
        passed += report["verdict"] == "right"
    return passed, len(mistakes)


def save_a_class(work: Path) -> list[Path]:
    programs = [
        *right_programs(),
        Program("crashes", "mine.py", "print(int(input()) // 0)\n"),
        Program("hangs", "mine.py", "while True:\n    pass\n"),
        Program("does-not-build", "Main.java", "class Main { public static void main(String[] a) { int } }\n"),
        Program("csharp", "Solution.cs", (ROOT / "examples" / "solution.cs").read_text()),
    ]
    wrong = wrong_programs(FOLDER / "mistakes-1.json")[::3]
    programs += [mixture.program() for mixture in wrong[:CLASS_SIZE - len(programs)]]
    return [program.save(work / "class" / program.name).parent for program in programs]


def print_grading(lockers: str, earlier: str | None, work: Path) -> None:
    folders = save_a_class(work)
    loop = sum(seconds([lockers, "stress", "--seed", "1", folder]) for folder in folders)
    grade = seconds([lockers, "grade", "--seed", "1", work / "class"])
    print(f"| `grade` on {CLASS_SIZE} submissions, against a loop over `stress` | {grade / loop:.2f} x | 1 x |")
    if earlier is not None:
        ratio = grade / seconds([earlier, "grade", "--seed", "1", work / "class"])
        print(f"| The same class, against release 1.5.0 | {ratio:.2f} x | 0.5 x |", flush=True)


def processor_time_of_a_zip(lockers: str, work: Path, students: int) -> float:
    """Each hands in 100 text files, so that all the work is ours."""
    path = work / f"{students}.zip"
    with zipfile.ZipFile(path, "w") as download:
        for student in range(students):
            for file in range(100):
                download.writestr(f"{student}/{file}.txt", "tekst")
    before = os.times()
    subprocess.run([lockers, "grade", path], capture_output=True, check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main(lockers: str, earlier: str | None = None) -> None:
    os.environ["PATH"] = f"{Path(PYTHON).parent}{os.pathsep}{os.environ['PATH']}"
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        print("| Testing programs | Measured | At most |")
        print("| --- | --- | --- |")
        ratio = pass_against_start(lockers, work)
        print(f"| `stress` on right Java, against one run of it on a tiny input | {ratio:.0f} x | 40 x |", flush=True)
        print_grading(lockers, earlier, work)
        ratio = processor_time_of_a_zip(lockers, work, 300) / processor_time_of_a_zip(lockers, work, 30)
        print(f"| Processor time of `grade` on a zip of 300 students, against one of 30 | {ratio:.1f} x | 12 x |")
        passed, tested = escapes(lockers, work)
        print(f"| Mistakes of `tests/Contestant` that pass `stress` | {passed} of {tested} | 0 |")


if __name__ == "__main__":
    main(*sys.argv[1:])
