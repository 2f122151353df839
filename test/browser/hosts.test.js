// The form in the pages that people really have: strict policies, web components, other forms, other scripts.
import { expect, test } from 'vitest';
import { blankPage, useSite } from '../support/site.js';

const site = useSite();

test('every example works under a strict policy with Trusted Types', async () => {
  const policy = "default-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types formique";
  site.route('/strict', {
    body: blankPage('', '<script type="module" src="/strict.js"></script>'),
    headers: { 'content-security-policy': policy },
  });
  site.route('/strict.js', {
    headers: { 'content-type': 'text/javascript' },
    body: `
      import { EXAMPLES } from '/examples/forms/index.js';
      const violations = [];
      document.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
      const styled = ['text', 'styled', 'Styled', {}, { style: 'width: 99px', oninput: 'count' }];
      const widths = [];
      for (const name of EXAMPLES) {
        const { schema, settings } = await import('/examples/forms/' + name + '.js');
        const form = new Formique({ id: name }, [styled, ['html', '', '<b>Raw</b>'], ...schema], { ...settings, handlers: { count() {} } });
        form.mount();
        await form.validate();
        widths.push(document.querySelector('#styled').offsetWidth + document.querySelector('b').textContent);
      }
      try { document.body.innerHTML = 'canary'; } catch {}
      setTimeout(() => (document.body.dataset.result = JSON.stringify({ violations, widths: [...new Set(widths)] })), 100);`,
  });
  const page = await site.open('/strict');
  const result = JSON.parse(await page.locator('body[data-result]').getAttribute('data-result'));
  // The one violation is the canary, which proves that the policy binds this code.
  expect(result).toEqual({ violations: ['require-trusted-types-for'], widths: ['99Raw'] });
});

test('inside a shadow root, labels and summary links reach their fields', async () => {
  const page = await site.open();
  await page.evaluate(() => {
    window.root = document.querySelector('#formique').attachShadow({ mode: 'open' });
    new Formique({}, [
      ['text', 'a', 'Name', { required: true }],
      ['submit', 'go'],
    ]).mount(window.root);
  });
  await page.getByRole('button').click();
  await page.getByRole('link', { name: 'Enter name' }).click();
  expect(await page.evaluate(() => window.root.activeElement.id)).toBe('a');
  expect(await page.evaluate(() => window.root.activeElement.labels.length)).toBe(1);
});

test('two forms on a page share no id and no radio group', async () => {
  const page = await site.open();
  const ids = await page.evaluate(() => {
    const schema = [
      ['text', 'a', 'A', {}, { hint: 'Hint' }],
      ['radio', 'r', 'R', {}, {}, ['x']],
    ];
    for (let count = 0; count < 2; count++)
      new Formique({ id: 'f' }, schema).mount(document.body.appendChild(document.createElement('div')));
    return [...document.querySelectorAll('[id]')].map(({ id }) => id);
  });
  expect(new Set(ids).size).toBe(ids.length);
  for (const label of await page.getByText('x', { exact: true }).all()) await label.click();
  expect(await page.locator(':checked').count()).toBe(2);
});

test('fields may be named after the members of a form', async () => {
  const names = [
    'submit',
    'action',
    'id',
    'elements',
    'reset',
    'remove',
    'append',
    'style',
    'firstChild',
    'parentNode',
    'nodeType',
    'ownerDocument',
    'insertBefore',
    'querySelector',
    'querySelectorAll',
    'addEventListener',
    'setAttribute',
    'getAttribute',
    'requestSubmit',
    'matches',
    'closest',
  ];
  site.route('/done', 'Done');
  const page = await site.open();
  await page.evaluate((names) => {
    const fields = names.map((name) => ['text', name, name, { required: true, validate: async () => undefined }]);
    window.form = new Formique({ action: '/done', style: 'color: blue' }, [...fields, ['submit', 'go']]);
    window.form.mount();
    window.form.mount();
  }, names);
  // Playwright's own selectors trip over these names.
  const press = () => page.evaluate(() => document.querySelector('#go').click());
  await press();
  expect(await page.evaluate(() => document.querySelectorAll('.form-error').length)).toBe(names.length);
  await page.evaluate((names) => window.form.setValues(Object.fromEntries(names.map((name) => [name, 'x']))), names);
  const [request] = await Promise.all([page.waitForRequest('**/done'), press()]);
  expect([...new URLSearchParams(request.postData()).keys()]).toEqual(names);
  // A page that is closed in the middle of its navigation can hang the driver.
  await page.waitForURL('**/done');
});

test.each(['mount', 'toHTML'])('a handler named "submit" never posts the form: %s', async (method) => {
  const page = await site.open();
  await page.evaluate((method) => {
    window.calls = 0;
    const form = new Formique({ action: '/posted' }, [['checkbox', 'a', 'A', {}, { onchange: 'submit' }]]);
    if (method === 'mount') form.mount();
    else document.querySelector('#formique').innerHTML = form.toHTML();
    window.submit = () => window.calls++;
  }, method);
  await page.check('#a');
  expect(await page.evaluate(() => window.calls)).toBe(1);
  expect(page.url()).toBe(`${site.origin}/blank`);
});

test("ids are the same on every render, and adoption tolerates a password manager's nodes", async () => {
  const page = await site.open();
  const result = await page.evaluate(async () => {
    const form = new Formique({}, [['password', 'p', 'P', { required: true }]]);
    const container = document.querySelector('#formique');
    container.innerHTML = form.toHTML();
    const input = container.querySelector('input');
    const foreign = document.createElement('p');
    input.before(foreign);
    input.dataset.managed = 'yes';
    form.mount();
    await form.validate();
    form.setValues({ p: 'x' });
    return {
      rendersAlike: form.toHTML() === form.toHTML(),
      keptInput: input.isConnected,
      keptForeignNode: foreign.isConnected,
      managed: input.dataset.managed,
      error: container.querySelector('.form-error'),
    };
  });
  expect(result).toEqual({ rendersAlike: true, keptInput: true, keptForeignNode: true, managed: 'yes', error: null });
});

test('markup in a label, an option or an echoed answer never runs', async () => {
  const page = await site.open();
  const images = await page.evaluate(async () => {
    const markup = '"><img src=x onerror="window.hit = 1">';
    const form = new Formique({}, [
      ['email', 'a', markup],
      ['radio', 'b', markup, { required: true }, {}, [markup]],
    ]);
    document.querySelector('#formique').innerHTML = form.toHTML(await form.parse({ a: markup }));
    form.mount();
    await form.validate();
    return document.images.length;
  });
  expect(images).toBe(0);
});
