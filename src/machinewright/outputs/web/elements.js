// Making elements. Every word is set as text, never as markup.
"use strict";

const find = (selector) => document.querySelector(selector);
const findAll = (selector) => [...document.querySelectorAll(selector)];

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const row = (cells, properties = {}, tag = "td") =>
  element("tr", properties, ...cells.map((cell) => element(tag, {}, ...[cell].flat())));
const table = (headings, rows) =>
  element("table", {}, element("thead", {}, row(headings, {}, "th")), element("tbody", {}, ...rows));
const list = (items) => element("ul", {}, ...items.map((item) => element("li", {}, item)));
