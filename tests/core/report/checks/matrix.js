// The 72 runs of Annex C under the label "first", and one failed run under "second".
async function checks() {
  equal(72, all("#matrix .cell").length);
  one("#runs tbody tr:first-child", "never answered");
  enter("#runs input", "5GS valid-imsi-limited");
  one("#runs .count", "8 of 73");
  one("#trend tbody tr:first-child", "second");
  equal(2, all("#trend .chart rect").length);
  one("#coverage > table tbody tr", "9 of");
  enter("#coverage select[name=status]", "never exercised");
  equal(0, all("#coverage .badge.pass").length);
  one("#requirements > table tbody tr:first-child", "288");
  enter("#requirements select[name=standing]", "not run");
  enter("#requirements input", "23.401 4.3.12.1 limited");
  one("#requirements .filters + table tbody tr", "annex-c/matrix.yaml");

  // Annex C row 5: EPS, valid-imsi-limited, with only the location invalid.
  const cell = one("#matrix tbody:nth-of-type(2) tr:nth-child(2) td:nth-of-type(3) a", "by IMSI");
  equal("row 5", cell.querySelector("small").textContent);
  await follow(cell);
  one("#run header", "subscriber.location=invalid");
  click(one("#ladder .record", "ATTACH REJECT"));
  one("#detail tr", "cause12");
  one("#detail .octets", "07 44 0c"); // TS 24.301 8.2.3
  one("#ladder").dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowUp"}));
  equal(false, one("#ladder .selected").textContent.includes("ATTACH REJECT"));
  click(one("#ladder .record.sip", "INVITE"));
  one("#detail pre", "INVITE urn:service:sos");
  equal(0, all("#ladder .timer").length);
  one("#run input[name=timer]").click();
  one("#ladder .timer", "T3410 started");
  await follow(one("#run .back"));
  equal(true, one("#run").hidden);
}
