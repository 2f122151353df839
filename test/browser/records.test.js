import { expect, test } from 'vitest';
import { useSite } from '../support/site.js';

const site = useSite();

test('a record is clean when it is loaded, whatever the browser makes of its answers', async () => {
  const page = await site.open();
  const changes = await page.evaluate(() => {
    const record = {
      textarea: 'one\r\ntwo\n',
      text: ' one\ntwo ',
      email: ' ada@example.com ',
      url: ' https://example.com ',
      number: '1.50',
      range: 33.3,
      color: '#ABCDEF',
      date: new Date('2027-01-12T00:00:00Z'),
      time: '09:30:00',
      'datetime-local': '2027-01-12 09:30:00.000',
      month: 'soon',
    };
    const schema = Object.keys(record).map((type) => [type, type, type]);
    const form = new Formique({}, schema);
    form.mount();
    form.load(record);
    const loaded = form.getChanges();
    form.destroy();
    document.querySelector('#formique').innerHTML = form.toHTML({ values: record });
    form.mount();
    return { loaded, adopted: form.getChanges(), isDirty: form.isDirty };
  });
  expect(changes).toEqual({ loaded: {}, adopted: {}, isDirty: false });
});

test('typing goes on through an update at each key, in a text, a number and a combobox', async () => {
  const page = await site.open();
  await page.evaluate(() => {
    const schema = (count) => [
      ['text', 'name', `Name ${count}`],
      ['number', 'qty', `Quantity ${count}`, { step: 'any' }],
      ['singleSelect', 'town', `Town ${count}`, {}, { searchable: true }, ['Lille', 'Lima', 'Lyon']],
    ];
    let count = 0;
    window.form = new Formique({}, schema(count));
    window.form.mount().addEventListener('keyup', () => window.form.update({ schema: schema(++count) }));
  });
  await page.click('#name');
  await page.keyboard.type('Aa');
  await page.keyboard.press('ArrowLeft');
  for (const text of ['d', '1.05']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('Li');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => window.form.getValues())).toEqual({ name: 'Ada', qty: 1.05, town: 'Lima' });
});

test.each([
  ['a native post', '{}'],
  ['redirectURL', `{ onSubmit() {}, redirectURL: '/done' }`],
  [
    'an onSubmit that goes on by itself',
    `{ async onSubmit() { await 0; location.href = '/done'; await new Promise(() => {}); } }`,
  ],
])('warnOnLeave asks nothing of %s', async (_, settings) => {
  site.route('/done', '<title>Done</title>');
  const page = await site.open();
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.type());
    return dialog.accept();
  });
  await page.evaluate(
    `new Formique({ action: '/done' }, [['text', 'name', 'Name'], ['submit', 'go', 'Go']], { warnOnLeave: true, ...${settings} }).mount()`,
  );
  await page.click('#name');
  await page.keyboard.type('Ada\n');
  await page.waitForURL(/done/);
  expect(questions).toEqual([]);
});
