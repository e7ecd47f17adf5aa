// A counter's box switches its indicators on and off. An indicator lies under several counters,
// so every box and highlight is redrawn from the one set of hidden indicators.
for (const article of document.querySelectorAll("article")) {
  const numbers = (element) => element.dataset.found.split(" ").filter(Boolean).map(Number);
  const indicators = JSON.parse(article.dataset.indicators);
  const marks = [...article.querySelectorAll(".text mark")];
  const boxes = [...article.querySelectorAll("input[data-found]")];
  const hidden = new Set();

  const redraw = () => {
    for (const mark of marks) {
      const shown = numbers(mark).filter((n) => !hidden.has(n)).map((n) => indicators[n]);
      const stage = Math.max(0, ...shown.map(([stage]) => stage));
      mark.className = `s${stage}${shown.some(([, wrong]) => wrong) ? " wrong" : ""}`;
    }
    for (const box of boxes) {
      const own = numbers(box);
      const shown = own.filter((n) => !hidden.has(n)).length;
      box.checked = shown > 0;
      box.indeterminate = shown > 0 && shown < own.length;
    }
  };

  article.addEventListener("change", ({ target }) => {
    for (const n of numbers(target)) target.checked ? hidden.delete(n) : hidden.add(n);
    redraw();
  });

  article.addEventListener("click", ({ target }) => {
    const occurrence = target.closest("button[data-found]");
    if (!occurrence) return;
    const [n] = numbers(occurrence);
    const own = marks.filter((mark) => numbers(mark).includes(n));
    for (const mark of marks) mark.toggleAttribute("data-chosen", own.includes(mark));
    own[0].scrollIntoView({ block: "nearest" });
  });
}
