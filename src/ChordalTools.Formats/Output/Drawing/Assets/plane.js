// Moves about a picture in both directions. The view is the part of the figure that the viewBox shows.
function planeViewer() {
  const { width, height } = picture.viewBox.baseVal;
  const whole = { x: -16, y: -16, width: width + 32, height: height + 32 };
  const toFigure = (x, y) => new DOMPoint(x, y).matrixTransform(picture.getScreenCTM().inverse());
  let view;

  function show(next) {
    view = next;
    picture.setAttribute('viewBox', `${view.x} ${view.y} ${view.width} ${view.height}`);
    picture.classList.toggle('zoomed', view !== whole);
    picture.classList.toggle('close', view.width < whole.width / 3);
  }

  function zoom(factor, x, y) {
    const about = toFigure(x, y);
    const scale = Math.min(Math.max(1 / factor, whole.width / 500 / view.width), whole.width * 2 / view.width);
    show({
      x: about.x + (view.x - about.x) * scale,
      y: about.y + (view.y - about.y) * scale,
      width: view.width * scale,
      height: view.height * scale,
    });
  }

  function pan(right, down) {
    const scale = picture.getScreenCTM().a;
    show({ ...view, x: view.x - right / scale, y: view.y - down / scale });
  }

  function reveal(elements) {
    const corners = elements.map(element => element.getBoundingClientRect())
      .flatMap(box => [toFigure(box.left, box.top), toFigure(box.right, box.bottom)]);
    const [x, y] = ['x', 'y'].map(axis => corners.map(corner => corner[axis]).sort((a, b) => a - b));
    const size = { width: Math.max(400, (x.at(-1) - x[0]) * 1.2), height: Math.max(200, (y.at(-1) - y[0]) * 1.2) };
    show({ x: (x[0] + x.at(-1) - size.width) / 2, y: (y[0] + y.at(-1) - size.height) / 2, ...size });
  }

  picture.setAttribute('width', whole.width);
  picture.setAttribute('height', whole.height * 1.15);
  show(whole);

  // A large tree, whose names could not be read in the whole, opens at its root.
  const first = picture.querySelector('.item');
  if (first && frame.clientWidth > 800 && picture.getScreenCTM().a < 0.35) {
    const [box, size] = [first.getBoundingClientRect(), picture.getBoundingClientRect()];
    const root = toFigure(box.x, box.y);
    const start = (at, room) => Math.max(whole.x, at - room / 2);
    show({ x: start(root.x, size.width), y: start(root.y, size.height), width: size.width, height: size.height });
  }

  function pages() {
    const viewBox = `${whole.x} ${whole.y} ${whole.width} ${whole.height}`;
    const page = create('svg', { viewBox, width: whole.width, ...FONT });
    page.append(...copies(picture.children));
    return [page];
  }

  return { zoom, pan, reveal, pages, fit: () => show(whole) };
}

