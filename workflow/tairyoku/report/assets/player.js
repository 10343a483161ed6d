"use strict";
{
  const box = document.getElementById("player"), part = (selector) => box.querySelector(selector);
  const { view, centres, polygons, films } = JSON.parse(part("[type='application/json']").textContent);
  const [button, menu, slider, canvas, output] = ["button", "select", "input", "canvas", "output"].map(part);
  const COLOURS = [[1 / 200, "#0072b2"], [1 / 120, "#009e73"], [1 / 30, "#e69f00"], [Infinity, "#c62828"]];
  const WIDTH = 860, HEIGHT = 500, TRACE = 60, levels = centres.length - 1;
  const corners = polygons.flatMap((polygon) => polygon.corners);
  const top = corners.reduce((most, corner) => Math.max(most, corner[2]), 0);
  const radius = corners.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0);
  const pen = canvas.getContext("2d");
  let [azimuth, elevation] = view, film, frame, playing = 0, worst, soFar;

  // How far a corner has moved along x and y, in mm.
  function shift([x, y], floor, at) {
    if (!floor) return [0, 0];
    const first = 3 * (at * levels + floor - 1), twist = film.moves[first + 2] / 1e6;
    const [centreX, centreY] = centres[floor];
    return [film.moves[first] / 100 - twist * (y - centreY), film.moves[first + 1] / 100 + twist * (x - centreX)];
  }

  function drift({ corners: [start, end, head], floors }, at) {
    const below = shift(start, floors[0], at), above = shift(start, floors[2], at);
    const x = end[0] - start[0], y = end[1] - start[1];
    return Math.abs((above[0] - below[0]) * x + (above[1] - below[1]) * y) / Math.hypot(x, y) / (head[2] - start[2]);
  }

  function choose() {
    film = films[menu.selectedIndex];
    worst = new Float32Array(film.moves.length / (3 * levels));
    soFar = polygons.map((polygon) => {
      let most = 0;
      return polygon.wall && worst.map((_, at) => {
        const now = drift(polygon, at);
        worst[at] = Math.max(worst[at], now);
        return (most = Math.max(most, now));
      });
    });
    slider.max = worst.length - 1;
    show(film.peak);
  }

  function drawBuilding() {
    const tall = top * Math.cos(elevation) + 2 * radius * Math.sin(elevation);
    const scale = Math.min(WIDTH / (2.4 * radius), (HEIGHT - TRACE) / (1.08 * tall));
    const drawn = polygons.map((polygon, index) => {
      const points = polygon.corners.map((corner, n) => {
        const moved = shift(corner, polygon.floors[n], frame);
        const x = corner[0] + film.times * moved[0], y = corner[1] + film.times * moved[1];
        const away = y * Math.cos(azimuth) - x * Math.sin(azimuth);
        const up = (corner[2] - top / 2) * Math.cos(elevation) + away * Math.sin(elevation);
        return [WIDTH / 2 + scale * (x * Math.cos(azimuth) + y * Math.sin(azimuth)), (HEIGHT - TRACE) / 2 - scale * up, away];
      });
      const colour = polygon.wall ? COLOURS.find(([limit]) => soFar[index][frame] <= limit)[1] : "#7b8794";
      return { points, colour, wall: polygon.wall, layer: polygon.floors[0] + polygon.wall / 2, away: points[0][2] + points[1][2] };
    });
    for (const { points, colour, wall } of drawn.sort((a, b) => a.layer - b.layer || b.away - a.away)) {
      pen.beginPath();
      points.forEach(([x, y]) => pen.lineTo(x, y));
      pen.closePath();
      pen.fillStyle = colour + (wall ? "70" : "22");
      pen.strokeStyle = colour;
      pen.fill();
      pen.stroke();
    }
  }

  function drawTrace() {
    const most = worst[film.peak] || 1, across = (at) => 1 + ((WIDTH - 2) * at) / (worst.length - 1);
    pen.beginPath();
    worst.forEach((now, at) => pen.lineTo(across(at), HEIGHT - 1 - ((TRACE - 8) * now) / most));
    pen.strokeStyle = "#7b8794";
    pen.stroke();
    pen.fillStyle = "#c62828";
    pen.fillRect(across(frame) - 1, HEIGHT - TRACE, 2, TRACE);
  }

  function show(at) {
    slider.value = frame = at;
    const ratio = Math.max(window.devicePixelRatio, 1.5);
    [canvas.width, canvas.height] = [WIDTH * ratio, HEIGHT * ratio];
    pen.scale(ratio, ratio);
    drawBuilding();
    drawTrace();
    const values = { t: (frame * film.step).toFixed(2), drift: worst[frame] > 1e-4 ? "1/" + Math.round(1 / worst[frame]) : "0", times: film.times };
    output.textContent = output.dataset.words.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  }

  function pause() {
    cancelAnimationFrame(playing);
    playing = 0;
    button.textContent = button.dataset.play;
  }

  function play() {
    // It opens on the peak, but plays from the beginning.
    const from = frame === film.peak || frame === worst.length - 1 ? 0 : frame, began = performance.now();
    const next = () => {
      show(Math.min(from + Math.round((performance.now() - began) / 1000 / film.step), worst.length - 1));
      if (frame < worst.length - 1) playing = requestAnimationFrame(next);
      else pause();
    };
    button.textContent = button.dataset.pause;
    next();
  }

  films.forEach(({ name }) => menu.add(new Option(name)));
  button.onclick = () => (playing ? pause() : play());
  menu.onchange = () => (pause(), choose());
  slider.oninput = () => (pause(), show(slider.valueAsNumber));
  canvas.onpointerdown = (event) => canvas.setPointerCapture(event.pointerId);
  canvas.onpointermove = (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    azimuth -= event.movementX / 150;
    elevation = Math.min(Math.max(elevation + event.movementY / 150, 0), Math.PI / 2);
    show(frame);
  };
  choose();
}
