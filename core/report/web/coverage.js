// What the trace exercised of the standard's tables, and what it never did.

const coverage = readBlock("coverage");
const COVERAGE_KINDS = new Map([
  ["annex-c row", "Annex C rows"], ["reject rule", "Reject rules"], ["transition", "Transitions"],
]);

function exercised(items) {
  return items.filter(item => item.hits > 0).length;
}

function coverageSummary() {
  return html("table", {}, html("thead", {}, tableRow(["", ...SYSTEMS.values()], "th")),
    html("tbody", {}, [...COVERAGE_KINDS].map(([kind, title]) => tableRow([title, ...[...SYSTEMS.keys()].map(system => {
      const items = coverage.filter(item => item.kind === kind && item.system === system);
      return [html("meter", {value: exercised(items), max: items.length}), `${exercised(items)} of ${items.length}`];
    })]))));
}

function coverageSection() {
  return [coverageSummary(), filteredTable({
    items: [...coverage].sort((a, b) => (a.hits > 0) - (b.hits > 0)),
    headings: ["Exercised", "System", "Side", "Event", "States", "Clause"],
    cellsOf: item => [
      item.hits > 0 ? html("a", {href: runAddress(item.first_run), title: "The first such run"},
        badge("pass", `${formatCount(item.hits)}×`)) : badge("interrupted", "never"),
      systemName(item.system), item.side, [item.event, html("div", {class: "quiet"}, item.detail)],
      item.to_state && [unbroken(item.from_state), " ", unbroken(`→ ${item.to_state}`)], item.clause,
    ],
    textOf: item => Object.values(item).join(" "),
    menus: {
      status: item => item.hits > 0 ? "exercised" : "never exercised",
      kind: item => item.kind, system: item => item.system, side: item => item.side,
    },
  })];
}
