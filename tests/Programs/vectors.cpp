#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

using namespace std;

struct Box {
    int a;
    int b;
    int c;
};

struct Locker {
    Box size;
    bool used;
};

struct Person {
    int arrival;
    int deadline;
    vector<Box> bags;
};

Box readBox() {
    vector<int> v(3);
    cin >> v[0] >> v[1] >> v[2];
    sort(v.begin(), v.end());
    return {v[0], v[1], v[2]};
}

int readTime() {
    int h;
    int m;
    cin >> h >> m;
    return 60 * h + m;
}

bool fits(const Box& bag, const Box& space) {
    return bag.a <= space.a && bag.b <= space.b && bag.c <= space.c;
}

bool earlier(const Person& x, const Person& y) {
    return x.arrival < y.arrival;
}

int storeBags(vector<Box>& bags, vector<Locker>& lockers) {
    int spent = 0;
    for (Locker& locker : lockers) {
        if (bags.empty()) {
            break;
        }
        spent += 1;
        if (!locker.used) {
            for (size_t j = 0; j < bags.size(); j++) {
                spent += 2;
                if (fits(bags[j], locker.size)) {
                    spent += 1;
                    locker.used = true;
                    bags.erase(bags.begin() + j);
                    break;
                }
            }
        }
    }
    return spent;
}

int main() {
    int n;
    cin >> n;
    while (n--) {
        int l;
        int r;
        cin >> l >> r;
        vector<Locker> lockers;
        for (int i = 0; i < l; i++) {
            lockers.push_back({readBox(), false});
        }
        vector<Person> people(r);
        for (Person& p : people) {
            int t;
            cin >> t;
            p.arrival = readTime();
            p.deadline = readTime();
            for (int j = 0; j < t; j++) {
                p.bags.push_back(readBox());
            }
        }
        stable_sort(people.begin(), people.end(), earlier);
        int now = 0;
        for (int i = 0; i < r; i++) {
            now = max(now, people[i].arrival);
            now += storeBags(people[i].bags, lockers);
            int extra = 10 * people[i].bags.size();
            string word = now + extra <= people[i].deadline ? "JA" : "NEEN";
            cout << (i > 0 ? " " : "") << word;
        }
        cout << endl;
    }
    return 0;
}
