#!/usr/bin/env python3
"""Holds standard input to the statement, to the byte: exit code 42 if it is valid, and 43 if not."""
import re
import sys
from typing import List, NoReturn, Tuple

NUMBER = re.compile(rb"0|[1-9][0-9]{0,3}")
SIZE = (1, 100)
MOST_LINES = 150000

line_number = 0


def refuse(reason: str) -> NoReturn:
    print(f"line {line_number}: {reason}", file=sys.stderr)
    sys.exit(43)


def read(*ranges: Tuple[int, int]) -> List[int]:
    global line_number
    line_number += 1
    if line_number > MOST_LINES:
        refuse(f"the input has more than {MOST_LINES} lines")
    line = sys.stdin.buffer.readline(100)
    words = line[:-1].split(b" ")
    if not line.endswith(b"\n") or len(words) != len(ranges) or not all(NUMBER.fullmatch(word) for word in words):
        refuse(f"expected {len(ranges)} number(s), single spaces and a newline, found {line!r}")
    for word, (least, most) in zip(words, ranges):
        if not least <= int(word) <= most:
            refuse(f"{int(word)} is not from {least} to {most}")
    return [int(word) for word in words]


def read_time() -> int:
    hour, minute = read((0, 23), (0, 59))
    return hour * 60 + minute


def read_case() -> None:
    [lockers] = read((1, 1000))
    [travellers] = read((1, 100))
    for _ in range(lockers):
        read(SIZE, SIZE, SIZE)
    arrivals = set()
    for _ in range(travellers):
        [bags] = read((0, 100))
        arrival = read_time()
        if arrival in arrivals:
            refuse("another traveller arrives in the same minute")
        arrivals.add(arrival)
        if read_time() <= arrival:
            refuse("the deadline is not after the arrival")
        for _ in range(bags):
            read(SIZE, SIZE, SIZE)


for _ in range(read((1, 1000))[0]):
    read_case()
if sys.stdin.buffer.read(1):
    refuse("the input goes on after the last case")
sys.exit(42)
