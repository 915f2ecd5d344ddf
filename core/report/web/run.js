// The view of one run: its verdict, its sequence diagram and the chosen record.

const OPTIONAL_KINDS = new Map([["transition", "states"], ["decision", "decisions"], ["timer", "timer starts and stops"]]);
const hiddenKinds = new Set(["timer"]);
const FAILURE_ROLES = {
  violation: "This violation failed the run",
  forbidden: "This event was forbidden, and failed the run",
  nearest: "This event came nearest to the expected one",
  last: "This is the last event before the run failed",
};

// An expiry explains what follows it, so it is always shown.
function isHidden(record) {
  return hiddenKinds.has(record.kind) && record.event !== "expired" && !record.gap;
}

// No element is named "back", so the overview stays scrolled as it was.
function overviewLink() {
  return html("a", {href: "#back", class: "back"}, "← Overview");
}

function runHeading(run) {
  const change = pairChange(run);
  const failure = failuresByRun.get(run.id);
  const facts = [run.scenario, systemName(run.system), run.rules, run.regulation, `seed ${run.seed}`, run.label, run.started_at];
  return [
    html("div", {class: "title"}, overviewLink(), html("h2", {}, `Run ${run.id}: ${run.name}`), verdictBadges(run)),
    html("div", {class: "quiet params"}, facts.filter(Boolean).join(" · "), html("br"), paramsText(run.params)),
    run.reason && html("pre", {class: `notice ${isIncomplete(run) ? "incomplete" : run.verdict}`}, run.reason,
      failure && [" ", html("a", {href: runAddress(run.id, failure.seq)}, "Go to the event")]),
    change && html("div", {class: "notice changed"},
      html("a", {href: runAddress(run.id, change.seq)}, `Changed since ${baseline}`), " ",
      verdictChange(change), divergence(change)),
  ];
}

function kindSwitches(redraw) {
  return [...OPTIONAL_KINDS].map(([kind, title]) => {
    const box = html("input", {type: "checkbox", name: kind, input: () => {
      hiddenKinds[box.checked ? "delete" : "add"](kind);
      redraw();
    }});
    box.checked = !hiddenKinds.has(kind);
    return html("label", {}, box, title);
  });
}

// Says what the report does not hold of this run, and where it is.
function omission(run, records) {
  const command = html("code", {}, `emsim show ${run.id} --db ${about.trace}`);
  if (!records) {
    return html("p", {}, "The report had no room for this run's records. See ", command);
  }
  const ues = new Set(records.map(record => record.ue).filter(Boolean)).size;
  if (run.ues > ues) {
    return quiet(`${ues} of ${formatCount(run.ues)} UEs are here. For another: `, command, html("code", {}, " --ue N"));
  }
  if (records.some(record => record.gap)) {
    return quiet("Part of this long run is left out. See ", command);
  }
  return run.detail === "summary" && quiet("A summary trace holds no messages.");
}

// Names a UE with what a reader would pick it for.
function ueTitle(ue, records, failed) {
  const call = records.findLast(record => record.kind === "call");
  const fate = failed?.ue === ue ? "failed the run"
    : records.some(record => record.kind === "violation") ? "violation"
    : call && (call.outcome === "connected" ? `connected in ${formatMs(call.setup_ms)}` : "call failed");
  return fate ? `UE ${ue}: ${fate}` : `UE ${ue}`;
}

class RunView {
  constructor(run, seq) {
    this.run = run;
    const kept = readRecords(run);
    this.records = kept ?? [];
    this.failure = failuresByRun.get(run.id);
    this.failed = this.recordAt(this.failure?.seq);
    this.selected = this.recordAt(seq) ?? this.failed ?? this.records.find(record => record.kind === "violation") ??
      (run.verdict === "pass" ? this.records.find(record => record.kind === "message")
        : this.records.findLast(record => !isHidden(record)));
    if (this.selected && !this.isShown(this.selected)) {
      hiddenKinds.delete(this.selected.kind);
    }

    const byUe = groupBy(this.records, record => record.ue);
    const ues = [...byUe.keys()].sort((a, b) => a - b);
    this.ueMenu = html("select", {name: "ue", "aria-label": "UE", input: () => this.draw()},
      ues.map(ue => html("option", {value: ue}, ueTitle(ue, byUe.get(ue), this.failed))));
    this.ueMenu.value = this.selected?.ue ?? ues[0];
    this.ueMenu.hidden = ues.length < 2;
    this.ladder = html("div", {id: "ladder", tabindex: 0, click: event => this.click(event), keydown: event => this.key(event)});
    this.detail = html("aside", {id: "detail", "aria-live": "polite"});
    byId("run").replaceChildren(
      html("header", {}, runHeading(run),
        html("div", {class: "filters"}, this.ueMenu, kindSwitches(() => this.draw()), omission(run, kept))),
      html("div", {class: "panes"}, this.ladder, this.detail));
    this.draw();
    this.ladder.focus();
  }

  // The first record at or after `seq`, else the last: a run may diverge by ending early.
  recordAt(seq) {
    return seq ? this.records.find(record => record.seq >= seq) ?? this.records.at(-1) : undefined;
  }

  isShown(record) {
    return record === this.failed || !isHidden(record);
  }

  rowOf(record) {
    return record && this.ladder.querySelector(`[data-seq="${Number(record.seq)}"]`);
  }

  draw() {
    this.shown = this.records.filter(record => String(record.ue) === this.ueMenu.value && this.isShown(record));
    this.ladder.replaceChildren(...drawLadder(this.shown, this.ladder.offsetWidth - 20));
    this.rowOf(this.recordAt(pairChange(this.run)?.seq))?.classList.add("divergent");
    this.rowOf(this.failed)?.classList.add("failing");
    this.rowOf(this.failed)?.append(failureMark());
    this.select(this.shown.includes(this.selected) ? this.selected : this.shown[0], "center");
  }

  // `block` says where to scroll the record to, if anywhere.
  select(record, block) {
    if (!record) {
      return;
    }
    this.rowOf(this.selected)?.classList.remove("selected");
    this.selected = record;
    this.rowOf(record).classList.add("selected");
    this.detail.replaceChildren(recordDetail(record));
    if (record === this.failed) {
      this.detail.prepend(html("p", {class: "notice fail"}, FAILURE_ROLES[this.failure.role]));
    }
    if (block) {
      this.rowOf(record).scrollIntoView({block, inline: "start"});
    }
  }

  // The address follows the choice, so that it can be sent to a colleague.
  choose(record, block) {
    if (record) {
      this.select(record, block);
      history.replaceState(null, "", runAddress(this.run.id, record.seq));
    }
  }

  click(event) {
    const seq = Number(event.target.closest("[data-seq]")?.dataset.seq);
    this.choose(this.shown.find(record => record.seq === seq));
  }

  key(event) {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (step) {
      event.preventDefault();
      this.choose(this.shown[this.shown.indexOf(this.selected) + step], "center");
    }
  }
}
