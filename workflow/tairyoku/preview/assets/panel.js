// The words beside the drawing: the verdict, what fails or is owed, one element's checks, and faults.

import { badge, given, levelName, list, make, nameOf, prose, say, section, values } from "./dom.js";

const MOST_CHIPS = 40;
const joined = (parts, between) => parts.filter(Boolean).join(between);
const small = (text) => text && make("p", { className: "small" }, prose(text));

// `state` is "current", or why there is no verdict: "busy", "fault" or "gone".
export function verdict(entry, result, state) {
  const title = make("h2", {}, entry.title || entry.name);
  if (state !== "current") {
    const before = result && small(say("was", { status: say(result.status) }));
    return [title, make("p", { className: "status" }, say(state)), make("p", {}, say(`note_${state}`)), before];
  }
  const { OK: ok = 0, NG: ng = 0, "not checked": left = 0 } = result.counts;
  return [
    title,
    make("p", { className: `status ${given.classes[result.status]}` }, say(result.status), make("small", {}, say("preview"))),
    make("p", {}, say("counts", { all: ok + ng + left, ng, left })),
    small(result.simulated && say("simulated")),
  ];
}

function checkRow(check, { isNamed, onclick }) {
  const where = joined([isNamed && check.element, isNamed && levelName(check.level), check.case], " · ");
  const numbers = check.demand && check.capacity && `${check.demand} / ${check.capacity} ${check.unit}`;
  const notes = isNamed ? [where] : [joined([where, numbers], "　"), check.reason];
  const className = joined([given.classes[check.status], onclick && "leads"], " ");
  return make("tr", { className, onclick, title: check.clause ?? "" },
    make("td", {}, check.title, notes.map((note) => note && make("small", {}, prose(note)))),
    make("td", { className: "number" }, make("b", {}, check.ratio), " ", badge(check.status)));
}

export function findings(result, pick) {
  const owners = new Map();
  for (const [key, { checks }] of Object.entries(result.elements ?? {})) {
    for (const number of checks) owners.set(number, key);
  }
  const leadsTo = (number) => (owners.has(number) ? () => pick(owners.get(number)) : null);
  const chip = (number) => {
    const { element, level, ratio, case: loadCase } = result.checks[number];
    const [name, onclick] = [joined([element, levelName(level)], " ") || (ratio && loadCase), leadsTo(number)];
    return (name || ratio) && make(onclick ? "button" : "span", { className: "chip", onclick }, name, ratio && make("b", {}, ratio));
  };
  const group = ({ title, reason, checks }) => {
    const rest = checks.slice(MOST_CHIPS);
    const more = rest.length && make("details", {}, make("summary", {}, `+${rest.length}`), rest.map(chip));
    return make("div", { className: "group" }, make("p", {}, title), small(reason), checks.slice(0, MOST_CHIPS).map(chip), more);
  };
  const row = (number) => checkRow(result.checks[number], { isNamed: true, onclick: leadsTo(number) });
  return [
    ["failed", "owed"].map((word) => result[word].length && section(word, result[word].map(group))),
    values(result.lines),
    result.governing?.length && section("governing", make("table", {}, result.governing.map(row))),
    list("elsewhere", result.elsewhere?.map((parts) => parts.join(": "))),
    list("warnings", result.warnings),
  ];
}

function place({ file, line, key, lines }) {
  const typed = lines.map(([number, text]) => {
    const row = make("code", { className: number === line ? "here" : "" }, text);
    row.dataset.line = number;
    return row;
  });
  return [
    make("p", { className: "place" }, make("b", {}, line ? `${file}:${line}` : file), key && make("code", {}, key)),
    typed.length && make("div", { className: "lines" }, typed),
  ];
}

export function element(key, drawing, result, isCurrent, close) {
  const standing = result?.elements[key];
  const rows = standing?.checks.map((number) => checkRow(result.checks[number], {}));
  // A requirement's ratio may be that of another element of the same type.
  const owes = standing?.owes.map((one) => checkRow(rows.length ? { ...one, ratio: "" } : one, {}));
  const ratio = standing?.label.match(/^[\d.]+(?= |$)/)?.[0];
  const table = (word, lines) => lines?.length && make("table", { className: word }, make("caption", {}, say(word)), lines);
  return [
    make("h3", {}, nameOf(key), isCurrent && standing && [ratio && make("span", {}, ratio), badge(standing.status)], make("button", { onclick: close }, say("close"))),
    drawing.places[key] && place(drawing.places[key]),
    table("checks", rows),
    table("owes", owes),
    isCurrent && !rows?.length && !owes?.length && small(say("no_checks")),
  ];
}

export function problem(one) {
  const remedy = make("p", {}, make("b", {}, say("remedy")), " ", prose(one.remedy));
  return make("article", {}, make("p", { className: "cause" }, prose(one.cause)), place(one), remedy);
}
