// The design page: it sends the form to the server, and shows each stage of the answer.
"use strict";

const RETRY_MS = 2000;
const TROUBLES = ["invalid", "failing", "remedied", "rejected", "crashed"];
const FORGOTTEN = { files: null, summary: null, sheets: null, sized_in: null, mass: null, error: "", remedies: [], advice: [] };
const languages = setUp(), tab = crypto.randomUUID();
let typed = null, line = null, stage = "sizing", turn = 0, modelTurn = 0, formOf = "";
let changes = 0, awaited = null; // the last change that was sent, until the server starts on it

const language = () => find("#language").value;

function send() {
  awaited = `${tab} ${++changes}`;
  if (line.readyState === WebSocket.OPEN) line.send(JSON.stringify({ ...typed, author: awaited }));
  stage = "sizing";
  modelTurn &&= -1;
  showStage();
}

function setValue(key, text) {
  if ((key === NAME ? typed.name : typed.values[key] ?? "") === text) return;
  if (key === NAME) typed.name = text;
  else typed.values[key] = text;
  send();
}

function showPicker(isShown) {
  document.body.classList.toggle("picking", isShown);
  find("#machines").hidden = !typed;
  find("#machines").ariaPressed = isShown;
}

function card([name, { title, summary, pictured }]) {
  const picture = pictured ? element("img", { src: `pictures/${encodeURIComponent(name)}`, alt: "" }) : element("span", { ariaHidden: true }, title[0]);
  picture.className = "picture";
  const onclick = () => {
    if (typed?.machine !== name) adopt({ machine: name, name, values: { language: language() } }), send();
    showPicker(false);
    find("#form summary").focus({ preventScroll: true });
  };
  return element("button", { id: `pick-${name}`, onclick }, picture, element("b", {}, title), element("small", {}, summary));
}

function speak() {
  const { words, machines } = languages[language()];
  show({ language: language(), words });
  find("#cards").replaceChildren(...Object.entries(machines).map(card));
}

// Takes on a whole spec: a new machine, a file, a remedy or another tab's change.
function adopt(spec) {
  const isOtherMachine = typed?.machine !== spec.machine;
  typed = spec;
  const spoken = (spec.values.language ?? "en").toLowerCase().startsWith("i") ? "id" : "en";
  if (formOf !== (formOf = `${spec.machine} ${spoken}`)) {
    find("#language").value = spoken;
    speak();
    buildForm(languages[spoken].machines[spec.machine], setValue);
  }
  fillForm(spec);
  if (!isOtherMachine) return;
  mode = null;
  modelTurn = 0;
  find("#pace").replaceChildren();
  find("#step").value = 1;
  viewer?.load([]);
  viewer?.update({ framed: () => true });
  find("#sizes").replaceChildren();
  show({ title: languages[spoken].machines[spec.machine].title, subtitle: spec.name, names: [], stamp: "", parts: null, axes: null, steps: null });
  data.meshes = null;
  showPicker(false);
}

function showStage() {
  const { words } = data, isStale = modelTurn !== 0 && modelTurn !== turn, isTroubled = TROUBLES.includes(stage);
  const isSettled = stage !== "sizing", { classList, dataset } = document.body;
  dataset.stage = stage;
  classList.toggle("troubled", isTroubled);
  classList.toggle("stale", isStale);
  classList.toggle("unsized", stage === "invalid");
  find("#state").textContent = [words[stage], isStale && isTroubled && words.stale].filter(Boolean).join(" ");
  const files = { step: address(`${typed.name}.step`), laser: address("laser.zip"), folder: `folder/${turn}` };
  for (const [name, href] of Object.entries(files)) {
    if (stage === "written") find(`#get-${name}`).href = href;
    else find(`#get-${name}`).removeAttribute("href");
  }
  const remedy = ({ caption, values }) => element("button", {
    onclick() {
      adopt({ ...typed, values: { ...typed.values, ...values } });
      send();
      const { input } = fields.get(Object.keys(values)[0]);
      input.closest("details").open = true;
      input.focus();
    },
  }, caption);
  const advice = [data.error, ...(data.remedies?.length ? [] : data.advice ?? []).map((pair) => pair.join(": "))];
  find("#remedies").replaceChildren(...(isSettled ? data.remedies.map(remedy) : []));
  find("#advice").replaceChildren(...(isSettled && stage !== "failing" ? advice.filter(Boolean).map((text) => element("small", {}, text)) : []));
}

async function hear({ turn: itsTurn, stage: itsStage, news }) {
  if (itsStage === "sizing") {
    if (awaited && news.author !== awaited) return;
    if (!awaited) adopt(news.typed);
    awaited = null;
    turn = itsTurn;
    await show({ ...FORGOTTEN, folder: `files/${turn}/` });
  } else {
    if (awaited) return;
    if (news.faults || news.figures) showFaults(news.faults ?? {});
    if (news.figures) showReadings(news);
    await show(news.words ? { ...news, words: { ...news.words, ...data.words } } : news);
    if (awaited) return; // it changed while the meshes were unpacked
    if (news.meshes) modelTurn = turn;
  }
  stage = itsStage;
  showStage();
}

function connect() {
  let heard = Promise.resolve(); // in order, though some take time to unpack
  line = new WebSocket(`ws://${location.host}/live`);
  line.onmessage = (message) => (heard = heard.then(() => hear(JSON.parse(message.data))).catch(reportError));
  line.onclose = () => {
    find("#trouble").textContent = data.words.lost;
    setTimeout(connect, RETRY_MS);
  };
  return new Promise((done) => (line.onopen = () => {
    find("#trouble").textContent = "";
    if (typed) send();
    done();
  }));
}

async function openSpec(file) {
  const LARGEST = 64 * 1024; // a byte more lets the server say that it is too large
  const answer = await fetch(`open?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file.slice(0, LARGEST + 1) });
  find("#trouble").textContent = answer.ok ? "" : await answer.text();
  find("#file").value = "";
  if (!answer.ok) return;
  adopt(await answer.json());
  showPicker(false);
  send();
}

function start() {
  find("#stage").append(element("div", { id: "state", role: "status" }));
  find("header").append(element("div", { id: "remedies" }), element("div", { id: "advice" }));
  find("#language").append(...Object.entries(languages).map(([value, { label }]) => element("option", { value }, label)));
  find("#language").value = navigator.language.startsWith("id") ? "id" : "en";
  find("#language").onchange = () => (typed ? (adopt({ ...typed, values: { ...typed.values, language: language() } }), send()) : speak());
  find("#machines").onclick = () => showPicker(!document.body.classList.contains("picking"));
  find("#open").onclick = () => find("#file").click();
  find("#file").onchange = ({ target }) => target.files.length && openSpec(target.files[0]);
  find("#form").onsubmit = (event) => event.preventDefault();
  speak();
  showTab("sizes");
  showPicker(true);
  return connect();
}

const ready = start();
