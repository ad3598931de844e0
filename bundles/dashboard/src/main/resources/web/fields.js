// Form controls for the arguments that listCommands describes. A field is {node, read}, and `read`
// gives undefined for one left empty, so that the gateway applies its default.
import { html } from './dom.js';
import { objectsIn, plain, words } from './format.js';

let lists = 0;

const finite = (value) => (Number.isFinite(value) ? value : undefined);

function range({ min, max }, unit = '') {
  return Number.isFinite(min) && Number.isFinite(max) ? `${min} to ${max}${unit}` : undefined;
}

function select(choices, required) {
  const options = choices.map((choice, i) => html('option', { value: i }, choice));
  const control = html('select', { required }, html('option', { value: '' }, required ? 'Choose' : 'Default'), ...options);
  return { control, parse: (index) => choices[index] };
}

/** For a choice that also takes any number in a range. */
function openChoice(spec, choices, required) {
  const id = `choices-${lists++}`;
  return {
    control: html('input', { required, list: id, placeholder: `a name, or ${range(spec)}` }),
    extra: html('datalist', { id }, ...choices.map((choice) => html('option', {}, choice))),
    parse: (text) => choices.find((choice) => plain(choice) === text) ?? finite(Number(text)) ?? text,
  };
}

function json(spec, required) {
  const list = spec.type === 'list';
  const control = html('textarea', { required, rows: 3, spellcheck: 'false', placeholder: list ? 'JSON, such as [1, 2]' : 'JSON, such as {"name": 1}' });
  control.addEventListener('input', () => {
    try {
      if (control.value !== '') JSON.parse(control.value);
      control.setCustomValidity('');
    } catch (error) {
      control.setCustomValidity(error.message);
    }
  });
  return { control, parse: JSON.parse };
}

function controlFor(spec, required) {
  const choices = Array.isArray(spec.choices) ? spec.choices : [];
  if (choices.length) return spec.type === 'choice' && range(spec) ? openChoice(spec, choices, required) : select(choices, required);
  switch (spec.type) {
    case 'boolean':
      return select([true, false], required);
    case 'integer':
    case 'number': {
      const limits = { min: finite(spec.min), max: finite(spec.max), step: spec.type === 'integer' ? 1 : 'any' };
      return { control: html('input', { type: 'number', required, ...limits, placeholder: range(spec) }), parse: Number };
    }
    case 'group':
    case 'list':
      return json(spec, required);
    case 'hex':
      return { control: html('input', { required, pattern: '(\\s*[0-9a-fA-F]{2})*', placeholder: range(spec, ' bytes in hex') ?? 'hex' }), parse: String };
    default:
      return { control: html('input', { required, autocapitalize: 'off', placeholder: range(spec, ' characters') }), parse: String };
  }
}

function field(spec, mayRequire) {
  const required = mayRequire && spec.required === true;
  const title = `${words(spec.name)}${spec.unit ? ` (${plain(spec.unit)})` : ''}${spec.required ? '' : ', optional'}`;
  if (spec.type === 'group' && objectsIn(spec.members).length) {
    const { nodes, read } = fieldsFor(spec.members, required);
    return {
      node: html('fieldset', {}, html('legend', {}, title), ...nodes),
      read: () => (required || Object.keys(read()).length ? read() : undefined),
    };
  }
  const { control, parse, extra = '' } = controlFor(spec, required);
  control.dataset.argument = plain(spec.name);
  return { node: html('label', {}, title, control, extra), read: () => (control.value === '' ? undefined : parse(control.value)) };
}

/** The controls for these arguments, and a function that reads them into an object. */
export function fieldsFor(specs, mayRequire = true) {
  const fields = objectsIn(specs).map((spec) => ({ name: plain(spec.name), ...field(spec, mayRequire) }));
  return {
    nodes: fields.map(({ node }) => node),
    read: () => Object.fromEntries(fields.map(({ name, read }) => [name, read()]).filter(([, value]) => value !== undefined)),
  };
}
