import { Feed, adoptToken } from './api.js';
import { byId, setBadge, setText } from './dom.js';
import { Fleet } from './fleet.js';
import { joined, plural } from './format.js';
import { FleetList } from './list.js';
import { FleetMap } from './map.js';
import { ReceiverView } from './receiver.js';
import { currentRoute } from './route.js';

const TICK_MILLIS = 1000;

const fleet = new Fleet();
const feed = new Feed();
const list = new FleetList(render);
const map = new FleetMap();
const receiver = new ReceiverView();
let connected = false;
let tick;

function showTotals(entries) {
  const troubled = entries.filter(({ condition }) => condition.tone === 'bad' || condition.tone === 'warn').length;
  setText(byId('totals'), joined(
    plural(fleet.gateways.size, 'gateway'),
    plural(entries.filter(({ vehicle }) => vehicle.receiver !== undefined).length, 'receiver'),
    troubled ? `${troubled} need${troubled === 1 ? 's' : ''} attention` : '',
  ));
}

function render() {
  // Ages must keep growing when no answers come.
  clearTimeout(tick);
  tick = setTimeout(render, 1.5 * TICK_MILLIS);
  if (document.hidden) return;
  const now = Date.now();
  const selected = fleet.find(currentRoute());
  const entries = fleet.vehicles().map((vehicle) => ({ vehicle, condition: vehicle.condition(now), live: vehicle.isLive(now) }));
  showTotals(entries);
  const shown = list.show(entries, selected, now);
  receiver.show(selected, now, connected);
  map.show(entries.filter((entry) => entry.vehicle === selected && !shown.includes(entry)).concat(shown), selected);
}

function showConnection(label, problem) {
  connected = !problem;
  setBadge(byId('connection'), label, problem ? 'bad' : 'good');
  setText(byId('problem'), problem);
  byId('problem').hidden = !problem;
  render();
}

function navigate() {
  adoptToken();
  feed.watch(currentRoute().gateway);
  const wasInside = byId('receiver').contains(document.activeElement);
  render();
  if (wasInside && byId('receiver').hidden) list.focus();
}

addEventListener('hashchange', navigate);
document.addEventListener('visibilitychange', render);
document.addEventListener('keydown', (event) => {
  if (event.target.closest('input, select, textarea, dialog')) return;
  if (event.key === 'Escape') location.hash = '';
  if (event.key === '/') {
    event.preventDefault();
    byId('filter').focus();
  }
});

navigate();
feed.run(
  (answer) => {
    fleet.accept(answer, Date.now());
    map.useTiles(answer.tiles, answer.tilesAttribution);
    if (answer.connected) showConnection('Live', answer.problem);
    else showConnection('No broker', joined('The dashboard is not connected to the broker', answer.problem));
  },
  (error) => showConnection('Disconnected', joined('No updates from the dashboard; trying again', error.message)),
);
