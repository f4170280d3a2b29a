// Added to a report by the tests: uses the page as a reader would, and writes down what it shows.
{
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const sortByScore = () => {
    all("#students th button").find((button) => button.textContent === "Score").click();
    return texts("#students tbody a");
  };
  const seen = {
    title: document.title,
    firstSection: document.querySelector("section").id,
    attention: texts("#attention li a"),
    histogram: texts(".histogram [data-slot=count]"),
    faults: all("#faults tbody tr").map((row) =>
      ["fault", "count", "points", "input", "names"].map((slot) =>
        row.querySelector(`[data-slot=${slot}]`).textContent)),
    ascending: sortByScore(),
    descending: sortByScore(),
  };
  all("#students tbody a")[1].click();
  seen.opened = texts("details[open] [data-slot=who]").join();
  seen.printed = texts("details[open] [data-slot=printed]")[0];
  seen.injected = all("img, #bold").length;
  document.body.append(Object.assign(document.createElement("output"), {
    textContent: JSON.stringify(seen),
  }));
}
