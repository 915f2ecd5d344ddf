// Runs the function `checks` in a report, as a reader would use it, and leaves only the outcome.

const problems = [];
addEventListener("error", event => problems.push(event.message));
addEventListener("securitypolicyviolation", event => problems.push(`tried to load ${event.blockedURI}`));

function all(selector) {
  return [...document.querySelectorAll(selector)];
}

function one(selector, text = "") {
  const found = all(selector).find(node => node.textContent.includes(text));
  if (!found) {
    throw new Error(`no ${selector} with "${text}" among: ${all(selector).map(node => node.textContent)}`);
  }
  return found;
}

function equal(expected, actual) {
  if (expected !== actual) {
    throw new Error(`expected "${expected}", got "${actual}"`);
  }
}

function enter(selector, value) {
  one(selector).value = value;
  one(selector).dispatchEvent(new Event("input", {bubbles: true}));
}

function click(node) {
  node.dispatchEvent(new MouseEvent("click", {bubbles: true}));
}

function follow(link) {
  link.click();
  return new Promise(resolve => addEventListener("hashchange", resolve, {once: true}));
}

addEventListener("load", async () => {
  try {
    await checks();
    await new Promise(resolve => setTimeout(resolve, 100));
    equal(0, performance.getEntriesByType("resource").length);
  } catch (error) {
    problems.push(error.stack);
  }
  document.head.replaceChildren();
  document.body.textContent = problems.join("\n") || "checks passed";
});
