// Differential test: parse() against Chromium's own constraint validation, on the markup that toHTML() gives.
import fc from 'fast-check';
import Formique from 'formique';
import { expect, test } from 'vitest';
import { useSite } from '../support/site.js';

const site = useSite();
const CASES = 6000;

const pick = (...values) => fc.constantFrom(...values);
const joined = (...pieces) => fc.array(pick(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
const digits = (min, max, width = 2) => fc.integer({ min, max }).map((number) => String(number).padStart(width, '0'));
const format = (separator, ...parts) => fc.tuple(...parts).map((values) => values.join(separator));
const some = (rules) =>
  fc.record(
    { required: fc.boolean(), readonly: pick(false, false, false, false, true), ...rules },
    { requiredKeys: [] },
  );

const year = digits(2019, 2021, 4);
const date = format('-', year, digits(1, 13), digits(1, 31));
const time = fc.oneof(
  format(':', digits(0, 24), pick('00', '15', '30', '61')),
  format(':', digits(0, 23), digits(0, 59), pick('00', '30', '07.5')),
);
const number = fc.oneof(
  fc.integer({ min: -30, max: 130 }).map(String),
  fc.integer({ min: -999, max: 999 }).map((n) => String(n / 100)),
  pick('1e1', '2000000.13', '.5', '-0'),
);
const junk = pick('', '', 'x', '+1', '0x10', '2020-1-1', '1:5', 'Infinity');
const ordered = (value, ...steps) => [
  some({ min: value, max: value, step: pick('any', ...steps) }),
  fc.oneof({ weight: 5, arbitrary: value }, junk),
];
const lengths = { minlength: fc.nat(6), maxlength: fc.nat(8) };
const textRules = {
  ...lengths,
  pattern: pick('[a-z]+', '\\d{2}', 'a|b', '.{1,2}', '\\p{L}+', '[^@]+@.+', '/^[a-z]*$/'),
};
const text = joined('a', 'b', '1', 'É', '😀', ' ', '@');
const OPTIONS = ['a', 'b', 'c'];
const chosen = (maxLength) => [some({}), fc.subarray(OPTIONS, { maxLength })];

const KINDS = {
  text: [some(textRules), text],
  password: [some(textRules), text],
  tel: [some(textRules), text],
  search: [some(textRules), text],
  textarea: [some(lengths), joined('a', '\n', '😀', ' ')],
  email: [
    some({ ...textRules, multiple: fc.boolean() }),
    fc.oneof(joined('a', '@', '.', '-', 'b@c', ',', '+', '_'), pick('a@b.c', 'a@b,c@d')),
  ],
  url: [some(textRules), joined('http:', 'a:', '//', 'b', '.', '/', '[', ':1', '#')],
  number: ordered(number, 1, 2, 0.1, 0.01, 0.25),
  range: ordered(number, 1, 5, 0.5),
  date: ordered(date, 1, 2, 7),
  time: ordered(time, 1, 900, 0.5),
  'datetime-local': ordered(format('T', date, time), 1, 900, 3600),
  month: ordered(format('-', year, digits(0, 13)), 1, 3),
  week: ordered(format('-W', year, pick('00', '01', '02', '27', '52', '53')), 1, 2),
  color: [some({}), pick('#00ff00', '#ABCDEF')],
  hidden: [some({}), text],
  file: [fc.record({ required: fc.boolean(), multiple: fc.boolean() }), pick([], ['a.txt'])],
  radio: chosen(1),
  singleSelect: chosen(1),
  multipleSelect: chosen(3),
  checkbox: chosen(3),
  box: [some({}), pick([], ['on'])],
};

/** Where Formique differs on purpose. docs/validation.md lists the same. */
const KNOWN_DIFFERENCES = {
  'spaces alone do not satisfy required': ({ rules, answer }) =>
    rules.required && typeof answer === 'string' && answer && !answer.trim(),
  'required holds for a checkbox group and a hidden field': ({ kind, rules, answer }) =>
    /checkbox|hidden/.test(kind) && rules.required && !answer.length,
  'a read-only choice is exempt, as other read-only fields are': ({ rules, kind }, ours) =>
    rules.readonly && ours && /radio|Select|box/.test(kind),
  'a number may have a plus sign': ({ kind, answer }, ours) => /number|range/.test(kind) && answer === '+1' && ours,
  'a range whose max is below its min accepts nothing': ({ kind, rules }) =>
    kind === 'range' && Number(rules.max ?? 100) < Number(rules.min ?? 0),
};

/** Runs in the page. Fills the control in, unless the answer has to be typed. */
function show({ html, answer }) {
  const container = document.querySelector('#formique');
  container.innerHTML = html;
  const controls = [...container.querySelectorAll('[name=a]')];
  const [control] = controls;
  const maxlength = control.getAttribute('maxlength');
  let isRefused = false;
  window.verdict = () => {
    if (maxlength) control.setAttribute('maxlength', maxlength);
    const posted = Array.isArray(answer) || isRefused ? answer : control.value;
    return { valid: !isRefused && container.firstChild.checkValidity(), posted };
  };
  if (control.type === 'file') {
    const transfer = new DataTransfer();
    for (const name of answer) transfer.items.add(new File(['x'], name));
    control.files = transfer.files;
  } else if (Array.isArray(answer)) {
    for (const choice of control.options ?? controls) choice.checked = choice.selected = answer.includes(choice.value);
  } else if (answer && (control.minLength >= 0 || maxlength) && !control.readOnly) {
    // Lengths are checked only on what a person typed, and typing is cut off at maxlength.
    control.removeAttribute('maxlength');
    control.focus();
    return undefined;
  } else {
    control.value = answer;
    isRefused = /^(number|date|time|month|week)/.test(control.type) && answer !== '' && control.value === '';
  }
  return window.verdict();
}

async function judgeInBrowser(page, cases) {
  const verdicts = await page.evaluate(`${JSON.stringify(cases)}.map(window.show = ${show})`);
  for (const [index, item] of cases.entries()) {
    if (verdicts[index]) continue;
    await page.evaluate((item) => window.show(item), item);
    await page.keyboard.insertText(item.answer);
    verdicts[index] = await page.evaluate(() => window.verdict());
  }
  return verdicts;
}

test(`parse() agrees with Chromium on ${CASES} generated cases`, async () => {
  const anyCase = fc.oneof(
    ...Object.entries(KINDS).map(([kind, [rules, answer]]) => fc.record({ kind: fc.constant(kind), rules, answer })),
  );
  const cases = fc.sample(anyCase, { seed: Number(process.env.SEED ?? 20261225), numRuns: CASES });
  const forms = cases.map(({ kind, rules }) => {
    const options = /radio|Select|checkbox/.test(kind) ? OPTIONS : undefined;
    return new Formique({}, [[kind === 'box' ? 'checkbox' : kind, 'a', 'A', rules, {}, '', options]], {
      onWarning() {},
    });
  });
  const page = await site.open();
  const verdicts = await judgeInBrowser(
    page,
    cases.map(({ answer }, index) => ({ answer, html: forms[index].toHTML() })),
  );

  const tally = { valid: 0, invalid: 0 };
  const unexplained = [];
  for (const [index, item] of cases.entries()) {
    const { posted, valid: theirs } = verdicts[index];
    const { valid: ours } = await forms[index].parse({
      a: item.kind === 'file' ? posted.map((name) => new File(['x'], name)) : posted,
    });
    const reason =
      ours === theirs
        ? ours
          ? 'valid'
          : 'invalid'
        : Object.keys(KNOWN_DIFFERENCES).find((key) => KNOWN_DIFFERENCES[key](item, ours));
    if (reason) tally[reason] = (tally[reason] ?? 0) + 1;
    else unexplained.push(JSON.stringify({ ...item, posted, ours }));
  }
  console.log(tally);
  expect(unexplained.slice(0, 20)).toEqual([]);
  expect(Math.min(tally.valid, tally.invalid)).toBeGreaterThan(CASES / 4);
});
