"use strict";

function chooseFromAddress() {
  choose([...rows.keys()].find((number) => location.hash === `#${encodeURIComponent(number)}`));
}

showTab("parts");
addEventListener("hashchange", chooseFromAddress);
const ready = show(setUp()).then(chooseFromAddress);
