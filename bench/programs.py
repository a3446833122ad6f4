"""The programs in tests/Programs: right ones in five languages, and wrong ones made from them by small edits."""
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "Programs"

# One behind a version manager takes ten times as long to start.
PYTHON = "/usr/bin/python3"


@dataclass(frozen=True)
class Program:
    name: str
    file: str
    source: str
    topic: str | None

    def save(self, folder: Path) -> Path:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / self.file).write_text(self.source)
        return folder / self.file

    def build(self, folder: Path) -> list[str]:
        """Returns the command that runs it."""
        path = self.save(folder)
        if path.suffix == ".py":
            return [PYTHON, str(path)]
        if path.suffix == ".js":
            return ["node", str(path)]
        if path.suffix == ".java":
            subprocess.run(["javac", path], check=True)
            return ["java", "-cp", str(folder), path.stem]
        compiler = "gcc" if path.suffix == ".c" else "g++"
        subprocess.run([compiler, "-O2", "-w", "-o", folder / "program", path], check=True)
        return [str(folder / "program")]


def right_programs() -> list[Program]:
    paths = sorted(path for path in FOLDER.iterdir() if path.suffix in (".py", ".java", ".c", ".cpp", ".js"))
    return [Program(path.name.replace(".", "-"), path.name, path.read_text(), None) for path in paths]


def wrong_programs(mistakes: Path) -> list[Program]:
    programs = []
    for mistake in json.loads(mistakes.read_text()):
        source = (FOLDER / mistake["program"]).read_text()
        for edit in mistake["edits"]:
            if source.count(edit["old"]) != 1:
                raise ValueError(f"{mistake['name']}: its edit must match exactly once")
            source = source.replace(edit["old"], edit["new"])
        programs.append(Program(mistake["name"], mistake["program"], source, mistake["topic"]))
    return programs
