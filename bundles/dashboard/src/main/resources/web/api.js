import { ask, byId } from './dom.js';

const TOKEN = 'navgate.token';
const POLL_MILLIS = 1000;
const TIMEOUT_MILLIS = 10_000;

let signingIn;

/** Takes a token out of the address, so that it is not bookmarked or shared with a link. */
export function adoptToken() {
  const token = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('token');
  if (token === null) return;
  if (/^[!-~]+$/.test(token)) sessionStorage.setItem(TOKEN, token);
  history.replaceState(null, '', location.pathname);
}

async function signIn() {
  byId('refused').hidden = !sessionStorage.getItem(TOKEN);
  await ask(byId('sign-in'));
  const field = byId('token');
  sessionStorage.setItem(TOKEN, field.validity.valid ? field.value.trim() : '');
  field.value = '';
  signingIn = undefined;
}

async function call(path, body) {
  for (;;) {
    const token = sessionStorage.getItem(TOKEN);
    const response = await fetch(path, {
      method: body ? 'POST' : 'GET',
      headers: { ...(body && { 'Content-Type': 'application/json' }), ...(token && { Authorization: `Bearer ${token}` }) },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    if (response.ok) return response.json();
    const { error } = await response.json().catch(() => ({}));
    if (response.status !== 401) throw new Error(error ?? `HTTP status ${response.status}`);
    await (signingIn ??= signIn());
  }
}

/** Resolves to the ID that the reply will carry. */
export async function sendCommand(target, command, args) {
  return (await call('api/command', { ...target, command, args })).id;
}

/** Polls for updates, one request at a time. */
export class Feed {
  #gateway;
  #cursor;
  #wake = () => {};

  /** Asks for this gateway's details too, or for nobody's. */
  watch(gateway) {
    if (gateway === this.#gateway) return;
    this.#gateway = gateway;
    this.#cursor = undefined;
    this.#wake();
  }

  async run(onAnswer, onFailure) {
    for (;;) {
      const started = performance.now();
      const [gateway, since] = [this.#gateway, this.#cursor];
      const query = new URLSearchParams(Object.entries({ gateway, since }).filter(([, value]) => value !== undefined));
      try {
        const answer = await call(`api/updates?${query}`);
        if (gateway !== this.#gateway || since !== this.#cursor) continue;
        this.#cursor = answer.cursor;
        onAnswer({ ...answer, reset: answer.reset || since === undefined });
      } catch (error) {
        onFailure(error);
      }
      await new Promise((resolve) => {
        this.#wake = resolve;
        setTimeout(resolve, started + POLL_MILLIS - performance.now());
      });
    }
  }
}
