#!/usr/bin/env python3
import sys
from typing import List, Tuple

Box = List[int]
Traveller = Tuple[int, int, List[Box]]

numbers = map(int, sys.stdin.read().split())


def read_box() -> Box:
    return sorted([next(numbers), next(numbers), next(numbers)])


def read_time() -> int:
    return next(numbers) * 60 + next(numbers)


def read_traveller() -> Traveller:
    count = next(numbers)
    arrival = read_time()
    deadline = read_time()
    return arrival, deadline, [read_box() for _ in range(count)]


def solve(lockers: List[Box], travellers: List[Traveller]) -> List[str]:
    taken = [False] * len(lockers)
    clock = 0
    verdicts = []
    for arrival, deadline, bags in sorted(travellers, key=lambda traveller: traveller[0]):
        clock = max(clock, arrival)
        for number, locker in enumerate(lockers):
            if not bags:
                break
            clock += 1
            if taken[number]:
                continue
            for bag in bags:
                clock += 2
                if bag[0] <= locker[0] and bag[1] <= locker[1] and bag[2] <= locker[2]:
                    clock += 1
                    taken[number] = True
                    bags.remove(bag)
                    break
        verdicts.append("JA" if clock + 10 * len(bags) <= deadline else "NEEN")
    return verdicts


for _ in range(next(numbers)):
    locker_count = next(numbers)
    traveller_count = next(numbers)
    all_lockers = [read_box() for _ in range(locker_count)]
    all_travellers = [read_traveller() for _ in range(traveller_count)]
    print(" ".join(solve(all_lockers, all_travellers)))
