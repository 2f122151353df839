// The route of docs/sending.md, as it is written there.
import { expect, test } from 'vitest';
import { writeModules } from '../support/docs.js';

const { join } = await import(writeModules('sending-route')('join.ts', 'sending.md'));

function post(email, accept) {
  const body = new URLSearchParams({ email });
  return join(new Request('http://127.0.0.1/join', { method: 'POST', body, headers: { accept } }));
}

test("it answers the form's script with JSON", async () => {
  expect((await post('new@example.com', 'application/json')).status).toBe(200);
  const again = await post('new@example.com', 'application/json');
  expect(again.status).toBe(422);
  expect(await again.json()).toEqual({ errors: { email: 'This address is already a member' } });
});

test('it answers a browser without scripts with pages', async () => {
  expect((await post('other@example.com', 'text/html')).headers.get('location')).toBe('http://127.0.0.1/thanks');
  const page = await (await post('other@example.com', 'text/html')).text();
  expect(page).toContain('This address is already a member');
  expect(page).toContain('value="other@example.com"');
  expect(await (await post('', 'text/html')).text()).toContain('Enter email');
});
