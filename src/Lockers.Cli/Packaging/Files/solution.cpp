// A usual solution to Lockers: scanf, and every traveller walked to the end.
#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>

using Box = std::array<int, 3>;

struct Traveller {
  int arrival;
  int deadline;
  std::vector<Box> bags;
};

static int read_number() {
  int number = 0;
  return std::scanf("%d", &number) == 1 ? number : 0;
}

static int read_time() {
  int hour = read_number();
  return hour * 60 + read_number();
}

// A bag may be turned any way, so only the sorted sizes matter.
static Box read_box() {
  Box box{read_number(), read_number(), read_number()};
  std::sort(box.begin(), box.end());
  return box;
}

static bool fits(const Box& bag, const Box& locker) {
  return bag[0] <= locker[0] && bag[1] <= locker[1] && bag[2] <= locker[2];
}

static void solve(const std::vector<Box>& lockers, std::vector<Traveller>& queue) {
  std::vector<char> taken(lockers.size());
  int now = 0;
  for (auto& traveller : queue) {
    auto& bags = traveller.bags;
    now = std::max(now, traveller.arrival);
    for (size_t locker = 0; locker < lockers.size() && !bags.empty(); locker++) {
      now += 1;
      if (taken[locker]) continue;
      for (auto bag = bags.begin(); bag != bags.end(); ++bag) {
        now += 2;
        if (!fits(*bag, lockers[locker])) continue;
        now += 1;
        taken[locker] = 1;
        bags.erase(bag);
        break;
      }
    }
    std::fputs(now + 10 * int(bags.size()) <= traveller.deadline ? "JA" : "NEEN", stdout);
    std::putchar(&traveller == &queue.back() ? '\n' : ' ');
  }
}

int main() {
  for (int cases = read_number(); cases > 0; cases--) {
    std::vector<Box> lockers(read_number());
    std::vector<Traveller> queue(read_number());
    for (auto& locker : lockers) locker = read_box();
    for (auto& traveller : queue) {
      traveller.bags.resize(read_number());
      traveller.arrival = read_time();
      traveller.deadline = read_time();
      for (auto& bag : traveller.bags) bag = read_box();
    }
    std::stable_sort(queue.begin(), queue.end(), [](auto& a, auto& b) { return a.arrival < b.arrival; });
    solve(lockers, queue);
  }
}
