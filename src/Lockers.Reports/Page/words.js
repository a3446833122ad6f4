// The words of the animated page. They are JavaScript since the page works without the library.
import { countInDutch, countInEnglish, inDutch, inEnglish, text } from "./language.js";

export const say = {
  // By the id of their element.
  texts: {
    "case-label": () => text({ english: "Case", dutch: "Geval" }),
    back: () => text({ english: "Back", dutch: "Terug" }),
    forward: () => text({ english: "Next", dutch: "Verder" }),
    follow: () => text({ english: "Follow the room", dutch: "Volg de ruimte" }),
    overview: () => text({ english: "Travellers, in order of arrival", dutch: "Reizigers, in volgorde van aankomst" }),
    "zoom-label": () => text({ english: "Zoom in on one", dutch: "Zoom in op één reiziger" }),
    "key-wait": () => text({ english: "waiting", dutch: "wacht" }),
    "key-inside": () => text({ english: "in the room", dutch: "in de ruimte" }),
    "key-penalty": () => text({ english: "penalty", dutch: "straftijd" }),
    "key-deadline": () => text({ english: "deadline", dutch: "deadline" }),
  },
  keys: {
    back: () => text({ english: "Left arrow", dutch: "Pijltje naar links" }),
    play: () => text({ english: "Space", dutch: "Spatiebalk" }),
    forward: () => text({ english: "Right arrow", dutch: "Pijltje naar rechts" }),
  },
  names: {
    language: () => text({ english: "Language", dutch: "Taal" }),
    stage: () => text({ english: "The locker room", dutch: "De ruimte met de lockers" }),
    queue: () => text({ english: "The queue", dutch: "De wachtrij" }),
    lockers: () => text({ english: "Lockers", dutch: "Lockers" }),
    hand: () => text({ english: "Bags in hand", dutch: "Tassen die over zijn" }),
    controls: () => text({ english: "Controls", dutch: "Bediening" }),
    speed: () => text({ english: "Speed", dutch: "Snelheid" }),
    time: () => text({ english: "Time", dutch: "Tijd" }),
    steps: () => text({ english: "Steps", dutch: "Stappen" }),
  },

  play: () => text({ english: "Play", dutch: "Start" }),
  pause: () => text({ english: "Pause", dutch: "Pauze" }),
  /** @type {(lockers: number, travellers: number, ja: number) => string} */
  summary: (lockers, travellers, ja) =>
    text({
      english: `${countInEnglish(lockers, "locker")}, ${countInEnglish(travellers, "traveller")}: ${ja} JA, ${travellers - ja} NEEN`,
      dutch:
        `${countInDutch(lockers, "locker", "lockers")}, ${countInDutch(travellers, "reiziger", "reizigers")}: ` +
        `${ja} JA, ${travellers - ja} NEEN`,
    }),
  /** @type {(number: number, summary: string) => string} */
  caseSummary: (number, summary) =>
    text({
      english: `Case ${number}: ${summary}`,
      dutch: `Geval ${number}: ${summary}`,
    }),
  /** @type {(minutes: number) => string} */
  minutes: (minutes) =>
    text({
      english: `${inEnglish(minutes)} min`,
      dutch: `${inDutch(minutes)} min`,
    }),

  // What happens in a frame.
  roomIsEmpty: () => text({ english: "The room is empty", dutch: "De ruimte is leeg" }),
  /** @type {(traveller: number, bags: number) => string} */
  entersAtOnce: (traveller, bags) =>
    text({
      english: `Traveller ${traveller} arrives with ${countInEnglish(bags, "bag")}, and enters`,
      dutch: `Reiziger ${traveller} komt aan met ${countInDutch(bags, "tas", "tassen")}, en gaat binnen`,
    }),
  /** @type {(traveller: number, minutes: number) => string} */
  entersAfter: (traveller, minutes) =>
    text({
      english: `Traveller ${traveller} enters after waiting ${inEnglish(minutes)} min`,
      dutch: `Reiziger ${traveller} gaat binnen na ${inDutch(minutes)} min wachten`,
    }),
  /** @type {(locker: number) => string} */
  lockerTaken: (locker) =>
    text({
      english: `Locker ${locker} is taken`,
      dutch: `Locker ${locker} is bezet`,
    }),
  /** @type {(first: number, last: number) => string} */
  lockersTaken: (first, last) =>
    text({
      english: `Lockers ${first}-${last} are taken`,
      dutch: `Lockers ${first}-${last} zijn bezet`,
    }),
  /** @type {(locker: number) => string} */
  lockerFree: (locker) =>
    text({
      english: `Locker ${locker} is free`,
      dutch: `Locker ${locker} is vrij`,
    }),
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagDoesNotFit: (bag, sizes, locker) =>
    text({
      english: `Bag ${bag} (${sizes}) does not fit locker ${locker}`,
      dutch: `Tas ${bag} (${sizes}) past niet in locker ${locker}`,
    }),
  /** @type {(bags: number, locker: number) => string} */
  bagsDoNotFit: (bags, locker) =>
    text({
      english: `${inEnglish(bags)} bags do not fit locker ${locker}`,
      dutch: `${inDutch(bags)} tassen passen niet in locker ${locker}`,
    }),
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagFits: (bag, sizes, locker) =>
    text({
      english: `Bag ${bag} (${sizes}) fits locker ${locker}`,
      dutch: `Tas ${bag} (${sizes}) past in locker ${locker}`,
    }),
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagStored: (bag, sizes, locker) =>
    text({
      english: `Bag ${bag} (${sizes}) is stored in locker ${locker}`,
      dutch: `Tas ${bag} (${sizes}) gaat in locker ${locker}`,
    }),
  /** @type {(first: number, last: number) => string} */
  nothingStored: (first, last) =>
    text({
      english: `Lockers ${first}-${last} are taken or too small`,
      dutch: `Lockers ${first}-${last} zijn bezet of te klein`,
    }),
  /** @type {(traveller: number, bags: number) => string} */
  leaves: (traveller, bags) =>
    text({
      english:
        bags === 0
          ? `Traveller ${traveller} leaves without bags`
          : `Traveller ${traveller} leaves with ${countInEnglish(bags, "bag")} in hand`,
      dutch:
        bags === 0
          ? `Reiziger ${traveller} verlaat de ruimte zonder tassen`
          : `Reiziger ${traveller} verlaat de ruimte met ${countInDutch(bags, "tas", "tassen")}`,
    }),

  // The rule behind it.
  goStraightIn: () =>
    text({
      english: "The next traveller can go straight in.",
      dutch: "De volgende reiziger kan meteen binnen.",
    }),
  penaltyRule: () =>
    text({
      english: "No lockers are left. Each bag in hand costs a penalty, for its owner only.",
      dutch: "Dat was de laatste locker. Elke tas die over is, geeft straftijd, alleen voor de eigenaar.",
    }),
  rules: {
    Waiting: () => "",
    Entering: () =>
      text({
        english: "One traveller is inside at a time, in order of arrival, and starts at locker 1.",
        dutch: "Reizigers gaan één voor één binnen, in volgorde van aankomst, en beginnen bij locker 1.",
      }),
    PassingTaken: () =>
      text({
        english: "A locker holds one bag and is never emptied. Looking at it still takes time.",
        dutch: "In een locker gaat één tas, en die blijft erin. Kijken kost toch tijd.",
      }),
    Looking: () =>
      text({
        english: "At a free locker, the bags in hand are tried in order.",
        dutch: "Bij een vrije locker probeert de reiziger de tassen op volgorde.",
      }),
    Failing: () =>
      text({
        english: "A bag may be turned any way, but no side may be longer than the locker's.",
        dutch: "Een tas mag draaien, maar geen zijde mag langer zijn dan die van de locker.",
      }),
    Fitting: () =>
      text({
        english: "A bag may be turned any way. The first one that fits goes in.",
        dutch: "Een tas mag in elke richting draaien. De eerste die past, gaat erin.",
      }),
    Storing: () =>
      text({
        english: "Then on to the next locker, until all bags are stored or the row ends.",
        dutch: "Dan verder naar de volgende locker, tot alle tassen opgeborgen zijn of de rij eindigt.",
      }),
    PassingMany: () =>
      text({
        english: "Every locker is looked at, and at each free one every bag is tried.",
        dutch: "De reiziger bekijkt elke locker, en probeert bij elke vrije locker alle tassen.",
      }),
    Leaving: () =>
      text({
        english: "A traveller who is out by the deadline catches the train.",
        dutch: "Wie ten laatste op de deadline buiten is, haalt de trein.",
      }),
  },

  // The room.
  taken: () => text({ english: "taken", dutch: "bezet" }),
  free: () => text({ english: "free", dutch: "vrij" }),
  noQueue: () => text({ english: "No queue", dutch: "Geen wachtrij" }),
  nobodyInside: () => text({ english: "Nobody inside", dutch: "Niemand binnen" }),
  /** @type {(traveller: number, bag: number) => string} */
  owner: (traveller, bag) =>
    text({
      english: `#${traveller}, bag ${bag}`,
      dutch: `#${traveller}, tas ${bag}`,
    }),
  /** @type {(taken: number, all: number) => string} */
  takenOf: (taken, all) =>
    text({
      english: `${inEnglish(taken)} of ${inEnglish(all)} taken`,
      dutch: `${inDutch(taken)} van ${inDutch(all)} bezet`,
    }),
  /** @type {(travellers: number) => string} */
  waiting: (travellers) => text({ english: `${travellers} waiting`, dutch: `${travellers} in de rij` }),
  /** @type {(time: string) => string} */
  nextAt: (time) => text({ english: `next at ${time}`, dutch: `volgende om ${time}` }),
  /** @type {(bags: number) => string} */
  inHand: (bags) =>
    text({
      english: bags === 0 ? "No bags" : `${countInEnglish(bags, "bag")} in hand`,
      dutch: bags === 0 ? "Geen tassen" : `Nog ${countInDutch(bags, "tas", "tassen")}`,
    }),

  // The closer look.
  sides: () => [
    text({ english: "height", dutch: "hoogte" }),
    text({ english: "width", dutch: "breedte" }),
    text({ english: "depth", dutch: "diepte" }),
  ],
  tooLong: () => text({ english: "too long", dutch: "te lang" }),
  leavesAt: () => text({ english: "Leaves at", dutch: "Buiten om" }),
  countsAs: () => text({ english: "Counts as", dutch: "Telt als" }),
  deadline: () => text({ english: "Deadline", dutch: "Deadline" }),
  /** @type {(traveller: number) => string} */
  goalOf: (traveller) =>
    text({
      english: `Traveller ${traveller}'s goal`,
      dutch: `Het doel van reiziger ${traveller}`,
    }),
  /** @type {(deadline: string) => string} */
  goal: (deadline) =>
    text({
      english: `Store the bags and be out by ${deadline}, the deadline for the train.`,
      dutch: `De tassen opbergen en ten laatste om ${deadline} buiten zijn: de deadline voor de trein.`,
    }),
  /** @type {(bag: number, locker: number) => string} */
  bagAsItIs: (bag, locker) =>
    text({
      english: `Bag ${bag}, as it is, in locker ${locker}`,
      dutch: `Tas ${bag}, niet gedraaid, in locker ${locker}`,
    }),
  /** @type {(bag: number, sizes: string, locker: number) => string} */
  bagTurned: (bag, sizes, locker) =>
    text({
      english: `Bag ${bag}, turned to ${sizes}, in locker ${locker}`,
      dutch: `Tas ${bag}, gedraaid tot ${sizes}, in locker ${locker}`,
    }),
  /** @type {(bags: number) => string} */
  penaltyFor: (bags) =>
    text({
      english: `Penalty for ${countInEnglish(bags, "bag")}`,
      dutch: `Straftijd, ${countInDutch(bags, "tas", "tassen")}`,
    }),
  /** @type {(traveller: number) => string} */
  catches: (traveller) =>
    text({
      english: `Traveller ${traveller} catches the train`,
      dutch: `Reiziger ${traveller} haalt de trein`,
    }),
  /** @type {(traveller: number) => string} */
  misses: (traveller) =>
    text({
      english: `Traveller ${traveller} misses the train`,
      dutch: `Reiziger ${traveller} mist de trein`,
    }),
  /** @type {(minutes: number) => string} */
  margin: (minutes) => {
    if (minutes === 0) return text({ english: "exactly on time", dutch: "precies op tijd" });
    if (minutes > 0)
      return text({
        english: `${inEnglish(minutes)} min to spare`,
        dutch: `${inDutch(minutes)} min over`,
      });
    return text({
      english: `${inEnglish(-minutes)} min late`,
      dutch: `${inDutch(-minutes)} min te laat`,
    });
  },

  // The minutes adding up.
  before: () => text({ english: "before", dutch: "eerder" }),
  terms: {
    Waiting: () => "",
    Entering: () => "",
    PassingTaken: () => text({ english: "look", dutch: "kijken" }),
    Looking: () => text({ english: "look", dutch: "kijken" }),
    Failing: () => text({ english: "try", dutch: "poging" }),
    Fitting: () => text({ english: "try", dutch: "poging" }),
    Storing: () => text({ english: "store", dutch: "opbergen" }),
    PassingMany: () => text({ english: "walk", dutch: "aflopen" }),
    Leaving: () => "",
  },
  /** @type {(time: string) => string} */
  minutesSince: (time) =>
    text({
      english: `Minutes in the room, since ${time}`,
      dutch: `Minuten in de ruimte, sinds ${time}`,
    }),
  /** @type {(time: string) => string} */
  makes: (time) => text({ english: `makes ${time}`, dutch: `geeft ${time}` }),

  // The story.
  /** @type {(traveller: number) => string} */
  traveller: (traveller) => text({ english: `Traveller ${traveller}`, dutch: `Reiziger ${traveller}` }),
  /** @type {(arrival: string, bags: number, deadline: string) => string} */
  facts: (arrival, bags, deadline) =>
    text({
      english: `Arrives ${arrival}, ${countInEnglish(bags, "bag")}, deadline ${deadline}`,
      dutch: `Aankomst ${arrival}, ${countInDutch(bags, "tas", "tassen")}, deadline ${deadline}`,
    }),
};
