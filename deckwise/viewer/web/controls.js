// The buttons, keys, captions and animation.

function showLegend(scale) {
  const made = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });
  const bands = (scale?.labels ?? []).map((label, index) => {
    const band = made("div", "");
    band.style.background = scale.colours[index] ?? scale.above ?? "";
    band.append(made("span", label));
    return band;
  });
  if (scale?.above) {
    bands.at(-1).className = "singular";
    bands.push(made("div", ""));
  }
  element("legend").replaceChildren(...bands, made("b", scale?.unit));
}

function showAxes([right, up]) {
  [...element("axes").children].forEach(({ children: [line, name] }, axis) => {
    line.setAttribute("x2", 28 * right[axis]);
    line.setAttribute("y2", -28 * up[axis]);
    name.setAttribute("x", 39 * right[axis]);
    name.setAttribute("y", -39 * up[axis]);
  });
}

function start(floor) {
  const canvas = document.querySelector("canvas");
  const [chooser, slider, play] = ["subject", "scale", "play"].map(element);
  const camera = new Camera(floor, canvas, redraw);
  let painter = new Painter(floor, canvas);
  let subject, playingSince = null, pendingFrame = 0;

  function redraw() {
    pendingFrame ||= requestAnimationFrame((now) => {
      pendingFrame = 0;
      const isMoving = playingSince !== null && subject.liftPerUnit;
      const swing = isMoving ? Math.cos((2 * Math.PI * (now - playingSince)) / (1000 * floor.period)) : 1;
      painter.draw(camera, floor.exaggerations[slider.value] * (subject.swings ? swing : (1 + swing) / 2));
      showAxes(camera.axes);
      if (isMoving) redraw();
    });
  }

  function rescale(steps = 0) {
    slider.valueAsNumber += steps;
    element("caption").textContent = subject.captions[slider.value];
    document.querySelector("output").textContent = `×${floor.exaggerations[slider.value]}`;
    redraw();
  }

  function step(steps = 0) {
    chooser.selectedIndex = (chooser.selectedIndex + steps + chooser.length) % chooser.length;
    subject = floor.subjects[chooser.selectedIndex];
    element("heading").textContent = subject.heading;
    play.disabled = slider.disabled = !subject.liftPerUnit;
    showLegend(subject.scale);
    painter.show(subject);
    rescale();
  }

  play.onclick = () => {
    playingSince = playingSince === null ? performance.now() : null;
    play.textContent = playingSince === null ? "Play" : "Pause";
    redraw();
  };
  chooser.onchange = () => step();
  slider.oninput = () => rescale();
  element("previous").onclick = () => step(-1);
  element("next").onclick = () => step(1);
  const keys = {
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
    ArrowUp: () => rescale(1),
    ArrowDown: () => rescale(-1),
    " ": () => play.click(),
  };
  for (const button of document.querySelectorAll("[data-view]")) {
    button.onclick = keys[button.dataset.view] = () => camera.look(floor.views[button.dataset.view]);
  }
  for (const button of document.querySelectorAll("button")) {
    button.onmousedown = (event) => event.preventDefault(); // a focused button would take Space for itself
  }
  onkeydown = (event) => {
    const ownsKey = event.target.matches(event.key === " " ? "button, select" : "select, input");
    if (ownsKey || !keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    painter = new Painter(floor, canvas);
    step();
  });
  new ResizeObserver(redraw).observe(canvas);

  slider.value = floor.exaggerations.indexOf(1);
  camera.look(floor.views.a);
  step();
}

readFloor().then(start).catch((error) => {
  Object.assign(element("problem"), { hidden: false, textContent: `The floor cannot be drawn: ${error.message}.` });
});
