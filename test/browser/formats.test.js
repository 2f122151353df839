import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useSite } from '../support/site.js';

const site = useSite();

test('the Outperform global validates natively, rechecks a rule, and keeps a draft', async () => {
  site.route(
    '/outperform',
    `<!DOCTYPE html><title>Page</title><link rel="icon" href="data:,"><body><script src="/dist/outperform.umd.js"></script><script>
      const form = document.body.appendChild(Outperform.create('form', { id: 'locker' }, [
        ['id', 'number', 'Locker', { required: true, max: 99 }],
        ['note', 'text', 'Note', { required: false }],
        ['pin', 'text', 'PIN', { validate: (fields) => fields.pin.value !== fields.again.value && 'They differ' }],
        ['again', 'password', 'Again'],
        ['go', 'submit', 'Go'],
      ]));
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        window.sent = Outperform.getfields(form);
        Outperform.clearpersist(form);
      });
    </script>`,
  );
  const page = await site.open('/outperform');
  async function submit() {
    await page.getByRole('button').press('Enter');
    return page.evaluate(() => window.sent ?? `stopped at ${document.activeElement.name}`);
  }
  expect(await submit()).toBe('stopped at id');
  await page.getByLabel('Locker').fill('7');
  await page.getByLabel('PIN').fill('1234');
  await page.getByLabel('Again').fill('1234');
  expect(await page.locator('input:invalid').count()).toBe(0);

  await page.reload();
  expect(await submit()).toBe('stopped at pin');
  await page.getByLabel('Again').fill('1234');
  expect(await submit()).toEqual({ id: '7', note: '', pin: '1234', again: '1234' });
  await page.reload();
  expect(await page.getByLabel('Locker').inputValue()).toBe('');
});

test.each([
  ['form.json', ''],
  ['form.mjs', "import 'formique'; export default "],
  ['form.cjs', 'module.exports = '],
])('formique preview serves %s on loopback, and reloads on save', async (name, start) => {
  const folder = mkdtempSync(join(tmpdir(), 'formique-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules/formique'));
  const file = join(folder, name);
  function save(text) {
    // As many editors do it.
    writeFileSync(`${file}.new`, start + text);
    renameSync(`${file}.new`, file);
  }
  save('[["number", "age", "Age"]]');
  const server = spawn(process.execPath, ['dist/esm/cli.js', 'preview', file]);
  onTestFinished(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, 'data'));

  const page = await site.open();
  await page.goto(address);
  await page.locator('form[novalidate]').getByLabel('Age').fill('30');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect.poll(() => page.textContent('#values')).toContain('"age": 30');
  save('[\n["text" "pet"]]');
  await page.locator('#problems', { hasText: 'line 2, column 9' }).waitFor();
  save('[["text", "pet", "Pet"]]');
  await page.getByLabel('Pet').waitFor();

  const [refused] = await once(get(address, { headers: { host: 'other.test:80' } }), 'response');
  expect(refused.resume().statusCode).toBe(403);
});
