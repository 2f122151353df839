// The least that any library could do: a finished string of HTML, and one listener written for this one form.
import './floor.css';

function markup({ kind, name, label, required, choices, more = '' }) {
  const common = `name="${name}"${required ? ' required' : ''}`;
  const caption = required ? `${label} (required)` : label;
  if (kind === 'radio') {
    const radios = choices.map((choice) => `<label><input type="radio" ${common} value="${choice}">${choice}</label>`);
    return `<fieldset><legend>${caption}</legend>${radios.join('')}</fieldset>`;
  }
  const options = ['', ...(choices ?? [])].map((choice) => `<option>${choice}</option>`).join('');
  const controls = {
    select: `<select id="${name}" ${common}>${options}</select>`,
    textarea: `<textarea id="${name}" ${common}></textarea>`,
  };
  return `<div><label for="${name}">${caption}</label>${controls[kind] ?? `<input type="${kind}" id="${name}" ${common} ${more}>`}</div>`;
}

export function prepare(list) {
  const fixed = [
    ['a', 'value="1"'],
    ['b', 'value="2"'],
    ['sum', 'value="3" readonly'],
    ['extra', 'hidden'],
  ];
  return `<form>${[...fixed.map(([name, more]) => ({ kind: 'number', name, label: name, more })), ...list].map(markup).join('')}<button>Send</button></form>`;
}

export const selectorOf = (name) => `[name=${name}]`;

export function mount(root, html) {
  root.innerHTML = html;
  const [a, b, sum, extra] = ['a', 'b', 'sum', 'extra'].map((name) => root.querySelector(selectorOf(name)));
  root.addEventListener('input', () => {
    sum.value = a.valueAsNumber + b.valueAsNumber;
    extra.hidden = a.valueAsNumber !== 7;
  });
}
