#!/usr/bin/env python3
"""Scores the findings of stress on real programs: accuracy.py LOCKERS MISTAKES.json...

Each program is tested, the mistake that its first finding points at is fixed, and so on until none is left. It prints
a row for each file, and on standard error each round with its sentences, so that those can be judged for truth.
"""
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from programs import Mixture, wrong_programs


@dataclass(frozen=True)
class Round:
    is_caught: bool
    topics: list[str]
    real_topics: list[str]
    findings_that_replay: int

    @property
    def leads_to_a_mistake(self) -> bool:
        return bool(self.topics) and self.topics[0] in self.real_topics

    @property
    def blames_a_right_topic(self) -> bool:
        return any(topic not in self.real_topics for topic in self.topics)


def run(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False).stdout


def replays(finding: dict[str, str], command: list[str], lockers: str) -> bool:
    text = finding["input"]
    is_valid = ": valid" in run([lockers, "validate"], text)
    is_expected = run([lockers, "solve"], text) == finding["expected"]
    return is_valid and is_expected and run(command, text) == finding["output"] != finding["expected"]


def test(mixture: Mixture, lockers: str) -> Round:
    with tempfile.TemporaryDirectory() as folder:
        command = mixture.program().build(Path(folder))
        report = json.loads(run([lockers, "stress", "--seed", "1", "--format", "json", "--", *command]))
        findings = report["findings"]
        replayed = sum(replays(finding, command, lockers) for finding in findings)
    print(", ".join(f"{mistake.name} ({mistake.topic})" for mistake in mixture.mistakes), file=sys.stderr)
    for finding in findings:
        print(f"  {finding['topic']}: {finding['message']}", file=sys.stderr)
        print(f"    on {finding['input']!r}", file=sys.stderr)
    return Round(
        is_caught=report["verdict"] != "right",
        topics=[finding["topic"] for finding in findings],
        real_topics=[mistake.topic for mistake in mixture.mistakes],
        findings_that_replay=replayed,
    )


def fix_one_by_one(mixture: Mixture, lockers: str) -> list[Round]:
    """After a round that leads nowhere, the first mistake is fixed."""
    rounds = []
    while mixture.mistakes:
        rounds.append(test(mixture, lockers))
        pointed_at = [mistake for mistake in mixture.mistakes if [mistake.topic] == rounds[-1].topics[:1]]
        mixture = mixture.without((pointed_at or mixture.mistakes)[0])
    return rounds


def share(outcomes: list[bool]) -> str:
    return f"{sum(outcomes)} of {len(outcomes)}"


def main(lockers: str, *files: str) -> None:
    print("| Programs | Caught | First reports with a topic | First reports with a wrong topic", end=" ")
    print("| Rounds that lead to a mistake | Findings that replay |")
    print("| --- | --- | --- | --- | --- | --- |")
    for file in map(Path, files):
        programs = [fix_one_by_one(mixture, lockers) for mixture in wrong_programs(file)]
        rounds = [each for program in programs for each in program]
        cells = [
            f"`{file.name}`",
            share([program[0].is_caught for program in programs]),
            share([bool(program[0].topics) for program in programs]),
            share([program[0].blames_a_right_topic for program in programs]),
            share([each.leads_to_a_mistake for each in rounds]),
            f"{sum(each.findings_that_replay for each in rounds)} of {sum(len(each.topics) for each in rounds)}",
        ]
        print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
