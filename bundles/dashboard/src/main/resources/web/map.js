import { byId, html } from './dom.js';
import { drawGrid, drawVehicles } from './plot.js';
import { addressOf } from './route.js';

const PICK_PIXELS = 22;
const FOLLOW_ZOOM = 16;
const COLORS = ['land', 'grid', 'text', 'muted', 'accent', 'good', 'warn', 'bad'];

/** Leaflet pans, zooms and loads tiles. All else is on one canvas, however large the fleet. */
export class FleetMap {
  #map = L.map('map', { zoomAnimation: false, zoomSnap: 0.25, minZoom: 1, maxZoom: 19, attributionControl: false });
  #canvas = html('canvas');
  #follow = byId('follow');
  #entries = [];
  #markers = [];
  #selected;
  #tiles;
  #frame;
  #framing = false;
  #framedGroup;

  constructor() {
    const map = this.#map.setView([25, 0], 2);
    L.control.scale({ imperial: false }).addTo(map);
    map.getPane('overlayPane').append(this.#canvas);
    map.on('move zoom', () => this.#schedule());
    map.on('movestart', () => this.#framing || this.#setFollowing(false));
    map.on('mousemove', (event) => map.getContainer().classList.toggle('pointing', Boolean(this.#pick(event))));
    map.on('click', (event) => {
      const vehicle = this.#pick(event);
      if (vehicle) location.hash = addressOf(vehicle);
    });
    this.#follow.addEventListener('click', () => {
      this.#setFollowing(!this.#following);
      this.#keepInView(true);
    });
    new ResizeObserver(() => this.#keepInView(true)).observe(map.getContainer());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#schedule());
  }

  useTiles(template, attribution) {
    if (!template || this.#tiles) return;
    // Tile servers such as OpenStreetMap's refuse a request that has no referrer.
    this.#tiles = L.tileLayer(template, { maxZoom: 19, referrerPolicy: 'origin' }).addTo(this.#map);
    if (attribution) {
      const control = L.control.attribution({ prefix: false }).addTo(this.#map);
      control.getContainer().textContent = attribution;
    }
  }

  show(entries, selected) {
    this.#entries = entries.filter(({ vehicle }) => vehicle.lastFix);
    const changed = selected !== this.#selected;
    if (changed) this.#setFollowing(true);
    this.#selected = selected;
    this.#keepInView(changed);
  }

  get #following() {
    return this.#follow.getAttribute('aria-pressed') === 'true';
  }

  #setFollowing(following) {
    this.#follow.setAttribute('aria-pressed', following);
  }

  /** Unless forced, it moves the map only when a vehicle appears or nears the edge. */
  #keepInView(force) {
    const map = this.#map;
    const followed = this.#selected?.lastFix ? [this.#selected] : this.#entries.map(({ vehicle }) => vehicle);
    const group = followed.length === 1 ? followed[0] : followed.length;
    this.#framing = true;
    if (force) map.invalidateSize({ animate: false });
    if (this.#following && followed.length) {
      const bounds = L.latLngBounds(followed.map(({ lastFix }) => [lastFix.lat, lastFix.lon]));
      if (force || group !== this.#framedGroup || !map.getBounds().pad(-0.12).contains(bounds)) {
        map.fitBounds(bounds.pad(0.2), { maxZoom: FOLLOW_ZOOM, animate: false });
        this.#framedGroup = group;
      }
    }
    this.#framing = false;
    this.#schedule();
  }

  #pick({ containerPoint }) {
    const distance = (marker) => Math.hypot(marker.x - containerPoint.x, marker.y - containerPoint.y);
    return this.#markers.filter((marker) => distance(marker) < PICK_PIXELS).sort((a, b) => distance(a) - distance(b))[0]?.vehicle;
  }

  #schedule() {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#draw();
    });
  }

  #draw() {
    const map = this.#map;
    const canvas = this.#canvas;
    const size = map.getSize();
    const pixels = size.multiplyBy(devicePixelRatio).round();
    if (canvas.width !== pixels.x || canvas.height !== pixels.y) {
      Object.assign(canvas, { width: pixels.x, height: pixels.y });
      Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    }
    const corner = map.containerPointToLayerPoint([0, 0]);
    L.DomUtil.setPosition(canvas, corner);
    const pen = canvas.getContext('2d');
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, size.x, size.y);
    const style = getComputedStyle(document.documentElement);
    const colors = Object.fromEntries(COLORS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
    const view = { pen, size, colors, scale: 2 ** map.getZoom(), origin: map.getPixelOrigin().add(corner) };
    drawGrid(view, map);
    this.#markers = drawVehicles(view, this.#entries, this.#selected);
  }
}
