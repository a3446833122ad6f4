import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Scanner;

public class Station {
    static class Size {
        int[] sides;

        Size(Scanner in) {
            sides = new int[] {in.nextInt(), in.nextInt(), in.nextInt()};
            Arrays.sort(sides);
        }

        boolean holds(Size bag) {
            return bag.sides[0] <= sides[0] && bag.sides[1] <= sides[1] && bag.sides[2] <= sides[2];
        }
    }

    static class Locker {
        Size size;
        boolean taken;

        Locker(Size size) {
            this.size = size;
        }

        void setTaken(boolean taken) {
            this.taken = taken;
        }
    }

    static class Traveller implements Comparable<Traveller> {
        int arrival;
        int deadline;
        ArrayList<Size> bags = new ArrayList<>();

        @Override
        public int compareTo(Traveller other) {
            return Integer.compare(arrival, other.arrival);
        }

        boolean catchesTrain(int leaves) {
            int ready = leaves + 10 * bags.size();
            return ready <= deadline;
        }
    }

    private final ArrayList<Locker> lockers = new ArrayList<>();
    private final ArrayList<Traveller> travellers = new ArrayList<>();

    private static int readTime(Scanner in) {
        int hour = in.nextInt();
        int minute = in.nextInt();
        return hour * 60 + minute;
    }

    private void read(Scanner in) {
        int lockerCount = in.nextInt();
        int travellerCount = in.nextInt();
        for (int i = 0; i < lockerCount; i++) {
            lockers.add(new Locker(new Size(in)));
        }
        for (int i = 0; i < travellerCount; i++) {
            Traveller traveller = new Traveller();
            int bagCount = in.nextInt();
            traveller.arrival = readTime(in);
            traveller.deadline = readTime(in);
            for (int j = 0; j < bagCount; j++) {
                traveller.bags.add(new Size(in));
            }
            travellers.add(traveller);
        }
    }

    private int timeInRoom(Traveller traveller) {
        int minutes = 0;
        for (Locker locker : lockers) {
            if (traveller.bags.isEmpty()) {
                break;
            }
            minutes++;
            if (locker.taken) {
                continue;
            }
            for (int i = 0; i < traveller.bags.size(); i++) {
                minutes += 2;
                if (locker.size.holds(traveller.bags.get(i))) {
                    traveller.bags.remove(i);
                    locker.setTaken(true);
                    minutes++;
                    break;
                }
            }
        }
        return minutes;
    }

    private String solve() {
        Collections.sort(travellers);
        ArrayList<String> answers = new ArrayList<>();
        int clock = 0;
        for (Traveller traveller : travellers) {
            int enters = Math.max(clock, traveller.arrival);
            clock = enters + timeInRoom(traveller);
            answers.add(traveller.catchesTrain(clock) ? "JA" : "NEEN");
        }
        return String.join(" ", answers);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int cases = in.nextInt();
        for (int c = 0; c < cases; c++) {
            Station station = new Station();
            station.read(in);
            System.out.println(station.solve());
        }
    }
}
