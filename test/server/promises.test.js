// What a team relies on when it trusts a verdict, over generated forms and posts.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createPage, make, mount, post, tick } from '../support/forms.js';
import { BUDGET, forgedPosts, formulaOf, honestPosts, orders, schemaOf } from '../support/orders.js';
import { schemasOf } from '../support/schemas.js';

const SETTINGS = { limits: { expressionSteps: BUDGET } };
const numRuns = Number(process.env.RUNS ?? 400);

const createHost = () => ({ options: vi.fn(async () => ['red', 'blue']), validate: vi.fn(() => true) });
const anyPosts = fc.oneof({ weight: 3, arbitrary: honestPosts }, forgedPosts);

/** NaN stands for every way of having no number. */
function numberFrom({ plain }, code) {
  try {
    return plain(code);
  } catch {
    return NaN;
  }
}

function throwsOn({ plain }, code) {
  try {
    plain(code);
    return false;
  } catch {
    return true;
  }
}

/** The rules that some values break, read as plainly as can be. No comparison with NaN holds. */
function brokenRules(order, { code = '', qty, items, total }) {
  const [min, max, required] = ['min', 'max', 'required'].map((name) => formulaOf(order, order.rules[name]));
  // A computed field that is no number while nothing is filled in is blank, and so sets no limit.
  const applies = (name, formula) => formula && (code || order.rules[name] === formula || throwsOn(formula, code));
  const broken = [];
  for (const answer of [qty, ...items.map((row) => row.qty)]) {
    if (answer === undefined) {
      if (required && (throwsOn(required, code) || numberFrom(required, code))) broken.push('required');
    } else {
      if (applies('min', min) && !(answer >= numberFrom(min, code))) broken.push('min');
      if (applies('max', max) && !(answer <= numberFrom(max, code))) broken.push('max');
    }
  }
  const expected = numberFrom(order.total.formula, code);
  if (!Object.is(total ?? NaN, expected)) broken.push('the value of total');
  if (order.total.rule === 'required' && isNaN(expected)) broken.push('required of total');
  if (order.total.rule === 'validate' && code && !(expected <= 5)) broken.push('validate of total');
  if (items.length > order.maxRows) broken.push('max of items');
  return broken;
}

test('a valid submission satisfies every rule, whatever the expressions and functions do', async () => {
  let valid = 0;
  const holds = async (order, entries) => {
    const submission = await make(schemaOf(order, createHost()), SETTINGS).parse(post(entries));
    if (!submission.valid) return;
    valid++;
    expect(brokenRules(order, submission.values)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(orders, anyPosts, holds), { numRuns });
  expect(valid).toBeGreaterThan(numRuns / 10);
});

test('the browser gives the verdict and the values that the server gives', async () => {
  const window = createPage();
  const holds = async (order, entries) => {
    const schema = schemaOf(order, createHost());
    const { form, type, $, posted } = mount(schema, SETTINGS, { window });
    if (entries.length > 2) $('[value="add:items"]').click();
    await tick();
    for (const [name, text] of entries) if (!name.startsWith('_formique')) type(name, text);
    const { errors, values } = await form.validate();
    const onServer = await make(schema, SETTINGS).parse(posted());
    expect({ errors: onServer.errors, values: onServer.values }).toEqual({ errors, values });
    form.destroy();
  };
  await fc.assert(fc.asyncProperty(orders, honestPosts, holds), { numRuns: numRuns / 16 });
});

test('a total with nothing to show does not stop an unanswered form', async () => {
  const holds = async (order) => {
    const total = { ...order.total, rule: order.total.rule === 'required' ? 'none' : order.total.rule };
    const form = make(schemaOf({ ...order, total, rules: {} }, createHost()), SETTINGS);
    expect((await form.parse(post('code=&qty='))).errors).toEqual({});
  };
  await fc.assert(fc.asyncProperty(orders, holds), { numRuns: numRuns / 8 });
});

test("the calls to the host and the size of the reply are bounded by the schema's maxima and the post", async () => {
  const holds = async (order, entries) => {
    const host = createHost();
    const form = make(schemaOf(order, host), SETTINGS);
    const page = form.toHTML(await form.parse(post(entries)));
    // One row beyond each max is read, to show the error.
    const rows = order.maxRows + 1;
    expect(host.options.mock.calls.length).toBeLessThanOrEqual(rows);
    expect(host.validate.mock.calls.length).toBeLessThanOrEqual(rows);
    const fullRow = { parts: [{}, {}, {}] };
    const fullPage = form.toHTML({ values: { items: Array(rows).fill(fullRow) } });
    expect(page.length).toBeLessThan(2 * fullPage.length + 3 * String(post(entries)).length);
  };
  await fc.assert(fc.asyncProperty(orders, forgedPosts, holds), { numRuns: numRuns / 2 });
});

test('no count of rows makes a long page from a form that mixes the plugins', async () => {
  const counts = fc.array(fc.tuple(fc.nat(12), fc.constantFrom('4', '1000', '1e6')), { minLength: 1, maxLength: 12 });
  const holds = async (schema, stated, intent) => {
    const form = make(schema);
    const entries = stated.map(([field, count]) => [`_formique.rows.f${field}`, count]);
    const page = form.toHTML(await form.parse(post([...entries, ['_formique', intent]])));
    expect(page.length).toBeLessThan(40_000);
  };
  await fc.assert(fc.asyncProperty(schemasOf(), counts, fc.constantFrom('', 'next:', 'add:f0'), holds));
});

test('an answer that could not be checked is told to the developer, with its place', async () => {
  let refused = 0;
  const holds = async (order, entries) => {
    const form = make(schemaOf(order, createHost()), SETTINGS);
    const { errors } = await form.parse(post(entries));
    for (const [path, message] of Object.entries(errors)) {
      if (!message.includes('could not be checked')) continue;
      refused++;
      expect(form.warnings).toContainEqual(expect.objectContaining({ path: path.replace(/\[\d+\]/g, '[]') }));
    }
  };
  await fc.assert(fc.asyncProperty(orders, honestPosts, holds), { numRuns: numRuns / 2 });
  expect(refused).toBeGreaterThan(numRuns / 20);
});

test('what is handed to parse by mistake throws or warns, and is never a valid empty post', async () => {
  const request = () => new Request('http://127.0.0.1/', { method: 'POST', body: post('more=on') });
  const mistakes = fc.constantFrom(
    () => ({ raw: request() }),
    () => Promise.resolve(request()),
    () => new Map([['more', 'on']]),
    () => new TextEncoder().encode('more=on'),
    () => request().body,
    () => {
      const used = request();
      void used.text();
      return used;
    },
  );
  const holds = async (schema, mistake) => {
    const form = make(schema);
    const before = form.warnings.length;
    const outcome = await form.parse(mistake()).catch((error) => error);
    expect(outcome.valid).not.toBe(true);
    expect(outcome.name === 'FormiqueError' || form.warnings.length > before).toBe(true);
  };
  await fc.assert(fc.asyncProperty(schemasOf(), mistakes, holds), { numRuns: 50 });
});
