import fc from 'fast-check';
import Formique from 'formique';
import { expect, test } from 'vitest';
import { schema as allFields } from '../../examples/forms/all-fields.js';
import { schema as claim, settings as claimSettings } from '../../examples/forms/expense-claim.js';
import { junk, numRuns, quiet, words } from '../support/fuzzing.js';

test('parse() never throws, and what it gives can be shown', async () => {
  const form = new Formique({}, [...allFields, ...claim], { ...claimSettings, ...quiet });
  const keys =
    'name email when when.day when.guests volume photo size extras news team travelled items items[0].qty items[1].what qty price _formique _formique.step _formique.rows.items _formique.unseen';
  const text = fc.oneof(
    fc.string(),
    words('1 on 2020-02-30 add:items remove:items[0] up:items[1] goto:trip back: next: costs vat'),
  );
  const inputs = fc.oneof(
    junk(keys),
    fc.array(fc.tuple(words(keys), text)).map((entries) => new URLSearchParams(entries)),
    fc
      .tuple(
        fc.string(),
        words('application/json multipart/form-data;boundary=a application/x-www-form-urlencoded text/plain'),
      )
      .map(
        ([body, type]) => new Request('http://127.0.0.1/', { method: 'POST', body, headers: { 'content-type': type } }),
      ),
  );
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      expect(form.toHTML(await form.parse(input))).toContain('</form>');
    }),
    { numRuns },
  );
});
