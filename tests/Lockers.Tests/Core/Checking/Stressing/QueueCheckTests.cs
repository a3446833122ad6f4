using Contestant;
using Lockers.Checking;

namespace Lockers.Tests;

public class QueueCheckTests
{
    [Theory]
    [InlineData("skips-last-locker", "no-waiting", "Here someone must wait for the room.")]
    [InlineData("skips-last-locker", "ignores-idle-room", "Here someone arrives when the room is empty again.")]
    [InlineData("never-marked-taken", "no-waiting", "Here someone must wait for the room.")]
    public void A_mistake_in_the_visit_does_not_hide_one_in_the_queue(string inTheVisit, string inTheQueue, string says)
    {
        var findings = Stress.Run(input => new Naive(inTheVisit, inTheQueue).Answer(input)).Findings;
        Assert.Equal((2, "queue", says), (findings.Count, findings[^1].Topic, findings[^1].Message));
        Assert.NotEqual(findings[^1].Expected, new Naive(inTheVisit, inTheQueue).Answer(findings[^1].Input));
    }

    [Fact]
    public void No_mistake_outside_the_queue_is_taken_for_one_in_it()
    {
        var accused = Mistakes.All.Where(mistake => mistake.Topic is not ("queue" or "reset"))
            .Select(mistake => mistake.Name)
            .Where(name => QueueCheck.Of(input => ProgramRun.Of(new Naive(name).Answer, input)) is not null);

        // That one is about waiting all the same, and is not counted twice.
        Assert.Equal(["ignores-wait-in-verdict"], accused);
        Assert.Single(Stress.Run(input => new Naive("ignores-wait-in-verdict").Answer(input)).Findings);
    }
}
