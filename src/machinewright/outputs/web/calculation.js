// The sizes, the power flow, the checks and the working.
"use strict";

function checksTable(checks) {
  const { words } = data;
  const line = (check) => row([check.title, check.value, check.limit, check.margin], { className: check.passed ? "" : "fails" });
  return Object.assign(table([words.check, words.value, words.limit, words.margin], checks.map(line)), { className: "figures" });
}

// A tree that grows downward from the prime mover.
function powerFlow({ boxes }) {
  const branch = (box, stage) => element(
    "div",
    { className: "branch" },
    stage ? element("div", { className: "stage" }, stage.name, element("small", {}, stage.figures)) : "",
    element("div", { className: box.is_tool ? "box tool" : "box" }, element("b", {}, box.name), element("small", {}, box.figures.replace(/(\d) /g, "$1\u00a0"))),
    element("div", { className: "fork" }, ...box.stages.map((next) => branch(boxes.find((b) => b.row === box.row + 1 && b.column === next.column), next))),
  );
  return element("div", { className: "flow" }, branch(boxes.find((box) => box.row === 0)));
}

function showCalculation() {
  const { words } = data, failing = data.checks.filter((check) => !check.passed);
  const verdict = () => element("h2", { className: failing.length ? "fails" : "" }, data.verdict);
  const titled = (title, ...content) => (content.length ? [element("h2", {}, title), ...content] : []);
  find("#sizes").replaceChildren(
    verdict(),
    checksTable([...failing, ...data.tightest]),
    ...titled(words.power_flow, ...data.flows.map(powerFlow)),
    ...titled(words.results, table([], data.headline.map((pair) => row(pair)))),
  );
  find("#checks").replaceChildren(
    verdict(),
    element("p", {}, words.statement),
    checksTable([...failing, ...data.checks.filter((check) => check.passed)]),
    ...titled(words.not_checked, list(data.not_checked)),
  );
}

// The sections of the calculation that size a part.
function working(keys) {
  if (!keys.length) return [element("p", {}, data.words.unsized)];
  return keys.map((key, i) => {
    const { title, checks, values } = data.sections[key];
    const line = ([name, value, ...basis]) => row([[name, ...basis.map((text) => element("small", {}, text))], value]);
    const content = [checks.length ? checksTable(checks) : "", table([], values.map(line))];
    return element("details", { open: i === 0, className: "working" }, element("summary", {}, title), ...content);
  });
}
