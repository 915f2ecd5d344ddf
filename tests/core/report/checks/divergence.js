// Reject cause #13 led to LIMITED-SERVICE on the night before, and now leads to PLMN-SEARCH.
async function checks() {
  one("#changes .count", "1 of 1");
  one("#changes .badge", "diverged");
  one("#changes code:first-of-type", "EMM-DEREGISTERED.LIMITED-SERVICE");
  one("#changes code:last-of-type", "EMM-DEREGISTERED.PLMN-SEARCH");
  one("#runs tbody tr:first-child", "roaming");
  equal(3, all("#trend tbody tr").length);
  await follow(one("#changes td a", "roaming"));
  one("#ladder .divergent.selected", "attach rejected #13: EMM-DEREGISTERED.PLMN-SEARCH");
  one("#detail", "5.5.1.2.5");
}
