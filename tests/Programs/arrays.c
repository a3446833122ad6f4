#include <stdio.h>

int locker[1000][3];
int occupied[1000];
int bag[100][100][3];
int count[100];
int arrive[100];
int train[100];
int order[100];
int lockers;
int people;

void swap(int *a, int *b) {
    int temp = *a;
    *a = *b;
    *b = temp;
}

void read_size(int s[3]) {
    scanf("%d %d %d", &s[0], &s[1], &s[2]);
    if (s[0] > s[1]) {
        swap(&s[0], &s[1]);
    }
    if (s[1] > s[2]) {
        swap(&s[1], &s[2]);
    }
    if (s[0] > s[1]) {
        swap(&s[0], &s[1]);
    }
}

int read_time(void) {
    int hour;
    int minute;
    scanf("%d %d", &hour, &minute);
    return hour * 60 + minute;
}

void sort_people(void) {
    for (int i = 0; i < people; i++) {
        order[i] = i;
    }
    for (int pass = 0; pass < people - 1; pass++) {
        for (int i = 0; i < people - 1 - pass; i++) {
            if (arrive[order[i]] > arrive[order[i + 1]]) {
                swap(&order[i], &order[i + 1]);
            }
        }
    }
}

int fits(int b[3], int k[3]) {
    return b[0] <= k[0] && b[1] <= k[1] && b[2] <= k[2];
}

void remove_bag(int p, int index) {
    for (int j = index; j < count[p] - 1; j++) {
        for (int d = 0; d < 3; d++) {
            bag[p][j][d] = bag[p][j + 1][d];
        }
    }
    count[p]--;
}

int visit(int p, int minutes) {
    for (int k = 0; k < lockers && count[p] > 0; k++) {
        minutes++;
        if (occupied[k] == 1) {
            continue;
        }
        for (int j = 0; j < count[p]; j++) {
            minutes += 2;
            if (fits(bag[p][j], locker[k])) {
                minutes++;
                occupied[k] = 1;
                remove_bag(p, j);
                break;
            }
        }
    }
    return minutes;
}

int main(void) {
    int cases;
    scanf("%d", &cases);
    for (int c = 0; c < cases; c++) {
        scanf("%d %d", &lockers, &people);
        for (int k = 0; k < lockers; k++) {
            read_size(locker[k]);
            occupied[k] = 0;
        }
        for (int p = 0; p < people; p++) {
            scanf("%d", &count[p]);
            arrive[p] = read_time();
            train[p] = read_time();
            for (int j = 0; j < count[p]; j++) {
                read_size(bag[p][j]);
            }
        }
        sort_people();
        int now = 0;
        for (int i = 0; i < people; i++) {
            int p = order[i];
            if (arrive[p] > now) {
                now = arrive[p];
            }
            now = visit(p, now);
            if (i > 0) {
                printf(" ");
            }
            if (now + 10 * count[p] <= train[p]) {
                printf("JA");
            } else {
                printf("NEEN");
            }
        }
        printf("\n");
    }
    return 0;
}
