import { byId, html, setBadge, setText } from './dom.js';
import { ago, count, joined, speed } from './format.js';
import { addressOf } from './route.js';

const byName = new Intl.Collator('en', { numeric: true }).compare;

function newRow(vehicle) {
  const cells = { badge: html('span', { class: 'badge' }), detail: html('small'), age: html('small') };
  const link = html('a', { href: addressOf(vehicle), tabindex: -1 }, html('strong', {}, vehicle.name), ...Object.values(cells));
  return { item: html('li', { 'data-vehicle': vehicle.key }, link), link, ...cells };
}

function update(row, { vehicle, condition, live }, selected, now) {
  const { position } = vehicle.reports;
  const { outbox } = vehicle.gateway.status;
  const backlog = Number.isFinite(outbox) && outbox > 0 ? `${count(outbox)} queued` : '';
  setBadge(row.badge, condition.label, condition.tone);
  setText(row.detail, joined(speed(position?.value.speed), vehicle.value('state').protocol, backlog));
  setText(row.age, position ? ago(now - position.at) : '');
  row.link.classList.toggle('stale', !live);
  const current = String(vehicle === selected);
  if (row.link.getAttribute('aria-current') !== current) row.link.setAttribute('aria-current', current);
}

/** The fleet, trouble first. It is one stop for Tab, and the arrow keys move within it. */
export class FleetList {
  #list = byId('rows');
  #filter = byId('filter');
  #rows = new Map();
  #tabStop;

  constructor(onFilter) {
    this.#filter.addEventListener('input', onFilter);
    byId('fleet').addEventListener('keydown', (event) => this.#navigate(event));
    this.#list.addEventListener('focusin', ({ target }) => this.#setTabStop(target));
  }

  /** Shows the entries that pass the filter, and returns them. */
  show(entries, selected, now) {
    const terms = this.#filter.value.toLowerCase().split(/\s+/);
    const shown = entries
      .filter(({ vehicle, condition }) => {
        const text = joined(vehicle.name, condition.label, vehicle.value('state').protocol).toLowerCase();
        return terms.every((term) => text.includes(term));
      })
      .sort((a, b) => a.condition.rank - b.condition.rank || byName(a.vehicle.key, b.vehicle.key));
    const rows = new Map();
    for (const entry of shown) {
      const row = this.#rows.get(entry.vehicle.key) ?? newRow(entry.vehicle);
      update(row, entry, selected, now);
      rows.set(entry.vehicle.key, row);
    }
    this.#arrange(rows);
    setText(byId('no-rows'), shown.length ? '' : entries.length ? 'Nothing matches.' : 'No gateway has reported yet.');
    return shown;
  }

  #arrange(rows) {
    const focused = document.activeElement;
    for (const [key, { item }] of this.#rows) if (!rows.has(key)) item.remove();
    this.#rows = rows;
    let next = this.#list.firstChild;
    for (const { item } of rows.values()) {
      if (item === next) next = next.nextSibling;
      else this.#list.insertBefore(item, next);
    }
    // Moving a row drops its focus.
    if (focused !== document.activeElement) focused.focus({ preventScroll: true });
    if (!this.#tabStop?.isConnected) this.#setTabStop(this.#list.querySelector('a'));
  }

  #setTabStop(link) {
    if (this.#tabStop) this.#tabStop.tabIndex = -1;
    if (link) link.tabIndex = 0;
    this.#tabStop = link;
  }

  focus() {
    this.#tabStop?.focus({ preventScroll: true });
  }

  #navigate(event) {
    const item = event.target.closest('li');
    const { firstChild, lastChild } = this.#list;
    const moves = item
      ? { ArrowDown: item.nextSibling, ArrowUp: item.previousSibling, Home: firstChild, End: lastChild }
      : { ArrowDown: firstChild };
    if (!(event.key in moves)) return;
    event.preventDefault();
    moves[event.key]?.firstChild.focus();
  }
}
