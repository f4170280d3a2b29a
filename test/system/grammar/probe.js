// Opens every part of the report in the frame, and writes down what the browser has made of it.
window.addEventListener("load", () => {
  const page = document.querySelector("iframe").contentDocument;
  const all = (selector) => [...page.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const fitsItsBox = (label) =>
    label.getBBox().width <= label.previousElementSibling.getBBox().width;
  all("details").forEach((part) => (part.open = true));

  document.querySelector("output").textContent = JSON.stringify({
    sections: texts("h2"),
    linked: all("nav a").map((link) => page.querySelector(link.hash + " h2").textContent),
    ids: all("[id]").map((element) => element.id),
    outside: all("script, link, img, [src], [href]:not([href^='#'])").length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    pictures: Object.fromEntries(
      all("section").map((section) => [
        section.id,
        [...section.querySelectorAll("svg")].filter((svg) => svg.getBBox().width > 0).length,
      ])
    ),
    stations: texts("#grammar svg text"),
    stationsFit: all("#grammar svg text").every(fitsItsBox),
    conflicts: texts("td.conflict"),
    handles: texts("#parsing mark"),
    text: page.body.textContent,
  });
});
