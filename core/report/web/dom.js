// Building blocks. Text from a trace only ever becomes text nodes and attribute values.

const PAGE_ROWS = 15;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else {
      node.setAttribute(name, value);
    }
  }
  for (const child of children.flat(Infinity)) {
    if (child !== null && child !== undefined && child !== false) {
      node.append(child);
    }
  }
  return node;
}

// An attribute that is a function listens for the event of that name.
function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function byId(id) {
  return document.getElementById(id);
}

function quiet(...children) {
  return html("span", {class: "quiet"}, children);
}

function unbroken(content) {
  return html("span", {class: "unbroken"}, content);
}

function badge(tone, text = tone) {
  return html("span", {class: `badge ${tone}`}, text);
}

function tableRow(cells, tag = "td") {
  return html("tr", {}, cells.map(cell => html(tag, {}, cell)));
}

function formatCount(count) {
  return count.toLocaleString("en");
}

function shorten(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) {
      groups.set(key, []);
    }
    groups.get(key).push(item);
  }
  return groups;
}

// A menu over the values that `valueOf` takes; none when there is nothing to choose.
function menuFilter(name, valueOf, items) {
  const values = [...new Set(items.map(valueOf))].filter(value => value !== null);
  const menu = html("select", {name, "aria-label": name},
    html("option", {}, `any ${name}`), values.map(value => html("option", {}, value)));
  menu.hidden = new Set(items.map(valueOf)).size < 2;
  const keeps = item => menu.selectedIndex === 0 || valueOf(item) === values[menu.selectedIndex - 1];
  return {control: menu, keeps};
}

// A table with a search box and menus, which draws more rows only when asked.
function filteredTable({items, headings, cellsOf, textOf, menus = {}, pageRows = PAGE_ROWS}) {
  const search = html("input", {type: "search", placeholder: "Filter", "aria-label": "Filter"});
  const filters = Object.entries(menus).map(([name, valueOf]) => menuFilter(name, valueOf, items));
  const count = html("span", {class: "quiet count"});
  const body = html("tbody");
  const more = html("button", {class: "more", click: addPage}, "Show more");
  const texts = items.map(item => textOf(item).toLowerCase());
  let matches = [];

  function addPage() {
    const shown = body.rows.length;
    body.append(...matches.slice(shown, 2 * shown + pageRows).map(item => tableRow(cellsOf(item))));
    more.hidden = body.rows.length === matches.length;
  }

  function refresh() {
    const words = search.value.toLowerCase().split(/\s+/);
    matches = items.filter((item, place) =>
      words.every(word => texts[place].includes(word)) && filters.every(({keeps}) => keeps(item)));
    count.textContent = `${formatCount(matches.length)} of ${formatCount(items.length)}`;
    body.replaceChildren();
    addPage();
  }

  const bar = html("div", {class: "filters", input: refresh}, search, filters.map(({control}) => control), count);
  bar.hidden = items.length < 5;
  refresh();
  return html("div", {}, bar,
    html("table", {}, html("thead", {}, tableRow(headings, "th")), body), more);
}
