import { expect, test } from 'vitest';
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
