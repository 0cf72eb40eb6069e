// Run and Assemble.
"use strict";

const SLOWINGS = [1, 3, 10, 30, 100];
const FASTEST_SEEN_RPM = 400; // beyond this, the frames strobe
let mode = null; // "run", "assemble", or neither

function* indicesIn(ranges) {
  for (const [first, last] of ranges) for (let index = first; index <= last; index++) yield index;
}

function currentStep() {
  const number = Number(find("#step").value), { title, before, entering } = data.steps[number - 1];
  const step = {
    before: new Set(indicesIn(before)),
    entering: new Map(entering.flatMap(([ranges, offset]) => [...indicesIn(ranges)].map((index) => [index, offset]))),
    begun: performance.now(),
  };
  const added = viewer.parts.filter((part) => part.copies.some((copy) => step.entering.has(copy.index))).map((part) => part.number);
  const names = new Set(data.parts.filter(({ part }) => added.includes(part)).map(({ name }) => name));
  find("#step-title").replaceChildren(`${number} / ${data.steps.length}: ${title}`, element("small", {}, [...names].join(", ")));
  return step;
}

function showMotion() {
  const canRun = Boolean(viewer && data.axes?.length), canAssemble = Boolean(viewer && data.steps?.length);
  // A mode outlasts a change of design, and goes on once the new model is ready for it.
  for (const [name, isReady] of [["run", canRun], ["assemble", canAssemble]]) {
    find(`#${name}`).disabled = !isReady && mode !== name;
    find(`#${name}`).ariaPressed = mode === name;
  }
  if (canRun && !find("#pace").length) {
    const fastest = Math.max(...data.axes.map((axis) => Math.abs(axis.rpm)));
    find("#pace").append(...SLOWINGS.map((times) => element("option", { value: times }, `1 : ${times}`)));
    find("#pace").value = SLOWINGS.find((times) => fastest / times <= FASTEST_SEEN_RPM) ?? SLOWINGS.at(-1);
  }
  const isRunning = canRun && mode === "run", isAssembling = canAssemble && mode === "assemble";
  if (canAssemble) find("#step").max = data.steps.length;
  find("#slowing").hidden = !isRunning;
  find("#steps").hidden = !isAssembling;
  viewer?.update({
    pace: isRunning ? 1 / find("#pace").value : 0,
    seconds: isRunning ? viewer.seconds : 0,
    step: isAssembling ? currentStep() : null,
  });
}

function listenForMotion() {
  const reframe = () => {
    viewer.framed = () => true;
    showMotion();
  };
  for (const name of ["run", "assemble"]) {
    find(`#${name}`).onclick = () => {
      const movesTheView = [mode, name].includes("assemble");
      mode = mode === name ? null : name;
      movesTheView ? reframe() : showMotion();
    };
  }
  find("#pace").onchange = showMotion;
  find("#step").oninput = reframe;
  find("#back").onclick = () => (find("#step").stepDown(), reframe());
  find("#next").onclick = () => (find("#step").stepUp(), reframe());
}
