#!/usr/bin/env python3
"""Builds everything, checks that the answers agree and prints the tables of docs/performance.md: run.py [ROUNDS].

Needs Linux, g++, GNU time, what Native AOT needs, and 1.4 GB under artifacts/bench. The start-up row uses the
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
}
TARGETS = [  # the native program on an input, against a program on an input
    ("full", "tuned", "full", 0.67),
    ("full", "wc -l", "full", 3),
    ("nofit", "tuned", "nofit", 0.8),
    ("day", "tuned", "day", 1.25),
    ("contest", "plain", "contest", 1.5),
    ("full, CRLF", "native", "full", 1.5),
    ("full x 10", "native", "full", 12),
]
MOST_MEGABYTES = 40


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
    for baseline in ("plain", "tuned"):
        output("g++", "-O2", "-o", WORK / baseline, f"bench/{baseline}.cpp")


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
        subprocess.run(PROGRAMS[program], stdin=file, stdout=subprocess.DEVNULL, check=True)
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

    results = [(f"`{name}` against {program} on `{other}`", median["native", name] / median[program, other], most, "x")
               for name, program, other, most in TARGETS]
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
