// submitOnPage with real requests, and what follows a success.
import { buffer, text } from 'node:stream/consumers';
import { afterEach, expect, test } from 'vitest';
import { bookings } from '../../examples/bookings.mjs';
import { axeViolations, screenshot } from '../support/browser.js';
import { blankPage, focused, useSite } from '../support/site.js';

const site = useSite();
afterEach(() => {
  site.route('/bookings', undefined);
  bookings.clear();
});

const BYTES = Buffer.from([0, 255, 13, 10, 10, 128]);
const FILE = { name: 'reçu.bin', mimeType: 'application/octet-stream', buffer: BYTES };
const NAME = ['text', 'name', 'Name'];
const GO = ['submit', 'go', 'Go'];
const ACCEPTED = { body: '{}', headers: { 'content-type': 'application/json' } };

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const mount = (page, ...given) => page.evaluate((given) => Boolean(new window.Formique(...given).mount()), given);

test('the script-tag example keeps its answers through each failure, and then sends them with the file', async () => {
  const page = await site.open('/blank', { viewport: { width: 320, height: 640 }, colorScheme: 'dark' });
  await page.clock.install();
  async function fillIn(name) {
    await page.goto(`${site.origin}/examples/script-tag.html`);
    await page.getByLabel('Name').fill(name);
    await page.getByLabel('Room').selectOption('Double');
    await page.getByLabel('Attachment').setInputFiles(FILE);
  }
  async function succeed(name) {
    site.route('/bookings', undefined);
    await press(page, 'Book');
    await page.getByText('Thank you').waitFor();
    expect(await focused(page)).toContain('form-success');
    const { room, attachment } = bookings.get(name);
    expect(room).toBe('Double');
    expect(attachment.name).toBe(FILE.name);
    expect(Buffer.from(await attachment.arrayBuffer())).toEqual(BYTES);
  }
  const failure = () => page.locator('.form-failed').textContent();

  await fillIn('Taken');
  await press(page, 'Book');
  await page.getByRole('link', { name: /already a booking/ }).waitFor();
  expect(await focused(page)).toBe('form-error-summary');
  await page.getByLabel('Name').fill('Ada');
  await succeed('Ada');
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'thank-you-dark');

  await fillIn('Bo');
  site.route('/bookings', { status: 500, body: 'Oops' });
  await press(page, 'Book');
  expect(await failure()).toContain('could not be sent. Your answers are still here. Try again');
  await succeed('Bo');

  await fillIn('Cy');
  site.route('/bookings', { status: 303, headers: { location: '/blank' }, body: '' });
  await press(page, 'Book');
  expect(await failure()).toContain('was not confirmed');
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'not-confirmed-dark');
  await succeed('Cy');

  await fillIn('Di');
  const arrived = new Promise((resolve) => site.route('/bookings', () => new Promise(() => resolve())));
  await press(page, 'Book');
  await arrived;
  await page.clock.fastForward(31_000);
  expect(await failure()).toContain('took too long');
  await succeed('Di');

  await fillIn('Ed');
  await page.context().setOffline(true);
  await press(page, 'Book');
  expect(await failure()).toContain('Check your connection');
  await page.context().setOffline(false);
  await succeed('Ed');
  await page.setViewportSize({ width: 760, height: 400 });
  await page.emulateMedia({ colorScheme: 'light' });
  await screenshot(page, 'thank-you');
});

test('the request is the one that a native post makes', async () => {
  let onArrival;
  async function record(request) {
    const { method, url, headers } = request;
    const [type, boundary = '\0\0'] = (headers['content-type'] ?? '').split('; boundary=');
    const body = (await buffer(request)).toString('latin1').replaceAll(boundary, '');
    onArrival({ method, url, type, cookie: headers.cookie, body });
    return { status: 204, body: '' };
  }
  site.route('/echo', record);
  site.route('/own', (request) => (request.method === 'POST' ? record(request) : blankPage()));
  const page = await site.open('/own?id=7#top');
  await page.context().addCookies([{ name: 'session', value: 's', url: site.origin }]);

  async function requestOf(params, button, settings) {
    const fields = ['action', 'method', 'enctype'].map((name) => ['text', name, name, {}, { value: 'é &+' }]);
    const buttons = [GO, ['submit', 'other', 'Other', {}, button]];
    await mount(page, params, [...fields, ['textarea', 'note', 'Note'], ['file', 'a', 'Scan'], ...buttons], settings);
    await page.getByLabel('Note').fill('one\ntwo');
    await page.getByLabel('Scan').setInputFiles(FILE);
    await page.evaluate(() => {
      document.forms[0].insertAdjacentHTML('afterbegin', '<input type="hidden" name="_csrf" value="t">');
    });
    const arrival = new Promise((resolve) => (onArrival = resolve));
    await page.getByRole('button', { name: 'Other' }).click({ noWaitAfter: true });
    return arrival;
  }

  for (const [params, button] of [
    [{}, {}],
    [{ action: '/echo?old=1', method: 'GET' }, {}],
    [{ action: '/nowhere' }, { formaction: 'echo?b=1', formenctype: 'application/x-www-form-urlencoded' }],
    [{ action: '/echo', method: 'get' }, { formmethod: 'post' }],
    [{ action: '/echo', enctype: 'text/plain' }, {}],
  ]) {
    const native = await requestOf(params, button, {});
    expect(native.cookie).toBe('session=s');
    expect(await requestOf(params, button, { submitOnPage: true })).toEqual(native);
    await page.locator('.form-sent').waitFor();
  }
});

test("with 'json' a stored file travels as its record, and one that is not stored as multipart", async () => {
  const received = [];
  site.route('/json', async (request) => {
    received.push({ type: request.headers['content-type'], body: await text(request) });
    return ACCEPTED;
  });
  const page = await site.open();
  for (const stores of [true, false]) {
    await page.evaluate((stores) => {
      const files = stores ? { store: async ({ name }) => ({ id: 'f1', name }) } : undefined;
      const schema = [
        ['file', 'scan', 'Scan'],
        ['submit', 'go', 'Go'],
      ];
      window.form = new window.Formique({ action: '/json' }, schema, { submitOnPage: 'json', files });
      window.form.mount();
    }, stores);
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Hi') });
    await press(page, 'Go');
    await page.locator('.form-sent').waitFor();
  }
  const [stored, attached] = received;
  expect(JSON.parse(stored.body)).toMatchObject({ scan: { id: 'f1', name: 'a.txt' } });
  expect(attached.type).toContain('multipart/form-data');
  expect(attached.body).toContain('\r\n\r\nHi\r\n');
  expect(await page.evaluate(() => window.form.warnings.map(({ code }) => code))).toEqual(['file-in-json']);
});

test('a form with the method dialog is posted and then closes its dialog, unless the button only closes it', async () => {
  const methods = [];
  site.route('/note', ({ method }) => {
    methods.push(method);
    return ACCEPTED;
  });
  site.route('/dialog', blankPage().replace('<div id="formique"></div>', '<dialog>$&</dialog>'));
  const page = await site.open('/dialog');
  const schema = [NAME, GO, ['submit', 'keep', 'Keep', {}, { formmethod: 'dialog' }]];
  await mount(page, { method: 'dialog', action: '/note' }, schema, { submitOnPage: true });
  for (const button of ['Keep', 'Go']) {
    await page.evaluate(() => document.querySelector('dialog').showModal());
    await press(page, button);
    await page.locator('dialog').waitFor({ state: 'hidden' });
  }
  expect(methods).toEqual(['POST']);
});

test('redirectURL goes on without the draft or a second send, and Back shows a fresh form', async () => {
  let posts = 0;
  site.route('/join', () => {
    posts++;
    return ACCEPTED;
  });
  site.route('/thanks', blankPage('Welcome'));
  const settings = { submitOnPage: true, redirectURL: '/thanks', persist: true, warnOnLeave: true };
  const script = `<script>
    const element = new Formique(...${JSON.stringify([{ action: '/join' }, [NAME, GO], settings])}).mount();
    addEventListener('beforeunload', () => element.requestSubmit());
  </script>`;
  site.route('/start', blankPage().replace('</html>', script));
  const page = await site.open('/start');
  const questions = [];
  page.on('dialog', (dialog) => {
    questions.push(dialog.type());
    return dialog.accept();
  });
  await page.getByLabel('Name').fill('Ada');
  await press(page, 'Go');
  await page.getByText('Welcome').waitFor();
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('Ada');
  await page.goBack();
  expect(await page.getByLabel('Name').inputValue()).toBe('');
  expect(posts).toBe(1);
  expect(questions).toEqual([]);
});

test('a form from a playground link neither posts nor goes on', async () => {
  const settings = { submitOnPage: true, redirectURL: '/thanks' };
  const form = JSON.stringify({ params: { action: '/join' }, schema: [NAME, GO], settings });
  const page = await site.open(`/#${new URLSearchParams({ form })}`);
  const requests = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await press(page, 'Go');
  await page.locator('.form-sent:not(.form-success)').waitFor();
  expect(requests).not.toContain('/join');
  expect(requests).not.toContain('/thanks');
});
