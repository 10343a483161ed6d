// The building in 3D, drawn through a depth buffer of our own: sorting faces would put long beams through walls,
// and WebGL is often off on remote desktops. The buffer also says what is under the pointer.

import { $, fill, followPointer, given, make, nameOf, partsOf, say, showTooltip, zoomAbout } from "./dom.js";

const START = { turn: -0.55, tilt: 0.5, zoom: 1, x: 0, y: 0 };
const WHITE = -1;
const KEYS = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] };
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

// Newell's method, which holds for a face that is not convex.
function normalOf(points) {
  const normal = [0, 0, 0];
  points.forEach((a, index) => {
    const b = points[(index + 1) % points.length];
    for (let axis = 0; axis < 3; axis++) normal[axis] += (a[(axis + 1) % 3] - b[(axis + 1) % 3]) * (a[(axis + 2) % 3] + b[(axis + 2) % 3]);
  });
  const length = Math.hypot(...normal) || 1;
  return normal.map((part) => part / length);
}

function shaded(colour, light) {
  const [red, green, blue] = [1, 3, 5].map((at) => Math.round(parseInt(colour.slice(at, at + 2), 16) * light));
  return (255 << 24) | (blue << 16) | (green << 8) | red;
}

// Writes `id` wherever the face is the nearest so far.
function rasterise(points, normal, id, { width, height, depths, ids }) {
  const [perX, perY] = [-normal[0] / normal[2], -normal[1] / normal[2]];
  // Of two faces in one plane, the later wins all over.
  const origin = points[0][2] - perX * points[0][0] - perY * points[0][1] + 0.05;
  const ys = points.map((point) => point[1]);
  for (let y = Math.max(0, Math.ceil(Math.min(...ys))), end = Math.min(height, Math.max(...ys)); y < end; y++) {
    const crossings = [];
    for (let index = 0, a = points.at(-1); index < points.length; a = points[index++]) {
      const b = points[index];
      if (a[1] <= y !== b[1] <= y) crossings.push(a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]));
    }
    crossings.sort((a, b) => a - b);
    for (let pair = 0; pair < crossings.length; pair += 2) {
      for (let x = Math.max(0, Math.ceil(crossings[pair])), last = Math.min(width, crossings[pair + 1]); x < last; x++) {
        const depth = origin + perX * x + perY * y, at = y * width + x;
        if (depth > depths[at]) {
          depths[at] = depth - 0.05;
          ids[at] = id;
        }
      }
    }
  }
}

export class SolidView {
  camera = { ...START };
  faces = [];
  hidden = new Set();
  upTo = Infinity;

  constructor(canvas, pick) {
    this.canvas = canvas;
    followPointer(canvas, {
      drag: (dx, dy, event) => (event.shiftKey || event.buttons === 4 ? this.move(dx, dy) : this.turn(dx, dy)),
      zoom: (...by) => (zoomAbout(this.camera, ...by), this.redraw(true)),
      reset: () => (Object.assign(this.camera, START), this.redraw()),
      click: (event) => pick(this.elementAt(event)),
    });
    canvas.addEventListener("keydown", (event) => event.key in KEYS && this.turn(...KEYS[event.key]));
    canvas.addEventListener("pointermove", (event) => {
      const key = !event.buttons && this.elementAt(event);
      canvas.style.cursor = key ? "pointer" : "";
      showTooltip(event, key && `${nameOf(key)}  ${this.standings[key]?.label ?? ""}`);
      event.stopPropagation();
    });
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  reset() {
    Object.assign(this, { camera: { ...START }, upTo: Infinity });
  }

  turn(dx, dy) {
    this.camera.turn += dx / 150;
    this.camera.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.camera.tilt + dy / 150));
    this.redraw(true);
  }

  move(dx, dy) {
    Object.assign(this.camera, { x: this.camera.x + dx, y: this.camera.y + dy });
    this.redraw(true);
  }

  show(solids, standings, marked) {
    Object.assign(this, { standings, marked });
    if (solids !== this.solids) this.take(solids);
    this.colours = solids.map(({ element }) => standings[element]?.colour ?? given.plain);
    const look = JSON.stringify([this.colours, marked]);
    if (look !== this.look) this.redraw();
    this.look = look;
  }

  take(solids) {
    const [low, high] = [[Infinity, Infinity, Infinity], [-Infinity, -Infinity, -Infinity]];
    for (const point of solids.flatMap((solid) => solid.faces.flat())) {
      point.forEach((mm, axis) => ([low[axis], high[axis]] = [Math.min(low[axis], mm), Math.max(high[axis], mm)]));
    }
    const centred = (point) => point.map((mm, axis) => mm - (low[axis] + high[axis]) / 2);
    this.radius = Math.hypot(...centred(high));
    this.solids = solids;
    this.look = null;
    this.faces = solids.flatMap(({ element, faces }, solid) =>
      faces.map((face) => ({ element, solid, ...partsOf(element), points: face.map(centred), normal: normalOf(face) })));
    const kinds = [...new Set(this.faces.map((face) => face.kind))];
    const levels = this.faces.reduce((most, face) => Math.max(most, face.level), 0);
    fill($("#layers"), [kinds, levels, String(this.upTo)], () => this.controls(kinds, levels));
  }

  controls(kinds, levels) {
    const choices = Array.from({ length: levels }, (_, n) =>
      make("option", { value: n + 1, selected: n + 1 === Math.min(this.upTo, levels) }, say("up_to", { n: n + 1 })));
    const cut = ({ target }) => ((this.upTo = Number(target.value) < levels ? Number(target.value) : Infinity), this.redraw());
    const toggle = (kind) => () => (this.hidden.delete(kind) || this.hidden.add(kind), this.redraw());
    const box = (kind) => make("input", { type: "checkbox", checked: !this.hidden.has(kind), onchange: toggle(kind) });
    return [levels > 1 && make("select", { onchange: cut }, choices), kinds.map((kind) => make("label", {}, box(kind), given.kinds[kind]))];
  }

  elementAt(event) {
    if (!this.buffer) return undefined;
    const { width, ids, fineness, faces } = this.buffer;
    return faces[ids[Math.floor(event.offsetY * fineness) * width + Math.floor(event.offsetX * fineness)] - 1]?.element;
  }

  // Coarse while it moves, and fine once it rests.
  redraw(isMoving = false) {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.rest);
    this.frame = requestAnimationFrame(() => this.draw(isMoving ? 1 : 2));
    if (isMoving) this.rest = setTimeout(() => this.redraw(), 200);
  }

  draw(fineness) {
    const { canvas, camera } = this;
    const [width, height] = [canvas.clientWidth * fineness, canvas.clientHeight * fineness];
    if (!width || !height || !this.faces.length) return;
    const [cos, sin, level, rise] = [Math.cos(camera.turn), Math.sin(camera.turn), Math.cos(camera.tilt), Math.sin(camera.tilt)];
    // To the right, down the screen, and towards the eye.
    const axes = [[cos, -sin, 0], [-sin * rise, -cos * rise, -level], [-sin * level, -cos * level, rise]];
    const scale = (camera.zoom * 0.5 * Math.min(width, height)) / this.radius;
    const centre = [width / 2 + camera.x * fineness, height / 2 + camera.y * fineness, 0];
    const seen = (point) => axes.map((axis, n) => centre[n] + scale * dot(axis, point));
    const faces = this.faces.filter((face) => !this.hidden.has(face.kind) && face.level <= this.upTo);
    const buffer = { width, height, fineness, faces, depths: new Float32Array(width * height).fill(-Infinity), ids: new Uint32Array(width * height) };
    const [fills, stripes, edges] = [0, 0, 0].map(() => new Int32Array(faces.length + 1));
    faces.forEach((face, index) => {
      const normal = axes.map((axis) => dot(axis, face.normal));
      if (Math.abs(normal[2]) < 1e-3) return;
      const light = 0.8 + 0.2 * Math.sign(normal[2]) * dot(normal, [-0.45, -0.75, 0.48]);
      [fills[index + 1], edges[index + 1]] = [light, 0.45].map((share) => shaded(this.colours[face.solid], share));
      // Stripes mark an element and leave its colour to be seen.
      stripes[index + 1] = this.marked.includes(face.element) ? WHITE : fills[index + 1];
      rasterise(face.points.map(seen), normal, index + 1, buffer);
    });
    const image = new ImageData(width, height), pixels = new Int32Array(image.data.buffer), { ids } = buffer;
    for (let at = 0; at < ids.length - width; at++) {
      const id = ids[at], right = ids[at + 1], below = ids[at + width];
      if (id !== right || id !== below) pixels[at] = edges[id || right || below];
      else pixels[at] = stripes[id] !== fills[id] && (at % (width - 1)) % (8 * fineness) < 3 * fineness ? stripes[id] : fills[id];
    }
    this.buffer = buffer;
    const context = Object.assign(canvas, { width, height }).getContext("2d");
    context.putImageData(image, 0, 0);
    context.scale(fineness, fineness);
    this.drawAxes(context, axes, canvas.clientWidth - 50, canvas.clientHeight - 50);
  }

  drawAxes(context, [right, down], x, y) {
    Object.assign(context, { strokeStyle: "#59646f", fillStyle: "#59646f", font: "12px sans-serif", textAlign: "center", textBaseline: "middle" });
    ["X", "Y", "Z"].forEach((name, axis) => {
      context.stroke(new Path2D(`M${x} ${y}l${28 * right[axis]} ${28 * down[axis]}`));
      context.fillText(name, x + 38 * right[axis], y + 38 * down[axis]);
    });
  }
}
