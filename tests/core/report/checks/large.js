// 5,000 runs, of which one failed; a run of 300 UEs; and a run of many thousand records.
async function checks() {
  one("#totals", "5,002");
  one("#runs tbody tr:first-child", "late failure");
  equal(true, all("*").length < 5000);
  one("#setup p", "300 connected");
  equal(true, all("#setup .chart rect").length > 1);

  enter("#runs input", "crowd");
  await follow(one("#runs td a", "crowd"));
  one("#run header", "of 300 UEs");
  equal(true, all("#run option").every(option => option.textContent.includes("connected in")));
  enter("#run select[name=ue]", "3");
  equal(0, all("#ladder .gap").length);
  click(one("#ladder .record", "ATTACH REQUEST"));
  one("#detail tr", "ue3");

  await follow(one("#run .back"));
  enter("#runs input", "long wait");
  await follow(one("#runs td a", "long wait"));
  one("#ladder .gap", "records left out");
  one("#ladder .record", "INVITE");
}
