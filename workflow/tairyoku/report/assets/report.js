"use strict";
const byId = (id) => document.getElementById(id);

// The side panel. Its texts were escaped when the page was made.
{
  const panel = byId("panel");
  let trail, history = [];
  const load = () => (trail ??= JSON.parse(byId("trail").textContent));
  const text = (position) => trail.texts[position] ?? "";

  function listItem(position) {
    const source = trail.sources[position];
    const line = document.createElement(source.id || source.link ? "a" : "div");
    const symbol = text(source.symbol);
    line.innerHTML = `<b>${symbol && symbol + " = "}${source.value}</b>${text(source.title)}` +
      `<span class="small">${text(source.place)}</span>`;
    if (source.id) line.dataset.source = position;
    if (source.id || source.link) line.href = source.link || "#" + source.id;
    const item = document.createElement("li");
    item.append(line);
    return item;
  }

  function show() {
    const positions = history.at(-1);
    const first = trail.sources[positions[0]];
    const step = positions.length === 1 && first.id ? first : null;
    byId("step").innerHTML = step
      ? `<h3>${text(step.title)}</h3><p class="small">${text(step.place)}</p>` +
        `${text(step.formula)}${step.numbers}<p>${text(step.method)}</p><p class="small">${text(step.clause)}</p>`
      : "";
    const inputs = step ? trail.sets[step.inputs] : positions;
    byId("inputs").replaceChildren(...inputs.map(listItem));
    byId("from").hidden = !inputs.length;
    byId("back").hidden = history.length < 2;
    byId("locate").hidden = !step;
    if (step) byId("locate").href = "#" + step.id;
    panel.hidden = false;
    panel.scrollTop = 0;
    panel.focus({ preventScroll: true });
  }

  function close() {
    panel.hidden = true;
    const chosen = document.querySelector("a.chosen");
    chosen?.classList.remove("chosen");
    chosen?.focus({ preventScroll: true });
  }

  document.addEventListener("click", (event) => {
    // A worked formula opens as its title does.
    const link = event.target.closest("[data-set], [data-source]") ??
      event.target.closest(".worked .outcome")?.closest(".worked").querySelector("[data-set]");
    if (!link) return;
    event.preventDefault();
    load();
    if (link.dataset.source) {
      history.push([Number(link.dataset.source)]);
    } else {
      close();
      link.classList.add("chosen");
      history = [trail.sets[link.dataset.set]];
    }
    show();
  });
  byId("back").onclick = () => { history.pop(); show(); };
  byId("close").onclick = byId("locate").onclick = close;
  addEventListener("keydown", (event) => { if (event.key === "Escape") close(); });

  // Another report has linked to one of the steps here.
  if (/^#s[0-9a-f]{10}$/.test(location.hash)) {
    const position = load().sources.findIndex((source) => "#" + source.id === location.hash);
    if (position >= 0) { history = [[position]]; show(); }
  }
}

// Sorting and filtering the list of checks.
if (byId("checks")) {
  const body = byId("checks").tBodies[0], heads = [...byId("checks").tHead.rows[0].cells];
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  heads.forEach((head, column) => head.addEventListener("click", () => {
    const rows = [...body.rows];
    const isNumeric = rows.some((row) => row.cells[column].dataset.order);
    const descending = head.ariaSort ? head.ariaSort === "ascending" : isNumeric;
    heads.forEach((other) => other.removeAttribute("aria-sort"));
    head.ariaSort = descending ? "descending" : "ascending";
    const compare = (a, b) => isNumeric
      ? (a.dataset.order ?? -1) - (b.dataset.order ?? -1)
      : collator.compare(a.textContent, b.textContent);
    body.append(...rows.sort((a, b) => (descending ? -1 : 1) * compare(a.cells[column], b.cells[column])));
  }));

  const folded = (words) => words.normalize("NFKC").toLowerCase();
  function filter() {
    const words = folded(byId("search").value).split(/\s+/);
    const statuses = [...document.querySelectorAll(".filters :checked")].map((box) => box.value);
    for (const row of body.rows) {
      const content = folded([...row.cells].map((cell) => cell.textContent).join(" "));
      row.hidden = !statuses.includes(row.className) || !words.every((word) => content.includes(word));
    }
    byId("shown").value = `${[...body.rows].filter((row) => !row.hidden).length} / ${body.rows.length}`;
  }
  document.querySelector(".filters").addEventListener("input", filter);
  filter();
}

// Charts: tooltips, and zoom by the buttons, a double click, or the wheel with Ctrl.
for (const figure of document.querySelectorAll("figure")) {
  const svg = figure.querySelector("svg"), tooltip = byId("tooltip");
  const view = svg.viewBox.baseVal, whole = { width: view.width, height: view.height };
  const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

  function move(x, y) {
    view.x = clamp(x, 0, whole.width - view.width);
    view.y = clamp(y, 0, whole.height - view.height);
  }
  function zoom(factor, event) {
    const box = svg.getBoundingClientRect();
    const across = event ? (event.clientX - box.x) / box.width : 0.5;
    const down = event ? (event.clientY - box.y) / box.height : 0.5;
    const x = view.x + across * view.width, y = view.y + down * view.height;
    const share = clamp(factor * view.width / whole.width, 0.04, 1);
    view.width = share * whole.width;
    view.height = share * whole.height;
    move(x - across * view.width, y - down * view.height);
    svg.classList.toggle("zoomed", share < 1);
  }

  figure.querySelectorAll("[data-zoom]").forEach((button) => (button.onclick = () => zoom(button.dataset.zoom)));
  addEventListener("beforeprint", () => zoom(Infinity));
  svg.addEventListener("dblclick", (event) => zoom(0.5, event));
  svg.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1.2 : 1 / 1.2, event);
  }, { passive: false });
  svg.addEventListener("pointerleave", () => (tooltip.hidden = true));
  svg.addEventListener("pointermove", (event) => {
    if (event.buttons) {
      const scale = view.width / svg.getBoundingClientRect().width;
      move(view.x - event.movementX * scale, view.y - event.movementY * scale);
    }
    // Thin lines are hard to hit, so look around the pointer too.
    const mark = [[0, 0], [3, 0], [-3, 0], [0, 3], [0, -3]]
      .flatMap(([x, y]) => document.elementsFromPoint(event.clientX + x, event.clientY + y))
      .find((element) => svg.contains(element) && element.hasAttribute("aria-label"));
    tooltip.hidden = !mark;
    if (!mark) return;
    tooltip.textContent = mark.getAttribute("aria-label");
    tooltip.style.left = Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20) + "px";
    tooltip.style.top = Math.min(event.clientY + 14, innerHeight - tooltip.offsetHeight - 4) + "px";
  });
}

// The contents follow the reader.
{
  const follow = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      document.querySelector(`nav a[href="#${target.id}"]`).ariaCurrent = isIntersecting ? "location" : null;
    }
  }, { rootMargin: "-10% 0px -89% 0px" });
  document.querySelectorAll("section section").forEach((section) => follow.observe(section));
}
