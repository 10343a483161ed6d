// The page follows the server's state. A drawing or result is current only while its serial is its subject's.

import { $, address, badge, figures, fill, make, say, showTooltip } from "./dom.js";
import * as panel from "./panel.js";
import { PlanView } from "./plan.js";
import { acceptRecords } from "./records.js";
import { SolidView } from "./solid.js";

// The server answers at least once a second.
const PATIENCE_MS = 5000;
const SOLID = "3d";
const FIRST_TAB = "level_1";

let overview = null;
let isGone = false;
let isByRatio = true;
// The chosen subject: its key, what was fetched of it, its tab and its picked element.
let view = {};
const planView = new PlanView($("#plan"), pick);
const solidView = new SolidView($("#solid canvas"), pick);

function pick(key) {
  view.picked = key;
  render();
  if (key) $("#details").scrollTop = 0;
}

// For a click in a list: turn to a plan that shows the element, unless this one does.
function reveal(key) {
  const has = (plan) => [...new DOMParser().parseFromString(plan.svg, "image/svg+xml").querySelectorAll("[data-element]")]
    .some((group) => group.dataset.element === key);
  const showing = view.tab === SOLID ? [] : view.drawing.plans.filter(has);
  if (showing.length && !showing.some((plan) => plan.name === view.tab)) view.tab = showing[0].name;
  pick(key);
}

function chosen() {
  const wanted = new URLSearchParams(location.hash.slice(1)).get("subject");
  return overview.subjects.find((entry) => entry.key === wanted) ?? overview.subjects[0];
}

function stateOf(entry) {
  if (isGone) return "gone";
  return entry.state === "current" || entry.state === "fault" ? entry.state : "busy";
}

// Fetches a part of the chosen subject, unless it has the one with this serial.
function want(part, serial) {
  const own = view;
  if (isGone || own.asked[part] === serial || own[part]?.serial === serial) return;
  own.asked[part] = serial;
  fetch(address(part, { subject: own.key }))
    .then((answer) => answer.json())
    .then((content) => {
      if (content && content.serial >= (own[part]?.serial ?? 0)) own[part] = content;
      render();
    }, () => delete own.asked[part]);
}

function render() {
  if (!overview) return;
  const entry = chosen(), isRecords = location.hash === "#records";
  if (!isRecords && entry?.key !== view.key) {
    view = { key: entry?.key, asked: {} };
    planView.reset();
    solidView.reset();
  }
  $("#records").hidden = !isRecords;
  $("#subject").hidden = $("#side").hidden = isRecords;
  renderFrame(isRecords ? undefined : entry, isRecords);
  if (isRecords) return;
  const problems = entry ? entry.problems : overview.problems;
  const hasFault = !entry || entry.state === "fault";
  fill($("#problems"), [hasFault, problems], () => hasFault && problems.map(panel.problem));
  if (entry) {
    want("drawing", entry.drawing);
    want("result", entry.result);
    if (entry.scope === "series") want("curves", entry.result);
  }
  const isOf = (part) => Boolean(entry) && !isGone && entry.state !== "reading" && part?.serial === entry.serial;
  const isCurrent = entry?.state === "current" && isOf(view.result);
  const state = entry && (stateOf(entry) === "current" && !isCurrent ? "busy" : stateOf(entry));
  renderStage(entry, isOf, hasFault ? problems : []);
  renderSide(entry, state);
}

function renderFrame(entry, isRecords) {
  document.title = `${overview.title} – tairyoku`;
  $("#project").textContent = overview.title;
  $("#gone").hidden = !isGone;
  $("#run").action = address("run", { subject: entry?.key ?? "" });
  $("#run").classList.toggle("running", overview.running && !isGone);
  $("#run button").disabled = isGone;
  Object.assign($("#book"), { hidden: isGone || !entry?.book, href: address("book", { subject: entry?.key }) });
  $("#to-records").ariaCurrent = isRecords;
  const link = (one) => {
    const state = stateOf(one);
    const mark = state === "current" ? badge(one.status) : make("span", { className: `badge ${state === "fault" ? state : "waiting"}` }, say(state));
    const href = `#${new URLSearchParams({ subject: one.key })}`;
    return make("a", { href, title: one.title, ariaCurrent: one === entry }, make("span", {}, one.name), mark);
  };
  fill($("#subjects"), [overview.version, isGone, entry?.key], () =>
    ["buildings", "series"].map((scope) => {
      const links = overview.subjects.filter((one) => one.scope === scope).map(link);
      return links.length && [make("h2", {}, say(scope)), links];
    }));
}

function renderStage(entry, isOf, problems) {
  const { drawing, result, curves } = view;
  // Colours belong to the drawing that they were calculated for.
  const coloured = isByRatio && drawing && result?.serial === drawing.serial ? result : null;
  const plans = (coloured ?? drawing)?.plans ?? [];
  const tabs = plans.map(({ name, tab }) => [name, tab]);
  if (drawing?.solids?.length) tabs.push([SOLID, say("solid")]);
  if (tabs.length && !tabs.some(([name]) => name === view.tab)) view.tab = (tabs.find(([name]) => name === FIRST_TAB) ?? tabs[0])[0];
  const tab = ([name, label]) => make("button", { role: "tab", ariaSelected: name === view.tab, onclick: () => ((view.tab = name), render()) }, label);
  const toggle = () => make("input", { type: "checkbox", checked: isByRatio, onchange: () => ((isByRatio = !isByRatio), render()) });
  fill($("#tabs"), [tabs, view.tab], () => tabs.length && [tabs.map(tab), make("label", {}, toggle(), say("by_ratio"))]);

  const shown = curves?.curves.length ? "curves" : !tabs.length ? "blank" : view.tab === SOLID ? "solid" : "plan";
  for (const id of ["blank", "plan", "solid", "curves"]) $(`#${id}`).hidden = id !== shown;
  const isOld = shown !== "blank" && !isOf(shown === "curves" ? curves : drawing);
  $("#stage").classList.toggle("old", isOld);
  Object.assign($("#stale"), { hidden: !isOld, textContent: say("old_drawing") });
  $("#hint").textContent = shown === "plan" || shown === "solid" ? say(`hint_${shown}`) : "";
  const faulty = Object.entries(drawing?.places ?? {})
    .filter(([, { key }]) => key.endsWith("]") && problems.some((one) => `${one.key}.`.startsWith(`${key}.`)))
    .map(([key]) => key);
  const { svg, caption = "" } = plans.find((plan) => plan.name === view.tab) ?? {};
  $("#caption").textContent = caption;
  if (shown === "plan") {
    planView.show([view.key, drawing.serial, Boolean(coloured), view.tab], svg, view.picked, faulty);
  } else if (shown === "solid") {
    solidView.show(drawing.solids, coloured?.elements ?? {}, [view.picked, ...faulty]);
    $("#legend").hidden = !coloured;
  } else if (shown === "curves") {
    fill($("#curves"), [view.key, curves.serial], () => figures(curves.curves));
  } else {
    const isSeries = entry?.scope === "series";
    const word = !entry ? "empty" : !isOf(isSeries ? curves : drawing) ? "drawing" : isSeries ? "no_curves" : "no_plan";
    $("#blank").textContent = problems.length || isGone ? "" : say(word);
  }
}

function renderSide(entry, state) {
  const { key, drawing, result, picked } = view, isCurrent = state === "current";
  $("#verdict").dataset.state = state ?? "";
  fill($("#verdict"), [key, entry?.title, result?.serial, state], () => entry && panel.verdict(entry, result, state));
  $("#details").classList.toggle("old", !isCurrent);
  Object.assign($("#old"), { hidden: isCurrent || !result, textContent: say("old") });
  fill($("#findings"), [key, result?.serial], () => result && panel.findings(result, reveal));
  const isThere = Boolean(picked && drawing && (drawing.places[picked] || result?.elements[picked]));
  $("#element").hidden = !isThere;
  fill($("#element"), [key, picked, drawing?.serial, result?.serial, isCurrent], () =>
    isThere && panel.element(picked, drawing, result, isCurrent, () => pick()));
}

async function follow() {
  for (;;) {
    try {
      const after = isGone ? 0 : (overview?.version ?? 0);
      const answer = await fetch(address("state", { after }), { signal: AbortSignal.timeout(PATIENCE_MS) });
      overview = await answer.json();
      isGone = false;
    } catch {
      isGone = true;
    }
    if (!isGone && overview.language !== document.documentElement.lang) location.reload();
    // A fault in drawing the page must not leave it showing the last state for ever.
    try {
      render();
    } catch (error) {
      reportError(error);
      $("#gone").hidden = false;
      $("#side").hidden = true;
    }
    if (isGone) await new Promise((resume) => setTimeout(resume, 1000));
  }
}

for (const swatch of document.querySelectorAll("#legend i")) swatch.style.background = swatch.dataset.colour;
addEventListener("hashchange", render);
addEventListener("keydown", (event) => event.key === "Escape" && pick());
addEventListener("pointermove", (event) =>
  showTooltip(event, !event.buttons && event.target.closest?.("svg [aria-label]")?.getAttribute("aria-label")));
// A page that comes back from the browser's history shows what it last knew.
addEventListener("pageshow", (event) => event.persisted && location.reload());
acceptRecords();
follow();
