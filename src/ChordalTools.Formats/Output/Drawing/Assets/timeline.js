// Zooms a timeline along its axis only. The bars in view are laid out anew each time, with their names at full size.
// Positions are shares of the whole axis, from 0 to 1.
function timelineViewer() {
  const MAX_NAMED = 250;
  const MAX_NAMED_IN_PRINT = 4000;
  const PAGE_WIDTH = 900;
  const NARROW = 600;
  const PADDING = 8;
  const LOAD_HEIGHT = 70;
  const [INK, FAINT, RULE, BAND, ACTION, BLUE] = ['#1b2430', '#566170', '#dfe3e9', '#f5f7f9', '#b94700', '#0067a5'];

  function readBar(element) {
    const [from, to, labelWidth, act] = element.dataset.bar.split(' ');
    const [, rect, label] = element.children;
    const ink = rect.getAttribute('fill') === BLUE ? '#ffffff' : null;
    return { element, rect, label, ink, from: +from, to: +to, labelWidth: +labelWidth, isAction: Boolean(act) };
  }

  const readList = (text = '') => text.split(';').filter(Boolean).map(entry => entry.split('|'));
  const readTicks = text => readList(text)
    .map(([at, label, detail]) => ({ at: +at, label, detail, room: Math.max(label.length, detail.length) * 7 + 14 }));
  const levels = picture.dataset.levels.split('/').map(readTicks).filter(ticks => ticks.length > 1);
  const ends = readTicks(picture.dataset.ends);
  const lanes = all('.lane', picture).map(lane => ({
    ...lane.dataset,
    tiers: all('.tier', lane).map(tier => [...tier.children].map(readBar)),
    curves: lane.dataset.scale && [lane.dataset.before, lane.dataset.after].map(readList),
  }));
  all('.curve', picture).forEach(curve => curve.remove());
  const bars = lanes.flatMap(lane => lane.tiers.flat()).sort((a, b) => a.from - b.from);
  const barsAtFirst = frame.clientWidth < NARROW ? 20 : 60;
  const isLong = bars.length > 2 * barsAtFirst;
  const backdrop = picture.querySelector('.frame');
  const header = create('svg', { id: 'axis', 'aria-hidden': true, ...FONT });
  frame.prepend(header);

  // What is laid out: the shares from and to, on an axis of some width, between two margins that make up the total.
  let from, to, total, left, width;
  const xOf = share => left + (share - from) / (to - from) * width;

  // A name that does not fit stands after its bar, or before it where it would pass the edge.
  function measure(bar, hasNames, edge) {
    bar.x = Math.max(xOf(bar.from), left - 8);
    bar.right = Math.min(xOf(bar.to), edge);
    bar.isNameOutside = hasNames && bar.labelWidth > bar.right - bar.x;
    const isNameBefore = bar.isNameOutside && bar.right + bar.labelWidth > total && bar.x - bar.labelWidth >= 0;
    bar.nameX = isNameBefore ? bar.x - bar.labelWidth : bar.isNameOutside ? bar.right : bar.x;
    bar.start = Math.min(bar.x, bar.nameX);
    bar.end = bar.isNameOutside && !isNameBefore ? bar.right + bar.labelWidth : bar.right;
  }

  // A bar keeps its row while the view only moves, so that nothing jumps under the pointer.
  function place(tier, top, hasNames, keepsRows, edge) {
    const gap = picture.dataset.closed ? 0.01 : -0.01;
    const rows = [];
    const isFree = (row, bar) =>
      (rows[row] ?? []).every(other => other.end + gap <= bar.start || bar.end + gap <= other.start);
    const rowHeight = hasNames ? 28 : 8;
    for (const bar of tier) {
      measure(bar, hasNames, edge);
      bar.row = keepsRows && hasNames ? bar.row : undefined;
    }
    for (const bar of [...tier.filter(bar => bar.row >= 0), ...tier.filter(bar => bar.row === undefined)]) {
      if (bar.row === undefined || !isFree(bar.row, bar)) {
        for (bar.row = 0; !isFree(bar.row, bar); bar.row++);
      }

      // Without names the bars come in order, so the last in a row is the only one that can be in the way.
      rows[bar.row] = hasNames ? [...rows[bar.row] ?? [], bar] : [bar];
      const y = top + bar.row * rowHeight;
      const inset = hasNames ? 1 : 0;
      set(bar.rect, { x: bar.x + inset, width: Math.max(bar.right - bar.x - 2 * inset, 1 + inset), rx: 4 * inset });
      set(bar.rect, { y: y + 1 + 2 * inset, height: rowHeight - 2 - 4 * inset });
      const transform = `translate(${bar.nameX + 6} ${y + rowHeight / 2})`;
      set(bar.label, { display: hasNames ? 'inline' : 'none', transform });
      if (bar.ink) {
        bar.label.lastChild.setAttribute('fill', bar.isNameOutside ? INK : bar.ink);
      }
      bar.element.classList.toggle('thin', !hasNames);
    }
    return rows.length * rowHeight + PADDING;
  }

  // The load after the plan is filled, the load before it is a line, and the limit is dashed.
  function drawLoad(lane, top, edge) {
    const bottom = top + LOAD_HEIGHT;
    const yOf = value => bottom - value / lane.scale * LOAD_HEIGHT;
    const [before, after] = lane.curves.map(steps => `M${left} ${bottom}${steps
      .map(([at, value]) => `H${Math.min(Math.max(xOf(+at), left), edge)}V${yOf(value)}`).join('')}`);
    add(backdrop, 'path', { d: after, fill: '#b9dcf5', stroke: BLUE });
    add(backdrop, 'path', { d: before, fill: 'none', stroke: FAINT, 'stroke-dasharray': '2 2' });
    if (lane.limit) {
      add(backdrop, 'path', { d: `M${left} ${yOf(lane.limit)}H${edge}`, stroke: ACTION, 'stroke-dasharray': '6 4' });
    }
    return LOAD_HEIGHT + PADDING;
  }

  // The finest round ticks that have room. Where those run out, the starts of the bars serve.
  function chooseTicks() {
    const inView = ticks => ticks.filter(tick => tick.at >= from && tick.at <= to);
    const fits = ticks => xOf(ticks[1].at) - xOf(ticks[0].at) >= Math.max(60, ticks[0].room, ticks[1].room);
    const level = levels.findLast(fits) ?? levels[0] ?? [];
    const round = inView(level);
    const ticks = round.length > 1 || inView(ends).length === 0 ? round : inView(ends);
    let last;
    return ticks.filter(tick =>
      (!last || xOf(tick.at) - xOf(last.at) >= Math.max(tick.room, last.room)) && (last = tick));
  }

  // Above a long timeline, a strip shows where the view lies and where there is something to act on.
  function drawOverview() {
    const marks = test => [...new Set(bars.filter(test).map(bar => Math.round(left + bar.from * width)))]
      .map(x => `M${x} 8v14`).join('');
    add(header, 'rect', { x: left, y: 6, width, height: 18, fill: BAND, stroke: RULE });
    add(header, 'path', { d: marks(bar => !bar.isAction), stroke: '#c9cfd7' });
    add(header, 'path', { d: marks(bar => bar.isAction), stroke: ACTION });
    const span = Math.max(4, (to - from) * width);
    add(header, 'rect', { id: 'window', x: left + from * width, y: 3, width: span, height: 24, rx: 3 });
  }

  function drawAxis(height, hasOverview) {
    const top = hasOverview ? 30 : 0;
    const ticks = chooseTicks();
    header.replaceChildren();
    set(header, { width: total, height: top + (ends.length > 0 ? 40 : 0) });
    ticks.forEach((tick, i) => {
      const x = xOf(tick.at);
      const label = (y, text, more) => {
        const half = text.length * 3.5 + 2;
        const middle = Math.min(Math.max(x, half), total - half);
        add(header, 'text', { x: middle, y: top + y, fill: FAINT, 'text-anchor': 'middle', ...more }, text);
      };
      backdrop.firstChild.append(create('path', { d: `M${x} 0V${height}`, stroke: RULE }));
      label(34, tick.label);
      if (tick.detail !== ticks[i - 1]?.detail) {
        label(18, tick.detail, { 'font-weight': 'bold' });
      }
    });
    if (hasOverview) {
      drawOverview();
    }
  }

  // On a narrow screen a lane's title stands above it, and elsewhere beside it.
  function titleOf(lane, top) {
    const title = create('text', { x: 10, y: top + 22, 'font-weight': 'bold' }, lane.title);
    const where = total < NARROW ? { dx: 8 } : { x: 10, dy: 16 };
    add(title, 'tspan', { ...where, fill: FAINT, 'font-weight': 'normal' }, lane.detail ?? '');
    return title;
  }

  function layOut(start, end, { isPage = false, keepsRows = false }) {
    [from, to, total] = [start, end, isPage ? PAGE_WIDTH : frame.clientWidth];
    left = total < NARROW ? 14 : +picture.dataset.left;
    width = total - left - (total < NARROW ? 14 : 32);

    // A page ends where the next begins, whereas the screen shows all that it has room for.
    const edge = isPage ? left + width : total + 8;
    const isInView = isPage
      ? bar => (bar.to > from || bar.from >= from) && (bar.from < to || to >= 1)
      : bar => bar.to >= from && xOf(bar.from) < total;
    for (const bar of bars.filter(bar => isInView(bar) !== bar.isShown)) {
      Object.assign(bar, { isShown: isInView(bar), row: undefined });
      bar.element.setAttribute('display', bar.isShown ? 'inline' : 'none');
    }

    // Where there are too many to name, those to act on may still be few enough.
    const shown = bars.filter(bar => bar.isShown);
    const namesAll = shown.length <= (isPage ? MAX_NAMED_IN_PRINT : MAX_NAMED);
    const namesActions = shown.filter(bar => bar.isAction).length <= MAX_NAMED / 2;
    const bands = create('g', {});
    backdrop.replaceChildren(bands);
    let y = 0;
    for (const lane of lanes) {
      const tiers = lane.tiers.map(tier => tier.filter(bar => bar.isShown)).filter(tier => tier.length > 0);
      lane.top = y;
      if (tiers.length > 0 || lane.detail) {
        y += total < NARROW && lane.title ? 22 : 0;
        for (const tier of tiers) {
          y += place(tier, y + PADDING, namesAll || (namesActions && tier.every(bar => bar.isAction)), keepsRows, edge);
        }
        y += lane.curves ? drawLoad(lane, y + PADDING, edge) : 0;
        y = Math.max(y + PADDING, lane.top + (lane.detail && total >= NARROW ? 46 : 30));
        const fill = bands.children.length % 2 === 0 ? BAND : '#ffffff';
        add(bands, 'rect', { y: lane.top, width: total, height: y - lane.top, fill, stroke: RULE });
        backdrop.append(titleOf(lane, lane.top));
      }
      lane.bottom = y;
    }
    const height = isPage ? y : Math.max(y, isLong ? 320 : 60);
    set(picture, { viewBox: `0 0 ${total} ${height}`, width: total, height });
    drawAxis(height, isLong && !isPage);
    return shown.length;
  }

  function show(start, span, keepsRows = false) {
    span = Math.min(Math.max(span, 1e-9), 1);
    start = Math.min(Math.max(start, 0), 1 - span);
    layOut(start, start + span, { keepsRows });
  }

  // The whole timeline in stretches, such as one for each day, whatever the screen shows.
  function pages() {
    const [start, span, scroll] = [from, to - from, frame.scrollTop];
    const cuts = picture.dataset.cuts.split(' ').map(Number);
    const labelAt = y => lanes.filter(lane => lane.top < y - 1 && lane.bottom > y + 30).map(lane => titleOf(lane, y));
    const made = cuts.slice(1).flatMap((end, i) => layOut(cuts[i], end, { isPage: true }) === 0 ? []
      : cutIntoPages({ heading: header.children, headingHeight: header.height.baseVal.value, labelAt }));
    show(start, span);
    frame.scrollTop = scroll;
    return made;
  }

  const shareAt = x => (x - picture.getBoundingClientRect().left - left) / width;

  function zoom(factor, x) {
    const span = Math.min(Math.max((to - from) / factor, 1e-9), 1);
    show(from + shareAt(x) * (to - from - span), span);
  }

  function pan(right, down) {
    frame.scrollTop -= down;
    show(from - right / width * (to - from), to - from, true);
  }

  // Shows these bars with some of those around them.
  function showAround(chosen) {
    const first = bars.indexOf(chosen[0]);
    const near = bars.slice(Math.max(0, first - barsAtFirst / 4)).slice(0, barsAtFirst);
    const start = near[0].from;
    const end = Math.max(near.at(-1).from, chosen.at(-1).from);
    const span = (end > start ? end - start : chosen[0].to - start) * 1.1;
    return isLong ? show(start - span / 50, span) : show(0, 1);
  }

  function reveal(elements) {
    const wanted = new Set(elements);
    const chosen = bars.filter(bar => wanted.has(bar.element));
    showAround(chosen);
    scrollFrameTo(chosen[0].rect);
  }

  function jump(event) {
    if (isLong && event.buttons === 1 && event.offsetY < 30) {
      event.preventDefault();
      show(shareAt(event.clientX) - (to - from) / 2, to - from);
    }
  }

  header.addEventListener('pointerdown', jump);
  header.addEventListener('pointermove', jump);
  addEventListener('resize', () => frame.clientWidth > 0 && show(from, to - from));
  showAround([bars.find(bar => bar.isAction) ?? bars[0]]);
  return { zoom, pan, reveal, pages, fit: () => show(0, 1) };
}
