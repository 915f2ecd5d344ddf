// Every name, label and reason of this trace starts with markup.
async function checks() {
  const markup = "\x3c/script>\x3cimg src=x onerror=fail()>\x3c!--\x3cscript>{{data}}\"'&amp;";
  const planted = () => all("img, body script:not([type])").length - 1;
  ["title", "#source", "#changes p"].forEach(place => one(place, "<img src=x>.db"));
  ["#changes td a", "#runs td a", "#runs .reason", "#trend td"].forEach(place => one(place, markup));
  equal(0, planted());
  await follow(one("#runs td a"));
  one("#run h2", markup);
  one("#run .notice", markup);
  for (const record of all("#ladder .record")) {
    click(record);
    equal(0, planted());
  }
  click(one("#ladder .decision"));
  one("#detail td", markup);
}
