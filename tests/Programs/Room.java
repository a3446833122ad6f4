import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Room {
    static BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
    static int[][] lockers;
    static boolean[] full;
    static int[][][] bags;
    static int[] arrival;
    static int[] deadline;
    static int now;

    static int[] readLine() throws IOException {
        String[] parts = reader.readLine().trim().split(" ");
        int[] numbers = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = Integer.parseInt(parts[i]);
        }
        return numbers;
    }

    static void readCase() throws IOException {
        int l = readLine()[0];
        int r = readLine()[0];
        lockers = new int[l][];
        full = new boolean[l];
        for (int i = 0; i < l; i++) {
            lockers[i] = readLine();
            Arrays.sort(lockers[i]);
        }
        bags = new int[r][][];
        arrival = new int[r];
        deadline = new int[r];
        for (int i = 0; i < r; i++) {
            bags[i] = new int[readLine()[0]][];
            int[] from = readLine();
            int[] until = readLine();
            arrival[i] = from[0] * 60 + from[1];
            deadline[i] = until[0] * 60 + until[1];
            for (int j = 0; j < bags[i].length; j++) {
                bags[i][j] = readLine();
                Arrays.sort(bags[i][j]);
            }
        }
    }

    static boolean fits(int[] bag, int[] locker) {
        boolean ok = true;
        for (int i = 0; i < 3; i++) {
            ok = ok && bag[i] <= locker[i];
        }
        return ok;
    }

    static int nextTraveller(boolean[] served) {
        int best = -1;
        for (int i = 0; i < served.length; i++) {
            if (!served[i] && (best == -1 || arrival[i] < arrival[best])) {
                best = i;
            }
        }
        return best;
    }

    static int walk(int[][] hand) {
        boolean[] stored = new boolean[hand.length];
        int left = hand.length;
        for (int k = 0; k < lockers.length && left > 0; k++) {
            now += 1;
            for (int b = 0; b < hand.length && !full[k]; b++) {
                if (!stored[b]) {
                    now += 2;
                    if (fits(hand[b], lockers[k])) {
                        now += 1;
                        stored[b] = true;
                        full[k] = true;
                        left--;
                    }
                }
            }
        }
        return left;
    }

    public static void main(String[] args) throws IOException {
        int n = readLine()[0];
        for (int c = 0; c < n; c++) {
            readCase();
            now = 0;
            boolean[] served = new boolean[arrival.length];
            String[] result = new String[arrival.length];
            for (int turn = 0; turn < arrival.length; turn++) {
                int who = nextTraveller(served);
                served[who] = true;
                if (now < arrival[who]) {
                    now = arrival[who];
                }
                int left = walk(bags[who]);
                boolean inTime = now + left * 10 <= deadline[who];
                result[turn] = inTime ? "JA" : "NEEN";
            }
            System.out.println(String.join(" ", result));
        }
    }
}
