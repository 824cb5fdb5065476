// Shows a picture at a size at which it can be read, in a frame that scrolls. The headings of a grid stay in view.
function sheetViewer() {
  const MARGIN = 8;
  const MIN_LEGIBLE_SCALE = 0.6;
  const [width, height] = [picture.viewBox.baseVal.width + 2 * MARGIN, picture.viewBox.baseVal.height + MARGIN];
  const [headingHeight, sideWidth] = [+(picture.dataset.top ?? 0), +picture.dataset.left + MARGIN];
  const layers = [{ element: picture, width, height }];
  let scale;

  function addLayer(id, selector, width, height) {
    const element = add(frame, 'svg', { id, 'aria-hidden': true, ...FONT });
    element.append(...copies(all(selector, picture)));
    layers.push({ element, width, height });
  }

  if (headingHeight) {
    addLayer('side', '.side', sideWidth, height);
    addLayer('axis', '.heading', width, headingHeight);
  }

  function show(next) {
    scale = next;
    for (const { element, width, height } of layers) {
      set(element, { viewBox: `${-MARGIN} 0 ${width} ${height}`, width: width * scale, height: height * scale });
    }
    picture.classList.toggle('close', scale > 2.5);
  }

  const fittingScale = () => Math.min(1, (frame.clientWidth - 1) / width);

  function pan(right, down) {
    frame.scrollBy(-right, -down);
  }

  function zoom(factor, x, y) {
    const before = picture.getBoundingClientRect();
    show(Math.min(Math.max(scale * factor, fittingScale()), 40));
    const after = picture.getBoundingClientRect();
    const ratio = after.width / before.width;
    pan(x - after.x - (x - before.x) * ratio, y - after.y - (y - before.y) * ratio);
  }

  show(fittingScale() >= MIN_LEGIBLE_SCALE ? fittingScale() : 0.9);
  return {
    zoom,
    pan,
    fit: () => show(fittingScale()),
    reveal: elements => scrollFrameTo(elements[0]),
    pages: () => cutIntoPages({ top: headingHeight, heading: all('.heading', picture), headingHeight }),
  };
}
