// Everything from outside enters the page through these, and so only ever as text.
import { plain } from './format.js';

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...children.map((child) => (child instanceof Node ? child : plain(child))));
  return node;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Leaves equal text alone, which saves layout and keeps the user's selection. */
export function setText(node, value) {
  const text = plain(value);
  if (node.textContent !== text) node.textContent = text;
}

export function setBadge(node, label, tone) {
  setText(node, label);
  if (node.dataset.tone !== tone) node.dataset.tone = tone;
}

/** Fills a description list in place from [term, value] pairs, without those that have no value. */
export function setFacts(list, pairs) {
  const cells = pairs.filter(([, value]) => plain(value) !== '').flat();
  while (list.children.length > cells.length) list.lastChild.remove();
  while (list.children.length < cells.length) list.append(html('dt'), html('dd'));
  cells.forEach((cell, i) => setText(list.children[i], cell));
}

const drawnFrom = new WeakMap();

/** Rebuilds a node's children, unless they were last built from the same source. */
export function redraw(node, source, build) {
  if (drawnFrom.has(node) && drawnFrom.get(node) === source) return;
  drawnFrom.set(node, source);
  node.replaceChildren(...build());
}

/** Opens a dialog, and resolves to the value of the button that closed it. */
export function ask(dialog) {
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue), { once: true }));
}
