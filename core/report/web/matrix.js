// The regulation matrix: a grid for each rule set, from the runs that set the annex's columns.

const REGULATIONS = ["normal", "valid-imsi-limited", "all-emcalls", "imsi-required"];
const STANDING = [["imsi", "IMSI"], ["location", "location"], ["service", "service"]];
const COLUMNS = ["YYY", "YYN", "YNY", "YNN", "NYY", "NYN", "NNY", "NNN"];

// One of COLUMNS, or null for a run that is no cell of the matrix.
function columnOf(run) {
  const values = STANDING.map(([key]) => run.params?.[`subscriber.${key}`]);
  if (values.includes(undefined) || !SYSTEMS.has(run.system) || !REGULATIONS.includes(run.regulation)) {
    return null;
  }
  return values.map(value => /^(valid|y|yes|true)$/i.test(value) ? "Y" : "N").join("");
}

// What became of the run's last attach.
function outcomeOf({attach}) {
  if (!attach) {
    return {tone: "refused", text: "no attach"};
  }
  if (attach.result !== "accepted") {
    return {tone: "refused", text: attach.cause ? `reject #${attach.cause}` : attach.result};
  }
  if (attach.type === "normal") {
    return {tone: "normal", text: "normal attach"};
  }
  return attach.identity === "imei" ? {tone: "by-imei", text: "by IMEI"} : {tone: "by-imsi", text: "by IMSI"};
}

// Shows the cell's latest label, and of that the run that most needs a look.
function matrixCell(cellRuns) {
  if (!cellRuns) {
    return quiet("–");
  }
  const latest = cellRuns.filter(run => run.label === cellRuns.at(-1).label).sort(byUrgency);
  const run = latest[0];
  const {tone, text} = outcomeOf(run);
  const passed = run.verdict === "pass";
  const row = run.attach?.annex_c_row;
  const link = runLink(run, html("b", {}, `${passed ? "" : "✗ "}${isIncomplete(run) ? "⚠ " : ""}${text}`), " ", row ? html("small", {}, `row ${row}`) : null);
  link.title = `Run ${run.id}: ${run.verdict}${isIncomplete(run) ? `, ${INCOMPLETE}` : ""}`;
  const diverged = pairChange(run);
  return html("div", {class: `cell ${passed ? tone : run.verdict} ${diverged ? "marked" : ""}`}, link,
    cellRuns.length > 1 && html("a", {href: `#cell=${run.id}`, class: "several"}, `${cellRuns.length} runs`));
}

function cellKey(run) {
  return [run.rules, run.regulation, run.system, columnOf(run)].join();
}

function matrixHead() {
  return html("thead", {}, STANDING.map(([, name], place) => {
    const span = COLUMNS.length >> (place + 1);
    return html("tr", {}, html("th", {class: "side", colspan: 2}),
      COLUMNS.filter((_, column) => column % span === 0).map(column =>
        html("th", {colspan: span, scope: "col"}, `${name} ${column[place] === "Y" ? "valid" : "invalid"}`)));
  }));
}

function matrixGrid(rules, gridRuns) {
  const cells = groupBy(gridRuns, cellKey);
  const systems = [...SYSTEMS.keys()].filter(system => gridRuns.some(run => run.system === system));
  const regulations = REGULATIONS.filter(regulation => gridRuns.some(run => run.regulation === regulation));
  return html("table", {class: "grid"},
    html("colgroup", {}, html("col", {width: 135}), html("col", {width: 42})), matrixHead(),
    regulations.map(regulation => html("tbody", {}, systems.map((system, place) => html("tr", {},
      place === 0 && html("th", {scope: "rowgroup", rowspan: systems.length}, regulation),
      html("th", {scope: "row"}, systemName(system)),
      COLUMNS.map(column => html("td", {}, matrixCell(cells.get([rules, regulation, system, column].join())))))))));
}

function matrixSection() {
  const grids = groupBy(runs.filter(columnOf), run => run.rules);
  return grids.size > 0 && [
    html("p", {class: "quiet"},
      "How each run's last attach ended, and its row of Annex C. “By IMSI” and “by IMEI” are emergency attaches.",
      changes.length > 0 && " An outlined cell has changed."),
    [...grids].map(([rules, gridRuns]) => [html("h3", {}, `Rules: ${rules}`), matrixGrid(rules, gridRuns)]),
  ];
}
