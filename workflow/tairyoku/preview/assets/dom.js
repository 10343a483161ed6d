// What all parts of the page build with. Users' text only ever becomes text nodes.

export const given = JSON.parse(document.getElementById("given").textContent);
export const $ = (selector) => document.querySelector(selector);
export const address = (path, query = {}) => new URL(`../${path}?${new URLSearchParams(query)}`, import.meta.url);
export const say = (key, values = {}) => given.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
const present = (children) => children.flat(Infinity).filter(Boolean);

export function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...present(children));
  return node;
}

const madeFrom = new WeakMap();

// Rebuilds a part only when what it shows has changed, which keeps its scrolling, focus and selection.
export function fill(node, sources, build) {
  const key = JSON.stringify(sources);
  if (madeFrom.get(node) === key) return;
  madeFrom.set(node, key);
  node.replaceChildren(...present([build()]));
}

// Messages put keys and names in backquotes.
export const prose = (text) => text.split(/`([^`]+)`/).map((part, n) => (n % 2 ? make("code", {}, part) : part));
export const svgOf = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
export const badge = (status) => make("span", { className: `badge ${given.classes[status] ?? "reference"}` }, say(status));
export const section = (word, ...content) => make("section", { className: word }, make("h3", {}, say(word)), ...content);
export const list = (word, items) => items?.length && section(word, make("ul", {}, items.map((item) => make("li", {}, prose(item)))));
export const figures = (curves) => curves.map(({ caption, svg }) => make("figure", {}, make("figcaption", {}, caption), svgOf(svg)));

export function values(lines) {
  const row = ([what, value]) =>
    make("tr", {}, make("td", { colSpan: value ? 1 : 2 }, what), value && make("td", { className: "number" }, make("b", {}, value)));
  return lines?.length && section("rating", make("table", {}, lines.map(row)));
}

// A name may itself hold the separator.
export function partsOf(key) {
  const [first, last] = [key.indexOf("|"), key.lastIndexOf("|")];
  return { kind: key.slice(0, first), name: key.slice(first + 1, last), level: Number(key.slice(last + 1)) };
}

export const levelName = (level) => level && say("level", { n: level });

export function nameOf(key) {
  const { kind, name, level } = partsOf(key);
  return present([given.kinds[kind], name, levelName(level)]).join(" ");
}

export function showTooltip(event, text) {
  const tooltip = Object.assign($("#tooltip"), { hidden: !text, textContent: text });
  if (!text) return;
  tooltip.style.left = `${Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 4)}px`;
  tooltip.style.top = `${Math.min(event.clientY + 16, innerHeight - tooltip.offsetHeight - 4)}px`;
}

// A press that moves drags; one that stays is a click.
export function followPointer(node, { drag, click, zoom, reset }) {
  let press = null;
  node.addEventListener("pointerdown", (event) => (press = event.button < 2 ? { x: event.clientX, y: event.clientY, moved: false } : null));
  node.addEventListener("pointermove", (event) => {
    if (!event.buttons) press = null;
    if (!press) return;
    const [dx, dy] = [event.clientX - press.x, event.clientY - press.y];
    if (!press.moved && Math.hypot(dx, dy) < 4) return;
    node.setPointerCapture(event.pointerId);
    press = { x: event.clientX, y: event.clientY, moved: true };
    drag(dx, dy, event);
  });
  node.addEventListener("pointerup", (event) => {
    if (press && !press.moved) click(event);
    press = null;
  });
  node.addEventListener("dblclick", reset);
  node.addEventListener("wheel", (event) => {
    event.preventDefault();
    const box = node.getBoundingClientRect();
    const factor = Math.exp(-Math.max(-100, Math.min(100, event.deltaY * (event.deltaMode ? 30 : 1))) / 500);
    zoom(factor, event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2);
  }, { passive: false });
}

// Zooms a camera of `zoom`, `x` and `y` about a point, which is measured from the middle of its view.
export function zoomAbout(camera, factor, x, y) {
  const by = Math.max(0.3, Math.min(30, camera.zoom * factor)) / camera.zoom;
  Object.assign(camera, { zoom: camera.zoom * by, x: x + (camera.x - x) * by, y: y + (camera.y - y) * by });
}
