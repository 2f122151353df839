import { resolve } from 'node:path';
import { initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { initTRPC as initEarlier } from 'trpc-11-13';
import { afterEach, expect, test } from 'vitest';
import { typeService } from '../support/typescript.js';
import { ANSWERS, clientOf, describeFile, multipart, PHOTO, recipesIn, urlencoded, VALUES } from './support.js';

const load = recipesIn('servers-trpc');
const { form, members } = await load('join.ts');
const { router } = await load('trpc.ts');

afterEach(() => {
  members.length = 0;
});

async function call(body, headers) {
  const send = await clientOf(createHTTPHandler({ router }));
  return (await send({ method: 'POST', body, headers }, '/join')).json();
}

const callWithJson = (values) => call(JSON.stringify(values), { 'content-type': 'application/json' });

test('JSON arrives as the values', async () => {
  expect(await callWithJson({ ...VALUES, other: 1 })).toEqual({ result: { data: 'a@b.c' } });
  expect(members).toEqual([VALUES]);
});

test('a multipart post arrives with its rows and its file', async () => {
  await call(multipart({ ...ANSWERS, photo: PHOTO }));
  expect(members).toMatchObject([VALUES]);
  expect(await describeFile(members[0].photo)).toEqual(await describeFile(PHOTO));
});

test('tRPC itself turns a urlencoded post away', async () => {
  expect((await call(urlencoded(ANSWERS))).error.data.code).toBe('UNSUPPORTED_MEDIA_TYPE');
});

test.each([
  ['a bad email', () => callWithJson({ email: 'nope' })],
  ['a round trip', () => call(multipart({ ...ANSWERS, _formique: 'add:guests' }))],
  ['a stream of bytes', () => call('a', { 'content-type': 'application/octet-stream' })],
])('%s is a bad request, and the resolver does not run', async (_, send) => {
  expect((await send()).error.data.code).toBe('BAD_REQUEST');
  expect(members).toEqual([]);
});

test('the cause of a bad request has the errors', async () => {
  await expect(router.createCaller({}).join({ email: 'nope' })).rejects.toMatchObject({
    cause: { errors: { email: expect.stringContaining('must be an email address') } },
  });
});

test.each([
  ['its Standard Schema', initTRPC, { '~standard': form['~standard'] }],
  ['the form itself, in tRPC 11.13,', initEarlier, form],
])('%s checks the input', async (_, init, parser) => {
  const t = init.create();
  const caller = t.router({ join: t.procedure.input(parser).mutation(({ input }) => input) }).createCaller({});
  expect(await caller.join(multipart(ANSWERS))).toEqual(VALUES);
  await expect(caller.join({ email: 'nope' })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});

test("the resolver's input has the type of the values", () => {
  const source = `
    import { type inferProcedureInput, initTRPC } from '@trpc/server';
    import Formique from 'formique';
    const form = new Formique({}, [['email', 'email', 'Email', { required: true }], ['number', 'age']]);
    const { procedure } = initTRPC.create();
    type Values = { email: string; age?: number };
    type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
    const byFunction = procedure.input((input) => form.parseAsync(input)).mutation(({ input }) => {
      true satisfies Same<typeof input, Values>;
    });
    const byStandard = procedure.input({ '~standard': form['~standard'] }).mutation(({ input }) => {
      true satisfies Same<typeof input, Values>;
    });
    true satisfies Same<inferProcedureInput<typeof byFunction>, Values>;
    new FormData() satisfies inferProcedureInput<typeof byStandard>;`;
  expect(typeService([], { [resolve('build/docs/servers-trpc/types.ts')]: source }).problems()).toEqual([]);
});
