// What the Formstr app and its SDK make, accept and restrict.
import {
  createEphemeralSigner,
  fetchResponses,
  FormstrSDK,
  fromNostrForm,
  mountNostrForm,
  publishForm,
} from 'formique/nostr';
import { hexToBytes } from 'nostr-tools/utils';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { signerOf } from '../../src/integrations/nostr/signer.ts';
import { createPage, make, parseHtml } from '../support/forms.js';
import { addressOf, keys, realRelay, responsesOn, servingRelay, sign, stubRelay } from '../support/relays.js';

const options = { WebSocket, timeout: 3000, onWarning() {} };
const sdk = new FormstrSDK(options);
const { secretKey, pubkey } = keys.publicForm;
const viewKey = keys.viewKey.secretKey;
const member = keys.participant.pubkey;

const field = (id, renderElement, config = {}, choices = []) => [
  'field',
  id,
  'text',
  id,
  JSON.stringify(choices),
  JSON.stringify({ renderElement, ...config }),
];

/** A form as the app lays it out. */
function formEvent({ settings = {}, fields = [field('a', 'shortText')], outer = [], isEncrypted, time = 1 }) {
  const heading = [
    ['d', 'club'],
    ['name', 'Club'],
  ];
  const definition = [...heading, ['settings', JSON.stringify(settings)], ...fields];
  const seal = () => signerOf(hexToBytes(secretKey)).nip44Encrypt(keys.viewKey.pubkey, JSON.stringify(definition));
  const tags = isEncrypted ? [...heading, ...outer] : [...definition, ['t', 'public'], ...outer];
  return sign({ kind: 30168, tags, content: isEncrypted ? seal() : '', created_at: time }, 'publicForm');
}

async function relayWith(...events) {
  const relay = await realRelay();
  for (const event of events) relay.events.set(event.id, event);
  return relay;
}

/** Serves events only to the key that it has as its member. */
function membersOnlyRelay(memberKey, events) {
  let isMember = false;
  return stubRelay(([type, subject], send) => {
    if (type === 'AUTH') {
      isMember = subject.pubkey === memberKey;
      send('OK', subject.id, isMember, isMember ? '' : 'restricted: members only');
    } else if (type === 'EVENT') send('OK', subject.id, true, '');
    else if (type === 'REQ' && !isMember) {
      send('AUTH', 'riddle');
      send('CLOSED', subject, 'auth-required: who?');
    } else if (type === 'REQ') {
      for (const event of events) send('EVENT', subject, event);
      send('EOSE', subject);
    }
  });
}

describe('a new version', () => {
  const LIMITS = {
    disallowAnonymous: true,
    requireWebhookPass: true,
    nrpcPubkey: keys.editor.pubkey,
    nrpcMethod: 'check',
    viewKeyInUrl: false,
    disablePreview: true,
    aLaterLimit: 3,
  };
  const LISTS = [
    ['allowed', member],
    ['p', member],
    ['p', keys.editor.pubkey],
    ['expiration', '99999999999'],
  ];
  const restricted = (more) => formEvent({ settings: { ...LIMITS, description: 'Old' }, outer: LISTS, ...more });

  async function republish(relays, more) {
    const warnings = [];
    const published = await publishForm([['text', 'b']], {
      ...options,
      id: 'club',
      secretKey,
      relays: relays.map(({ url }) => url),
      onWarning: ({ message }) => warnings.push(message),
      ...more,
    });
    const form = await sdk.fetchForm(addressOf(published.event, relays[0]), published.viewKey);
    return { ...published, form, warnings };
  }

  test.each([
    ['stays public', false, {}],
    ['becomes encrypted', false, { encrypt: true }],
    ['stays encrypted', true, { viewKey }],
    ['gets another view key', true, { encrypt: true, previousViewKey: viewKey }],
    ['becomes public', true, { encrypt: false, previousViewKey: viewKey }],
  ])('that %s keeps every limit on who may answer', async (_, isEncrypted, more) => {
    const { form, event, warnings } = await republish([await relayWith(restricted({ isEncrypted }))], more);
    expect(form.fieldOrder).toEqual(['b']);
    expect(form.settings).toMatchObject({ ...LIMITS, description: '', encryptForm: form.encrypted });
    expect(event.tags.filter(([name]) => /^(allowed|p|expiration)$/.test(name))).toEqual(LISTS);
    expect(event.tags.filter(([name]) => name === 't')).toHaveLength(form.encrypted ? 0 : 1);
    expect(JSON.stringify(event.tags).includes('nrpcMethod')).toBe(!form.encrypted);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['view-key-needed', {}],
    ['view-key-needed', { encrypt: false }],
    ['view-key-needed', { encrypt: true }],
    ['bad-key', { viewKey: keys.editor.secretKey }],
  ])('is refused with %s when %j cannot open the old one', async (code, more) => {
    const relay = await relayWith(restricted({ isEncrypted: true }));
    await expect(republish([relay], more)).rejects.toMatchObject({
      code,
      message: expect.stringContaining('previousViewKey'),
    });
    expect(relay.events.size).toBe(1);
  });

  test("is refused when the old one's settings are malformed", async () => {
    const relay = await relayWith(formEvent({ settings: 'disallowAnonymous' }));
    await expect(republish([relay])).rejects.toMatchObject({ code: 'bad-schema' });
  });

  test('is refused when a relay that may have the old one cannot be read', async () => {
    const empty = await realRelay();
    const closed = await membersOnlyRelay(member, [restricted()]);
    await expect(republish([empty, closed])).rejects.toMatchObject({
      code: 'unreachable',
      reasons: { [closed.url]: 'restricted: members only' },
    });
    expect(empty.events.size).toBe(0);
  });

  test('warns of a relay that cannot be read, when another has the old one', async () => {
    const closed = await membersOnlyRelay(member, []);
    const { form, warnings } = await republish([await relayWith(restricted()), closed]);
    expect(form.allowed).toEqual([member]);
    expect(warnings).toEqual([expect.stringContaining(closed.url)]);
  });

  test('warns when no relay has an old one', async () => {
    const { warnings } = await republish([await realRelay()]);
    expect(warnings).toEqual([expect.stringContaining('has no old version')]);
  });

  test("takes its limits from a later version on the form's own relays", async () => {
    const own = await servingRelay([restricted({ time: 2 })]);
    const { form } = await republish([await relayWith(formEvent({ outer: [['relay', own.url]] }))]);
    expect(form.allowed).toEqual([member]);
  });

  test("reads the old one with the form's key", async () => {
    const { form } = await republish([await realRelay(), await membersOnlyRelay(pubkey, [restricted()])]);
    expect(form.allowed).toEqual([member]);
  });

  test('drops the limits with inherit: false', async () => {
    const relay = await relayWith(restricted({ isEncrypted: true }));
    const { form } = await republish([relay], { inherit: false, encrypt: false });
    expect(form.allowed).toEqual([]);
    expect(form.settings.disallowAnonymous).toBeUndefined();
  });
});

test("the SDK's numbers and booleans are read, and an answer that does not fit gets a warning", async () => {
  const widgets = {
    n: 'number',
    zero: 'number',
    text: 'shortText',
    yes: 'shortText',
    at: 'datetime',
    r: 'rating',
    bad: 'number',
  };
  const event = formEvent({ fields: Object.entries(widgets).map(([id, widget]) => field(id, widget)) });
  const answers = Object.entries({ n: 3, zero: 0, text: 42, yes: false, at: 60, r: 4, bad: 'many' });
  const responder = createEphemeralSigner();
  const response = responder.signEvent({
    kind: 1069,
    created_at: 2,
    tags: [['a', `30168:${pubkey}:club`]],
    content: responder.nip44Encrypt(pubkey, JSON.stringify(answers.map((answer) => ['response', ...answer, '{}']))),
  });
  const warnings = [];
  const [{ values }] = await fetchResponses(addressOf(event, await relayWith(event, response)), secretKey, {
    ...options,
    onWarning: ({ message }) => warnings.push(message),
  });
  expect(values).toEqual({ n: 3, zero: 0, text: '42', yes: 'false', at: '1970-01-01T00:01:00.000Z', r: 4 });
  expect(warnings).toEqual([expect.stringContaining('an answer to "bad"')]);
});

describe('a right answer', () => {
  const pairs = (...ids) => ids.map((id) => [id, id]);
  function quiz(widget, answer) {
    const choices = widget.endsWith('Grid') ? { rows: pairs('r', 's'), columns: pairs('x', 'y') } : pairs('x', 'y');
    return [field('q', widget, { validationRules: { match: { answer } } }, choices)];
  }

  test.each([
    ['multipleChoiceGrid', '{}', { r: 'x' }, true],
    ['checkboxGrid', '{"r":""}', { r: ['x'] }, true],
    ['multipleChoiceGrid', '{"r":"x"}', { r: 'x', s: 'y' }, true],
    ['multipleChoiceGrid', '{"r":"x"}', { r: 'y', s: 'x' }, false],
    ['multipleChoiceGrid', '{"r":"x"}', { s: 'x' }, false],
    ['checkboxGrid', '{"r":"y;x;"}', { r: ['x', 'y'], s: ['x'] }, true],
    ['checkboxGrid', '{"r":"x"}', { r: ['x', 'y'] }, false],
    ['number', '2.50', '2.50', true],
    ['number', '007', '7', true],
    ['number', '2.50', '2.51', false],
    ['number', '0', '1', false],
    ['number', 0, '1', true],
    ['shortText', 'Paris ', 'Paris ', true],
    ['shortText', 'Paris', 'paris', false],
    ['checkboxes', 'y;x', ['x', 'y'], true],
    ['checkboxes', 'x;y', ['x'], false],
  ])('to a %s of %j judges %j as %s', async (widget, answer, given, isValid) => {
    const { valid } = await make(fromNostrForm(quiz(widget, answer), options)).parse({ q: given });
    expect(valid).toBe(isValid);
  });

  test('is sent as the owner spelled it', async () => {
    const plain = new FormstrSDK({ ...options, encrypt: false, relays: [(await realRelay()).url] });
    const { tags } = await plain.submit(sdk.normalizeForm(quiz('number', '2.50'), pubkey), { q: 2.5 });
    expect(tags[1]).toEqual(['response', 'q', '2.50', '{}']);
  });
});

test('a form whose webhook must approve each answer says that it cannot be sent, and is not', async () => {
  const event = formEvent({ settings: { requireWebhookPass: true } });
  const relay = await relayWith(event);
  const form = await sdk.fetchForm(addressOf(event, relay));
  expect(parseHtml(sdk.renderHtml(form).html.form).textContent).toContain('cannot be sent from here');
  await expect(sdk.submit(form, { a: 'x' })).rejects.toThrow('cannot be sent from here');
  expect(responsesOn(relay)).toEqual([]);
  const { valid } = await make(fromNostrForm(form, options)).parse({ a: 'x' });
  expect(valid).toBe(false);
});

test('a form with steps that needs its webhook says so on its first step', async () => {
  const sections = ['a', 'b'].map((id) => ({ id, title: id, questionIds: [id] }));
  const fields = [field('a', 'shortText'), field('b', 'shortText')];
  const event = formEvent({ settings: { requireWebhookPass: true, sections }, fields });
  const container = createPage().document.querySelector('#formique');
  await mountNostrForm(addressOf(event, await relayWith(event)), container, { ...options, stylesheet: false });
  const notice = container.querySelector('.form-unsupported');
  expect(notice.textContent).toContain('cannot be sent from here');
  expect(notice.closest('[hidden]')).toBeNull();
});

describe('a members-only relay', () => {
  const event = formEvent({});

  test('gives mountNostrForm the form when its signer is a member', async () => {
    const signer = createEphemeralSigner();
    const relay = await membersOnlyRelay(signer.getPublicKey(), [event]);
    const container = createPage().document.querySelector('#formique');
    await mountNostrForm(addressOf(event, relay), container, { ...options, signer, stylesheet: false });
    expect(container.querySelector('.form-name').textContent).toBe('Club');
  });

  test("gives fetchResponses the form when the form's key is a member", async () => {
    const relay = await membersOnlyRelay(pubkey, [event]);
    expect(await fetchResponses(addressOf(event, relay), secretKey, options)).toEqual([]);
  });
});
