// Moving about the picture by buttons, keys, mouse and fingers.
function zoomAtCentre(factor) {
  const { x, y, width, height } = frame.getBoundingClientRect();
  viewer.zoom(factor, x + width / 2, y + height / 2);
}

byId('zoom-in').addEventListener('click', () => zoomAtCentre(1.5));
byId('zoom-out').addEventListener('click', () => zoomAtCentre(1 / 1.5));
byId('fit').addEventListener('click', viewer.fit);
picture.addEventListener('dblclick', event => viewer.zoom(2, event.clientX, event.clientY));

// A plain wheel scrolls. Ctrl, which a pinch on a touchpad also sends, zooms.
picture.addEventListener('wheel', event => {
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    viewer.zoom(Math.exp(-Math.min(Math.max(event.deltaY, -30), 30) / 100), event.clientX, event.clientY);
  } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    event.preventDefault();
    viewer.pan(-event.deltaX, 0);
  }
}, { passive: false });

picture.addEventListener('keydown', event => {
  const action = {
    ArrowLeft: () => viewer.pan(60, 0),
    ArrowRight: () => viewer.pan(-60, 0),
    ArrowUp: () => viewer.pan(0, 60),
    ArrowDown: () => viewer.pan(0, -60),
    '+': () => zoomAtCentre(1.5),
    '=': () => zoomAtCentre(1.5),
    '-': () => zoomAtCentre(1 / 1.5),
    0: viewer.fit,
    Escape: showSearch,
  }[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});

// One pointer drags, and two also zoom about the point between them. A press that does neither is a click.
const pointers = new Map();
let pressed = null;

function grip() {
  const [a, b = a] = pointers.values();
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
}

frame.addEventListener('pointerdown', event => {
  if (event.button === 0 && event.target !== frame && !event.defaultPrevented) {
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    pressed = pointers.size === 1 ? event.target : null;
  }
});
addEventListener('pointermove', event => {
  const last = pointers.get(event.pointerId);
  const tremor = event.pointerType === 'touch' ? 10 : 3;
  if (last && !(pressed && Math.hypot(event.clientX - last.x, event.clientY - last.y) <= tremor)) {
    const before = grip();
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    const after = grip();
    if (before.spread > 0 && after.spread > 0) {
      viewer.zoom(after.spread / before.spread, before.x, before.y);
    }
    viewer.pan(after.x - before.x, after.y - before.y);
    pressed = null;
  }
});
for (const type of ['pointerup', 'pointercancel']) {
  addEventListener(type, event => {
    if (pointers.delete(event.pointerId) && pressed && type === 'pointerup') {
      showClicked(pressed.closest('.item, path.link'));
    }
    pressed = null;
  });
}
