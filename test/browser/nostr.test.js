import { expect, onTestFinished, test } from 'vitest';
import { startExample } from '../../examples/nostr/example.mjs';
import { axeViolations, screenshot } from '../support/browser.js';
import { host, keys, realRelay, responsesOn, vectors } from '../support/relays.js';
import { useSite } from '../support/site.js';

const site = useSite();
site.route(
  '/nostr',
  '<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Nostr</title><main><h1>Page</h1><div id="formique"></div></main><script src="/dist/formstr.umd.js"></script>',
);

test('the example: a tuple form is published, filled in across a reload, and read back', async () => {
  const example = await startExample();
  onTestFinished(example.close);
  const page = await site.open();
  await page.goto(example.origin);
  await page.getByLabel('Name').fill('Ada');
  await page.keyboard.press('Enter');
  await page.getByLabel('Guests').fill('2');
  await page.reload();
  await page.getByLabel('Tea').check();
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'nostr-example');
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText('Sent').waitFor();
  expect(JSON.stringify(responsesOn(example.relay))).not.toContain('"Ada');
  expect(await (await fetch(`${example.origin}/responses`)).json()).toMatchObject([
    { encrypted: true, values: { name: 'Ada', guests: 2, brings: ['Tea'] } },
  ]);
});

/** Fills in a form that was shown by the SDK's own steps, with a signer that can only sign. */
async function fillThroughSdk(relay) {
  const page = await site.open('/nostr');
  await page.evaluate(
    async (naddr) => {
      const sdk = new window.FormstrSDK.FormstrSDK();
      const form = await sdk.fetchForm(naddr);
      sdk.renderHtml(form);
      document.querySelector('#formique').innerHTML = form.html.form;
      window.heard = [];
      const callbacks = {
        onSuccess: ({ relays }) => window.heard.push(relays),
        onError: ({ code }) => window.heard.push(code),
      };
      sdk.attachSubmitListener(form, window.FormstrSDK.createEphemeralSigner().signEvent, callbacks);
    },
    host(relay, 'publicForm'),
  );
  await page.getByText('Anyone can read them').waitFor();
  await page.fill('[name=txt001]', 'Ada');
  await page.fill('[name=num001]', '2');
  await page.check('[value=soilZ9]');
  await page.getByLabel('Your own answer to Soil').fill('Chalk');
  return page;
}

test("the SDK's own steps: a sign-only signer is warned of, and the form is finished once it is sent", async () => {
  const relay = await realRelay();
  const page = await fillThroughSdk(relay);
  await page.click('#submit-container button');
  await page.getByText('Sent', { exact: true }).waitFor();
  expect(responsesOn(relay)[0].tags).toContainEqual(['response', 'rad001', 'soilZ9', '{"message":"Chalk"}']);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Sent');
  expect(await page.locator('form :is(input, button)').count()).toBe(0);
  expect(await page.evaluate(() => window.heard)).toEqual([[relay.url]]);
  await screenshot(page, 'nostr-sent');
});

test('an answer that no relay accepts stays in the form', async () => {
  const relay = await realRelay();
  const page = await fillThroughSdk(relay);
  relay.close();
  await page.click('#submit-container button');
  await page.getByText('No relay accepted it').waitFor();
  expect(await page.evaluate(() => window.heard)).toEqual(['not-accepted']);
  expect(await page.inputValue('[name=txt001]')).toBe('Ada');
});

test("a share link opens the app's forms with the stylesheet, and no key goes into the draft", async () => {
  const relay = await realRelay();
  const page = await site.open('/nostr');
  const show = (link) => page.evaluate((link) => window.FormstrSDK.mountNostrForm(link).then(() => {}), link);
  await show(host(relay, 'publicForm'));
  expect(await axeViolations(page)).toEqual([]);
  await screenshot(page, 'nostr-every-widget');
  await show(`https://example.com/f/${host(relay, 'encryptedForm')}#${vectors.encryptedForm.nkeys}`);
  await page.locator('[type=text], textarea').first().fill('typed');
  const stored = await page.evaluate(() => JSON.stringify(sessionStorage));
  expect(stored).toContain('typed');
  expect(stored).not.toContain(vectors.encryptedForm.viewKey);
  expect(stored).not.toContain('nkeys');
  expect(await page.evaluate(() => getComputedStyle(document.forms[0]).maxWidth)).toBe('640px');
});

test('two forms with one id each answer their own author, and a callback that throws is no failure', async () => {
  const relay = await realRelay();
  const page = await site.open('/nostr');
  const authors = [keys.editor.pubkey, keys.participant.pubkey];
  await page.evaluate(
    ([authors, url]) => {
      const sdk = new window.FormstrSDK.FormstrSDK();
      for (const author of authors) {
        const form = sdk.renderHtml(
          sdk.normalizeForm(
            [
              ['d', 'same'],
              ['field', 'q', 'text', 'Q'],
              ['relay', url],
            ],
            author,
          ),
        );
        document.querySelector('#formique').insertAdjacentHTML('beforeend', form.html.form);
        sdk.attachSubmitListener(form, undefined, { onSuccess: () => JSON.parse('{') });
      }
    },
    [authors, relay.url],
  );
  for (const form of await page.locator('form').all()) {
    await form.getByRole('button').click();
    await form.getByText('Sent', { exact: true }).waitFor();
  }
  expect(responsesOn(relay).map(({ tags }) => tags[0][1].split(':')[1])).toEqual(authors);
});
