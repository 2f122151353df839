import Formique from 'formique';
import { expect, test } from 'vitest';
import { schema } from '../../examples/forms/permit.js';

test("the permit's event has to end after it starts", async () => {
  const form = new Formique({}, schema);
  expect((await form.parse({ starts: '18:00', ends: '09:00' })).errors.ends).toBe(
    'The end time must be after the start time',
  );
  expect((await form.parse({ starts: '09:00', ends: '18:00' })).errors.ends).toBeUndefined();
});
