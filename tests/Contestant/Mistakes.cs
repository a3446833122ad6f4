namespace Contestant;

/// <summary>Model-written mistakes, each with the topic of the lines in which it lies.</summary>
public static class Mistakes
{
    private static readonly (string Topic, string Names)[] ByTopic =
    [
        ("reset", """
            lockers-not-reset clock-not-reset locker-list-grows traveller-list-grows first-lockers-reused
            answers-not-cleared full-count-not-reset both-not-reset
            """),
        ("lockers", """
            lockers-emptied never-marked-taken many-bags-a-locker marked-when-looked-at marks-bag-index
            freed-after-deadline marks-next-locker marks-equal-lockers shares-by-volume marks-first-equal-locker
            freed-when-late
            """),
        ("queue", """
            queue-in-input-order no-waiting sorts-by-deadline sorts-by-hour no-bags-always-ja ignores-idle-room
            clock-starts-at-zero sorts-by-minute sorts-as-text sorts-by-bag-count sorts-descending
            minute-between-travellers late-skips-room waits-for-deadline queue-does-not-build-up missed-train-frees-room
            no-bags-resets-clock one-bubble-pass bags-stay-behind-in-sort enters-a-minute-late no-bags-not-answered
            clock-starts-at-first-listed serves-last-waiting sorts-by-hour-plus-minute
            """),
        ("walk", """
            walks-on-empty-handed gives-up-when-late stops-at-misfit stops-at-taken restarts-for-each-bag
            resumes-after-previous smallest-locker-first walks-backwards skips-last-locker stores-one-bag
            skips-locker-after-storing walks-twice leaves-when-full starts-at-second-locker one-look-too-many
            leaves-when-nothing-will-fit largest-locker-first each-bag-walks-alone no-bags-looks-once
            """),
        ("tries", """
            last-bag-first tries-two-bags tries-first-bag-only largest-bag-first smallest-bag-first removes-first-bag
            removes-last-bag tries-on-after-storing misfit-is-dropped misfit-goes-to-back retries-stored-bags
            swap-removes removes-equal-bags try-index-not-reset stores-last-that-fits skips-last-of-several
            """),
        ("costs", """
            taken-lockers-free one-try-per-locker storing-is-free looking-is-free trying-costs-one failed-tries-free
            look-per-bag storing-costs-four taken-costs-three look-and-try-swapped only-storing-costs free-look-is-free
            storing-costs-two store-minute-always tries-at-taken-lockers each-turn-costs-a-try four-a-try
            stored-try-is-free
            """),
        ("fit", """
            no-rotation upright-only strict-fit fits-by-volume five-turns sorts-bag-only sorts-locker-only
            compares-as-tuples any-side-fits two-sides-only longest-side-only cyclic-turns sizes-sorted-as-text
            fits-by-sum two-swap-sort fit-reversed strict-on-one-side longest-against-shortest one-too-lenient
            sizes-compared-as-text sides-as-set
            """),
        ("verdict", """
            strict-deadline no-bag-penalty penalty-blocks-queue one-penalty penalty-of-five penalty-for-all-bags
            penalty-for-stored penalty-extends-deadline bag-left-is-neen compares-entering ignores-wait-in-verdict
            verdict-inverted penalty-accumulates minute-of-grace penalty-twice last-deadline-for-all penalty-of-one
            empty-hands-always-ja late-once-late-forever
            """),
        ("clock", """
            wraps-at-midnight hour-is-100 minutes-only compares-parts-apart carries-once hours-as-floats no-borrow
            twelve-hour-clock times-compared-as-text hour-plus-minute never-carries deadline-wraps compares-hours-only
            """),
        ("answer-order", "answers-in-input-order answers-reversed ja-first answers-by-deadline answers-permuted-twice"),
    ];

    public static IReadOnlyList<(string Name, string Topic)> All { get; } =
    [
        .. ByTopic.SelectMany(
            group => group.Names.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(name => (name, group.Topic))),
    ];
}
