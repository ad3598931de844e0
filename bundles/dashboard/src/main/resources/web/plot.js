// Draws the map's canvas. A view is {pen, size, colors, scale, origin}; tracks are in pixels at zoom 0.

const GRID_PIXELS = 75;
const TRACK_STEP_PIXELS = 3;
/** With more vehicles than this in view, only the chosen one has a label and a whole track. */
const CROWD = 40;
const CROWDED_TRACK_POINTS = 30;

export function drawGrid({ pen, size, colors }, map) {
  const bounds = map.getBounds();
  const least = ((bounds.getEast() - bounds.getWest()) * GRID_PIXELS) / size.x;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((candidate) => candidate >= least);
  if (!step) return;
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const label = (degrees, sides) => `${Math.abs(degrees).toFixed(digits)}°${sides[degrees < 0 ? 1 : 0]}`;
  pen.font = '11px system-ui, sans-serif';
  const line = (rectangle, text, x, y) => {
    pen.fillStyle = colors.grid;
    pen.fillRect(...rectangle);
    pen.fillStyle = colors.muted;
    pen.fillText(text, x, y);
  };
  for (let i = Math.ceil(bounds.getWest() / step); i * step < bounds.getEast(); i++) {
    const { x } = map.latLngToContainerPoint([0, i * step]);
    line([x, 0, 1, size.y], label(L.Util.wrapNum(i * step, [-180, 180], true), 'EW'), x + 5, size.y - 7);
  }
  for (let i = Math.ceil(Math.max(-85, bounds.getSouth()) / step); i * step < Math.min(85, bounds.getNorth()); i++) {
    const { y } = map.latLngToContainerPoint([i * step, 0]);
    // The corners belong to the zoom buttons and the scale.
    line([0, y, size.x, 1], y > 95 && y < size.y - 50 ? label(i * step, 'NS') : '', 6, y - 5);
  }
}

function drawTrack({ pen, scale, origin }, { vehicle: { track }, x, y, color, chosen }, points) {
  Object.assign(pen, { strokeStyle: color, lineWidth: chosen ? 3.5 : 2, globalAlpha: chosen ? 0.8 : 0.45 });
  pen.beginPath();
  pen.moveTo(x, y);
  for (let i = track.length - 2; i >= Math.max(0, track.length - points); i--) {
    // Across the antimeridian, a line would span the whole world.
    if (Math.abs(track[i].lon - track[i + 1].lon) > 180) break;
    const nextX = track[i].x * scale - origin.x;
    const nextY = track[i].y * scale - origin.y;
    if (Math.abs(nextX - x) + Math.abs(nextY - y) >= TRACK_STEP_PIXELS) pen.lineTo((x = nextX), (y = nextY));
  }
  pen.stroke();
  pen.globalAlpha = 1;
}

/** An arrow for a vehicle on the move, a dot for a parked one, and a ring for a place that is stale. */
function drawMarker({ pen, colors }, { vehicle: { lastFix }, x, y, color, live, chosen }, radius) {
  pen.fillStyle = color;
  if (chosen) {
    pen.globalAlpha = 0.18;
    pen.beginPath();
    pen.arc(x, y, 20, 0, 2 * Math.PI);
    pen.fill();
    pen.globalAlpha = 1;
  }
  pen.beginPath();
  if (live && Number.isFinite(lastFix.track) && Number.isFinite(lastFix.speed) && lastFix.speed > 0.5) {
    const heading = (lastFix.track * Math.PI) / 180;
    for (const [turn, reach] of [[0, 1.2], [2.45, 1.1], [Math.PI, 0.4], [-2.45, 1.1]]) {
      pen.lineTo(x + Math.sin(heading + turn) * radius * reach, y - Math.cos(heading + turn) * radius * reach);
    }
    pen.closePath();
  } else {
    pen.arc(x, y, radius * 0.6, 0, 2 * Math.PI);
  }
  Object.assign(pen, { lineWidth: 3, strokeStyle: live ? colors.land : color, fillStyle: live ? color : colors.land });
  pen.stroke();
  pen.fill();
}

/** Leaves out a label that would cover one of those `placed`. */
function drawLabel({ pen, size, colors }, { vehicle, x, y, live }, placed) {
  Object.assign(pen, { font: '600 12px system-ui, sans-serif', lineWidth: 4, strokeStyle: colors.land });
  pen.fillStyle = live ? colors.text : colors.muted;
  const { width } = pen.measureText(vehicle.name);
  const left = x + 22 + width < size.x ? x + 22 : x - 22 - width;
  if (placed.some((other) => Math.abs(other.y - y) < 14 && left < other.right && other.left < left + width)) return;
  placed.push({ left, right: left + width, y });
  pen.strokeText(vehicle.name, left, y + 4);
  pen.fillText(vehicle.name, left, y + 4);
}

/** Returns the markers in view, each with its `vehicle`, `x` and `y`. */
export function drawVehicles(view, entries, selected) {
  const { pen, size, colors, scale, origin } = view;
  // The entries have trouble first, and that belongs on top.
  const markers = entries.map(({ vehicle, condition, live }) => {
    const { x, y } = vehicle.track.at(-1);
    const color = condition.tone !== 'good' ? colors[condition.tone] : colors.accent;
    return { vehicle, live, color, chosen: vehicle === selected, x: x * scale - origin.x, y: y * scale - origin.y };
  }).reverse();
  const inView = ({ x, y }) => x > -20 && y > -20 && x < size.x + 20 && y < size.y + 20;
  const visible = markers.filter(inView);
  const crowded = visible.length > CROWD;
  Object.assign(pen, { lineJoin: 'round', lineCap: 'round' });
  for (const marker of markers.filter((each) => markers.length <= CROWD || each.chosen || inView(each))) {
    drawTrack(view, marker, crowded && !marker.chosen ? CROWDED_TRACK_POINTS : Infinity);
  }
  for (const marker of visible) drawMarker(view, marker, crowded && !marker.chosen ? 6 : 10);
  const labelled = visible.filter(({ chosen }) => chosen || !crowded).sort((a, b) => a.chosen - b.chosen).reverse();
  const placed = [];
  for (const marker of labelled) drawLabel(view, marker, placed);
  return visible;
}
