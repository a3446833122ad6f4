// The words of the animated page.
/** @import { english } from "../English/EnglishPage.js" */

/** @type {(number: number) => string} */
const inDutch = (number) => number.toLocaleString("nl-BE");

/** @type {(number: number, one: string, many: string) => string} */
const countInDutch = (number, one, many) => `${inDutch(number)} ${number === 1 ? one : many}`;

/** @type {(bags: number) => string} */
const bagsInDutch = (bags) => countInDutch(bags, "tas", "tassen");

/** @type {typeof english} */
export const dutch = {
  name: "Nederlands",
  case: "Geval",
  back: "Terug",
  play: "Start",
  pause: "Pauze",
  forward: "Verder",
  follow: "Volg de ruimte",
  overview: "Reizigers, in volgorde van aankomst",
  zoom: "Zoom in op één",
  legend: { wait: "wacht", inside: "in de ruimte", penalty: "straftijd", deadline: "deadline" },
  keys: { back: "Pijltje naar links", play: "Spatiebalk", forward: "Pijltje naar rechts" },
  names: {
    language: "Taal",
    stage: "De ruimte met de lockers",
    queue: "De wachtrij",
    lockers: "Lockers",
    hand: "Tassen die over zijn",
    controls: "Bediening",
    speed: "Snelheid",
    time: "Tijd",
    steps: "Stappen",
  },

  summary: (lockers, travellers, ja) =>
    `${countInDutch(lockers, "locker", "lockers")}, ${countInDutch(travellers, "reiziger", "reizigers")}: ` +
    `${ja} JA, ${travellers - ja} NEEN`,
  caseSummary: (number, summary) => `Geval ${number}: ${summary}`,
  minutes: (minutes) => `${inDutch(minutes)} min`,

  roomIsEmpty: "De ruimte is leeg",
  entersAtOnce: (traveller, bags) => `Reiziger ${traveller} komt aan met ${bagsInDutch(bags)}, en gaat binnen`,
  entersAfter: (traveller, minutes) => `Reiziger ${traveller} gaat binnen na ${inDutch(minutes)} min wachten`,
  lockerTaken: (locker) => `Locker ${locker} is bezet`,
  lockersTaken: (first, last) => `Lockers ${first}-${last} zijn bezet`,
  lockerFree: (locker) => `Locker ${locker} is vrij`,
  bagDoesNotFit: (bag, sizes, locker) => `Tas ${bag} (${sizes}) past niet in locker ${locker}`,
  bagsDoNotFit: (bags, locker) => `${inDutch(bags)} tassen passen niet in locker ${locker}`,
  bagFits: (bag, sizes, locker) => `Tas ${bag} (${sizes}) past in locker ${locker}`,
  bagStored: (bag, sizes, locker) => `Tas ${bag} (${sizes}) gaat in locker ${locker}`,
  nothingStored: (first, last) => `Lockers ${first}-${last} zijn bezet of te klein`,
  leaves: (traveller, bags) =>
    bags === 0
      ? `Reiziger ${traveller} verlaat de ruimte zonder tassen`
      : `Reiziger ${traveller} verlaat de ruimte met ${bagsInDutch(bags)}`,

  goStraightIn: "De volgende reiziger kan meteen binnen.",
  penaltyRule: "Dat was de laatste locker. Elke tas die over is, geeft straftijd, alleen voor de eigenaar.",
  rules: {
    Waiting: "",
    Entering: "Reizigers gaan één voor één binnen, in volgorde van aankomst, en beginnen bij locker 1.",
    PassingTaken: "In een locker gaat één tas, en die blijft erin. Kijken kost toch tijd.",
    Looking: "Bij een vrije locker probeert de reiziger de tassen op volgorde.",
    Failing: "Een tas mag draaien, maar geen zijde mag langer zijn dan die van de locker.",
    Fitting: "Een tas mag in elke richting draaien. De eerste die past, gaat erin.",
    Storing: "Dan verder naar de volgende locker, tot alle tassen opgeborgen zijn of de rij eindigt.",
    PassingMany: "De reiziger bekijkt elke locker, en probeert bij elke vrije alle tassen.",
    Leaving: "Wie ten laatste op de deadline buiten is, haalt de trein.",
  },

  taken: "bezet",
  free: "vrij",
  noQueue: "Geen rij",
  nobodyInside: "Niemand binnen",
  owner: (traveller, bag) => `#${traveller}, tas ${bag}`,
  takenOf: (taken, all) => `${inDutch(taken)} van ${inDutch(all)} bezet`,
  waiting: (travellers) => `${travellers} in de rij`,
  nextAt: (time) => `volgende om ${time}`,
  inHand: (bags) => (bags === 0 ? "Geen tassen" : `Nog ${bagsInDutch(bags)}`),

  sides: ["hoogte", "breedte", "diepte"],
  tooLong: "te lang",
  leavesAt: "Buiten om",
  countsAs: "Telt als",
  deadline: "Deadline",
  goalOf: (traveller) => `Het doel van reiziger ${traveller}`,
  goal: (deadline) => `De tassen opbergen en ten laatste om ${deadline} buiten zijn: de deadline voor de trein.`,
  bagAsItIs: (bag, locker) => `Tas ${bag}, niet gedraaid, in locker ${locker}`,
  bagTurned: (bag, sizes, locker) => `Tas ${bag}, gedraaid tot ${sizes}, in locker ${locker}`,
  penaltyFor: (bags) => `Straftijd, ${bagsInDutch(bags)}`,
  catches: (traveller) => `Reiziger ${traveller} haalt de trein`,
  misses: (traveller) => `Reiziger ${traveller} mist de trein`,
  margin: (minutes) => {
    if (minutes === 0) return "precies op tijd";
    return minutes > 0 ? `${inDutch(minutes)} min over` : `${inDutch(-minutes)} min te laat`;
  },

  before: "eerder",
  terms: {
    Waiting: "",
    Entering: "",
    PassingTaken: "kijken",
    Looking: "kijken",
    Failing: "poging",
    Fitting: "poging",
    Storing: "opbergen",
    PassingMany: "aflopen",
    Leaving: "",
  },
  minutesSince: (time) => `Minuten in de ruimte, sinds ${time}`,
  makes: (time) => `geeft ${time}`,

  traveller: (traveller) => `Reiziger ${traveller}`,
  facts: (arrival, bags, deadline) => `Aankomst ${arrival}, ${bagsInDutch(bags)}, deadline ${deadline}`,
};
