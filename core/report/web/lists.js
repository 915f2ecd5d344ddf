// The lists of runs and of changes.

const CHANGE_KINDS = ["regressed", "diverged", "removed", "fixed", "added"];

function labelOf(item) {
  return item.label ?? "(no label)";
}

function runTitle(run, name) {
  const params = paramsText(run.params);
  return [name, html("div", {class: "quiet params clipped", title: params}, params)];
}

function runTable(listed) {
  return filteredTable({
    items: [...listed].sort(byUrgency),
    headings: ["Run", "Verdict", "Scenario", "System", "Rules", "Regulation", "Label"],
    cellsOf: run => [
      run.id,
      [verdictBadges(run), " ", changesByRun.has(run.id) && badge(changesByRun.get(run.id).kind)],
      [runTitle(run, runLink(run, run.name || run.scenario)),
        run.reason && html("div", {class: `reason ${isIncomplete(run) ? "incomplete" : "fail"}`},
          shorten(run.reason.split("\n")[0], 300))],
      ...[systemName(run.system), run.rules, run.regulation, run.label && shorten(run.label, 24)].map(unbroken),
    ],
    textOf: run => [`#${run.id}`, run.verdict, run.name, run.scenario, paramsText(run.params), run.tags,
      run.system, run.rules, run.regulation, run.label, run.reason, isIncomplete(run) ? INCOMPLETE : ""].join(" "),
    menus: {verdict: run => run.verdict, system: run => run.system, rules: run => run.rules, label: labelOf},
  });
}

function divergence(change) {
  return (change.before || change.after) && html("div", {class: "divergence"},
    change.what && html("b", {}, change.what),
    quiet("was"), html("code", {}, change.before ?? "(the run had ended)"),
    quiet("now"), html("code", {}, change.after ?? "(the run has ended)"));
}

function verdictChange({old_verdict: before, verdict: after}) {
  return before && after && before !== after ? [badge(before), " → ", badge(after)] : badge(after ?? before);
}

// One changed rule shows in many runs, at different times. Such changes share a row.
function likeness({kind, old_verdict, verdict, name, what, before, after}) {
  const timeless = event => event?.replace(/^[\d.]+ s, (UE \d+, )?/, "");
  return JSON.stringify([kind, old_verdict, verdict, before || after ? what ?? [before, after].map(timeless) : name]);
}

function changeTitle(change) {
  const name = change.run ? html("a", {href: runAddress(change.run, change.seq)}, change.name) : change.name;
  return html("div", {}, runTitle(change, name));
}

function otherChanges(others) {
  const list = html("div", {class: "others"});
  return others.length > 0 && html("details", {toggle: () => list.replaceChildren(...others.map(changeTitle))},
    html("summary", {}, `and ${formatCount(others.length)} more`), list);
}

function changesSection() {
  if (baseline === null) {
    return null;
  }
  if (changes.length === 0) {
    return html("p", {}, `Every run behaves as in ${baseline}.`);
  }
  const rank = ([change]) => CHANGE_KINDS.indexOf(change.kind);
  return [html("p", {class: "quiet"}, `Since ${baseline}. Runs that changed in the same way share a row.`), filteredTable({
    items: [...groupBy(changes, likeness).values()].sort((a, b) => rank(a) - rank(b)),
    headings: ["Change", "Verdict", "Scenario", "First divergent event"],
    cellsOf: ([first, ...others]) =>
      [badge(first.kind), unbroken(verdictChange(first)), [changeTitle(first), otherChanges(others)], divergence(first)],
    textOf: alike => alike.flatMap(change =>
      [change.kind, change.name, paramsText(change.params), change.what, change.before, change.after]).join(" "),
    menus: {change: ([change]) => change.kind},
    pageRows: 5,
  })];
}
