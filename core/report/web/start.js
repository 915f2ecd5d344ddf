// Fills the overview, and follows the address: #run=ID[&seq=N] opens a run, #cell=ID its cell's runs.

function totals() {
  const count = verdict => runs.filter(run => run.verdict === verdict).length;
  const tile = (value, title, tone = "") =>
    html("div", {class: value ? tone : ""}, html("b", {}, formatCount(value)), title);
  return [
    tile(runs.length, runs.length === 1 ? "run" : "runs"),
    tile(count("pass"), "passed", "pass"),
    runs.some(isIncomplete) && tile(runs.filter(isIncomplete).length, `of them ${INCOMPLETE}`, "incomplete"),
    tile(count("fail"), "failed", "fail"),
    count("interrupted") > 0 && tile(count("interrupted"), "interrupted", "interrupted"),
    baseline !== null && tile(changes.length, changes.length === 1 ? "change" : "changes", "changed"),
    tile(exercised(coverage), `of ${formatCount(coverage.length)} rules and transitions exercised`),
  ];
}

function fillOverview() {
  const sections = {
    changes: changesSection(), matrix: matrixSection(), runs: runTable(runs),
    trend: trendSection(), setup: setupSection(), requirements: requirementsSection(),
    coverage: coverageSection(),
  };
  document.title = `emsim report: ${about.trace}`;
  byId("source").textContent = `${about.trace} · emsim ${about.version}`;
  fill(byId("totals"), {}, totals());
  for (const [id, content] of Object.entries(sections)) {
    byId(id).hidden = !content;
    if (content) {
      document.querySelector("nav").append(html("a", {href: `#${id}`}, byId(id).firstChild.textContent));
      fill(byId(id), {}, [content]);
    }
  }
}

function showCell(run) {
  byId("run").replaceChildren(
    html("header", {}, html("div", {class: "title"}, overviewLink(), html("h2", {}, "Runs of one cell"))),
    html("div", {class: "listing"}, runTable(runs.filter(other => cellKey(other) === cellKey(run)))));
}

function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const run = runsById.get(Number(address.get("run") ?? address.get("cell")));
  byId("run").hidden = !run;
  byId("overview").inert = Boolean(run);
  if (!run) {
    byId("run").replaceChildren();
  } else if (address.has("run")) {
    new RunView(run, Number(address.get("seq")));
  } else {
    showCell(run);
  }
}

fillOverview();
followAddress();
addEventListener("hashchange", followAddress);
addEventListener("keydown", event => {
  if (event.key === "Escape" && !byId("run").hidden) {
    location.hash = "back";
  }
});
