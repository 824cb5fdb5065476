// Starts the viewer, and sees to the tables and to printing. Without scripts the page is still a whole report.
// A viewer has zoom(factor, x, y) and pan(right, down) in screen pixels, fit(), reveal(elements) and pages().
byId('tools').hidden = false;
frame.classList.add('live');
const viewer = { plane: planeViewer, sheet: sheetViewer, timeline: timelineViewer }[frame.classList[0]]();

const collator = new Intl.Collator('en', { numeric: true });
for (const header of all('th')) {
  const body = header.closest('table').tBodies[0];

  // On a narrow screen a row is a card, in which each cell says what it is.
  [...body.rows].forEach(row => { row.cells[header.cellIndex].dataset.label = header.textContent; });
  header.addEventListener('click', () => {
    const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    const compare = header.classList.contains('number')
      ? (a, b) => a.replaceAll(',', '') - b.replaceAll(',', '')
      : collator.compare;
    const textOf = row => row.cells[header.cellIndex].textContent;
    [...header.parentElement.cells].forEach(cell => cell.removeAttribute('aria-sort'));
    header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    body.append(...[...body.rows].sort((a, b) => sign * compare(textOf(a), textOf(b))));
    markCurrent(null);
  });
}

let openedForPrint = [];
addEventListener('beforeprint', () => {
  byId('pages').replaceChildren();
  byId('pages').append(...viewer.pages());
  openedForPrint = all('td details:not([open])');
  openedForPrint.forEach(list => { list.open = true; });
});
addEventListener('afterprint', () => {
  byId('pages').replaceChildren();
  openedForPrint.forEach(list => { list.open = false; });
});
