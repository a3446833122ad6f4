#!/usr/bin/env python3
"""Builds everything, checks that the answers agree and prints the tables of docs/performance.md: run.py [ROUNDS].

Needs Linux, g++, GNU time, what Native AOT needs, and 1.8 GB under artifacts/bench. The start-up row uses the
jury's contest file from LOCKERS_JURY_DIR, or else a generated file like it.
"""
import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "artifacts" / "bench"
NATIVE = [WORK / "native" / "lockers"]
PROGRAMS = {
    "native": NATIVE,
    "one core": ["taskset", "-c", str(min(os.sched_getaffinity(0))), *NATIVE],
    "tool": [WORK / "tool" / "lockers"],
    "tuned": [WORK / "tuned"],
    "plain": [WORK / "plain"],
    "wc -l": ["wc", "-l"],
}
# Left out: plain where it takes seconds to minutes, and tuned where it would misread the line ends.
RUNS = {
    "full": ["native", "one core", "tool", "tuned", "wc -l"],
    "full, CRLF": ["native", "one core", "tool", "wc -l"],
    "full x 10": ["native", "wc -l"],
    "nofit": ["native", "one core", "tool", "tuned", "wc -l"],
    "day": list(PROGRAMS),
    "contest": list(PROGRAMS),
    "surplus": ["native", "plain"],
}
TARGETS = [  # the native program on an input, against a program on an input
    ("full", "tuned", "full", 0.67),
    ("full", "wc -l", "full", 3),
    ("nofit", "tuned", "nofit", 0.8),
    ("day", "tuned", "day", 1.3),
    ("contest", "plain", "contest", 3),
    ("surplus", "plain", "surplus", 3),
    ("full, CRLF", "native", "full", 1.5),
    ("full x 10", "native", "full", 12),
]
MOST_MEGABYTES = 40
COMMANDS = {  # the native program's arguments, and the exit code that they must give
    "`solve`": (["solve", "largest"], 0),
    "`validate`": (["validate", "largest"], 0),
    "`solve`, a space at the end of every line": (["solve", "spaced"], 0),
    "`solve`, tabs for spaces": (["solve", "tabbed"], 0),
    "`check`, only the last verdict wrong": (["check", "largest", "largest.out"], 1),
    "`check`, the last verdict wrong, on `jam`": (["check", "jam", "jam.out"], 1),
    "`check` on `many`, right": (["check", "many", "many.ans"], 0),
    "`check` on `many`, the last verdict wrong": (["check", "many", "many.out"], 1),
    "`explain` as JSON": (["explain", "largest", "--format", "json"], 0),
    "`explain` as text": (["explain", "largest"], 0),
}
COMMAND_TARGETS = [
    ("`validate`", "`solve`", 3),
    ("`solve`, a space at the end of every line", "`solve`", 6),
    ("`solve`, tabs for spaces", "`solve`", 6),
    ("`check`, only the last verdict wrong", "`solve`", 6),
    ("`check`, the last verdict wrong, on `jam`", "`solve`", 10),
    ("`check` on `many`, the last verdict wrong", "`check` on `many`, right", 3),
    ("`explain` as text", "`explain` as JSON", 1.3),
]


def output(*command, stdin=None):
    done = subprocess.run(command, cwd=ROOT, stdin=stdin, capture_output=True)
    if done.returncode:
        sys.exit(f"{command} failed:\n{(done.stdout + done.stderr).decode(errors='replace')[-2000:]}")
    return done.stdout


def build():
    for stale in ("tool", "packages"):
        shutil.rmtree(WORK / stale, ignore_errors=True)
    output("dotnet", "publish", "src/Lockers.Cli", "-c", "Release", "-o", WORK / "native")
    output("dotnet", "pack", "src/Lockers.Cli", "-c", "Release", "-o", WORK / "packages")
    output("dotnet", "tool", "install", "Lockers.Cli", "--source", WORK / "packages", "--tool-path", WORK / "tool")
    output("g++", "-O2", "-o", WORK / "plain", "src/Lockers.Cli/Packaging/Files/solution.cpp")
    output("g++", "-O2", "-o", WORK / "tuned", "bench/tuned.cpp")


def write_inputs():
    for shape in ("full", "nofit", "day"):
        (WORK / shape).write_bytes(output(sys.executable, "bench/workload.py", shape))
    full = (WORK / "full").read_bytes()
    (WORK / "full, CRLF").write_bytes(full.replace(b"\n", b"\r\n"))
    with open(WORK / "full x 10", "wb") as file:
        file.writelines([b"10000\n"] + [full.partition(b"\n")[2]] * 10)
    if jury := os.environ.get("LOCKERS_JURY_DIR"):
        shutil.copyfile(Path(jury) / "wedstrijd-1-100.invoer", WORK / "contest")
    else:
        print("LOCKERS_JURY_DIR is not set: `contest` is a generated file.\n")
        (WORK / "contest").write_bytes(output(*NATIVE, "generate", "--seed", "1"))
    contest = (WORK / "contest").read_bytes()
    (WORK / "surplus").write_bytes(contest + b"1\n1\n1 1 1\n0\n8 0\n9 0\n" * 10)

    largest = output(*NATIVE, "generate", "--seed", "1", "--shape", "largest")
    jam = b"1\n100000\n1000\n" + b"1 1 1\n" * 100_000 + (b"100\n8 0\n9 0\n" + b"2 2 2\n" * 100) * 1000
    many = b"1000000\n" + b"1\n1\n1 1 1\n1\n8 0\n8 2\n1 1 1\n" * 1_000_000
    for name, text in (("largest", largest), ("jam", jam), ("many", many)):
        (WORK / name).write_bytes(text)
        right = output(*NATIVE, "solve", WORK / name)
        (WORK / f"{name}.ans").write_bytes(right)
        (WORK / f"{name}.out").write_bytes(right[:-len(b"NEEN\n")] + b"JA\n")
    for name, text in (("spaced", largest.replace(b"\n", b" \n")), ("tabbed", largest.replace(b" ", b"\t"))):
        (WORK / name).write_bytes(text)
        if output(*NATIVE, "solve", WORK / name) != (WORK / "largest.ans").read_bytes():
            sys.exit(f"native disagrees on {name}")
    os.sync()


def answer(program, name):
    with open(WORK / name) as file:
        return output(*PROGRAMS[program], stdin=file)


def check_answers():
    full = answer("plain", "full")
    known = {"full": full, "full, CRLF": full, "full x 10": full * 10}
    for name, programs in RUNS.items():
        expected = known.get(name) or answer("tuned", name)
        for program in programs:
            if program != "wc -l" and answer(program, name) != expected:
                sys.exit(f"{program} disagrees on {name}")


def milliseconds(program, name):
    with open(WORK / name) as file:
        start = time.perf_counter()
        subprocess.run(PROGRAMS[program], stdin=file, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return (time.perf_counter() - start) * 1000


def command_milliseconds(name):
    arguments, exit_code = COMMANDS[name]
    start = time.perf_counter()
    if subprocess.run([*NATIVE, *arguments], cwd=WORK, stdout=subprocess.DEVNULL).returncode != exit_code:
        sys.exit(f"{arguments} did not exit with {exit_code}")
    return (time.perf_counter() - start) * 1000


def megabytes(program, name):
    with open(WORK / name) as file:
        output("/usr/bin/time", "-f", "%M", "-o", WORK / "peak", *PROGRAMS[program], stdin=file)
    return int((WORK / "peak").read_text()) * 1024 / 1e6


def table(*rows):
    for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        print("|", " | ".join(row), "|")
    print()


def main(rounds="21"):
    build()
    write_inputs()
    check_answers()
    times = {(program, name): [] for name, programs in RUNS.items() for program in programs}
    for _ in range(int(rounds)):
        for run, samples in times.items():
            samples.append(milliseconds(*run))
    median = {run: statistics.median(samples) for run, samples in times.items()}
    best = {name: float("inf") for name in COMMANDS}
    for _ in range(5):
        for name in COMMANDS:
            best[name] = min(best[name], command_milliseconds(name))

    results = [(f"`{name}` against {program} on `{other}`", median["native", name] / median[program, other], most, "x")
               for name, program, other, most in TARGETS]
    results += [(f"{name}, against {other}", best[name] / best[other], most, "x") for name, other, most in COMMAND_TARGETS]
    results += [(f"peak memory on `{name}`", megabytes("native", name), MOST_MEGABYTES, "MB")
                for name in ("full", "full x 10")]
    table(["Native program", "Measured", "At most", "Holds"],
          *([what, f"{value:.2f} {unit}", f"{most} {unit}", "yes" if value <= most else "**no**"]
            for what, value, most, unit in results))
    table(["Milliseconds", *PROGRAMS],
          *([f"`{name}`", *(f"{median[p, name]:.1f}" if p in programs else "" for p in PROGRAMS)]
            for name, programs in RUNS.items()))
    print(f"The tool's peak memory on `full` is {megabytes('tool', 'full'):.0f} MB.")


if __name__ == "__main__":
    main(*sys.argv[1:])
