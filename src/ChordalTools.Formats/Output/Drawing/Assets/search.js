// Search and selection. Case and accents are ignored, so that "cafe" finds "Café".
const fold = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const detailsOf = element => element.querySelector('title')?.textContent ?? '';
const cellsOf = row => [...row.cells].map(cell => cell.textContent);
const items = all('.item', frame)
  .map(element => ({ element, id: element.dataset.id, text: fold(`${element.dataset.name} ${detailsOf(element)}`) }));
const links = all('.link', frame)
  .map(element => ({ element, ends: element.dataset.ends.split(' '), text: fold(detailsOf(element)) }));
const tables = all('details.listing').map(details => ({
  details,
  wasOpen: details.open,
  counter: details.querySelector('summary span'),
  total: details.querySelector('summary span').textContent,
  rows: all('tbody tr', details).map(element => ({ element, text: fold(cellsOf(element).join('\t')) })),
}));

// Outlines the hits, and fades all but them, their neighbours, and the given links with their ends.
function light(hitIds, litLinks, neighborIds = []) {
  const litIds = new Set([...hitIds, ...neighborIds, ...litLinks.flatMap(link => link.ends)]);

  // A link's label has no text to be found by, and goes with the links between its ends.
  const lit = new Set([...litLinks, ...litLinks.map(link => `${link.ends}`)]);
  links.forEach(link => link.element.classList.toggle('lit', lit.has(link.text ? link : `${link.ends}`)));
  for (const { element, id } of items) {
    element.classList.toggle('hit', hitIds.has(id));
    element.classList.toggle('lit', litIds.has(id));
  }
  frame.classList.toggle('narrowed', litIds.size > 0);
}

// Shows items with their neighbours. The bars of a timeline have no links, so each lists its own.
function select(ids) {
  const hits = items.filter(item => ids.has(item.id));
  const neighborIds = ids.size === 1 ? hits.flatMap(hit => hit.element.dataset.near?.split(' ') ?? []) : [];
  const touches = link => link.ends[ids.size === 1 ? 'some' : 'every'](id => ids.has(id));
  light(new Set(hits.map(hit => hit.id)), links.filter(touches), neighborIds);
  return hits.map(hit => hit.element);
}

function selectLink(element) {
  light(new Set(), links.filter(link => link.element === element));
  return [element];
}

function showClicked(element) {
  if (!element) {
    showSearch();
    return;
  }
  element.matches('.link') ? selectLink(element) : select(new Set([element.dataset.id]));
  found.textContent = detailsOf(element) + ('more' in element.dataset ? ' · it has too many clashes to mark all' : '');
}

// Whatever holds every word of the search matches, wherever the words stand in it.
let matches = [];
let position = -1;

function showSearch() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  const isMatch = ({ text }) => words.every(word => text.includes(word));
  const [hits, litLinks] = [items, links].map(list => words.length > 0 ? list.filter(isMatch) : []);
  light(new Set(hits.map(hit => hit.id)), litLinks);
  frame.classList.toggle('narrowed', words.length > 0);
  const rows = tables.flatMap(table => {
    table.rows.forEach(row => { row.element.hidden = !isMatch(row); });
    const shown = table.rows.filter(row => !row.element.hidden);
    table.counter.textContent = words.length > 0 ? `${shown.length} found in ${table.total}` : table.total;
    table.details.open = words.length > 0 ? shown.length > 0 : table.wasOpen;
    return words.length > 0 ? shown : [];
  });

  // In a rota, the matches for a person are that person's days, and not the heading of the column.
  const isInBody = ({ element }) => !element.closest('.heading');
  const seen = new Set();
  const drawn = inReadingOrder(hits.filter(isInBody)).filter(hit => !seen.has(hit.id) && seen.add(hit.id));
  const inPicture = drawn.length > 0 ? drawn : litLinks;
  [matches, position] = [(inPicture.length > 0 ? inPicture : rows).map(match => match.element), -1];
  found.textContent = words.length === 0 ? ''
    : matches.length === 0 ? 'Nothing matches.'
    : `${inPicture.length} in the picture, ${rows.length} in the tables. Enter goes to each in turn.`;
  byId('next').disabled = byId('previous').disabled = rowsToActOn().length === 0;
}

function inReadingOrder(hits) {
  const startOf = hit => parseFloat(hit.element.dataset.bar) || 0;
  return hits.sort((a, b) => startOf(a) - startOf(b));
}

// The line of details and the picture stand together, so that both can be seen at once.
function reveal(elements, details) {
  found.textContent = details;
  byId('figure').scrollIntoView();
  if (elements.length > 0) {
    viewer.reveal(elements);
  }
}

function markCurrent(element) {
  all('.current').forEach(other => other.classList.remove('current'));
  element?.classList.add('current');
}

const stepFrom = (index, step, count) => (Math.max(index, step > 0 ? -1 : 0) + step + count) % count;

function showNextMatch(step) {
  position = stepFrom(position, step, matches.length);
  const match = matches[position];
  markCurrent(match);
  if (match.matches('tr')) {
    match.scrollIntoView({ block: 'center' });
  } else {
    reveal([match], `${position + 1} of ${matches.length}: ${detailsOf(match)}`);
  }
}

search.addEventListener('input', () => {
  markCurrent(null);
  showSearch();
});
search.addEventListener('keydown', event => {
  if (event.key === 'Enter' && matches.length > 0) {
    showNextMatch(event.shiftKey ? -1 : 1);
  }
});

// A click on a row shows it in the picture. The buttons step through the rows to act on, as found and sorted now.
const rowsToActOn = () => all('.action tr[data-ids]:not([hidden])');

function showRow(row, prefix = '') {
  markCurrent(row);
  const list = row.closest('div');
  list.scrollTop += row.getBoundingClientRect().top - list.getBoundingClientRect().top - list.clientHeight / 3;
  const link = row.dataset.edge && picture.querySelector(`.link[data-edge="${row.dataset.edge}"]`);
  const ids = row.dataset.ids.split(' ');
  const elements = link ? selectLink(link) : select(new Set(ids));
  const isOneItem = ids.length === 1 && elements.length > 0;
  const text = isOneItem ? detailsOf(elements[0]) : cellsOf(row).filter(Boolean).join(' · ');
  reveal(elements, prefix + (text.length > 400 ? `${text.slice(0, 400)}…` : text));
}

function showNextRow(step) {
  const rows = rowsToActOn();
  const index = stepFrom(rows.findIndex(row => row.matches('.current')), step, rows.length);
  showRow(rows[index], `${index + 1} of ${rows.length}: `);
}

addEventListener('click', event => {
  const row = event.target.closest('tr[data-ids]');
  if (row && getSelection().isCollapsed && !event.target.closest('td summary')) {
    showRow(row);
  }
});
byId('next').addEventListener('click', () => showNextRow(1));
byId('previous').addEventListener('click', () => showNextRow(-1));
byId('next').hidden = byId('previous').hidden = rowsToActOn().length === 0;
