import {
  createEphemeralSigner,
  decodeNKeys,
  encodeNKeys,
  fetchResponses,
  FormstrSDK,
  fromNostrForm,
  publishForm,
} from 'formique/nostr';
import { decrypt, getConversationKey } from 'nostr-tools/nip44';
import { verifyEvent } from 'nostr-tools/pure';
import { hexToBytes } from 'nostr-tools/utils';
import { describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { writeModules } from '../support/docs.js';
import { axeViolations, createPage, make, parseHtml } from '../support/forms.js';
import {
  addressOf,
  host,
  keys,
  realRelay,
  responsesOn,
  servingRelay,
  sign,
  stubRelay,
  vectors,
} from '../support/relays.js';

const options = { WebSocket, timeout: 3000, onWarning() {} };
const sdk = new FormstrSDK(options);
const impatient = new FormstrSDK({ ...options, timeout: 1000 });
const MINIMAL = { txt001: 'Ada', num001: 1, rad001: 'soilA1' };
const opened = (event, keyName) =>
  JSON.parse(decrypt(event.content, getConversationKey(hexToBytes(keys[keyName].secretKey), event.pubkey)));
const quietForm = (tags) => make(fromNostrForm(tags, options));

describe('fetching', () => {
  const { event } = vectors.sectionsForm;

  test('sections and fields come in the order in which the app shows them', async () => {
    const form = await sdk.fetchForm(addressOf(event, await servingRelay([event])));
    expect(form).toMatchObject({ id: 'ride02', name: 'Bike repair day', pubkey: event.pubkey });
    expect(
      form.blocks
        .slice(1)
        .map(({ questionIds }) => questionIds)
        .filter((ids) => ids.length),
    ).toEqual(vectors.sectionsForm.expected.steps.map(({ fieldIds }) => fieldIds));
  });

  test('a forged copy from a fast relay cannot hide the newest genuine form', async () => {
    const renamed = (name, more) => ({
      ...event,
      tags: event.tags.map((tag) => (tag[0] === 'name' ? ['name', name] : tag)),
      ...more,
    });
    const later = { created_at: event.created_at + 9 };
    const lies = [
      vectors.tamperedContent.event,
      vectors.tamperedSignature.event,
      sign(renamed('Stranger', later), 'editor'),
      sign({ ...event, ...later, tags: [['d', 'other']] }, 'sectionsForm'),
      sign(renamed('Old', { created_at: 1 }), 'sectionsForm'),
      7,
    ];
    expect(
      (await sdk.fetchForm(addressOf(event, await servingRelay(lies), await servingRelay([event], 200)))).name,
    ).toBe('Bike repair day');
  });

  test('"none" gives the fallback, unreachable is an error, and no socket stays open', async () => {
    const [empty, silent, down] = [await realRelay(), await stubRelay(), await stubRelay()];
    down.close();
    expect((await sdk.fetchForm(addressOf(event, empty))).name).toBe('Form Not Found');
    await expect(impatient.fetchForm(addressOf(event, silent, down))).rejects.toMatchObject({
      code: 'unreachable',
      reasons: { [silent.url]: 'no answer within 1000 ms', [down.url]: 'the connection failed' },
    });
    await vi.waitFor(() => expect(empty.clients.size + silent.clients.size).toBe(0));
    await expect(sdk.fetchForm(addressOf(event))).rejects.toThrow('Set the "relays" option');
  });

  test('a view key opens a form, alone or in a link, and no error repeats a key', async () => {
    const { viewKey, nkeys, expected } = vectors.encryptedForm;
    const naddr = host(await realRelay(), 'encryptedForm');
    const forms = await Promise.all([
      sdk.fetchFormWithViewKey(naddr, viewKey),
      sdk.fetchForm(naddr, nkeys),
      sdk.fetchForm(`https://example.com/f/${naddr}?viewKey=00#${nkeys}`),
    ]);
    for (const { fieldOrder } of forms) expect(fieldOrder).toEqual(expected.fields.map(({ id }) => id));
    expect(decodeNKeys(nkeys)).toEqual({ viewKey });
    expect(encodeNKeys({ viewKey })).toEqual(nkeys);
    const { secretKey } = keys.editor;
    for (const key of [undefined, secretKey, `${secretKey}0`, encodeNKeys({ secretKey }), `${nkeys}x`]) {
      await expect(sdk.fetchForm(naddr, key)).rejects.toThrow(/^(?!.*\w{30}).*key/);
    }
  });
});

describe('a form from a stranger', () => {
  test('has the documented classes, no inline styles, and passes axe', async () => {
    const html = (name) => sdk.renderHtml(sdk.normalizeForm(vectors[name].event.tags, 'ab')).html.form;
    const page = parseHtml(html('sectionsForm'));
    for (const selector of [
      'form#form-ride02 > .form-body > section.form-section.form-intro > .form-name',
      '.form-description',
      '.form-section > h2.section-title',
      '.section-description',
      '.option-group > .option-label',
      '#submit-container > button[type=submit]',
    ]) {
      expect(page.querySelector(selector), selector).not.toBeNull();
    }
    expect(html('publicForm')).not.toContain('style=');
    expect(html('publicForm')).toMatch(
      /Please read the plot rules first\..*Plot sketch.*Files cannot be uploaded here/s,
    );
    expect(await axeViolations(createPage(html('publicForm')))).toEqual([]);
  });

  test('stays text, and a malformed tag costs only its field', () => {
    const evil = '"><img src=x onerror=alert(1)//{{ 6 * 7 }} [a](javascript:b) 1 < 2';
    const tags = [
      ['d', evil],
      ['name', evil],
      ['settings', '{'],
      5,
      ['field'],
      ['field', evil, 'option', evil, JSON.stringify([[evil, evil]]), '{}'],
      ['field', 'bad', 'option', 'Broken', '[', '{}'],
      ['field', '__proto__', 'text', 'Fine'],
    ];
    const form = sdk.renderHtml(sdk.normalizeForm(tags, 'ab'));
    const page = parseHtml(form.html.form);
    expect(page.querySelector('img, a, [onerror]')).toBeNull();
    expect(page.querySelector('[type=radio]').value).toEqual(evil);
    expect(page.querySelector('[type=text]').name).toBe('__proto__');
    expect(page.textContent).toMatch(/\{\{ 6 \* 7 \}\} a 1 < 2.*BrokenThis question cannot be answered here/s);
    expect(form.fields[evil].labelHtml).not.toContain('<');
  });

  test("has the app's rules", async () => {
    const { errors } = await quietForm(vectors.publicForm.event).parse({
      txt001: 'A',
      txt002: 'x',
      num001: 7,
      drp001: 'daySu7',
    });
    expect(Object.keys(errors)).toEqual(['txt001', 'txt002', 'num001', 'rad001', 'drp001']);
    expect(errors.txt002).toBe('Use a code like B-07');
  });

  test('cannot be sent when it requires an upload, and needs one row of a required grid', async () => {
    const required = (id) =>
      vectors.publicForm.event.tags
        .filter((tag) => tag[1] === id)
        .map((tag) => tag.with(5, tag[5].replace('{', '{"required":true,')));
    expect((await quietForm(required('fil001')).parse({})).errors['']).toContain('cannot be sent from here');
    const grid = quietForm(required('grd001'));
    expect((await grid.parse({})).valid).toBe(false);
    expect((await grid.parse({ grd001: { rowCo2: 'colNo1' } })).valid).toBe(true);
  });
});

describe("a form's Markdown", () => {
  const labelOf = (markdown) => sdk.normalizeForm([['field', 'a', 'label', markdown]]).fields.a.label;

  test.each([
    ['named entities', 'Caf&eacute; &euro;5 &mdash; &copy;', 'Café €5 — ©'],
    ['numeric entities beyond 16 bits', '&#x1F331; &#127793;', '🌱 🌱'],
    ['an escaped entity', '&amp;lt;', '&lt;'],
    ['emphasis inside emphasis', '**Bring *your own* gloves**', 'Bring your own gloves'],
    ['an underscore inside a word', 'plot_code_2', 'plot_code_2'],
    ['marks inside code', '`a * b * c`', 'a * b * c'],
    ['a link with a title', '[Map](https://example.com/map "The site")', 'Map (https://example.com/map)'],
    [
      'an address with parentheses',
      '[Soil](https://example.com/Loam_(soil))',
      'Soil (https://example.com/Loam_(soil))',
    ],
    ['a bare address', '<https://example.com/é>', 'https://example.com/é'],
    ['an image', '![A *bed*](https://example.com/bed.png)', 'A bed (https://example.com/bed.png)'],
    ['a script address', '[Go](javascript:alert(1))', 'Go'],
    ['a ">" in an attribute', '<span title="a > b">Size</span>', 'Size'],
    ['a comment', 'Name<!-- ask twice -->', 'Name'],
    ['tags that end a line', '<p>One</p><p>Two<br/>Three&nbsp;four</p>', 'One\nTwo\nThree four'],
    ['headings and paragraphs', '## Rules\nNo dogs\nNo fires\n\nThanks', 'Rules\nNo dogs\nNo fires\n\nThanks'],
    ['a numbered question', '3. Your name', '3. Your name'],
    ['a comparison', '> 5 years', '> 5 years'],
  ])('with %s is reduced to its words', (_, markdown, words) => expect(labelOf(markdown)).toBe(words));

  test.each(['[', '![', '*a ', '**a *', '[a](', '<a b="', '<b>', '<!--', '<![CDATA[', '`a``', '&#', '\n'])(
    'of 200,000 characters that repeat %j is read within seconds',
    (piece) => {
      const start = performance.now();
      labelOf(piece.repeat(200_000 / piece.length));
      expect(performance.now() - start).toBeLessThan(5000);
    },
  );
});

describe('answering', () => {
  test('answers are encrypted, and encoded as the app encodes them', async () => {
    const relay = await realRelay();
    const { expected, responseTags } = vectors.encryptedResponse;
    const result = await sdk.submit(await sdk.fetchForm(host(relay, 'publicForm')), {
      ...expected.values,
      'rad001-other': 'Chalk',
      sig001: true,
    });
    expect(result.relays).toEqual([relay.url]);
    expect(result.tags).toEqual(vectors.encryptedResponse.event.tags);
    expect(responsesOn(relay).length).toBe(1);
    const tags = opened(result, 'publicForm');
    const comparable = (list) =>
      list
        .filter(([, id, text]) => text && !/fil001|sig001/.test(id))
        .map(([, id, text, extra]) => [id, text, JSON.parse(extra).message || '']);
    expect(comparable(tags)).toEqual(comparable(responseTags));
    const signature = JSON.parse(tags.at(-1)[2]);
    expect(verifyEvent(signature)).toBe(true);
    expect(signature.kind).toBe(22157);
    expect(signature.content).toBe('I accept the plot rules.');
  });

  test('an anonymous answer has a fresh key, and is plain only by choice or where the signer cannot encrypt', async () => {
    const relay = await realRelay();
    const form = await sdk.fetchForm(host(relay, 'publicForm'));
    const signer = createEphemeralSigner();
    const nip07 = { signEvent: signer.signEvent, nip44: { encrypt: signer.nip44Encrypt } };
    const plain = new FormstrSDK({ ...options, encrypt: false });
    const events = {
      anonymous: await sdk.submit(form, MINIMAL),
      anonymousAgain: await sdk.submit(form, MINIMAL),
      extension: await sdk.submit(form, MINIMAL, nip07),
      signsOnly: await sdk.submit(form, MINIMAL, signer.signEvent),
      optedOut: await plain.submit(form, MINIMAL),
    };
    const encrypted = Object.keys(events).filter((name) => events[name].content);
    expect(encrypted).toEqual(['anonymous', 'anonymousAgain', 'extension']);
    expect(events.extension.pubkey).toBe(signer.getPublicKey());
    expect(events.signsOnly.pubkey).toBe(signer.getPublicKey());
    const freshKeys = [events.anonymous, events.anonymousAgain, events.optedOut].map(({ pubkey }) => pubkey);
    expect(new Set([...freshKeys, signer.getPublicKey()]).size).toBe(4);
    expect(events.optedOut.tags[1]).toEqual(['response', 'txt001', 'Ada', '{}']);
    expect(sdk.renderHtml(form).html.form).not.toContain('Anyone can read');
    expect(plain.renderHtml(form).html.form).toContain('Anyone can read');

    const closed = { ...form, encrypted: true };
    expect((await plain.submit(closed, MINIMAL)).tags).toHaveLength(1);
    await expect(sdk.submit(closed, MINIMAL, signer.signEvent)).rejects.toMatchObject({ code: 'cannot-encrypt' });
    await expect(sdk.submit({ ...form, allowed: [keys.participant.pubkey] }, MINIMAL, signer)).rejects.toMatchObject({
      code: 'not-allowed',
    });
    await expect(sdk.submit(form, { ...MINIMAL, nope: 1 })).rejects.toThrow('no field "nope"');
  });

  test('it succeeds only when a relay accepts, after logging in to one that asks', async () => {
    const refusing = await stubRelay(([, event], send) => send('OK', event.id, false, 'blocked: full'));
    const lying = await stubRelay((_, send) => send('OK', 'another id', true, ''));
    let proof;
    const guarded = await stubRelay(([type, event], send) => {
      if (type === 'AUTH') proof = event;
      send('OK', event.id, !!proof, proof ? '' : 'auth-required: who?');
      if (!proof) send('AUTH', 'riddle');
    });
    const formOn = (...relays) => ({
      ...sdk.normalizeForm([['d', 'x']], keys.editor.pubkey),
      relays: relays.map(({ url }) => url),
    });
    await expect(impatient.submit(formOn(refusing, lying), {})).rejects.toThrow(
      `${refusing.url}: blocked: full; ${lying.url}: no answer`,
    );
    const { relays, pubkey } = await sdk.submit(formOn(refusing, guarded), {});
    expect(relays).toEqual([guarded.url]);
    expect(proof.kind).toBe(22242);
    expect(proof.pubkey).toEqual(pubkey);
    expect(proof.tags).toEqual([
      ['relay', guarded.url],
      ['challenge', 'riddle'],
    ]);
  });
});

describe('the owner', () => {
  test("reads the app's responses, typed", async () => {
    const relay = await realRelay();
    const { event, expected } = vectors.encryptedResponse;
    relay.events.set(event.id, event);
    const naddr = host(relay, 'publicForm');
    expect((await fetchResponses(naddr, keys.publicForm.secretKey, options)).map(({ values }) => values)).toEqual([
      { ...expected.values, 'rad001-other': 'Chalk' },
    ]);
    await expect(fetchResponses(naddr, keys.viewKey.secretKey, options)).rejects.toMatchObject({ code: 'bad-key' });
  });

  test("pages past a relay's limit, also where a second spans two pages", async () => {
    const relay = await realRelay({ pageLimit: 5 });
    const { publish, read } = await import(writeModules('nostr')('picnic.ts'));
    const published = await publish({ ...options, relays: [relay.url] });
    for (let index = 0; index < 23; index++) {
      const tags = [
        ['a', `30168:${published.event.pubkey}:${published.id}`],
        ['response', 'name', `n${index}`, '{}'],
      ];
      const event = createEphemeralSigner().signEvent({
        kind: 1069,
        tags,
        content: index ? '' : 'junk',
        created_at: 100 + Math.floor(index / 3),
      });
      relay.events.set(event.id, event);
    }
    expect(new Set((await read(published, options)).map(({ values }) => values.name)).size).toBe(22);
  });

  test('publishes tuples, which come back as they went, and hears what does not carry over', async () => {
    const relay = await realRelay();
    const places = [];
    const schema = [
      ['text', 'a', '*A* <b> & c_d_', { required: true, pattern: '[a-z]+' }],
      ['number', 'n', 'N', { min: 0 }],
      ['password', 'p'],
      ['text', 'w', 'W', {}, { when: '{{ @a }}' }],
      ['submit', 'go'],
    ];
    const { naddr, viewKey, event } = await publishForm(schema, {
      ...options,
      relays: [relay.url],
      encrypt: true,
      onWarning: ({ path }) => places.push(path),
    });
    expect(places).toEqual(['p', 'w']);
    expect(event.tags.map(([name]) => name)).toEqual(['d', 'name', 'relay']);
    const form = await sdk.fetchFormWithViewKey(naddr, viewKey);
    expect(form.fields.a.label).toBe('*A* <b> & c_d_');
    expect(Object.keys((await quietForm(form).parse({ a: 'a1', n: -1 })).errors)).toEqual(['a', 'n']);
  });
});

test('a new version, or a second response, wins within the same second, and never goes public by accident', async () => {
  const where = { ...options, relays: [(await realRelay()).url] };
  const { id, secretKey, viewKey, naddr } = await publishForm([['text', 'a']], { ...where, encrypt: true });
  await expect(publishForm([], { ...where, id, secretKey })).rejects.toMatchObject({ code: 'view-key-needed' });
  const signer = createEphemeralSigner();
  for (const name of ['b', 'c', 'd', 'e']) {
    await publishForm([['text', name]], { ...where, id, secretKey, viewKey });
    const form = await sdk.fetchFormWithViewKey(naddr, viewKey);
    await sdk.submit(form, { [name]: 'x' }, signer);
    expect((await fetchResponses(form, secretKey, options)).map(({ values }) => values)).toEqual([{ [name]: 'x' }]);
  }
});

test("nothing is lost in silence: a stray row, a signer's dropped tags, a relay's notice, a clashing id", async () => {
  const relay = await stubRelay((_, send) => send('NOTICE', 'too long'));
  const form = {
    ...sdk.normalizeForm(
      [...vectors.publicForm.event.tags, ['field', 'rad001-other', 'text', 'Real']],
      keys.editor.pubkey,
    ),
    relays: [relay.url],
  };
  const { signEvent } = createEphemeralSigner();
  await expect(sdk.submit(form, { ...MINIMAL, grd001: { nope: 'colNo1' } })).rejects.toThrow('"grd001.nope"');
  await expect(sdk.submit(form, MINIMAL, (event) => signEvent({ ...event, tags: [] }))).rejects.toMatchObject({
    code: 'bad-signer',
  });
  await expect(impatient.submit(form, MINIMAL, null)).rejects.toThrow('the notice "too long"');
  expect(form.fields.rad001.companion).toBe('rad001-other_');
  expect(sdk.renderHtml({ ...form, allowed: ['ab'] }).html.form).toContain('signed in with their own Nostr key');
  expect(() => fromNostrForm(vectors.encryptedForm.event)).toThrow('encrypted');
});
