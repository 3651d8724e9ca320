// Puppeteer's `$eval` and `$$eval` take several messages to the browser, and more for each element.

/** Gives `page` versions of the two that take one message. They know only CSS selectors. */
export function withQuickQueries(page) {
  const run = (find, selector, work, values) =>
    page.evaluate(
      new Function("selector", "...values", `return (${work})((${find})(selector), ...values)`),
      selector,
      ...values,
    );
  const one = (selector) => {
    const element = document.querySelector(selector);
    if (!element) throw new Error(`Nothing matches ${selector}`);
    return element;
  };
  const all = (selector) => [...document.querySelectorAll(selector)];
  page.$eval = (selector, work, ...values) => run(one, selector, work, values);
  page.$$eval = (selector, work, ...values) => run(all, selector, work, values);
  return page;
}
