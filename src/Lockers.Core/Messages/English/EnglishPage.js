// The words of the animated page. They are JavaScript since the page works without the library.

/** @type {(number: number) => string} */
const inEnglish = (number) => number.toLocaleString("en");

/** @type {(number: number, noun: string) => string} */
const countInEnglish = (number, noun) => `${inEnglish(number)} ${noun}${number === 1 ? "" : "s"}`;

export const english = {
  name: "English",
  case: "Case",
  back: "Back",
  play: "Play",
  pause: "Pause",
  forward: "Next",
  follow: "Follow the room",
  overview: "Travellers, in order of arrival",
  zoom: "Zoom in on one",
  legend: { wait: "waiting", inside: "in the room", penalty: "penalty", deadline: "deadline" },
  keys: { back: "Left arrow", play: "Space", forward: "Right arrow" },
  names: {
    language: "Language",
    stage: "The locker room",
    queue: "The queue",
    lockers: "Lockers",
    hand: "Bags in hand",
    controls: "Controls",
    speed: "Speed",
    time: "Time",
    steps: "Steps",
  },

  /** @type {(lockers: number, travellers: number, ja: number) => string} */
  summary: (lockers, travellers, ja) =>
    `${countInEnglish(lockers, "locker")}, ${countInEnglish(travellers, "traveller")}: ${ja} JA, ${travellers - ja} NEEN`,
  /** @type {(number: number, summary: string) => string} */
  caseSummary: (number, summary) => `Case ${number}: ${summary}`,
  /** @type {(minutes: number) => string} */
  minutes: (minutes) => `${inEnglish(minutes)} min`,

  // What happens in a frame.
  roomIsEmpty: "The room is empty",
  /** @type {(traveller: number, bags: number) => string} */
  entersAtOnce: (traveller, bags) => `Traveller ${traveller} arrives with ${countInEnglish(bags, "bag")}, and enters`,
  /** @type {(traveller: number, minutes: number) => string} */
  entersAfter: (traveller, minutes) => `Traveller ${traveller} enters after waiting ${inEnglish(minutes)} min`,
  /** @type {(locker: number) => string} */
  lockerTaken: (locker) => `Locker ${locker} is taken`,
  /** @type {(first: number, last: number) => string} */
  lockersTaken: (first, last) => `Lockers ${first}-${last} are taken`,
  /** @type {(locker: number) => string} */
  lockerFree: (locker) => `Locker ${locker} is free`,
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagDoesNotFit: (bag, sizes, locker) => `Bag ${bag} (${sizes}) does not fit locker ${locker}`,
  /** @type {(bags: number, locker: number) => string} */
  bagsDoNotFit: (bags, locker) => `${inEnglish(bags)} bags do not fit locker ${locker}`,
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagFits: (bag, sizes, locker) => `Bag ${bag} (${sizes}) fits locker ${locker}`,
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagStored: (bag, sizes, locker) => `Bag ${bag} (${sizes}) is stored in locker ${locker}`,
  /** @type {(first: number, last: number) => string} */
  nothingStored: (first, last) => `Lockers ${first}-${last} are taken or too small`,
  /** @type {(traveller: number, bags: number) => string} */
  leaves: (traveller, bags) =>
    bags === 0
      ? `Traveller ${traveller} leaves without bags`
      : `Traveller ${traveller} leaves with ${countInEnglish(bags, "bag")} in hand`,

  // The rule behind it.
  goStraightIn: "The next traveller can go straight in.",
  penaltyRule: "No lockers are left. Each bag in hand costs a penalty, for its owner only.",
  rules: {
    Waiting: "",
    Entering: "One traveller is inside at a time, in order of arrival, and starts at locker 1.",
    PassingTaken: "A locker holds one bag and is never emptied. Looking at it still takes time.",
    Looking: "At a free locker, the bags in hand are tried in order.",
    Failing: "A bag may be turned any way, but no side may be longer than the locker's.",
    Fitting: "A bag may be turned any way. The first one that fits goes in.",
    Storing: "Then on to the next locker, until all bags are stored or the row ends.",
    PassingMany: "Every locker is looked at, and at each free one every bag is tried.",
    Leaving: "A traveller who is out by the deadline catches the train.",
  },

  // The room.
  taken: "taken",
  free: "free",
  noQueue: "No queue",
  nobodyInside: "Nobody inside",
  /** @type {(traveller: number, bag: number) => string} */
  owner: (traveller, bag) => `#${traveller}, bag ${bag}`,
  /** @type {(taken: number, all: number) => string} */
  takenOf: (taken, all) => `${inEnglish(taken)} of ${inEnglish(all)} taken`,
  /** @type {(travellers: number) => string} */
  waiting: (travellers) => `${travellers} waiting`,
  /** @type {(time: string) => string} */
  nextAt: (time) => `next at ${time}`,
  /** @type {(bags: number) => string} */
  inHand: (bags) => (bags === 0 ? "No bags" : `${countInEnglish(bags, "bag")} in hand`),

  // The closer look.
  sides: ["height", "width", "depth"],
  tooLong: "too long",
  leavesAt: "Leaves at",
  countsAs: "Counts as",
  deadline: "Deadline",
  /** @type {(traveller: number) => string} */
  goalOf: (traveller) => `Traveller ${traveller}'s goal`,
  /** @type {(deadline: string) => string} */
  goal: (deadline) => `Store the bags and be out by ${deadline}, the deadline for the train.`,
  /** @type {(bag: number, locker: number) => string} */
  bagAsItIs: (bag, locker) => `Bag ${bag}, as it is, in locker ${locker}`,
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagTurned: (bag, sizes, locker) => `Bag ${bag}, turned to ${sizes}, in locker ${locker}`,
  /** @type {(bags: number) => string} */
  penaltyFor: (bags) => `Penalty for ${countInEnglish(bags, "bag")}`,
  /** @type {(traveller: number) => string} */
  catches: (traveller) => `Traveller ${traveller} catches the train`,
  /** @type {(traveller: number) => string} */
  misses: (traveller) => `Traveller ${traveller} misses the train`,
  /** @type {(minutes: number) => string} */
  margin: (minutes) => {
    if (minutes === 0) return "exactly on time";
    return minutes > 0 ? `${inEnglish(minutes)} min to spare` : `${inEnglish(-minutes)} min late`;
  },

  // The minutes adding up.
  before: "before",
  terms: {
    Waiting: "",
    Entering: "",
    PassingTaken: "look",
    Looking: "look",
    Failing: "try",
    Fitting: "try",
    Storing: "store",
    PassingMany: "walk",
    Leaving: "",
  },
  /** @type {(time: string) => string} */
  minutesSince: (time) => `Minutes in the room, since ${time}`,
  /** @type {(time: string) => string} */
  makes: (time) => `makes ${time}`,

  // The story.
  /** @type {(traveller: number) => string} */
  traveller: (traveller) => `Traveller ${traveller}`,
  /** @type {(arrival: string, bags: number, deadline: string) => string} */
  facts: (arrival, bags, deadline) => `Arrives ${arrival}, ${countInEnglish(bags, "bag")}, deadline ${deadline}`,
};
