// The whole solution to Lockers. It needs no package, and keeps to C# that old judges compile.
using System;
using System.Collections.Generic;
using System.Linq;

static class Solution
{
    static int[] Numbers() => (Console.ReadLine() ?? "").Trim().Split(' ').Select(int.Parse).ToArray();
    static int Minutes(int[] time) => time[0] * 60 + time[1];

    // A bag may be turned any way, so only the sorted sizes matter.
    static List<int[]> Boxes(int count) => Times(count, () => Numbers().OrderBy(size => size).ToArray());
    static bool Fits(int[] bag, int[] locker) => bag[0] <= locker[0] && bag[1] <= locker[1] && bag[2] <= locker[2];
    static List<T> Times<T>(int count, Func<T> read) => Enumerable.Range(0, count).Select(_ => read()).ToList();

    static void Main()
    {
        for (int cases = Numbers()[0]; cases > 0; cases--)
        {
            int lockerCount = Numbers()[0], travellerCount = Numbers()[0];
            var lockers = Boxes(lockerCount);
            var travellers = Times(travellerCount, () =>
            {
                int bags = Numbers()[0];
                return new { Arrival = Minutes(Numbers()), Deadline = Minutes(Numbers()), Bags = Boxes(bags) };
            });

            var taken = new bool[lockerCount];
            var verdicts = new List<string>();
            int clock = 0;
            foreach (var traveller in travellers.OrderBy(t => t.Arrival))
            {
                clock = Math.Max(clock, traveller.Arrival);
                var hand = traveller.Bags;
                // After midnight every train has gone, so there is no need to walk on.
                for (int locker = 0; locker < lockerCount && hand.Count > 0 && clock <= 24 * 60; locker++)
                {
                    clock += 1; // looking
                    for (int bag = 0; bag < hand.Count && !taken[locker]; bag++)
                    {
                        clock += 2; // trying
                        if (Fits(hand[bag], lockers[locker]))
                        {
                            clock += 1; // storing
                            taken[locker] = true;
                            hand.RemoveAt(bag);
                        }
                    }
                }
                verdicts.Add(clock + 10 * hand.Count <= traveller.Deadline ? "JA" : "NEEN");
            }
            Console.Write(string.Join(" ", verdicts) + "\n");
        }
    }
}
