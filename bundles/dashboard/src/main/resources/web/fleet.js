// What the page knows of the fleet.
import { isObject, plain } from './format.js';

const TRACK_POINTS = 600;
const TRACK_STEP_DEGREES = 0.00002;
const AGC_POINTS = 600;
const LOG_ENTRIES = 60;
const RECEIVER_TOPICS = new Set(['state', 'position', 'sky', 'hardware']);

// A gateway that thins its reports is not late until it misses its own rhythm.
const STALE_MILLIS = { least: 10_000, most: 300_000 };

export const keyOf = (gateway, receiver) => (receiver === undefined ? gateway : `${gateway}/${receiver}`);

const hasPlace = ({ lat, lon }) =>
  Number.isFinite(lat) && Number.isFinite(lon) && Math.abs(lat) <= 90 && Math.abs(lon) <= 180;

function append(list, item, limit) {
  if (list.push(item) > limit) list.shift();
}

/** Whether a position or a sky view is overdue. One of unknown age is. */
export function isStale(report, now) {
  const allowed = Math.min(STALE_MILLIS.most, Math.max(STALE_MILLIS.least, 2 * (report?.gap ?? 0)));
  return !(now - report?.at <= allowed);
}

/** A receiver, or a gateway that has none. A report is `{value, at, gap}`; `at` is NaN if unknown. */
class Vehicle {
  reports = {};
  track = [];
  agc = [];
  /** The last position that had coordinates. */
  lastFix;

  constructor(gateway, receiver) {
    this.gateway = gateway;
    this.receiver = receiver;
    this.key = keyOf(gateway.id, receiver);
    this.name = receiver === undefined ? gateway.id : `${gateway.id} / ${receiver}`;
  }

  value(topic) {
    return this.reports[topic]?.value ?? {};
  }

  accept(topic, report, now) {
    const previous = this.reports[topic];
    // After a reset, the server repeats what the page has already seen.
    const repeated = previous && report.value.time !== undefined && report.value.time === previous.value.time;
    const gap = repeated ? previous.gap : report.at - previous?.at;
    this.reports[topic] = { ...report, gap: gap || 0 };
    if (topic === 'position' && hasPlace(report.value)) this.#moveTo(report.value);
    const { agc } = report.value;
    if (topic === 'hardware' && Number.isFinite(agc) && agc !== this.agc.at(-1)?.agc) {
      append(this.agc, { at: report.at || now, agc }, AGC_POINTS);
    }
  }

  #moveTo(fix) {
    this.lastFix = fix;
    const last = this.track.at(-1);
    if (!last || Math.abs(fix.lat - last.lat) + Math.abs(fix.lon - last.lon) > TRACK_STEP_DEGREES) {
      const { x, y } = L.CRS.EPSG3857.latLngToPoint(L.latLng(fix.lat, fix.lon), 0);
      append(this.track, { lat: fix.lat, lon: fix.lon, x, y }, TRACK_POINTS);
    }
  }

  /** The worst that can be said of it. A lower rank comes first in the list. */
  condition(now) {
    const { link } = this.value('state');
    const { antenna } = this.value('hardware');
    const { position } = this.reports;
    if (this.gateway.isOffline) return { rank: 0, tone: 'bad', label: 'Offline' };
    if (antenna === 'open' || antenna === 'short') return { rank: 1, tone: 'bad', label: `Antenna ${antenna}` };
    if (this.receiver === undefined) return { rank: 5, tone: 'idle', label: 'No receiver' };
    if (link !== undefined && link !== 'locked') return { rank: 2, tone: 'warn', label: `Link ${plain(link)}` };
    if (!position || !hasPlace(position.value)) return { rank: 4, tone: 'warn', label: 'No fix' };
    if (isStale(position, now)) return { rank: 3, tone: 'warn', label: 'Stale' };
    return { rank: 6, tone: 'good', label: position.value.mode === 2 ? '2D fix' : '3D fix' };
  }

  isLive(now) {
    const { position } = this.reports;
    return !this.gateway.isOffline && !isStale(position, now) && hasPlace(position.value);
  }
}

class Gateway {
  status = {};
  plugins = {};
  events = [];
  replies = [];
  receivers = new Map();

  constructor(id) {
    this.id = id;
    this.itself = new Vehicle(this, undefined);
  }

  get isOffline() {
    return this.status.online === false;
  }

  receiver(name) {
    if (!this.receivers.has(name)) this.receivers.set(name, new Vehicle(this, name));
    return this.receivers.get(name);
  }

  accept({ receiver, topic, value, retained, ageMillis }, now) {
    // It only repeats the topic.
    delete value.type;
    const at = retained ? Date.parse(plain(value.time)) : now - ageMillis;
    if (topic === 'status') this.status = value;
    else if (topic === 'plugins') this.plugins = value;
    else if (topic === 'event') this.events = [{ receiver, value, at }, ...this.events].slice(0, LOG_ENTRIES);
    else if (topic === 'reply') append(this.replies, value, LOG_ENTRIES);
    else if (receiver !== undefined && RECEIVER_TOPICS.has(topic)) this.receiver(receiver).accept(topic, { value, at }, now);
  }
}

export class Fleet {
  gateways = new Map();

  accept({ reset, updates }, now) {
    const usable = updates.filter((update) => isObject(update.value));
    if (reset) this.#forgetAllBut(usable);
    for (const update of usable) {
      if (!this.gateways.has(update.gateway)) this.gateways.set(update.gateway, new Gateway(update.gateway));
      this.gateways.get(update.gateway).accept(update, now);
    }
  }

  /** Tracks and AGC histories exist only in the page, so a vehicle that is still there keeps them. */
  #forgetAllBut(updates) {
    const kept = new Set(updates.flatMap(({ gateway, receiver }) => [gateway, keyOf(gateway, receiver)]));
    for (const [id, gateway] of this.gateways) {
      if (!kept.has(id)) this.gateways.delete(id);
      Object.assign(gateway, { status: {}, plugins: {}, events: [], replies: [] });
      for (const [name, vehicle] of gateway.receivers) {
        if (!kept.has(vehicle.key)) gateway.receivers.delete(name);
      }
    }
  }

  vehicles() {
    return [...this.gateways.values()].flatMap(({ receivers, itself }) => (receivers.size ? [...receivers.values()] : [itself]));
  }

  find({ gateway, receiver }) {
    const found = this.gateways.get(gateway);
    return receiver === undefined ? found?.itself : found?.receivers.get(receiver);
  }
}
