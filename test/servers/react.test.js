// The arguments of an action go through React's own encoding, as they do between a browser and a server.
import { encodeReply } from 'react-server-dom-webpack/client.edge';
import { decodeReply } from 'react-server-dom-webpack/server.node';
import { afterEach, expect, test } from 'vitest';
import { ANSWERS, describeFile, Formique, multipart, PHOTO, recipesIn, urlencoded, VALUES } from './support.js';

const load = recipesIn('servers-react');
const { members } = await load('join.ts');
const { joinAction } = await load('action.ts');

afterEach(() => {
  members.length = 0;
});

const overTheWire = (body) => new Response(body).formData();

async function argumentsFor(answers) {
  return decodeReply(await overTheWire(await encodeReply([null, multipart(answers)])), {});
}

test('rows and a file arrive', async () => {
  expect(await joinAction(...(await argumentsFor({ ...ANSWERS, photo: PHOTO })))).toEqual({
    valid: true,
    errors: {},
    state: expect.any(Object),
  });
  expect(members).toMatchObject([VALUES]);
  expect(await describeFile(members[0].photo)).toEqual(await describeFile(PHOTO));
});

test('the FormData of a urlencoded post arrives', async () => {
  await joinAction(null, await overTheWire(urlencoded(ANSWERS)));
  expect(members).toEqual([VALUES]);
});

test('a bad answer gives its error', async () => {
  expect(await joinAction(...(await argumentsFor({ email: 'nope' })))).toEqual({
    valid: false,
    errors: { email: expect.stringContaining('must be an email address') },
    state: expect.any(Object),
  });
  expect(members).toEqual([]);
});

test('an untouched file control does not pass for a file', async () => {
  const form = new Formique({}, [['file', 'photo', 'Photo', { required: true }]]);
  const [, formData] = await argumentsFor({ photo: new File([], '') });
  expect(Object.keys((await form.parse(formData)).errors)).toEqual(['photo']);
});
