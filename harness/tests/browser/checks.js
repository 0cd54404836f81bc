// Appended to a page made from ../sample. Leaves its verdict in an attribute of the root element.
{
  /** @param {string} what @param {unknown} actual @param {unknown} expected */
  const expect = (what, actual, expected) => {
    if (actual !== expected) throw new Error(`${what}: got ${actual}, expected ${expected}`);
  };
  /** @param {string} selector */
  const visible = (selector) =>
    /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)])
      .filter((element) => element.offsetHeight > 0);
  /** @param {string} selector */
  const texts = (selector) => visible(selector).map((element) => element.textContent).join("|");
  /** @param {string} text */
  const type = (text) => {
    const input = /** @type {HTMLInputElement} */ (visible("input[type=search]")[0]);
    input.value = text;
    input.dispatchEvent(new Event("input"));
  };

  let verdict = "passed";
  try {
    expect("at first", texts("th code"), "sample.bytes.any|sample.text.plain|sample.text.spaces");
    expect("order", texts("body > h2").endsWith("Passed, by topic|Clauses"), true);
    if (visible(".run").length === 1) {
      expect("faults", texts(".faults h3 > code"), "sample.bytes.any|sample.text.spaces");
      expect("their programs", visible(".faults .program").length, 2);
    }
    expect("details at first", texts("table pre"), "");
    type("SPACES kept");
    expect("by summary", texts("th code"), "sample.text.spaces");
    expect("count", texts("output"), "1 of 3 clauses");
    type("hostile");
    expect("by case", texts("th code"), "sample.bytes.any");
    type("");
    visible("input[type=checkbox]")[0].click();
    expect("failures only", texts("th code"), "sample.bytes.any|sample.text.spaces");

    const [hostile, spaces] = visible("button.fail");
    spaces.click();
    expect("program", texts("table .program pre"), "one two\n");
    expect("expected", texts("table .expected pre"), "one··two⏎\n");
    expect("actual", texts("table .actual pre"), "one·two⏎\n");
    spaces.click();
    expect("details closed", texts("table pre"), "");

    hostile.click();
    expect("bytes as text", texts("table .program pre").startsWith("␀␛[31m‹FF›"), true);
    expect("markup as text", document.querySelectorAll("img, th b").length, 0);
    expect("self-contained", document.querySelectorAll("[src], [href]").length, 0);
  } catch (error) {
    verdict = String(error);
  }
  document.documentElement.dataset.verdict = verdict;
}
