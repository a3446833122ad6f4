class Box:
    def __init__(self, height, width, depth):
        self.sides = sorted([height, width, depth])

    def fits_in(self, other):
        for i in range(3):
            if self.sides[i] > other.sides[i]:
                return False
        return True


class Locker:
    def __init__(self, box):
        self.box = box
        self.content = None

    def is_free(self):
        return self.content is None

    def put(self, bag):
        self.content = bag


class Traveller:
    def __init__(self, arrival, deadline):
        self.arrival = arrival
        self.deadline = deadline
        self.bags = []
        self.on_time = False

    def try_locker(self, locker):
        minutes = 0
        for bag in self.bags:
            minutes += 2
            if bag.fits_in(locker.box):
                locker.put(bag)
                self.bags.remove(bag)
                minutes += 1
                break
        return minutes


class Station:
    def __init__(self):
        self.lockers = []
        self.travellers = []
        self.time = 0

    def serve(self, traveller):
        if traveller.arrival > self.time:
            self.time = traveller.arrival
        for locker in self.lockers:
            if len(traveller.bags) == 0:
                break
            self.time += 1
            if locker.is_free():
                self.time += traveller.try_locker(locker)
        penalty = 10 * len(traveller.bags)
        traveller.on_time = self.time + penalty <= traveller.deadline

    def run(self):
        queue = sorted(self.travellers, key=lambda t: t.arrival)
        for traveller in queue:
            self.serve(traveller)
        return ["JA" if t.on_time else "NEEN" for t in queue]


def read_box():
    h, w, d = map(int, input().split())
    return Box(h, w, d)


def read_time():
    hour, minute = input().split()
    return int(hour) * 60 + int(minute)


def main():
    cases = int(input())
    for _ in range(cases):
        station = Station()
        locker_count = int(input())
        traveller_count = int(input())
        for _ in range(locker_count):
            station.lockers.append(Locker(read_box()))
        for _ in range(traveller_count):
            bag_count = int(input())
            arrival = read_time()
            deadline = read_time()
            traveller = Traveller(arrival, deadline)
            for _ in range(bag_count):
                traveller.bags.append(read_box())
            station.travellers.append(traveller)
        print(" ".join(station.run()))


main()
