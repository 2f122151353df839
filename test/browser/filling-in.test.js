import { expect, test } from 'vitest';
import { focused, useSite } from '../support/site.js';

const site = useSite();
site.route('/done', 'Done');

/** `define` runs in the page, and gives [schema, settings, params]. Sent values gather in `window.sent`. */
async function openForm(define) {
  const page = await site.open();
  await page.evaluate(`{
    const [schema, settings, params] = (${define})();
    window.sent = [];
    window.form = new Formique(params, schema, { onSubmit: (values) => void sent.push(values), ...settings });
    form.mount();
  }`);
  return page;
}

const sent = (page) => page.evaluate(() => window.sent);
const errors = (page) => page.locator('.form-error').allTextContents();

test('a failed submit focuses one summary, whose links bring the label into view', async () => {
  const page = await openForm(() => [
    [
      ...Array.from({ length: 30 }, (_, n) => ['text', `t${n}`]),
      ['radio', 'size', 'Size', { required: true }, {}, ['S', 'M']],
      ['submit', 'go'],
    ],
  ]);
  await page.press('#t0', 'Enter');
  expect(await focused(page)).toBe('form-error-summary');
  expect(await page.locator('.form-error-summary').count()).toBe(1);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await focused(page)).toBe('size-S');
  const { y } = await page.locator('legend').boundingBox();
  expect(y > 0 && y < 900).toBe(true);
});

test('half a date and a broken number are errors, and their text stays', async () => {
  const page = await openForm(() => [
    [
      ['date', 'd', 'Day'],
      ['number', 'n', 'Count'],
      ['submit', 'go'],
    ],
  ]);
  await page.locator('#d').pressSequentially('0230');
  await page.locator('#n').pressSequentially('1e');
  await page.click('#go');
  expect(await errors(page)).toEqual([
    expect.stringContaining('Day must be a real date'),
    expect.stringContaining('Count must be a number'),
  ]);
  await page.locator('#n').press('End');
  await page.keyboard.type('2');
  expect(await page.inputValue('#n')).toBe('1e2');
  await page.evaluate(() => window.form.reset());
  expect(await page.evaluate(() => document.querySelector('#d').validity.badInput)).toBe(false);
});

test('nothing is checked, sent or rewritten while an input method composes', async () => {
  const page = await openForm(() => [
    [
      ['text', 'a', 'A', { minlength: 5 }],
      ['submit', 'go'],
    ],
    { validateOn: 'input' },
  ]);
  const cdp = await page.context().newCDPSession(page);
  await page.focus('#a');
  await cdp.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await page.evaluate(() => document.forms[0].requestSubmit());
  expect(await errors(page)).toEqual([]);
  expect(await sent(page)).toEqual([]);
  expect(await page.inputValue('#a')).toBe('にほ');
  await cdp.send('Input.insertText', { text: '日本' });
  expect(await errors(page)).toHaveLength(1);
});

test('handing the values back on every change does not disturb the typing', async () => {
  const page = await openForm(() => [
    [
      ['number', 'n', 'N', { step: 'any' }],
      ['email', 'e'],
    ],
  ]);
  await page.evaluate(() => window.form.on('change', ({ values }) => window.form.setValues(values)));
  await page.locator('#n').pressSequentially('0.05');
  await page.locator('#e').pressSequentially('ac@d');
  for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('bb');
  expect(await page.inputValue('#n')).toBe('0.05');
  expect(await page.inputValue('#e')).toBe('abbc@d');
});

test('answers that autofill puts in without an event are sent', async () => {
  const page = await openForm(() => [
    [
      ['text', 'user', 'User', { required: true }],
      ['submit', 'go'],
    ],
  ]);
  await page.evaluate(() => (document.querySelector('#user').value = 'ada'));
  await page.click('#go');
  expect(await sent(page)).toEqual([{ user: 'ada' }]);
});

test('a reset button restores the exact initial values and clears the errors', async () => {
  const page = await openForm(() => [
    [
      ['checkbox', 'a'],
      ['number', 'n', 'N', { min: 0 }],
      ['text', 't'],
      ['reset', 'undo'],
      ['submit', 'go'],
    ],
    { values: { a: false, n: 0 } },
  ]);
  await page.check('#a');
  await page.fill('#n', '-1');
  await page.fill('#t', 'x');
  await page.click('#go');
  await page.click('#undo');
  expect(await page.evaluate(() => window.form.getValues())).toEqual({ a: false, n: 0 });
  expect(await errors(page)).toEqual([]);
});

test('after a reset the same file can be chosen again', async () => {
  const page = await openForm(() => [
    [
      ['file', 'f', 'F', { maxsize: 1 }],
      ['submit', 'go'],
    ],
  ]);
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('xx') };
  await page.setInputFiles('#f', file);
  await page.evaluate(() => window.form.reset());
  expect(await page.inputValue('#f')).toBe('');
  await page.setInputFiles('#f', file);
  await page.click('#go');
  expect(await errors(page)).toEqual(['Error: a.txt was not added. F must be 1 byte or smaller']);
});

test('a slow verdict on an old answer is cancelled and discarded', async () => {
  const page = await openForm(() => {
    window.checks = {};
    const validate = (value, _, { signal }) => new Promise((resolve) => (window.checks[value] = { resolve, signal }));
    return [[['text', 'a', 'A', { validate }]], { validateOn: 'input' }];
  });
  await page.fill('#a', 'old');
  await page.fill('#a', 'new');
  await page.waitForFunction(() => window.checks.new);
  await page.evaluate(() => (window.checks.new.resolve(), window.checks.old.resolve('Taken')));
  expect(await errors(page)).toEqual([]);
  expect(await page.evaluate(() => window.checks.old.signal.aborted)).toBe(true);
});

test('submit runs a scheduled check at once, and waits for it', async () => {
  const page = await openForm(() => {
    const validate = (value) =>
      new Promise((resolve) => setTimeout(resolve, 50, value === 'taken' ? 'Taken' : undefined));
    return [
      [
        ['text', 'a', 'A', { validate }],
        ['submit', 'go'],
      ],
      { validateOn: 'input' },
    ];
  });
  await page.locator('#a').pressSequentially('taken');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.form-error');
  expect(await sent(page)).toEqual([]);
});

test('repeated clicks send once, and the button keeps focus', async () => {
  const page = await openForm(() => [
    [['submit', 'go']],
    { onSubmit: () => new Promise(() => window.sent.push('call')) },
  ]);
  await page.click('#go', { clickCount: 3 });
  expect(await sent(page)).toEqual(['call']);
  expect(await focused(page)).toBe('go');
  expect(await page.isEnabled('#go')).toBe(true);
});

test('a native post is sent once too', async () => {
  let posts = 0;
  site.route('/slow', () => new Promise((resolve) => setTimeout(resolve, 500, `Posts: ${++posts}`)));
  const page = await openForm(() => [[['submit', 'go']], { onSubmit: undefined }, { action: '/slow' }]);
  await page.evaluate(() =>
    [0, 100, 200].forEach((delay) => setTimeout(() => document.querySelector('#go').click(), delay)),
  );
  await page.waitForURL('**/slow');
  expect(posts).toBe(1);
});

test('an error on leaving a field waits until the click is over', async () => {
  const page = await openForm(() => [
    [
      ['text', 'a', 'A', { required: true }],
      ['button', 'b', 'B', {}, { onclick: () => window.sent.push('click') }],
    ],
    { validateOn: 'blur' },
  ]);
  await page.focus('#a');
  await page.click('#b', { delay: 100, position: { x: 5, y: 3 } });
  expect(await sent(page)).toEqual(['click']);
  await expect.poll(() => page.textContent('.form-status')).toBe('Enter A');
});

test('a native post honours the pressed button, also after an async check', async () => {
  const page = await openForm(() => [
    [
      ['text', 'a', 'A', { validate: async () => undefined }],
      ['submit', 'save', 'Save'],
      ['submit', 'intent', 'Publish now', {}, { value: 'publish', formaction: '/done' }],
    ],
    { onSubmit: undefined },
    { action: '/wrong' },
  ]);
  await page.fill('#a', 'x');
  const [request] = await Promise.all([page.waitForRequest('**/done'), page.click('#intent')]);
  expect(request.postData()).toBe('a=x&intent=publish');
});

test('a read-only choice cannot be changed, and is sent', async () => {
  const page = await openForm(() => [
    [
      ['radio', 'r', 'R', { readonly: true }, { value: 'x' }, ['x', 'y']],
      ['submit', 'go'],
    ],
  ]);
  await page.click('#r-y');
  await page.click('#go');
  expect(await page.isChecked('#r-x')).toBe(true);
  expect(await sent(page)).toEqual([{ r: 'x' }]);
});

test.each([true, false])(
  'the sign-up example behaves the same with scripts on (%s) and off',
  async (javaScriptEnabled) => {
    const page = await site.example('sign-up', { javaScriptEnabled });
    const send = () => page.getByRole('button', { name: 'Create account' }).click();
    await page.fill('#email', 'ada@');
    await send();
    await page.waitForSelector('.form-error-summary:focus');
    expect(await page.locator('.form-error-summary li').allTextContents()).toEqual([
      'Enter full name',
      'Email must be an email address, like name@example.com',
      'Enter password',
      'Enter password again',
      'Choose at least one option for topics',
      'Accept the terms to go on',
    ]);
    expect(await page.title()).toBe('Error: Create an account');
    expect(await page.inputValue('#email')).toBe('ada@');

    await page.fill('#name', 'Ada');
    await page.check('#topics-Code');
    await page.check('#terms');
    for (const email of ['taken@example.com', 'ada@example.com']) {
      await page.fill('#email', email);
      for (const id of ['#password', '#confirm']) await page.fill(id, 'a long password');
      await Promise.all([page.waitForEvent('load'), send()]);
      if (email.startsWith('taken')) {
        expect(await errors(page)).toEqual([expect.stringContaining('has an account')]);
        expect(await page.inputValue('#password')).toBe('');
      }
    }
    expect(JSON.parse(await page.textContent('#received'))).toMatchObject({
      name: 'Ada',
      topics: ['Code'],
      terms: true,
    });
  },
);

test("a handler may name one of the browser's own functions", async () => {
  const page = await openForm(() => [[['button', 'greet', 'Greet', {}, { onclick: 'alert' }]]]);
  const dialogs = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => dialogs.push(dialog.type())));
  await page.click('#formique button, #formique [type=button]');
  await expect.poll(() => dialogs).toEqual(['alert']);
});
