from datetime import datetime, timedelta
from itertools import permutations

MIDNIGHT = datetime(2000, 1, 1)
LOOK = timedelta(minutes=1)
TRY = timedelta(minutes=2)
STORE = timedelta(minutes=1)
PENALTY = timedelta(minutes=10)


def read_moment():
    h, m = map(int, input().split())
    return MIDNIGHT + timedelta(hours=h, minutes=m)


def read_size():
    return tuple(map(int, input().split()))


def fits(bag, locker):
    for turned in permutations(bag):
        if all(side <= room for side, room in zip(turned, locker)):
            return True
    return False


def visit(now, bags, lockers, taken):
    for number, locker in enumerate(lockers):
        if not bags:
            break
        now += LOOK
        if number in taken:
            continue
        for position, bag in enumerate(bags):
            now += TRY
            if fits(bag, locker):
                now += STORE
                taken.add(number)
                del bags[position]
                break
    return now


def solve():
    locker_count = int(input())
    people_count = int(input())
    lockers = [read_size() for _ in range(locker_count)]
    people = []
    for _ in range(people_count):
        count = int(input())
        person = {}
        person["arrival"] = read_moment()
        person["train"] = read_moment()
        person["bags"] = [read_size() for _ in range(count)]
        people.append(person)
    people.sort(key=lambda p: p["arrival"])

    taken = set()
    free_at = MIDNIGHT
    words = []
    for person in people:
        start = max(free_at, person["arrival"])
        free_at = visit(start, person["bags"], lockers, taken)
        ready = free_at + PENALTY * len(person["bags"])
        if ready <= person["train"]:
            words.append("JA")
        else:
            words.append("NEEN")
    print(*words)


if __name__ == "__main__":
    for _ in range(int(input())):
        solve()
