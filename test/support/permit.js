// One whole application for the permit example.
import { expect } from 'vitest';

export const PDF = { name: 'cover.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.4') };

const dateParts = (name, day, month, year) => ({
  [`${name}.day`]: day,
  [`${name}.month`]: month,
  [`${name}.year`]: year,
});

/** What is typed or chosen, by the control's name. `t` picks the way of the language. */
export const answersIn = (t) => ({
  name: ' Test Applicant ',
  ...dateParts('born', '27', t('March', 'mars'), '1985'),
  email: 'applicant@example.com',
  contact: 'phone',
  phone: '01 23-45',
  'home.street': '1 Test Street',
  'home.town': 'Testby',
  'home.postcode': 'ab1 2cd',
  applicant: 'charity',
  charityNumber: '123 4567',
  organisation: 'Test Charity',
  heldBefore: 'no',
  title: 'Spring market',
  kind: 'market',
  district: t('Harbour', 'Le Port'),
  ...dateParts('day', '14', '7', '2099'),
  starts: '0900A',
  ends: '0500P',
  visitors: '1200',
  length: '80',
  'stalls[0].trader': 'Test Bakery',
  'stalls[0].sells': 'food',
  ...dateParts('stalls[0].inspected', '1', t('feb', 'févr.'), '2020'),
  'stalls[0].rent': t('€12.50', '12,50 €'),
  features: 'none',
  'plans.firstAid': 'ready',
  'plans.stewards': 'planned',
  'plans.toilets': 'unneeded',
  'plans.waste': 'planned',
  busRoute: 'no',
  neighboursTold: 'yes',
  cover: t('2,000,000', '2 000 000'),
  certificate: PDF,
  isTrue: 'on',
  terms: 'on',
});

export const VALUES = {
  name: 'Test Applicant',
  born: '1985-03-27',
  email: 'applicant@example.com',
  contact: 'phone',
  phone: '012345',
  home: { street: '1 Test Street', town: 'Testby', postcode: 'AB12CD' },
  applicant: 'charity',
  charityNumber: '1234567',
  organisation: 'Test Charity',
  heldBefore: 'no',
  title: 'Spring market',
  kind: 'market',
  district: 'harbour',
  day: '2099-07-14',
  starts: '09:00',
  ends: '17:00',
  visitors: 1200,
  length: 80,
  stalls: [{ trader: 'Test Bakery', sells: 'food', inspected: '2020-02-01', rent: 12.5 }],
  features: ['none'],
  plans: { firstAid: 'ready', stewards: 'planned', toilets: 'unneeded', waste: 'planned' },
  busRoute: 'no',
  neighboursTold: 'yes',
  cover: 2000000,
  certificate: { id: expect.any(String), name: 'cover.pdf', size: 8, type: 'application/pdf' },
  fee: 40,
  isTrue: true,
  terms: true,
};

export const headingOf = (page) => page.locator('.form-step:not([hidden]) h2').first().textContent();
