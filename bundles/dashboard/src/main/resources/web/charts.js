// The sky plot, the signal bars and the AGC history, each as a list of nodes.
import { html, svg } from './dom.js';
import { duration, fixed, joined } from './format.js';

const HORIZON = 96;
const FULL_SCALE_CN0 = 55;
const AGC = { max: 63, left: 16, right: 218, top: 6, bottom: 68, leastMillis: 60_000, mostMillis: 600_000 };

const strength = ({ cn0 }) => (Number.isFinite(cn0) ? Math.max(0, cn0) : 0);

function look(satellite) {
  const cn0 = strength(satellite);
  const tone = cn0 >= 35 ? 'good' : cn0 >= 25 ? 'warn' : cn0 > 0 ? 'bad' : 'idle';
  return { class: satellite.used ? 'satellite used' : 'satellite', 'data-tone': tone };
}

const describe = ({ system, prn, cn0, used }) => joined(system, prn, fixed(cn0, 0, ' dB-Hz'), used ? 'used' : 'not used');

function polar(azimuth, radius) {
  const angle = (azimuth * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

export function skyPlot(satellites) {
  const dots = satellites
    .filter(({ az, el }) => Number.isFinite(az) && Number.isFinite(el))
    .map((satellite) => {
      const { x, y } = polar(satellite.az, HORIZON * (1 - Math.max(0, satellite.el) / 90));
      const parts = [svg('title', {}, describe(satellite)), svg('circle', { r: 9 }), svg('text', {}, satellite.prn)];
      return svg('g', { ...look(satellite), transform: `translate(${x} ${y})` }, ...parts);
    });
  return [
    ...[1, 2, 3].map((ring) => svg('circle', { class: 'rule', r: (HORIZON * ring) / 3 })),
    svg('path', { class: 'rule', d: `M${-HORIZON} 0H${HORIZON}M0 ${-HORIZON}V${HORIZON}` }),
    ...[...'NESW'].map((point, i) => svg('text', polar(90 * i, HORIZON + 10), point)),
    ...dots,
  ];
}

export function signalBars(satellites) {
  if (!satellites.length) return [html('li', { class: 'empty' }, 'No satellites reported.')];
  return satellites.map((satellite) => {
    const bar = html('i');
    bar.style.height = `${4.2 * Math.min(1, strength(satellite) / FULL_SCALE_CN0)}rem`;
    return html('li', { ...look(satellite), title: describe(satellite) }, fixed(satellite.cn0, 0), bar, html('b', {}, satellite.prn));
  });
}

/** AGC is published when it changes, so each value holds until the next. */
export function agcChart(samples, now) {
  if (!samples.length) return [svg('text', { x: 110, y: 42 }, 'No AGC reported')];
  const span = Math.min(AGC.mostMillis, Math.max(AGC.leastMillis, now - samples[0].at));
  const x = (at) => Math.max(AGC.left, AGC.right - ((now - at) / span) * (AGC.right - AGC.left));
  const y = (agc) => AGC.bottom - Math.min(1, Math.max(0, agc / AGC.max)) * (AGC.bottom - AGC.top);
  const shown = samples.filter((_, i) => !(samples[i + 1]?.at < now - span));
  const start = x(shown[0].at);
  const trace = `M${start} ${y(shown[0].agc)}${shown.map(({ at, agc }) => `H${x(at)}V${y(agc)}`).join('')}H${AGC.right}`;
  return [
    ...[0, AGC.max].flatMap((agc) => [
      svg('path', { class: 'rule', d: `M${AGC.left} ${y(agc)}H${AGC.right}` }),
      svg('text', { x: 6, y: y(agc) }, agc),
    ]),
    svg('path', { class: 'area', d: `${trace}V${AGC.bottom}H${start}Z` }),
    svg('path', { class: 'trace', d: trace }),
    svg('text', { class: 'start', x: AGC.left, y: 78 }, `AGC, last ${duration(span / 1000)}`),
    svg('text', { class: 'end', x: AGC.right, y: 78 }, 'now'),
  ];
}
