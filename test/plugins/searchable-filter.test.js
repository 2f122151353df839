import { expect, test } from 'vitest';
import { filterOptions, optionsNamed } from '../../src/plugins/searchable/filter.js';

const optionsOf = (labels) => labels.map((label) => ({ value: label, text: label, label }));
const labelsOf = (options) => options.map(({ label }) => label);

test.each([
  ['lodz', 'Łódź'],
  ['L’Aq', "L'Aquila"],
  ["d'iv", 'Côte d’Ivoire'],
  ['hawaii', 'Hawaiʻi'],
  ['giessen', 'Gießen'],
  ['STRAẞE', 'Strasse'],
  ['tromso', 'Tromsø'],
  ['da nang', 'Đà Nẵng'],
  ['diyarbakir', 'Diyarbakır'],
  ['istanbul', 'İstanbul'],
  ['aero', 'Ærø'],
  ['coeur', 'Cœur'],
  ['thorsh', 'Þórshöfn'],
  ['ｔｏｋｙｏ', 'Tokyo'],
  ['ﾄｳｷｮｳ', 'とうきょう'],
  ['saint-', 'Saint Denis'],
  ['saint  denis', 'Saint–Denis'],
  ['new york', 'New\u00a0York'],
  ['dusseldorf', 'Düssel\u00addorf'],
  ['ΟΔΟΣ', 'Οδοσήμανση'],
  ['محمد', 'مُحَمَّـد'],
  ['اسوان', 'أسوان'],
  ['القاهره', 'القاهرة'],
  ['كرمان', 'کرمان'],
  ['6 ', '٦ أكتوبر'],
  ['۶', '6 October'],
  ['שלום', 'שָׁלוֹם'],
  ['서우', '서울'],
])('%s finds %s', (query, label) => {
  expect(labelsOf(filterOptions(optionsOf(['Other', label]), query))).toEqual([label]);
});

test.each([
  ['Bán', ['Bàn', 'Bán'], ['Bán']],
  ['bán', ['Bàn', 'Bán'], ['Bán']],
  ['Ba\u0301n ', ['Bàn', 'Bán'], ['Bán']],
  ['ban', ['Bàn', 'Ban'], ['Ban']],
  ['ban', ['Bàn', 'Bán'], ['Bàn', 'Bán']],
  ['mW', ['MW', 'mW'], ['mW']],
  ['Maße', ['Masse', 'Maße'], ['Maße']],
  ['-5', ['5'], []],
  ['A-', ['A', 'A+'], []],
  ['कल', ['काल', 'कुल'], []],
])('%s among %j names %j', (query, labels, named) => {
  expect(labelsOf(optionsNamed(optionsOf(labels), query))).toEqual(named);
});

test('the exact label comes first, then its like, then those that start with it and those that hold it', () => {
  const options = optionsOf(['Urban', 'Bank', 'Bàn', 'Bán']);
  expect(labelsOf(filterOptions(options, 'Bán'))).toEqual(['Bán', 'Bàn', 'Bank', 'Urban']);
});
