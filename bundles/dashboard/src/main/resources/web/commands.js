import { sendCommand } from './api.js';
import { ask, byId, html, setBadge, setText } from './dom.js';
import { fieldsFor } from './fields.js';
import { keyOf } from './fleet.js';
import { joined, listed, objectsIn, plain } from './format.js';

const PATIENCE_MILLIS = 30_000;
const KEPT_REPLIES = 20;

/** Forms for whatever commands a receiver or a gateway says it has, and the replies to them. */
export class CommandPanel {
  #target;
  #notice = html('p', { class: 'empty' });
  #choice = html('select', { 'aria-label': 'Command' });
  #send = html('button', { class: 'primary' }, 'Send');
  #summary = html('p', { class: 'empty' });
  #arguments = html('div', { class: 'fields' });
  #form = html('form', { class: 'command', hidden: true }, html('div', { class: 'actions' }, this.#choice, this.#send), this.#summary, this.#arguments);
  #log = html('ol', { class: 'log replies', 'aria-live': 'polite' });
  #commands = [];
  #fields;
  #listing;
  #requests = [];

  constructor(parent, target) {
    this.#target = target;
    parent.append(this.#notice, this.#form, this.#log);
    this.#choice.addEventListener('change', () => this.#choose());
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.#submit();
    });
  }

  remove() {
    [this.#notice, this.#form, this.#log].forEach((node) => node.remove());
  }

  /** The commands are asked for again when `kind` changes. `obstacle` says why none can be sent now. */
  show(replies, now, kind, obstacle) {
    const listing = this.#listing;
    const overdue = listing && !listing.done && now - listing.at > PATIENCE_MILLIS;
    if (!obstacle && (listing?.kind !== kind || overdue)) this.#list(kind, now);
    for (const request of [this.#listing, ...this.#requests]) {
      if (request?.id === undefined || request.answered) continue;
      const reply = replies.find(({ id }) => id === request.id);
      request.answered = Boolean(reply);
      if (reply) request.onReply(reply);
      else if (now - request.at > PATIENCE_MILLIS) request.onSilence?.();
    }
    setText(this.#notice, obstacle || this.#listing.notice);
    this.#send.disabled = Boolean(obstacle);
  }

  async #dispatch(request, command, args) {
    try {
      request.id = await sendCommand(this.#target, command, args);
    } catch (error) {
      request.onReply({ status: 'failed', error: error.message });
    }
  }

  #list(kind, at) {
    const listing = { kind, at, notice: 'Asking for the commands…' };
    listing.onReply = ({ status, error, result }) => {
      if (listing !== this.#listing) return;
      listing.done = status === 'confirmed';
      this.#commands = objectsIn(result?.commands).filter(({ name }) => name !== 'listCommands');
      listing.notice = this.#commands.length ? '' : joined('No commands', error);
      this.#choice.replaceChildren(...this.#commands.map(({ name }) => html('option', { value: plain(name) }, name)));
      this.#form.hidden = !this.#commands.length;
      if (this.#commands.length) this.#choose();
    };
    this.#listing = listing;
    this.#dispatch(listing, 'listCommands', {});
  }

  #choose() {
    const { summary, effect, args } = this.#commands[this.#choice.selectedIndex];
    this.#fields = fieldsFor(args);
    this.#arguments.replaceChildren(...this.#fields.nodes);
    this.#send.className = effect === 'destructive' ? 'danger' : 'primary';
    setText(this.#summary, summary);
  }

  async #submit() {
    const { name, effect } = this.#commands[this.#choice.selectedIndex];
    const args = this.#fields.read();
    if (effect === 'destructive') {
      setText(byId('question'), `Send ${plain(name)} to ${keyOf(this.#target.gateway, this.#target.receiver)}?`);
      if ((await ask(byId('confirm'))) !== 'yes') return;
    }
    const badge = html('span', { class: 'badge', 'data-tone': 'idle' }, 'waiting');
    const detail = html('pre');
    const time = html('time', {}, new Date().toLocaleTimeString());
    this.#log.prepend(html('li', {}, badge, html('strong', {}, name), html('span', {}, listed(args)), time, detail));
    this.#log.children[KEPT_REPLIES]?.remove();
    const request = {
      at: Date.now(),
      onSilence: () => setBadge(badge, 'no reply yet', 'warn'),
      onReply: ({ status, error, result }) => {
        setBadge(badge, status, status === 'confirmed' || status === 'sent' ? 'good' : 'bad');
        setText(detail, [plain(error), JSON.stringify(result, null, 2)].filter(Boolean).join('\n'));
      },
    };
    this.#requests = [request, ...this.#requests].slice(0, KEPT_REPLIES);
    this.#dispatch(request, name, args);
  }
}
