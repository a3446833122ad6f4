"""A solution with one mistake, which docs/students.md tracks down. It passes the statement's example."""
import sys

numbers = map(int, sys.stdin.read().split())


def box():
    return sorted([next(numbers), next(numbers), next(numbers)])


def minutes():
    return next(numbers) * 60 + next(numbers)


def traveller():
    count, arrival, deadline = next(numbers), minutes(), minutes()
    return arrival, deadline, [box() for _ in range(count)]


for _ in range(next(numbers)):
    locker_count, traveller_count = next(numbers), next(numbers)
    lockers = [box() for _ in range(locker_count)]
    queue = sorted((traveller() for _ in range(traveller_count)), key=lambda t: t[0])
    taken, now, verdicts = set(), 0, []
    for arrival, deadline, bags in queue:
        now = max(now, arrival)
        for number, locker in enumerate(lockers):
            if not bags:
                break
            if number in taken:
                continue
            now += 1
            for bag in bags:
                now += 2
                if all(side <= room for side, room in zip(bag, locker)):
                    now += 1
                    taken.add(number)
                    bags.remove(bag)
                    break
        verdicts.append("JA" if now + 10 * len(bags) <= deadline else "NEEN")
    print(*verdicts)
