// The runs of test_failures.sh.
async function open(name) {
  enter("#runs input", `${name}.yaml`);
  await follow(one("#runs td a", name));
}

async function opensAt(name, event, role) {
  await open(name);
  const row = one("#ladder .failing.selected", event).getBoundingClientRect();
  const pane = one("#ladder").getBoundingClientRect();
  equal(true, row.top >= pane.top && row.bottom <= pane.bottom);
  equal(1, all("#ladder .failing").length);
  one("#detail .notice", role);
}

async function checks() {
  await opensAt("wrong-cause", "ATTACH REJECT", "nearest");
  await opensAt("far-from-both-ends", "call to 112 connected", "nearest");
  equal(2, all("#ladder .gap").length);
  await opensAt("forbidden-message", "REGISTRATION ACCEPT", "forbidden");
  await opensAt("forbidden-timer", "T3450 started", "forbidden");
  equal(1, all("#ladder .timer").length);
  await opensAt("nothing-came", "", "last event");
  await opensAt("violation", "violation: wrong-imei-cause", "violation");
  await opensAt("one-of-many", "emergency attach accepted", "forbidden");
  one("#detail tr", "identityimei");
  one("#run option:checked", "failed the run");

  enter("#run select[name=ue]", "1");
  equal(0, all("#ladder .failing").length);
  click(one("#ladder .record"));
  await follow(one("#run .notice a", "Go to the event"));
  one("#ladder .failing.selected");

  await open("share");
  equal(0, all("#ladder .failing").length);

  one("#totals .incomplete", "1of them not fully tested");
  enter("#runs input", "not fully tested");
  one("#runs .count", "1 of 11");
  await follow(one("#runs td a"));
  one("#run .badge.incomplete");
  one("#run .notice.incomplete", "DETACH REQUEST");
  await open("untested");
  one("#run .badge.fail");
  equal(0, all("#ladder .failing").length);
  await open("clean");
  equal(0, all("#run .incomplete, #run .notice").length);
}
