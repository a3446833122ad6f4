class Box
{
    public int Small { get; }
    public int Middle { get; }
    public int Large { get; }

    public Box(int height, int width, int depth)
    {
        Small = Math.Min(height, Math.Min(width, depth));
        Large = Math.Max(height, Math.Max(width, depth));
        Middle = height + width + depth - Small - Large;
    }

    public bool FitsIn(Box other)
    {
        return Small <= other.Small && Middle <= other.Middle && Large <= other.Large;
    }
}

class Locker
{
    public Box Size { get; }
    public bool IsTaken { get; set; }

    public Locker(Box size)
    {
        Size = size;
    }
}

class Traveller
{
    public TimeSpan Arrival { get; set; }
    public TimeSpan Deadline { get; set; }
    public List<Box> Bags { get; } = new List<Box>();

    public bool CatchesTrain(TimeSpan leaves)
    {
        TimeSpan penalty = TimeSpan.FromMinutes(10 * Bags.Count);
        return leaves + penalty <= Deadline;
    }
}

class Room
{
    private List<Locker> lockers = new List<Locker>();

    public TimeSpan Clock { get; private set; } = TimeSpan.Zero;

    public void AddLocker(Locker locker)
    {
        lockers.Add(locker);
    }

    public void Visit(Traveller traveller)
    {
        if (traveller.Arrival > Clock)
        {
            Clock = traveller.Arrival;
        }
        foreach (Locker locker in lockers)
        {
            if (traveller.Bags.Count == 0)
            {
                break;
            }
            Clock = Clock.Add(TimeSpan.FromMinutes(1));
            if (locker.IsTaken)
            {
                continue;
            }
            TryBags(traveller, locker);
        }
    }

    private void TryBags(Traveller traveller, Locker locker)
    {
        Box? chosen = null;
        foreach (Box bag in traveller.Bags)
        {
            Clock = Clock.Add(TimeSpan.FromMinutes(2));
            if (bag.FitsIn(locker.Size))
            {
                chosen = bag;
                break;
            }
        }
        if (chosen != null)
        {
            traveller.Bags.Remove(chosen);
            locker.IsTaken = true;
            Clock = Clock.Add(TimeSpan.FromMinutes(1));
        }
    }
}

class Program
{
    static int ReadNumber()
    {
        return int.Parse(Console.ReadLine()!);
    }

    static TimeSpan ReadTime()
    {
        string[] parts = Console.ReadLine()!.Split(' ');
        int hour = int.Parse(parts[0]);
        int minute = int.Parse(parts[1]);
        return new TimeSpan(hour, minute, 0);
    }

    static Box ReadBox()
    {
        string[] parts = Console.ReadLine()!.Split(' ');
        return new Box(int.Parse(parts[0]), int.Parse(parts[1]), int.Parse(parts[2]));
    }

    static Traveller ReadTraveller()
    {
        Traveller traveller = new Traveller();
        int bagCount = ReadNumber();
        traveller.Arrival = ReadTime();
        traveller.Deadline = ReadTime();
        for (int i = 0; i < bagCount; i++)
        {
            traveller.Bags.Add(ReadBox());
        }
        return traveller;
    }

    static void Main()
    {
        int cases = ReadNumber();
        for (int c = 0; c < cases; c++)
        {
            int lockerCount = ReadNumber();
            int travellerCount = ReadNumber();
            Room room = new Room();
            for (int i = 0; i < lockerCount; i++)
            {
                room.AddLocker(new Locker(ReadBox()));
            }
            List<Traveller> travellers = new List<Traveller>();
            for (int i = 0; i < travellerCount; i++)
            {
                travellers.Add(ReadTraveller());
            }
            travellers = travellers.OrderBy(t => t.Arrival).ToList();

            List<string> answers = new List<string>();
            foreach (Traveller traveller in travellers)
            {
                room.Visit(traveller);
                answers.Add(traveller.CatchesTrain(room.Clock) ? "JA" : "NEEN");
            }
            Console.WriteLine(string.Join(" ", answers));
        }
    }
}
