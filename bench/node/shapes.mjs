// Prints, as JSON, what each shape that can cost more than its size costs at two sizes: time, or with --expose-gc allocation.
import Formique from '../../dist/esm/index.js';
import { fromJSONSchema } from '../../dist/esm/json-schema.js';
import { lastBranchData, longChoice, manyConditions } from '../../test/support/json-schemas.js';
import { costsAt } from './costs.mjs';

const rowsOf = (count, row) => Array.from({ length: count }, () => row);
const list = (name, fields) => ['repeater', name, name, {}, {}, '', fields];

async function expectValid(form, data) {
  const { valid, errors } = await form.parse(data);
  if (!valid) throw new Error(`The workload is refused: ${JSON.stringify(errors)}`);
}

/** Imports the schema, makes the form, renders it, and parses data for the last branch. */
function imported(schemaOf) {
  return (count) => async () => {
    const form = new Formique({}, fromJSONSchema(schemaOf(count)), { onWarning() {} });
    Buffer.byteLength(form.toHTML());
    await expectValid(form, lastBranchData(count));
  };
}

function nestedValidate(count) {
  const form = new Formique({}, [
    list('orders', [list('lines', [['number', 'qty', 'Qty', { validate: (qty) => qty > 0 }]])]),
  ]);
  const data = { orders: rowsOf(2, { lines: rowsOf(count / 2, { qty: 1 }) }) };
  return () => expectValid(form, data);
}

function shareOfTotal(count) {
  const value = '{{ @qty / @items.reduce((sum, row) => sum + row.qty, 0) }}';
  const form = new Formique({}, [
    list('items', [
      ['number', 'qty'],
      ['output', 'share', 'Share', {}, { value }],
    ]),
  ]);
  const data = { items: rowsOf(count, { qty: 1 }) };
  return () => expectValid(form, data);
}

const SHAPES = [
  { title: '`oneOf` branches that share a member', sizes: [30, 300], actionAt: imported(longChoice) },
  { title: '`if` and `then` in an `allOf`', sizes: [30, 300], actionAt: imported(manyConditions) },
  { title: 'Nested rows with `validate`', sizes: [100, 1000], actionAt: nestedValidate },
  { title: 'Rows with their share of a total', sizes: [100, 1000], actionAt: shareOfTotal },
];

const results = [];
for (const { title, sizes, actionAt } of SHAPES)
  results.push({ title, sizes, costs: await costsAt(sizes, actionAt, 15) });
console.log(JSON.stringify(results));
