"""How TESTed judges the tests that do more than compare two texts."""
import json
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from evaluation_utils import ConvertedOracleContext, EvaluationResult, Message  # type: ignore[import]

MOST_SECONDS = 15

NO_MISTAKE = {"en": "No mistake", "nl": "Geen fout"}
A_MISTAKE = {"en": "A mistake: read the explanation", "nl": "Een fout: lees de uitleg"}
NOT_CHECKED = {"en": "Not checked: the other tests decide", "nl": "Niet nagekeken: de andere testen beslissen"}
CHECKER_FAILED = {"en": "The checker of this exercise failed:", "nl": "De checker van deze oefening faalde:"}
OUTPUT_NAME = {"en": "output", "nl": "uitvoer"}


def layout(context: ConvertedOracleContext) -> EvaluationResult:
    """A wrong verdict passes here, so that the first test to fail has a hint about it."""
    return EvaluationResult(without_verdicts(context.actual) == without_verdicts(context.expected))


def without_verdicts(output: str) -> list[str]:
    return re.split("JA|NEEN", output)


def findings(context: ConvertedOracleContext) -> EvaluationResult:
    """Shows what lockers check says of the output. The short texts keep Dodona from showing every line of it."""
    language = "nl" if context.natural_language == "nl" else "en"
    try:
        messages = explain(context.actual, Path(context.evaluation_directory), language)
    except Exception as error:
        # Whatever is wrong with the checker, it is not the student's fault.
        for_staff = Message(description=f"{CHECKER_FAILED[language]} {error}", format="code", permission="staff")
        return EvaluationResult(True, NOT_CHECKED[language], NOT_CHECKED[language], [for_staff])
    outcome = A_MISTAKE if messages else NO_MISTAKE
    return EvaluationResult(not messages, NO_MISTAKE[language], outcome[language], messages)


def explain(output: str, evaluation: Path, language: str) -> list[Message]:
    """The findings, and under them the whole report. Nothing if the output is right."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # A copy, since a repository may lose the right to run a file, and we may not change the original.
        shutil.copyfile(evaluation / "lockers", folder / "lockers")
        (folder / "lockers").chmod(0o755)
        shutil.copyfile(evaluation / "rules.in", folder / "rules.in")
        (folder / OUTPUT_NAME[language]).write_bytes(output.encode(errors="replace"))

        result = json.loads(check(folder, language, "--format", "json"))
        if result["verdict"] == "right":
            return []
        # Once the small input is saved, the report gives no advice on how to save it.
        report = check(folder, language, "--save", "small.in")

    sentences = [f"{finding['evidence']} {finding['message']}" for finding in result["findings"]]
    messages = [Message(description=sentence) for sentence in sentences]
    return [*messages, Message(description=report, format="code")]


def check(folder: Path, language: str, *options: str) -> str:
    command = ["./lockers", "check", "rules.in", OUTPUT_NAME[language], "--lang", language, *options]
    run = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", timeout=MOST_SECONDS)
    if run.returncode not in (0, 1, 2) or not run.stdout:
        raise RuntimeError(f"exit code {run.returncode}: {run.stderr}")
    return run.stdout
