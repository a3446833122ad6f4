namespace Contestant;

/// <summary>This part: one traveller's walk.</summary>
public sealed partial class Naive
{
    // The deadline of each taken locker's owner.
    private readonly Dictionary<int, int> taken = [];
    private readonly Dictionary<int, int> volumeUsed = [];
    private List<int[]> lockers = [];
    private List<int> hand = [];
    private List<(int Bag, int Locker)> stored = [];
    private int filled, resumeAt, firstTry;

    private (List<(int Bag, int Locker)> Stored, int InHand) Walk(Person t, int deadline)
    {
        var all = Enumerable.Range(0, t.Bags.Count);
        (stored, firstTry) = ([], 0);
        hand = [.. Has("last-bag-first") ? all.Reverse()
            : Has("largest-bag-first") ? all.OrderBy(bag => -Volume(t.Bags[bag]))
            : Has("smallest-bag-first") ? all.OrderBy(bag => Volume(t.Bags[bag]))
            : all];
        var freed = taken.Where(owner => Has("lockers-emptied") || (Has("freed-after-deadline") && owner.Value < now));
        foreach (var (locker, _) in freed.ToList())
            taken.Remove(locker);

        if (filled == 0)
            volumeUsed.Clear();
        now += Has("no-bags-looks-once") && hand.Count == 0 ? 1 : 0;
        if (filled >= lockers.Count
            && (Has("leaves-when-full") || (Has("full-count-not-reset") && filled > taken.Count)))
        {
            return (stored, hand.Count);
        }

        if (!Has("each-bag-walks-alone"))
            return (stored, WalkOnce(t, deadline));

        var inHand = 0;
        foreach (var bag in all)
        {
            hand = [bag];
            inHand += WalkOnce(t, deadline);
        }
        return (stored, inHand);
    }

    private int WalkOnce(Person t, int deadline)
    {
        var (route, dropped) = (Route(), 0);
        for (var at = 0; at < route.Count && (hand.Count > 0 || Has("walks-on-empty-handed")); at++)
        {
            var (locker, had) = (route[at], stored.Count);
            if ((Has("gives-up-when-late") && now > deadline) || (Has("leaves-when-nothing-will-fit")
                && !route.Skip(at).Any(l => !taken.ContainsKey(l) && hand.Any(bag => Fits(t.Bags[bag], lockers[l])))))
            {
                break;
            }
            if (taken.ContainsKey(locker))
            {
                now += Has("taken-lockers-free") || Has("looking-is-free") || Has("only-storing-costs") ? 0
                    : Has("taken-costs-three") ? 3 : Has("tries-at-taken-lockers") ? 1 + 2 * hand.Count
                    : Has("look-and-try-swapped") ? 2 : 1;
                if (Has("stops-at-taken"))
                    break;
                continue;
            }

            dropped += TryBags(t, locker, deadline);
            if (Has("marked-when-looked-at"))
                taken[locker] = deadline;
            if (stored.Count == had ? Has("stops-at-misfit") : Has("stores-one-bag"))
                break;
            if (stored.Count > had)
                at = Has("restarts-for-each-bag") ? -1 : Has("skips-locker-after-storing") ? at + 1 : at;
            now += Has("one-look-too-many") && hand.Count == 0 && at + 1 < route.Count ? 1 : 0;
        }
        return hand.Count + dropped;
    }

    private List<int> Route()
    {
        var all = Enumerable.Range(0, lockers.Count);
        return [.. Has("walks-backwards") ? all.Reverse()
            : Has("smallest-locker-first") ? all.OrderBy(locker => Volume(lockers[locker]))
            : Has("largest-locker-first") ? all.OrderBy(locker => -Volume(lockers[locker]))
            : Has("skips-last-locker") ? all.SkipLast(1)
            : Has("starts-at-second-locker") ? all.Skip(1)
            : Has("resumes-after-previous") ? all.Skip(resumeAt)
            : Has("walks-twice") ? all.Concat(all)
            : all];
    }

    /// <summary>Returns how many bags were given up on.</summary>
    private int TryBags(Person t, int locker, int deadline)
    {
        var (look, attempt, store) = Has("look-and-try-swapped") ? (2, 1, 1) : Has("only-storing-costs") ? (0, 0, 4)
            : Has("look-per-bag") ? (0, 3, 1) : Has("four-a-try") ? (0, 4, 0) : Has("one-try-per-locker") ? (3, 0, 1)
            : Has("store-minute-always") ? (2, 2, 0) : Has("failed-tries-free") ? (1, 0, 3) : (1, 2, 1);
        now += Has("looking-is-free") || Has("free-look-is-free") ? 0 : look;
        now += Has("retries-stored-bags")
            ? 2 * stored.Count(gone => !hand.Any(bag => bag < gone.Bag - 1 && Fits(t.Bags[bag], lockers[locker])))
            : 0;
        var tried = Has("tries-two-bags") ? hand.Take(2) : Has("tries-first-bag-only") ? hand.Take(1)
            : Has("skips-last-of-several") && hand.Count > 1 ? hand.SkipLast(1)
            : Has("try-index-not-reset") ? hand.Skip(firstTry)
            : hand;
        var (dropped, done) = (0, false);
        foreach (var bag in tried.ToList())
        {
            now += Has("trying-costs-one") ? 1
                : Has("each-turn-costs-a-try") ? 2 * TurnsTried(t.Bags[bag], lockers[locker]) : attempt;
            var fits = Fits(t.Bags[bag], lockers[locker])
                && (!Has("shares-by-volume")
                    || Volume(t.Bags[bag]) + volumeUsed.GetValueOrDefault(locker) <= Volume(lockers[locker]));
            if (!fits)
            {
                firstTry++;
                if ((Has("misfit-is-dropped") || Has("misfit-goes-to-back")) && hand.Remove(bag)
                    && Has("misfit-goes-to-back"))
                {
                    hand.Add(bag);
                }

                dropped += Has("misfit-is-dropped") ? 1 : 0;
            }
            if (!fits || done
                || (Has("stores-last-that-fits")
                    && hand.Any(later => later > bag && Fits(t.Bags[later], lockers[locker]))))
            {
                continue;
            }

            now += Has("storing-is-free") ? 0 : Has("storing-costs-four") ? 4 : Has("storing-costs-two") ? 2
                : Has("stored-try-is-free") ? -1 : store;
            Store(t, bag, locker, deadline);
            done = Has("tries-on-after-storing");
            if (!done && !Has("many-bags-a-locker"))
                break;
        }
        return dropped;
    }

    private void Store(Person t, int bag, int locker, int deadline)
    {
        (filled, resumeAt) = (filled + 1, locker + 1);
        stored.Add((bag + 1, locker + 1));
        volumeUsed[locker] = volumeUsed.GetValueOrDefault(locker) + Volume(t.Bags[bag]);
        var equal = Enumerable.Range(0, lockers.Count).Where(other => lockers[other].SequenceEqual(lockers[locker]));
        var marked = Has("never-marked-taken") || Has("shares-by-volume") ? []
            : Has("marks-bag-index") ? [bag]
            : Has("marks-next-locker") ? [locker + 1]
            : Has("marks-equal-lockers") ? equal
            : Has("marks-first-equal-locker") ? equal.Take(1)
            : [locker];
        foreach (var index in marked)
            taken[index] = deadline;

        if (Has("swap-removes"))
            hand[hand.IndexOf(bag)] = hand[^1];
        if (Has("removes-equal-bags"))
        {
            hand.RemoveAll(other => t.Bags[other].SequenceEqual(t.Bags[bag]));
        }
        else
        {
            hand.RemoveAt(
                Has("removes-first-bag") ? 0 : Has("removes-last-bag") || Has("swap-removes") ? hand.Count - 1
                    : hand.IndexOf(bag));
        }
    }
}
