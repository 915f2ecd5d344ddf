// Reject cause #13 led to LIMITED-SERVICE on the night before, and now leads to PLMN-SEARCH.
async function checks() {
  equal(1, all("#changes tbody tr").length);
  one("#changes summary", "and 1 more");
  one("#changes .badge", "diverged");
  one("#changes code:first-of-type", "EMM-DEREGISTERED.LIMITED-SERVICE");
  one("#changes code:last-of-type", "EMM-DEREGISTERED.PLMN-SEARCH");
  one("#runs tbody tr:first-child", "roaming");
  equal(3, all("#trend tbody tr").length);
  await follow(one("#changes td a", "roaming"));
  one("#ladder .divergent.selected", "attach rejected #13: EMM-DEREGISTERED.PLMN-SEARCH");
  one("#detail", "5.5.1.2.5");
}
