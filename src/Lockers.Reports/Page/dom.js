/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Strings become text nodes, so nothing in the data is ever read as markup.
 * @param {string} tag
 * @param {string} className
 * @param {(Node|string)[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string|number>} attributes
 * @param {(Node|string)[]} children
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @type {(name: string) => SVGElement} */
export const icon = (name) => shape("svg", { class: name, "aria-hidden": "true" }, shape("use", { href: `#${name}` }));

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/**
 * Scrolls the item's own list only; scrollIntoView would move the room out of sight.
 * @param {Element|null|undefined} item
 */
export function reveal(item, list = item?.parentElement) {
  if (!(item instanceof HTMLElement) || !list) return;
  const margin = Math.max(0, list.clientHeight - item.offsetHeight) / 5;
  const bottom = item.offsetTop + item.offsetHeight + margin;
  list.scrollTop = clamp(list.scrollTop, bottom - list.clientHeight, item.offsetTop - margin);
}
