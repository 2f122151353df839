// Prints what toHTML() and parse() cost at 1,000 and 10,000 fields, as JSON: their time, or with --expose-gc their allocation.
import Formique from '../../dist/esm/index.js';
import { costsAt } from './costs.mjs';
import { questions, tuples } from '../workload.js';

const ROUNDS = 40;
const SIZES = [1000, 10_000];

function toHTMLAt(size) {
  const form = new Formique({}, tuples(questions(size)));
  return () => Buffer.byteLength(form.toHTML());
}

function parseAt(size) {
  const list = questions(size);
  const form = new Formique({}, tuples(list));
  const body = new URLSearchParams(list.map(({ name }) => [name, '1']));
  return () => form.parse(body);
}

const toHTML = await costsAt(SIZES, toHTMLAt, ROUNDS);
const parse = await costsAt(SIZES, parseAt, ROUNDS);
console.log(JSON.stringify({ toHTML, parse }));
