// What all the scripts of a report share. They are joined into one, in the order that HtmlReport gives.
const byId = id => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const [picture, frame, search, found] = ['picture', 'frame', 'search', 'found'].map(byId);
const FONT = { 'font-family': picture.getAttribute('font-family'), 'font-size': picture.getAttribute('font-size') };

function set(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return element;
}

function create(name, attributes, text = '') {
  const element = set(document.createElementNS(picture.namespaceURI, name), attributes);
  element.textContent = text;
  return element;
}

const add = (parent, ...description) => parent.appendChild(create(...description));
const copies = elements => [...elements].map(element => element.cloneNode(true));

// Scrolls the frame so that the element stands a third of the way down, and within its sides.
function scrollFrameTo(element) {
  const [box, outer] = [element, frame].map(each => each.getBoundingClientRect());
  frame.scrollTop += box.top - outer.top - outer.height / 3;
  frame.scrollLeft += box.left + box.width / 2 - outer.left - outer.width / 2;
}
