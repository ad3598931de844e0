// Anyone who can publish on the broker chooses the payloads, so no field's type is taken on trust.

export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectsIn = (value) => (Array.isArray(value) ? value.filter(isObject) : []);

export const plain = (value) => (typeof (value ?? '') === 'object' ? JSON.stringify(value) : String(value ?? ''));

export const fixed = (value, digits, unit = '') => (Number.isFinite(value) ? value.toFixed(digits) + unit : '');

export const count = (value) => (Number.isFinite(value) ? value.toLocaleString('en') : '');

export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const speed = (value) => (Number.isFinite(value) ? fixed(value * 3.6, 0, ' km/h') : '');

export const joined = (...parts) => parts.map(plain).filter(Boolean).join(' · ');

export function duration(seconds) {
  if (!Number.isFinite(seconds)) return '';
  if (seconds < 120) return `${Math.floor(Math.max(0, seconds))} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 172800) return `${Math.floor(seconds / 3600)} h`;
  return `${Math.floor(seconds / 86400)} d`;
}

export const ago = (millis) => (Number.isFinite(millis) ? `${duration(millis / 1000)} ago` : 'age unknown');

/** "skippedBytes" as "Skipped bytes". */
export function words(name) {
  const spaced = plain(name).replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** An object's fields as "name: value, name: value". */
export const listed = (value) =>
  isObject(value) ? Object.entries(value).map(([name, field]) => `${name}: ${plain(field)}`).join(', ') : plain(value);
