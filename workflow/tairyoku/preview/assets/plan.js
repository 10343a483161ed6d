// One plan, which keeps its zoom from save to save.

import { fill, followPointer, svgOf, zoomAbout } from "./dom.js";

const LARGEST_FIT = 1.7;

export class PlanView {
  camera = { zoom: 1, x: 0, y: 0 };

  constructor(node, pick) {
    this.node = node;
    const moving = (change) => (...given) => (change(...given), this.frame());
    followPointer(node, {
      drag: moving((dx, dy) => Object.assign(this.camera, { x: this.camera.x + dx, y: this.camera.y + dy })),
      zoom: moving((...by) => zoomAbout(this.camera, ...by)),
      reset: () => this.reset(),
      click: (event) => pick(event.target.closest("[data-element]")?.dataset.element),
    });
    new ResizeObserver(() => this.frame()).observe(node);
  }

  reset() {
    this.camera = { zoom: 1, x: 0, y: 0 };
    this.frame();
  }

  show(sources, text, picked, faulty) {
    fill(this.node, sources, () => withReach(svgOf(text)));
    for (const group of this.node.querySelectorAll("[data-element]")) {
      group.classList.toggle("picked", group.dataset.element === picked);
      group.classList.toggle("faulty", faulty.includes(group.dataset.element));
    }
    this.frame();
  }

  frame() {
    const [svg, { clientWidth: width, clientHeight: height }] = [this.node.firstChild, this.node];
    if (!svg || width < 30 || height < 30) return;
    const [across, down] = ["width", "height"].map((name) => Number(svg.getAttribute(name)));
    const { zoom, x, y } = this.camera;
    const scale = zoom * Math.min((width - 20) / across, (height - 20) / down, LARGEST_FIT);
    const box = [across / 2 - (width / 2 + x) / scale, down / 2 - (height / 2 + y) / scale, width / scale, height / scale];
    svg.setAttribute("viewBox", box.join(" "));
  }
}

// Under each line lies a wider one, which is easier to hit and shows when it is picked.
function withReach(svg) {
  for (const path of svg.querySelectorAll('[data-element] path:not([d$="Z"], [stroke="white"])')) {
    const reach = path.cloneNode();
    reach.setAttribute("class", "reach");
    reach.setAttribute("stroke-width", Number(path.getAttribute("stroke-width")) + 4);
    path.before(reach);
  }
  return svg;
}
