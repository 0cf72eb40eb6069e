// The page as a whole. The design page sends it its data piece by piece, and index.html all at once.
"use strict";

const data = {};
let viewer = null;

function showTab(name) {
  for (const button of findAll("[data-tab]")) {
    button.ariaPressed = button.dataset.tab === name;
    find(`#${button.dataset.tab}`).hidden = button.dataset.tab !== name;
  }
}

function showWords() {
  document.documentElement.lang = data.language;
  for (const node of findAll("[data-word]")) node.textContent = data.words[node.dataset.word];
  for (const node of findAll("[data-label]")) node.ariaLabel = data.words[node.dataset.label];
  find("#search").placeholder = data.words.search;
}

function showHeading() {
  document.title = find("h1").textContent = data.title;
  find("#subtitle").textContent = [data.subtitle, data.mass, ...data.names.map((pair) => pair.join(": "))].filter(Boolean).join(" · ");
  find("#stamp").textContent = data.stamp;
}

function showFiles() {
  const links = list((data.files ?? []).map((file) => link(file)));
  find("#files").replaceChildren(links, ...(data.summary ?? []).map((line) => element("p", {}, line)));
}

// Redraws only what the news bears on.
async function show(news) {
  const has = (key) => key in news;
  const isNewModel = has("meshes") && (news.meshes !== data.meshes || `${news.counts}` !== `${data.counts}`);
  const meshes = viewer && isNewModel && await unpackMeshes(news.meshes, news.counts);
  Object.assign(data, news);
  if (has("sheets")) sheets = null;
  if (has("words")) showWords();
  if (data.title) showHeading();
  if (has("checks")) showCalculation();
  if (has("parts")) showParts();
  if (has("files")) showFiles();
  if (["parts", "sheets", "sized_in"].some(has)) showChosen();
  if (meshes) viewer.load(meshes);
  if (has("axes")) viewer?.turnWith(data.axes ?? []);
  if (["meshes", "axes", "steps"].some(has)) showMotion();
  if (!viewer && news.picture) find("#flat").replaceChildren(element("img", { src: address(data.picture), alt: data.title }));
}

function openView() {
  const canvas = find("canvas"), context = window.DecompressionStream && canvas.getContext("webgl2", { antialias: false });
  if (context) return new Viewer(canvas, context, choose);
  canvas.replaceWith(element("div", { id: "flat" }));
  for (const control of findAll("footer > :not(#hint)")) control.hidden = true;
  find("#hint").dataset.word = "flat";
  return null;
}

function setUp() {
  viewer = openView();
  for (const button of findAll("[data-tab]")) button.onclick = () => showTab(button.dataset.tab);
  find("#search").oninput = filterParts;
  find("#guards").onchange = ({ target }) => viewer.update({ noGuards: target.checked });
  find("#explode").oninput = ({ target }) => viewer.update({ explode: Number(target.value) });
  find("#whole").onclick = () => viewer.update({ framed: () => true });
  find("#zoom").onclick = () => {
    const number = chosen;
    viewer?.update({ framed: (part) => part.number === number });
  };
  listenForMotion();
  return JSON.parse(find("#data").textContent);
}
