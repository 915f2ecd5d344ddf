// The standard's requirements, and how each stands in the trace.

const requirements = readBlock("requirements");
const REQUIREMENT_KINDS = new Map([
  ["emergency", "Emergencies"], ["general", "General"], ["unmodelled", "Features that are not modelled"],
]);
// With the tone of each badge, in the order of the list.
const STANDINGS = new Map([
  ["failed", "fail"], ["not run", "interrupted"], ["passed", "pass"], ["out of scope", "incomplete"],
]);

function requirementsSummary() {
  return html("table", {}, html("thead", {}, tableRow(["", "in all", ...STANDINGS.keys()], "th")),
    html("tbody", {}, [...REQUIREMENT_KINDS].map(([kind, title]) => {
      const rows = requirements.filter(row => row.kind === kind);
      const counts = [...STANDINGS.keys()].map(standing => rows.filter(row => row.standing === standing).length);
      return tableRow([title, rows.length, ...counts]);
    })));
}

function standingBadge(row) {
  const mark = unbroken(badge(STANDINGS.get(row.standing), row.standing));
  return runsById.has(row.run) ? runLink(runsById.get(row.run), mark) : mark;
}

function requirementsSection() {
  return [requirementsSummary(), filteredTable({
    items: [...STANDINGS.keys()].flatMap(standing => requirements.filter(row => row.standing === standing)),
    headings: ["Standing", "Clause", "Requirement (model-labelled)", "Shown by"],
    cellsOf: row => [
      standingBadge(row), row.clause, row.requirement,
      row.reason ? quiet(row.reason) : row.scenarios?.split(" ").map(path => html("div", {}, path)),
    ],
    textOf: row => [row.clause, row.requirement, row.scenarios, row.reason].join(" "),
    menus: {standing: row => row.standing, kind: row => row.kind},
  })];
}
