using Lockers.Experiments;
using static Lockers.Experiments.ExperimentId;

namespace Lockers.Messages.English;

internal sealed class EnglishExperiments : IExperimentsMessages
{
    public string TrickyHint =>
        "These are random cases on the edge: exactly on time, one minute late, exact fits, no bags and midnight.";

    public string TypicalHint => "These are random cases with dozens of lockers.";

    public string LargestHint =>
        "This has 1,000 cases, 1,000 lockers, and 100 travellers with 100 bags each. Are your arrays long enough?";


    public ExperimentText Describe(ExperimentId experiment) => experiment switch
    {
        FirstCase or ByArrival => new(
            "Here the input does not list the travellers by arrival.",
            "Print the verdicts in order of arrival, not in input order."),
        NextCase or SeveralCases => new(
            "Here the input has more than one case.",
            "Start each case with empty lockers, new lists and a new clock."),
        InTime => new(
            "This is the simplest case: one traveller, with one bag that fits.",
            "The verdict is JA if the time of leaving plus the penalty is not after the deadline."),
        FirstArrival => new(
            "Here the only traveller arrives after 0:00.",
            "The first traveller of a case enters on arrival."),
        Hours => new(
            "Here the hour is not 0.",
            "Count in minutes: a time is hour x 60 + minute."),
        BagIsGone => new(
            "Here the only bag fits the first of many lockers.",
            "Remove a bag that is stored from the traveller's bags. With no bags left, the traveller leaves."),
        OneBag => new(
            "Here one bag fits the first locker.",
            "Looking at a locker takes 1 minute, trying a bag 2, and storing it 1."),
        TimeOfDay => new(
            "Here a simple visit happens at another time of day.",
            "Count in whole minutes: a time is hour x 60 + minute."),
        LeftOver => new(
            "Here the traveller leaves with a bag in hand.",
            "Each bag still in hand gives a penalty of 10 minutes."),
        FailedTry => new(
            "Here the bag does not fit.",
            "After the 1 minute of looking, a try takes 2 minutes, even when the bag does not fit."),
        OneTooLarge => new(
            "Here the bag is just too large.",
            "No side of a bag may be longer than that side of the locker."),
        MoreLeftOver => new(
            "Here the traveller leaves with several bags in hand.",
            "The penalty is 10 minutes for each bag in hand."),
        SpareLocker => new(
            "Here there are more lockers after the last bag is stored.",
            "A traveller who has no bags left leaves at once."),
        OneALocker => new(
            "Here one locker is large enough for several bags.",
            "A locker holds one bag. After storing it, the traveller goes to the next locker."),
        SomeLeftOver => new(
            "Here the traveller stores one bag and keeps another.",
            "The penalty counts only the bags that are still in hand."),
        TwoBags => new(
            "Here there is more than one bag to store.",
            "After storing a bag, the traveller goes on at the next locker and never goes back."),
        MisfitStays => new(
            "Here a bag does not fit one locker, but fits the next.",
            "A bag that does not fit stays in hand. At the next free locker, start again with the first bag."),
        NextLocker => new(
            "Here the bag fits only a later locker.",
            "A traveller passes the lockers one by one, from the first, until all bags are stored or the row ends."),
        LockerOrder => new(
            "Here a larger locker comes before a smaller one.",
            "A traveller passes the lockers in input order, and uses the first one where a bag fits."),
        EveryLocker => new(
            "Here the bag fits nowhere.",
            "A traveller who still has a bag passes every locker exactly once."),
        FurtherTry => new(
            "Here two bags are tried at one locker.",
            "Every bag that is tried takes 2 minutes."),
        SecondBag or OnlySecondFits => new(
            "Here the first bag does not fit, but a later one does.",
            "At each free locker, try the bags in hand in input order until one fits."),
        WhichBagLeaves => new(
            "Here one bag is stored and another is not.",
            "Remove the bag that was stored from the traveller's bags, and only that one."),
        FirstThatFits or OneOfThree => new(
            "Here several bags fit the same locker.",
            "Store the first bag that fits, and try no other bags at that locker."),
        HandOrder => new(
            "Here several bags stay in hand after one is stored.",
            "The bags in hand keep their input order."),
        EqualBags => new(
            "Here two bags have the same sizes.",
            "Bags with the same sizes are still different bags."),
        EveryBag => new(
            "Here several bags do not fit.",
            "At a free locker, every bag in hand is tried until one fits."),
        LongWalk => new(
            "Here there are more lockers or bags than in the simplest cases.",
            "A traveller walks on until all bags are stored or the row ends."),
        EqualSides => new(
            "Here a side of the bag is exactly as long as that of the locker.",
            "Equal sides fit: compare with <=, not with <."),
        Turning => new(
            "Here the bag may have to be turned.",
            "A bag may be turned any way: sort the sizes of bag and locker, then compare them one by one."),
        TooLong => new(
            "Here the bag or the locker is not a cube.",
            "Sort the sizes of bag and locker. The bag fits if none of its three sizes is larger than the locker's."),
        Digits => new(
            "Here a size has more than one digit.",
            "Sort and compare sizes as numbers, not as text."),
        TurnedAndExact => new(
            "Here the bag fits exactly, perhaps after turning.",
            "A turned bag also fits if its sides are equal to the locker's."),
        InOrder => new(
            "Here two travellers are listed by arrival.",
            "The traveller who arrives first enters first."),
        AsTheyEnter => new(
            "Here the input already lists the travellers by arrival.",
            "The first word is for the traveller who arrives first, and so on."),
        IdleRoom => new(
            "Here someone arrives when the room is empty again.",
            "A traveller enters on arrival, or when the previous one leaves if that is later."),
        OwnDeadline => new(
            "Here one traveller is too late and another is not.",
            "Each verdict depends only on that traveller's own time and deadline."),
        Unsorted => new(
            "Here the input does not list the travellers by arrival.",
            "Sort the travellers: they enter in order of arrival."),
        OwnBags => new(
            "Here the travellers have different bags.",
            "Sort the travellers only by arrival, and keep each one's own bags and deadline with them."),
        StaysTaken => new(
            "Here an earlier traveller has used the only locker.",
            "A locker with a bag in it stays taken for the rest of the case. All other lockers stay free."),
        FromTheFirst => new(
            "Here an earlier traveller passed a locker without using it.",
            "Every traveller starts at the first locker."),
        PastATakenOne => new(
            "Here a taken locker comes before a free one.",
            "A traveller looks at a taken locker and then walks on."),
        TakenLocker => new(
            "Here a traveller passes a taken locker.",
            "A taken locker costs 1 minute, and no bag is tried there."),
        FullRoom => new(
            "Here there is no free locker for the bag.",
            "A traveller who still has a bag looks at every locker, even if all are taken."),
        EqualLockers => new(
            "Here two lockers have the same sizes.",
            "Lockers with the same sizes are still different lockers."),
        OwnPenalty => new(
            "Here an earlier traveller left with a bag in hand.",
            "The penalty counts only a traveller's own bags."),
        TakenWithBags => new(
            "Here a traveller with several bags passes a taken locker.",
            "A taken locker costs 1 minute in total, even with several bags."),
        WhateverTheDeadline => new(
            "Here the traveller who arrives later has the earlier deadline.",
            "Travellers enter in order of arrival, not by deadline."),
        NotByDeadline => new(
            "Here the traveller who arrives later has the earlier deadline.",
            "Print the verdicts in order of arrival, not by deadline."),
        Waiting => new(
            "Here someone must wait for the room.",
            "Only one traveller is inside at a time. The next one enters in the minute the previous one leaves."),
        LongQueue => new(
            "Here three travellers use the room one after another.",
            "They enter in order of arrival, and each one waits for all those before them."),
        PenaltyDelaysNobody => new(
            "Here someone waits behind a traveller who leaves with a bag in hand.",
            "The penalty delays nobody else: the next traveller enters as soon as the previous one leaves."),
        NeverGivesUp => new(
            "Here a deadline passes while the traveller is in the room, and someone else is waiting.",
            "Nobody gives up, not even when they will miss the train."),
        AlreadyLate => new(
            "Here someone waits behind a traveller who will miss the train.",
            "A traveller who is too late still uses the room, and the next one waits for them."),
        LateOwner => new(
            "Here a traveller stores a bag and misses the train.",
            "A locker is never emptied."),
        NoBags => new(
            "Here a traveller has no bags.",
            "A traveller without bags also waits for the room, leaves in the minute of entering, and gets a verdict."),
        AcrossTheHour => new(
            "Here the hour changes during the visit.",
            "Count in minutes: a time is hour x 60 + minute."),
        DistantDeadline or WholeHours => new(
            "Here the deadline is in a later hour.",
            "Compare whole times in minutes, not hours and minutes separately."),
        OtherHours => new(
            "Here the order of arrival depends on both the hour and the minute.",
            "Sort the travellers by hour x 60 + minute, as a number."),
        PenaltyAcrossTheHour => new(
            "Here the penalty reaches into another hour.",
            "Count in minutes: the deadline minus the penalty can be in an earlier hour, or before 0:00."),
        Midnight => new(
            "Here the visit is close to midnight.",
            "The clock does not start again at midnight: after 23:59 comes 24:00, which is after every deadline."),
        HoursInTheRoom => new(
            "Here a visit or a penalty takes hours.",
            "Count in minutes: any number of hours can pass."),
        QueuePastMidnight => new(
            "Here the queue goes on past midnight.",
            "Everyone who is still waiting at midnight misses the train."),
    };
}
