"""The programs in tests/Programs: right ones in six languages, and wrong ones made from them by small edits."""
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
        if path.suffix == ".cs":
            build = ["dotnet", "build", str(path), "-p:PublishAot=false", "-o", str(folder / "built")]
            subprocess.run(build, capture_output=True, check=True)
            return ["dotnet", str(folder / "built" / f"{path.stem}.dll")]
        compiler = "gcc" if path.suffix == ".c" else "g++"
        subprocess.run([compiler, "-O2", "-w", "-o", folder / "program", path], check=True)
        return [str(folder / "program")]


def right_programs() -> list[Program]:
    paths = sorted(path for path in FOLDER.iterdir() if path.suffix in (".py", ".java", ".c", ".cpp", ".js"))
    return [Program(path.name.replace(".", "-"), path.name, path.read_text()) for path in paths]


@dataclass(frozen=True)
class Mistake:
    name: str
    topic: str
    edits: list[dict[str, str]]


@dataclass(frozen=True)
class Mixture:
    name: str
    file: str
    mistakes: list[Mistake]

    def program(self) -> Program:
        source = (FOLDER / self.file).read_text()
        for mistake in self.mistakes:
            for edit in mistake.edits:
                if source.count(edit["old"]) != 1:
                    raise ValueError(f"{self.name}: an edit of {mistake.name} must match exactly once")
                source = source.replace(edit["old"], edit["new"])
        return Program(self.name, self.file, source)

    def without(self, fixed: Mistake) -> "Mixture":
        return Mixture(self.name, self.file, [mistake for mistake in self.mistakes if mistake != fixed])


def wrong_programs(path: Path) -> list[Mixture]:
    """A program with one mistake is written as that mistake alone."""
    return [
        Mixture(
            entry["name"],
            entry["program"],
            [Mistake(each["name"], each["topic"], each["edits"]) for each in entry.get("mistakes", [entry])],
        )
        for entry in json.loads(path.read_text())
    ]
