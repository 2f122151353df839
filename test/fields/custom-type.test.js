import { expect, test } from 'vitest';
import { writeModules } from '../support/docs.js';
import { axeViolations, make, mount, post } from '../support/forms.js';

const { rating } = await import(writeModules('custom-type')('rating.js'));

test('the documented star rating works in the browser, on the server and in Semantq', async () => {
  const schema = [
    ['rating', 'food', 'Food', { required: true, stars: 3, min: 2 }],
    ['output', 'twice', 'Twice', {}, { value: '{{ @food * 2 }}' }],
  ];
  const settings = { types: { rating } };
  const server = make(schema, settings);
  const errorFor = async (food) => (await server.parse(post({ food }))).errors.food;
  expect(await errorFor('')).toBe('Enter food');
  expect(await errorFor('1')).toBe('Give Food at least 2 stars');
  expect(await errorFor('4')).toBe('Check food and enter it again');
  expect(await errorFor('3')).toBeUndefined();
  expect(server.toSemantq().match(/type="radio"/g)).toHaveLength(3);

  const { form, $, window } = mount(schema, settings, { html: server.toHTML(await server.parse({})) });
  expect(await axeViolations(window)).toEqual([]);
  $('#food-3').click();
  expect(form.getValues()).toEqual({ food: 3, twice: 6 });
  expect($('.form-error')).toBeNull();
  form.setValues({ food: 2 });
  expect($('#food-2').checked).toBe(true);
});
