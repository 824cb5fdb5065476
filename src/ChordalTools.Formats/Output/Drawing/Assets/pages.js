// Cuts the picture, as it is laid out now, into pieces for printing. A browser would cut through names, or not at all.
// Each piece repeats the heading, and gets from labelAt(y) a label for whatever it continues.
function cutIntoPages({ top = 0, heading = [], headingHeight = 0, labelAt = () => [] }) {
  const MAX_UNBROKEN_HEIGHT = 130;
  const { x, width, height } = picture.viewBox.baseVal;
  const toFigure = picture.getScreenCTM().inverse();
  const parts = all('.item, .link, rect, text, path', picture)
    .filter(element => !element.parentNode.closest('.item, .heading') && element.getClientRects().length > 0)
    .map(element => {
      const box = element.getBoundingClientRect();
      const [from, to] = [box.top, box.bottom].map(y => new DOMPoint(0, y).matrixTransform(toFigure).y);
      return { element, from, to, transform: toFigure.multiply(element.parentNode.getScreenCTM()) };
    });

  // Two such pieces fit on a page in portrait, and one in landscape.
  const room = Math.max(460, 0.6 * width) - headingHeight;
  const unbroken = parts.filter(part => part.to - part.from < MAX_UNBROKEN_HEIGHT);
  function endAfter(start) {
    for (let end = start + room; end > start + room / 2;) {
      const crossing = unbroken.filter(part => part.from < end - 1 && part.to > end + 1);
      if (crossing.length === 0) {
        return end;
      }
      end = Math.min(...crossing.map(part => part.from));
    }
    return start + room;
  }

  const pages = [];
  const bottom = Math.min(height, parts.reduce((lowest, part) => Math.max(lowest, part.to), top));
  for (let start = top, end; start < bottom - 12; start = end) {
    end = Math.min(endAfter(start), bottom);
    const page = create('svg', { viewBox: `${x} 0 ${width} ${headingHeight + end - start}`, width, ...FONT });
    const view = { x, y: headingHeight, width, height: end - start, viewBox: `${x} ${start} ${width} ${end - start}` };
    const body = add(page, 'svg', view);
    for (const { element, transform } of parts.filter(part => part.from < end - 1 && part.to > start + 1)) {
      const { a, b, c, d, e, f } = transform;
      add(body, 'g', { transform: `matrix(${[a, b, c, d, e, f]})` }).append(element.cloneNode(true));
    }
    body.append(...labelAt(start));
    page.append(...copies(heading));
    pages.push(page);
  }
  return pages;
}
