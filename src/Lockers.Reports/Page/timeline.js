// The overview: a row for each traveller.
import { clock, DAY, verdict } from "./data.js";
import { byId, clamp, element, reveal } from "./dom.js";
import { language } from "./language.js";
/** @import { Traveller } from "./data.js" */
/** @import { Film, Moment } from "./frames.js" */

const span = { start: 0, end: 1 };

// Clamped, because a browser cannot lay out a bar that is thousands of screens long.
/** @type {(minute: number) => number} */
const percent = (minute) => clamp(((minute - span.start) / (span.end - span.start)) * 100, -5, 105);

/**
 * @param {Film} film
 * @param {(who: Traveller) => void} pick
 */
export function buildTimeline(film, pick) {
  const rows = film.travellers.map((who) => {
    const sign = who.margin > 0 ? "+" : "";
    const margin = Math.abs(who.margin) < 1e4 ? `${sign}${who.margin}` : "";
    const row = element(
      "button",
      "traveller",
      element("span", "", `#${who.traveller}`),
      element("span", "track"),
      element(
        "span",
        "verdict",
        element("b", who.catchesTrain ? "yes" : "no", verdict(who)),
        " ",
        element("small", "", margin),
      ),
    );
    row.title = who.told[language].closing.join("; ");
    row.onclick = () => pick(who);
    return row;
  });
  byId("timeline").replaceChildren(...rows);
  span.end = -1;
}

/**
 * @param {Moment} moment
 * @param {Traveller} followed
 * @param {Traveller|undefined} picked
 */
export function drawTimeline({ film, minute }, followed, picked) {
  const framed = /** @type {HTMLInputElement} */ (byId("zoom")).checked ? [followed] : film.travellers;
  const first = Math.min(...framed.map((t) => Math.min(t.arrival, t.deadline)));
  const last = Math.max(...framed.map((t) => Math.max(t.left + t.penalty, t.deadline)));
  const air = Math.ceil((last - first + 1) / 50);
  const start = Math.max(0, first - air);
  const end = last + air;
  const isNew = start !== span.start || end !== span.end;
  Object.assign(span, { start, end });

  film.travellers.forEach((who, i) => {
    const row = byId("timeline").children[i];
    if (who === followed && !row.classList.contains("followed")) reveal(row);
    row.classList.toggle("followed", who === followed);
    row.setAttribute("aria-pressed", `${who === picked}`);
    if (isNew) row.children[1].replaceChildren(...bars(who));
  });
  byId("timeline").style.setProperty("--now", `${percent(minute)}%`);
  drawAxis();
}

/** @param {Traveller} who */
function bars({ arrival, entered, left, penalty, deadline }) {
  // A visit without bags takes no time, and still gets its mark.
  return [
    ...(entered > arrival ? [placed("i", "wait", arrival, entered)] : []),
    placed("i", "inside", entered, left),
    ...(penalty ? [placed("i", "penalty", left, left + penalty)] : []),
    placed("i", "deadline", deadline),
  ];
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {number} from
 * @param {number} [to]
 */
function placed(tag, className, from, to) {
  const made = element(tag, className);
  made.style.left = `${percent(from)}%`;
  if (to !== undefined) made.style.width = `${percent(to) - percent(from)}%`;
  return made;
}

function drawAxis() {
  const scale = element("div", "");
  byId("axis").replaceChildren(scale);
  const labelWidth = scale.clientHeight * (span.end < DAY ? 3.5 : 5);
  const rough = (span.end - span.start) / Math.max(2, scale.clientWidth / labelWidth);
  const days = [1, 2, 5, 10].map((step) => step * DAY * 10 ** Math.floor(Math.log10(Math.max(1, rough / DAY))));
  const step = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, ...days].find((minutes) => minutes >= rough) ?? rough;
  for (let minute = Math.ceil(span.start / step) * step; minute <= span.end; minute += step) {
    const label = placed("span", "", minute);
    label.append(step >= DAY && minute > 0 ? `+${minute / DAY}d` : clock(minute));
    scale.append(label);
  }
}
