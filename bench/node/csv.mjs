// Prints, as JSON, what toCSV() costs for the number of records that it is given.
import Formique from '../../dist/esm/index.js';
import { toCSV } from '../../dist/esm/csv.js';

const COUNTRIES = Array.from({ length: 50 }, (_, index) => ({ value: `c${index}`, label: `Country ${index}` }));
const citiesOf = async ({ country }) =>
  Array.from({ length: 20 }, (_, index) => ({ value: `${country}-${index}`, label: `City ${index}` }));

const SCHEMA = [
  ['hidden', 'id'],
  ['text', 'name'],
  ['text', 'company'],
  ['email', 'email'],
  ['tel', 'phone'],
  ['textarea', 'note'],
  ['number', 'quantity'],
  ['number', 'change'],
  ['money', 'price', 'Price', { currency: 'EUR' }],
  ['output', 'total', 'Total', {}, { value: '{{ @quantity * @price }}' }],
  ['date', 'born'],
  ['datetime', 'created'],
  ['checkbox', 'member'],
  ['text', 'number', 'Number of {{ @name }}', {}, { when: '{{ @member }}' }],
  ['radio', 'size', 'Size', {}, {}, ['Small', 'Medium', 'Large']],
  ['checkbox', 'topics', 'Topics', {}, {}, ['News', 'Offers', 'Events']],
  ['select', 'country', 'Country', {}, {}, async () => COUNTRIES],
  ['select', 'city', 'City', {}, {}, citiesOf],
  [
    'group',
    'address',
    'Address',
    {},
    {},
    [
      ['text', 'street'],
      ['text', 'postcode'],
    ],
  ],
];

function* records(count) {
  for (let id = 0; id < count; id++) {
    yield {
      id,
      name: `Zoë ${id}`,
      company: `Müller, Sons & ${id}`,
      email: `zoe${id}@example.com`,
      phone: `+44 20 ${id}`,
      note: `She said "yes"\non day ${id}`,
      quantity: id % 90,
      change: -id,
      price: id / 100,
      born: new Date((id % 15_000) * 86_400_000),
      created: new Date(1.7e12 + id * 60_000),
      member: id % 2 === 0,
      number: `M${id}`,
      size: ['Small', 'Medium', 'Large'][id % 3],
      topics: ['News', 'Events'].slice(id % 3),
      country: `c${id % 50}`,
      city: `c${id % 50}-${id % 20}`,
      address: { street: `${id} High Street`, postcode: `N${id % 99}` },
    };
  }
}

async function measure(count) {
  const form = new Formique({}, SCHEMA);
  await toCSV(form, records(100));
  const before = process.memoryUsage.rss();
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const csv = await toCSV(form, records(count));
  const time = performance.now() - start;
  const peak = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
  const { user, system } = process.cpuUsage(cpuBefore);
  return { time, cpu: (user + system) / 1000, peak, file: Buffer.byteLength(csv) / 1e6 };
}

console.log(JSON.stringify(await measure(Number(process.argv[2]))));
