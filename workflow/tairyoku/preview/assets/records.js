// Records that are dropped on the page. They stay in the browser, and are sent again when an option changes.

import { $, address, figures, given, list, make, say, values } from "./dom.js";

let files = [];
let asking = null;

function table([heads, ...rows]) {
  const line = (cells) => make("tr", {}, cells.map((cell, n) => make("td", { className: n > 1 ? "number" : "" }, cell)));
  const head = make("thead", {}, make("tr", {}, heads.map((text) => make("th", {}, text))));
  return make("div", { className: "scroll" }, make("table", {}, head, make("tbody", {}, rows.map(line))));
}

function show(found) {
  const parts = found.refusal
    ? [make("p", { className: "refusal" }, found.refusal)]
    : [values(found.lines), table(found.table), list("warnings", found.warnings), list("assumptions", found.assumptions),
       make("div", { className: "curves" }, figures(found.curves))];
  $("#fitted").replaceChildren(...parts.filter(Boolean));
  $("#fitted").classList.remove("old");
}

async function evaluate() {
  const options = $("#options");
  for (const label of options.querySelectorAll("[data-kind]")) label.hidden = !["", options.kind.value].includes(label.dataset.kind);
  if (!files.length) return;
  asking?.abort();
  const { signal } = (asking = new AbortController());
  const body = new Blob(files);
  if (files.length > given.most.files || body.size > given.most.bytes) return show({ refusal: say("too_much") });
  $("#fitted .notice")?.remove();
  $("#fitted").prepend(make("p", { className: "notice" }, say("fitting")));
  $("#fitted").classList.add("old");
  const query = [...new FormData(options), ...files.flatMap((file) => [["name", file.name], ["size", file.size]])];
  const found = await fetch(address("fit", query), { method: "POST", body, signal })
    .then((answer) => answer.json())
    .catch(() => ({ refusal: say("unsent") }));
  if (!signal.aborted) show(found);
}

function take(chosen) {
  if (!chosen.length) return;
  files = [...chosen].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  $("#dropped").textContent = files.map((file) => file.name).join(", ");
  location.hash = "records";
  evaluate();
}

export function acceptRecords() {
  const dragging = (is) => (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", is);
    if (event.type === "drop") take(event.dataTransfer.files);
  };
  addEventListener("dragover", dragging(true));
  addEventListener("dragleave", dragging(false));
  addEventListener("drop", dragging(false));
  $("#drop input").addEventListener("change", ({ target }) => (take(target.files), (target.value = "")));
  $("#options").addEventListener("change", evaluate);
  $("#options").addEventListener("submit", (event) => event.preventDefault());
  evaluate();
}
