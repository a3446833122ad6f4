#!/usr/bin/env python3
"""Scores the findings of stress on real programs: accuracy.py LOCKERS MISTAKES.json...

Prints a row for each file of mistakes, and on standard error each program that did not get just its own topic.
"""
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from programs import Program, wrong_programs


@dataclass(frozen=True)
class Score:
    is_caught: bool
    has_right_first_topic: bool
    blames_innocent_topic: bool
    findings: int
    findings_that_replay: int


def run(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False).stdout


def replays(finding: dict[str, str], command: list[str], lockers: str) -> bool:
    if "input" not in finding:
        return False
    text = finding["input"]
    is_valid = ": valid" in run([lockers, "validate"], text)
    is_expected = run([lockers, "solve"], text) == finding["expected"]
    return is_valid and is_expected and run(command, text) == finding["output"] != finding["expected"]


def score(program: Program, lockers: str) -> Score:
    with tempfile.TemporaryDirectory() as folder:
        command = program.build(Path(folder))
        report = json.loads(run([lockers, "stress", "--seed", "1", "--format", "json", "--", *command]))
        findings = report["findings"]
        replayed = sum(replays(finding, command, lockers) for finding in findings)
    topics = [finding["topic"] for finding in findings]
    if set(topics) != {program.topic}:
        print(f"{program.name} ({program.topic}): {' '.join(topics) or report['verdict']}", file=sys.stderr)
    return Score(
        is_caught=report["verdict"] != "right",
        has_right_first_topic=topics[:1] == [program.topic],
        blames_innocent_topic=any(topic != program.topic for topic in topics),
        findings=len(topics),
        findings_that_replay=replayed,
    )


def main(lockers: str, *files: str) -> None:
    print("| Mistakes | Caught | Right first topic | An innocent topic | Findings that replay |")
    print("| --- | --- | --- | --- | --- |")
    for file in map(Path, files):
        scores = [score(program, lockers) for program in wrong_programs(file)]
        counts = [
            (sum(each.is_caught for each in scores), len(scores)),
            (sum(each.has_right_first_topic for each in scores), len(scores)),
            (sum(each.blames_innocent_topic for each in scores), len(scores)),
            (sum(each.findings_that_replay for each in scores), sum(each.findings for each in scores)),
        ]
        print(f"| `{file.name}` |", " | ".join(f"{part} of {whole}" for part, whole in counts), "|", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
