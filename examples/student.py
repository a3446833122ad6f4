"""A solution with one mistake. Can you find it?"""


def read_size():
    sides = []
    for word in input().split():
        sides.append(int(word))
    sides.sort()
    return sides


def read_time():
    hour, minute = input().split()
    return int(hour) * 60 + int(minute)


def fits(bag, locker):
    for side in range(3):
        if bag[side] > locker[side]:
            return False
    return True


cases = int(input())
for case in range(cases):
    locker_count = int(input())
    traveller_count = int(input())

    lockers = []
    for i in range(locker_count):
        lockers.append(read_size())

    travellers = []
    for i in range(traveller_count):
        bag_count = int(input())
        arrival = read_time()
        deadline = read_time()
        bags = []
        for j in range(bag_count):
            bags.append(read_size())
        travellers.append([arrival, deadline, bags])
    travellers.sort()

    taken = [False] * locker_count
    now = 0
    verdicts = []
    for arrival, deadline, bags in travellers:
        if now < arrival:
            now = arrival
        for i in range(locker_count):
            if len(bags) == 0:
                break
            if taken[i]:
                continue
            now += 1
            for bag in bags:
                now += 2
                if fits(bag, lockers[i]):
                    now += 1
                    taken[i] = True
                    bags.remove(bag)
                    break
        if now + 10 * len(bags) <= deadline:
            verdicts.append("JA")
        else:
            verdicts.append("NEEN")
    print(" ".join(verdicts))
