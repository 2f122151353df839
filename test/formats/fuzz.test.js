import fc from 'fast-check';
import { fromJsonForm } from 'formique/json-form';
import { fromJSONSchema } from 'formique/json-schema';
import { fromNostrForm } from 'formique/nostr';
import { fromOutperform } from 'formique/outperform';
import { fromPerforms } from 'formique/performs';
import { test } from 'vitest';
import { expectFormOrError, junk, name, quiet, scalar, slot, type, words } from '../support/fuzzing.js';

const json = (value) => value.map((item) => JSON.stringify(item));

const READERS = {
  Performs: [
    fc.record({
      content: fc.array(
        fc
          .tuple(name, type, junk('value label enabled editable output required min url type'))
          .map(([id, type, rest]) => ({ id, type, ...rest })),
      ),
      include: slot,
      constants: junk('id value label'),
    }),
    fromPerforms,
  ],
  Outperform: [
    fc.array(
      fc.oneof(
        slot,
        fc.tuple(name, type, scalar, junk('list value required multiple template persist checked name type')),
      ),
    ),
    fromOutperform,
  ],
  'json-form': [junk('$type $label $choices $hidden $computedProps $defaultValue'), fromJsonForm],
  'JSON Schema': [
    junk(
      'type properties items prefixItems required enum const default $ref oneOf anyOf allOf if then else dependencies pattern format minimum multipleOf minItems uniqueItems title additionalProperties',
    ).map((inner) => ({ properties: { a: inner }, ...inner })),
    (schema) => fromJSONSchema(schema, {}, quiet),
  ],
  Nostr: [
    fc.array(
      fc.oneof(
        slot,
        fc.tuple(
          words('field settings'),
          name,
          words('text option grid rating number file label'),
          scalar,
          json(junk('rows columns')),
          json(
            junk('renderElement required validationRules range min max regex pattern match answer maxStars signature'),
          ),
        ),
      ),
    ),
    fromNostrForm,
  ],
};

test.each(Object.keys(READERS))('any %s definition gives a working form or a FormiqueError', (format) => {
  const [definitions, read] = READERS[format];
  return expectFormOrError(definitions, read);
});
