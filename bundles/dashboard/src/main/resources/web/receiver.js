import { agcChart, signalBars, skyPlot } from './charts.js';
import { CommandPanel } from './commands.js';
import { byId, html, redraw, setBadge, setFacts, setText } from './dom.js';
import { isStale } from './fleet.js';
import { ago, count, duration, fixed, isObject, joined, listed, objectsIn, plain, speed, words } from './format.js';

const MOST_SATELLITES = 128;
const ANTENNA_TONES = new Map([['ok', 'good'], ['passive', 'good'], ['open', 'bad'], ['short', 'bad'], ['off', 'warn']]);
const RECEIVER_CARDS = ['position', 'sky', 'signals', 'hardware', 'link', 'receiver-commands'];

const markStale = (id, stale) => byId(id).classList.toggle('stale', stale);

const factsOf = (object) => Object.entries(isObject(object) ? object : {}).map(([name, value]) => [words(name), count(value) || listed(value)]);

function showPosition(vehicle, now) {
  const report = vehicle.reports.position;
  const fix = vehicle.value('position');
  const place = vehicle.lastFix ?? {};
  const current = fix === place;
  setText(byId('fix-age'), report ? ago(now - report.at) : '');
  setText(byId('speed'), current ? speed(fix.speed) || 'Fix' : 'No fix');
  setFacts(byId('position-facts'), [
    [current ? 'Latitude' : 'Last latitude', fixed(place.lat, 6, '°')],
    [current ? 'Longitude' : 'Last longitude', fixed(place.lon, 6, '°')],
    Number.isFinite(fix.altMSL) ? ['Above sea level', fixed(fix.altMSL, 1, ' m')] : ['Above ellipsoid', fixed(fix.altHAE, 1, ' m')],
    ['Heading', fixed(fix.track, 0, '°')],
    ['Estimated error', fixed(fix.eph, 1, ' m')],
    ['HDOP', fixed(fix.hdop, 1)],
    ['Quality', fix.quality],
    ['Datum', fix.datum],
    ['UTC', plain(fix.time ?? fix.timeOfDay).replace('T', ' ').replace(/(\.\d+)?Z?$/, '')],
  ]);
  markStale('position', !vehicle.isLive(now));
}

function showSky(vehicle, now) {
  const { sky } = vehicle.reports;
  const satellites = objectsIn(sky?.value.satellites).slice(0, MOST_SATELLITES);
  const stale = vehicle.gateway.isOffline || isStale(sky, now);
  const used = `${satellites.filter((satellite) => satellite.used).length} of ${satellites.length} used`;
  setText(byId('sky-summary'), sky ? joined(used, stale ? ago(now - sky.at) : '') : '');
  redraw(byId('sky-plot'), sky, () => skyPlot(satellites));
  redraw(byId('bars'), sky, () => signalBars(satellites));
  markStale('sky', stale);
  markStale('signals', stale);
}

function showHardware(vehicle, now) {
  const { antenna, agc, clockDrift, cpuLoad, ...rest } = vehicle.value('hardware');
  setBadge(byId('antenna'), antenna ?? 'not reported', ANTENNA_TONES.get(antenna) ?? 'idle');
  redraw(byId('agc'), now, () => agcChart(vehicle.agc, now));
  setFacts(byId('hardware-facts'), [
    ['AGC', fixed(agc, 0)],
    ['Clock drift', fixed(clockDrift, 2, ' ppm')],
    ['CPU load', fixed(cpuLoad, 0, ' %')],
    ...factsOf(rest),
  ]);
}

function showLink(vehicle) {
  const { link, protocol, dialect, baud, framing, counters, ...rest } = vehicle.value('state');
  setBadge(byId('link-state'), link ?? 'unknown', link === 'locked' ? 'good' : 'warn');
  setFacts(byId('link-facts'), [['Protocol', joined(protocol, dialect)], ['Line', joined(baud, framing)], ...factsOf(counters), ...factsOf(rest)]);
}

function showGateway({ status, plugins }) {
  setFacts(byId('gateway-facts'), [
    ['State', status.online === undefined ? 'unknown' : status.online ? 'online' : 'offline'],
    ['Version', status.version],
    ['Uptime', duration(status.uptime)],
    ['Backlog', count(status.outbox)],
    ['Oldest in backlog', duration(status.outboxAge)],
    ['Backlog error', status.outboxError],
    ['Dropped', count(status.drops)],
    ['Clock ahead of GPS', fixed(status.clockSkew, 1, ' s')],
  ]);
  const inventory = objectsIn(plugins.plugins).map(({ name, version, source, state }) => [name, joined(version, source, state)]);
  setFacts(byId('plugins'), inventory.length ? inventory : [['Inventory', 'not reported']]);
}

function eventItem({ value: { event, time, ...details }, at }) {
  const name = plain(event);
  const tone = /Fault|Lost|Fail|Error|Damaged|Rejected|Dropped/.test(name) ? 'bad' : /Recovered|Regained/.test(name) ? 'good' : 'idle';
  // A request's ID means nothing to a reader.
  delete details.id;
  const when = new Date(Date.parse(plain(time)) || at).toLocaleString([], { dateStyle: 'short', timeStyle: 'medium' });
  return html('li', {}, html('span', { class: 'badge', 'data-tone': tone }, words(name)), html('span', {}, listed(details)), html('time', {}, when));
}

/** One receiver and its gateway. */
export class ReceiverView {
  #vehicle;
  #panels = [];

  show(vehicle, now, connected) {
    if (vehicle !== this.#vehicle) this.#open(vehicle);
    if (!vehicle) return;
    const { gateway } = vehicle;
    const { label, tone } = vehicle.condition(now);
    setBadge(byId('condition'), label, tone);
    showPosition(vehicle, now);
    showSky(vehicle, now);
    showHardware(vehicle, now);
    showLink(vehicle);
    showGateway(gateway);
    const unheard = gateway.isOffline || !connected;
    const { link, protocol, dialect } = vehicle.value('state');
    markStale('hardware', unheard || link !== 'locked');
    markStale('link', unheard);
    markStale('gateway', unheard);
    redraw(byId('events'), gateway.events, () => {
      const events = gateway.events
        .filter(({ receiver }) => receiver === undefined || receiver === vehicle.receiver)
        .filter(({ value }) => value.command !== 'listCommands');
      return events.length ? events.map(eventItem) : [html('li', { class: 'empty' }, 'None since the dashboard started.')];
    });
    const [ofReceiver, ofGateway] = this.#panels;
    const reason = unheard ? 'The gateway cannot be reached.' : '';
    if (vehicle.receiver !== undefined) {
      ofReceiver.show(gateway.replies, now, joined(protocol, dialect), reason || (link === 'locked' ? '' : 'The receiver is not locked.'));
    }
    if (byId('gateway-commands').open) ofGateway.show(gateway.replies, now, '', reason);
  }

  #open(vehicle) {
    this.#vehicle = vehicle;
    this.#panels.forEach((panel) => panel.remove());
    byId('receiver').hidden = !vehicle;
    document.body.classList.toggle('watching', Boolean(vehicle));
    document.title = joined(vehicle?.name, 'Navgate');
    if (!vehicle) return;
    const { gateway, receiver } = vehicle;
    for (const id of RECEIVER_CARDS) byId(id).hidden = receiver === undefined;
    redraw(byId('events'), vehicle, () => []);
    this.#panels = [
      new CommandPanel(byId('receiver-commands'), { gateway: gateway.id, receiver }),
      new CommandPanel(byId('gateway-commands'), { gateway: gateway.id }),
    ];
    setText(byId('name'), vehicle.name);
    byId('name').focus({ preventScroll: true });
    byId('receiver').scrollTo(0, 0);
    scrollTo(0, 0);
  }
}
