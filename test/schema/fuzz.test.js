import fc from 'fast-check';
import { test } from 'vitest';
import { expectFormOrError, name, scalar, slot, type, words } from '../support/fuzzing.js';

const { tuples } = fc.letrec((tie) => ({
  tuples: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      slot,
      { weight: 3, arbitrary: fc.tuple(type, name, scalar, slot, slot, slot) },
      fc.tuple(words('group repeater step'), name, scalar, slot, slot, tie('tuples')),
    ),
    { maxLength: 4 },
  ),
}));

test('any tuples give a working form or a FormiqueError', () => expectFormOrError(tuples, (schema) => schema));
