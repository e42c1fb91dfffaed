"use strict";
// The page is whole without this script, which adds sorting, folding, zooming and saving.

function button(parent, text, work) {
  const made = parent.appendChild(document.createElement("button"));
  made.textContent = text;
  made.onclick = work;
}

// An angle or a time counts by its sexagesimal parts; null for words.
function numberOf(text) {
  const match = /^[±]?([-+−]?)(\d[\d.]*(?:[°′:]\d[\d.]*)*)(?![\d.]*[-\/A-Za-z])/.exec(text);
  if (!match) return null;
  const size = match[2].split(/[°′:]/).reduce((sum, part, i) => sum + part / 60 ** i, 0);
  return match[1] && match[1] !== "+" ? -size : size;
}

function sortBy(header) {
  const body = header.closest("table").tBodies[0];
  const sense = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sense > 0 ? "ascending" : "descending");
  const words = new Intl.Collator("en", {numeric: true});
  const keyed = [...body.rows].map(row => {
    const text = row.cells[header.cellIndex].textContent;
    return {row, text, number: numberOf(text)};
  });
  // Blank cells come last and numbers first, in either sense.
  keyed.sort((a, b) => !a.text - !b.text || (a.number === null) - (b.number === null)
      || sense * (a.number === null ? words.compare(a.text, b.text) : a.number - b.number));
  for (const one of keyed) body.append(one.row);
}

function download(address, name) {
  Object.assign(document.createElement("a"), {href: address, download: name}).click();
}

function asFile(svg) {
  const copy = svg.cloneNode(true);
  copy.setAttribute("width", 1800);
  copy.setAttribute("height", Math.round(1800 * svg.viewBox.baseVal.height / svg.viewBox.baseVal.width));
  copy.setAttribute("style", "font:10px sans-serif;background:#fff");
  return "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(copy));
}

function savePicture(svg, name) {
  const image = new Image();
  image.onload = () => {
    const canvas = Object.assign(document.createElement("canvas"), {width: image.width, height: image.height});
    canvas.getContext("2d").drawImage(image, 0, 0);
    download(canvas.toDataURL("image/png"), name + ".png");
  };
  image.src = asFile(svg);
}

function enliven(figure) {
  const svg = figure.querySelector("svg");
  const box = svg.viewBox.baseVal;
  const whole = {x: 0, y: 0, width: box.width, height: box.height};
  const zoom = factor => {
    const width = box.width / factor, height = box.height / factor;
    Object.assign(box, width >= whole.width - 0.01 ? whole
        : {x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height});
  };
  const caption = figure.querySelector("figcaption");
  const name = caption.textContent.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
  button(caption, "+", () => zoom(1.5));
  button(caption, "−", () => zoom(1 / 1.5));
  button(caption, "SVG", () => download(asFile(svg), name + ".svg"));
  button(caption, "PNG", () => savePicture(svg, name));
  const named = Object.assign(figure.appendChild(document.createElement("div")), {className: "named"});
  svg.onpointerover = event => { if (event.target.tagName === "circle") named.textContent = event.target.textContent; };
  svg.onpointermove = event => {
    if (event.buttons === 1 && box.width < whole.width) {
      event.preventDefault();
      box.x -= event.movementX * box.width / svg.clientWidth;
      box.y -= event.movementY * box.width / svg.clientWidth;
    }
  };
}

function fold(open) {
  for (const part of document.querySelectorAll("details")) part.open = open;
}

for (const header of document.querySelectorAll("th")) {
  header.tabIndex = 0;
  header.onclick = () => sortBy(header);
  header.onkeydown = event => { if (event.key === "Enter") sortBy(header); };
}
document.querySelectorAll("figure").forEach(enliven);
for (const link of document.querySelectorAll("nav a")) {
  link.onclick = () => document.querySelector(link.hash).closest("details")?.setAttribute("open", "");
}
if (document.querySelector("nav") && document.querySelector("details")) {
  const bar = document.createElement("div");
  document.querySelector("nav strong").after(bar);
  button(bar, "Unfold all", () => fold(true));
  button(bar, "Fold all", () => fold(false));
}
addEventListener("beforeprint", () => fold(true));
