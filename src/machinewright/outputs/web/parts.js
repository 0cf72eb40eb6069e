// The list of parts, and the chosen one's drawing and calculation.
"use strict";

let rows = new Map(), chosen = null, sheets = null;

const address = (path) => (data.folder ?? "./") + path.split("/").map(encodeURIComponent).join("/");
const link = (path, text = path.split("/").pop(), place = "") =>
  element("a", { href: address(path) + place, target: "_blank" }, text);

function blankPicture({ width, height, path }) {
  const [svg, outline] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  outline.setAttribute("d", path);
  svg.append(outline);
  return svg;
}

// As an image, in which nothing can run.
function sheetPicture(part) {
  if (!data.sheets) return element("p", {}, data.words.undrawn);
  const image = element("img", { alt: `${data.words.drawing} ${part.part}` });
  sheets ??= inflated(data.sheets).json();
  sheets.then((all) => (image.src = `data:image/svg+xml,${encodeURIComponent(all[part.part])}`));
  const enlarge = () => {
    Object.assign(find("#enlarged img"), { src: image.src, alt: image.alt });
    find("#enlarged").showModal();
  };
  return element("button", { className: "sheet", onclick: enlarge }, image);
}

function details(part) {
  const { words } = data, isFiled = Boolean(data.files);
  const cost = part.unpriced ? `${words.unpriced}: ${part.unpriced}` : `${part.total_cost?.toLocaleString()} ${part.currency}`;
  const facts = [
    [words.qty, part.qty],
    [words.material, part.material],
    [words.size, part.size],
    [words.mass, part.unit_mass_kg && `${part.unit_mass_kg} kg`],
    [words.cost, "total_cost" in part && cost],
    [words.note, part.note],
    [words.drawing, isFiled && part.drawing && [link("drawings.pdf", `PDF (${part.page})`, `#page=${part.page}`), link(part.drawing), link(`parts/${part.part}.step`)]],
    [words.laser, isFiled && part.laser_file && link(part.laser_file)],
    [words.nests, isFiled && part.nests?.map((file) => link(file))],
  ];
  return [
    element("h2", {}, `${part.part} ${part.name}`),
    part.drawing ? sheetPicture(part) : "",
    Object.assign(table([], facts.filter(([, fact]) => fact).map((fact) => row(fact))), { className: "facts" }),
    part.blank ? blankPicture(part.blank) : "",
    ...(data.sized_in ? [element("h3", {}, words.calculation), ...working(data.sized_in[part.part])] : []),
  ];
}

function showChosen() {
  const part = data.parts?.find((each) => each.part === chosen);
  for (const [each, line] of rows) line.classList.toggle("chosen", each === chosen);
  find("#detail").replaceChildren(...(part ? details(part) : []));
  find("#detail").hidden = find("#zoom").disabled = !part;
}

function choose(number) {
  chosen = rows.has(number) ? number : null;
  showChosen();
  if (chosen) {
    showTab("parts");
    rows.get(chosen).hidden = false;
    find("#bom").scrollTop = Math.min(Math.max(find("#bom").scrollTop, rows.get(chosen).offsetTop - find("#bom").clientHeight + 45), rows.get(chosen).offsetTop - 30);
  }
  viewer?.update({ chosen });
}

function filterParts() {
  const wanted = find("#search").value.toLowerCase();
  for (const line of rows.values()) line.hidden = !line.textContent.toLowerCase().includes(wanted);
}

// The list is one stop for the Tab key, and the arrows move within it.
function walkParts(event, number) {
  const shown = [...rows.values()].filter((line) => !line.hidden);
  const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Enter") choose(number);
  if (!way) return;
  event.preventDefault();
  shown[shown.indexOf(event.target) + way]?.focus();
}

function showParts() {
  const { words } = data;
  rows = new Map((data.parts ?? []).map(({ part, name, qty, size }) => [part, row([part, name, qty, size ?? ""], {
    tabIndex: -1,
    onclick: () => choose(part),
    ondblclick: () => find("#zoom").click(),
    onkeydown: (event) => walkParts(event, part),
  })]));
  const listed = table([words.part, words.name, words.qty, words.size], [...rows.values()]);
  listed.tabIndex = 0;
  listed.onkeydown = (event) => event.target === listed && walkParts(event, chosen);
  find("#bom").replaceChildren(listed);
  filterParts();
}
