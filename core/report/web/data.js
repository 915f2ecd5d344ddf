// The data blocks that core/report writes into the page.

const SYSTEMS = new Map([["gprs", "GPRS"], ["eps", "EPS"], ["5gs", "5GS"]]);
const VERDICTS = ["fail", "interrupted", "pass"];
const INCOMPLETE = "not fully tested";

// A block holds one JSON value a line.
function blockLines(name) {
  return byId(`data-${name}`).textContent.split("\n").filter(Boolean);
}

function readBlock(name) {
  return blockLines(name).map(line => JSON.parse(line));
}

const about = readBlock("about")[0];
const runs = readBlock("runs");
const changes = readBlock("changes");
const runsById = new Map(runs.map(run => [run.id, run]));
const lastRunOfLabel = new Map(runs.map(run => [run.label, run.id]));
const changesByRun = new Map(changes.map(change => [change.run, change]));
const failuresByRun = new Map(readBlock("failures").map(failure => [failure.run, failure]));
const baseline = [about.baseline, about.baseline_label].filter(part => part !== null).join(", label ") || null;

// Records are most of the file, so they are parsed only when their run is opened.
let recordLines = null;
let bodyLines = null;

// The kept records of a run, or null if the report had no room for them. `gap` is the number of
// records left out before this one.
function readRecords(run) {
  recordLines ??= new Map(blockLines("records").map(line => [parseInt(line.slice(1), 10), line]));
  bodyLines ??= blockLines("bodies");
  if (!recordLines.has(run.id)) {
    return null;
  }
  const [, ...rows] = JSON.parse(recordLines.get(run.id));
  return rows.flatMap((row, place) => {
    if (!Array.isArray(row)) {
      return [];
    }
    const [seq, time, ue, body] = row;
    const gap = typeof rows[place - 1] === "number" ? rows[place - 1] : null;
    return {seq, time, ue, gap, ...JSON.parse(bodyLines[body])};
  }).sort((a, b) => a.seq - b.seq);
}

// How the run differs from its partner in the baseline, if it has one and does.
function pairChange(run) {
  const change = changesByRun.get(run.id);
  return change?.kind === "added" ? undefined : change;
}

function systemName(system) {
  return SYSTEMS.get(system) ?? system;
}

function valueText(value) {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function paramsText(params) {
  return Object.entries(params ?? {}).map(([key, value]) => `${key}=${valueText(value)}`).join(" ");
}

function runAddress(id, seq) {
  return seq ? `#run=${id}&seq=${seq}` : `#run=${id}`;
}

// A failed run opens where it failed, and another that changed at its first divergent event.
function runLink(run, ...children) {
  return html("a", {href: runAddress(run.id, (failuresByRun.get(run.id) ?? changesByRun.get(run.id))?.seq)}, children);
}

// The reason of a passed run says what it did not test.
function isIncomplete(run) {
  return run.verdict === "pass" && Boolean(run.reason);
}

function verdictBadges(run) {
  return [badge(run.verdict), isIncomplete(run) && [" ", badge("incomplete", INCOMPLETE)]];
}

// Failures first, then what changed, then what was not fully tested, then the latest label.
function byUrgency(a, b) {
  return VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
    Boolean(pairChange(b)) - Boolean(pairChange(a)) || isIncomplete(b) - isIncomplete(a) ||
    lastRunOfLabel.get(b.label) - lastRunOfLabel.get(a.label) || a.id - b.id;
}
