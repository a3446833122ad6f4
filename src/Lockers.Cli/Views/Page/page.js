"use strict";
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const slider = byId("time");
const DAY = 24 * 60;
let shown, chosen, start, end, events;

// Strings become text nodes, so nothing in the data is ever read as markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function clock(minutes) {
  const day = Math.floor(minutes / DAY), minute = minutes % DAY;
  return `${Math.floor(minute / 60)}:${String(minute % 60).padStart(2, "0")}${day ? ` +${day}d` : ""}`;
}

const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const word = traveller => traveller.catchesTrain ? "JA" : "NEEN";
// "17 > 5" and "(2 min)" each stay on one line.
const phrase = line => line.text.trim().replace(/ (?=>|min\))|(?<=>) /g, "\u00a0");
// Clamped, because a browser cannot lay out a bar that is thousands of screens long.
const percent = minute => Math.max(-5, Math.min(105, (minute - start) / (end - start) * 100));

function showCase(index) {
  shown = data.cases[index];
  const { travellers, lockers } = shown;
  const caught = travellers.filter(t => t.catchesTrain).length;
  byId("summary").textContent = `${data.cases.length > 1 ? "" : `Case ${shown.case}: `}`
    + `${count(lockers.length, "locker")}, ${count(travellers.length, "traveller")}: `
    + `${caught} JA, ${travellers.length - caught} NEEN`;
  byId("lockers").replaceChildren(...lockers.map((size, i) =>
    element("li", "", element("b", "", `${i + 1}`), element("span", "", size), element("span", "", "free"))));
  byId("timeline").replaceChildren(...travellers.map(row));
  events = [...new Set(travellers.flatMap(t => [t.arrival, ...t.story.map(line => line.at)]))].sort((a, b) => a - b);
  const asked = travellers.find(t => t.traveller === data.chosen);
  choose(asked ?? travellers.find(t => !t.catchesTrain) ?? travellers[0], (asked ?? travellers.at(-1)).left);
}

function row(traveller) {
  const margin = traveller.margin > 0 ? `+${traveller.margin}` : `${traveller.margin}`;
  const verdict = element("b", traveller.catchesTrain ? "yes" : "no", word(traveller));
  const button = element("button", "traveller",
    element("span", "", `#${traveller.traveller}`),
    element("span", "track"),
    element("span", "verdict", verdict, " ", element("small", "", Math.abs(traveller.margin) < 1e4 ? margin : "")));
  button.title = `${traveller.heading}; ${traveller.closing.join("; ")}`;
  button.setAttribute("aria-label", button.title);
  button.onclick = () => choose(traveller, traveller.left);
  return button;
}

function choose(traveller, minute) {
  chosen = traveller;
  byId("heading").textContent = traveller.heading;
  byId("closing").textContent = traveller.closing.join("\n");
  byId("steps").replaceChildren(...traveller.story.map(line => element("li", "",
    element("time", "", clock(line.at)), element("span", line.text.startsWith(" ") ? "bag" : "", phrase(line)))));
  drawTimeline();
  reveal(byId("timeline").children[shown.travellers.indexOf(traveller)]);
  showTime(minute);
}

function drawTimeline() {
  const framed = byId("zoom").checked ? [chosen] : shown.travellers;
  const first = Math.min(...framed.map(t => Math.min(t.arrival, t.deadline)));
  const last = Math.max(...framed.map(t => Math.max(t.left + t.penalty, t.deadline)));
  const air = Math.ceil((last - first + 1) / 50);
  [start, end] = [Math.max(0, first - air), last + air];
  Object.assign(slider, { min: start, max: end });
  document.body.style.setProperty("--clock", `${Math.max(5, clock(end).length + 1)}ch`);

  shown.travellers.forEach((t, i) => {
    const button = byId("timeline").children[i];
    button.setAttribute("aria-pressed", t === chosen);
    const spans = [["wait", t.arrival, t.entered], ["inside", t.entered, t.left], ["penalty", t.left, t.left + t.penalty]];
    // A visit without bags takes no time, and still gets its mark.
    const bars = spans.filter(([kind, from, to]) => to > from || kind === "inside").map(span => placed("i", ...span));
    button.children[1].replaceChildren(...bars, placed("i", "deadline", t.deadline));
  });
  drawAxis();
}

function placed(tag, className, from, to) {
  const made = element(tag, className);
  made.style.left = `${percent(from)}%`;
  if (to !== undefined) made.style.width = `${percent(to) - percent(from)}%`;
  return made;
}

function drawAxis() {
  const scale = element("div", "");
  byId("axis").replaceChildren(scale);
  const rough = (end - start) / Math.max(2, scale.clientWidth / (end < DAY ? 60 : 90));
  const days = [1, 2, 5, 10].map(step => step * DAY * 10 ** Math.floor(Math.log10(Math.max(1, rough / DAY))));
  const step = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, ...days].find(minutes => minutes >= rough);
  for (let minute = Math.ceil(start / step) * step; minute <= end; minute += step) {
    scale.append(placed("span", "", minute));
    scale.lastChild.append(step >= DAY && minute > 0 ? `+${minute / DAY}d` : clock(minute));
  }
}

function showTime(minute) {
  slider.value = minute;
  const now = slider.valueAsNumber;
  byId("clock").textContent = clock(now);
  slider.setAttribute("aria-valuetext", clock(now));
  byId("timeline").style.setProperty("--now", `${percent(now)}%`);

  const inside = shown.travellers.find(t => t.entered <= now && now < t.left);
  const doing = inside?.story.findLast(line => line.at <= now);
  const waiting = shown.travellers.filter(t => t.arrival <= now && now < t.entered).map(t => `#${t.traveller}`);
  byId("room").textContent = inside ? `In the room: #${inside.traveller}, ${phrase(doing)}.` : "The room is empty.";
  byId("queue").textContent = waiting.length === 0 ? "Nobody is waiting."
    : `Waiting: ${waiting.slice(0, 8).join(", ")}${waiting.length > 8 ? ` and ${waiting.length - 8} more` : ""}.`;
  drawLockers(now, doing);

  const current = chosen.story.findLastIndex(line => line.at <= now);
  byId("steps").querySelector("[aria-current]")?.removeAttribute("aria-current");
  byId("steps").children[current]?.setAttribute("aria-current", "step");
  if (now < chosen.left) reveal(byId("steps").children[current]);
}

function drawLockers(now, doing) {
  const owners = new Map(shown.travellers.flatMap(t =>
    t.stored.filter((_, i) => t.filled[i].at <= now).map(({ bag, locker }) => [locker, [t, bag]])));
  [...byId("lockers").children].forEach((tile, i) => {
    const [owner, bag] = owners.get(i + 1) ?? [];
    const here = doing && doing.from <= i + 1 && i + 1 <= doing.to;
    const text = owner ? `#${owner.traveller}, bag ${bag}` : "free";
    tile.className = [owner && "taken", owner === chosen && "own", here && "here"].filter(Boolean).join(" ");
    if (tile.lastChild.textContent !== text) tile.lastChild.textContent = text;
  });
  if (doing) reveal(byId("lockers").children[doing.to - 1]);
}

// Scrolls the item's own list only; scrollIntoView would move the page under the slider.
function reveal(item) {
  const list = item?.parentElement;
  if (!list) return;
  const lowest = item.offsetTop + item.offsetHeight - list.clientHeight;
  list.scrollTop = Math.max(lowest + 4, Math.min(list.scrollTop, item.offsetTop - 4));
}

document.title = `Lockers: ${data.name}`;
byId("name").textContent = data.name;
byId("picker").hidden = data.cases.length === 1;
data.cases.forEach((each, i) => byId("case").add(new Option(each.case, i)));
byId("case").onchange = event => showCase(event.target.value);
byId("zoom").onchange = () => choose(chosen, slider.valueAsNumber);
byId("back").onclick = () => showTime(events.findLast(minute => minute < slider.valueAsNumber) ?? start);
byId("forward").onclick = () => showTime(events.find(minute => minute > slider.valueAsNumber) ?? end);
slider.oninput = () => showTime(slider.valueAsNumber);
window.onresize = drawAxis;
showCase(0);
