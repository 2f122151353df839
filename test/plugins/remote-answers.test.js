// An answer from a remote list has a value that only its source can put into words.
import { expect, test, vi } from 'vitest';
import { make, mount, post, tick } from '../support/forms.js';

const TOWNS = ['Berlin', 'Bern', 'Halle', 'Halle'].map((label, index) => ({ value: index + 1, label }));
const findTowns = async (_, { query, value }) => {
  await tick();
  return TOWNS.filter((town) => (value ? String(town.value) === value : query && town.label.startsWith(query)));
};
const town = (type = 'singleSelect') => [type, 'town', 'Town', {}, { searchable: true }, findTowns];

test('without scripts, a name that only one option has chooses it', async () => {
  expect(await make([town()]).parse(post('town=Bern+'))).toMatchObject({ valid: true, values: { town: 2 } });
  const several = await make([town('multipleSelect')]).parse(post('town=Bern&town=1&town=Berlin'));
  expect(several).toMatchObject({ valid: true, values: { town: [2, 1] } });
});

test.each(['Ber', 'Halle', 'Nowhere'])('"%s" names no single option, and is refused', async (text) => {
  expect((await make([town()]).parse(post({ town: text }))).valid).toBe(false);
});

test('a program has to give the value', async () => {
  expect((await make([town()]).parse({ town: 'Bern' })).valid).toBe(false);
});

test('a review that is restored from a draft shows the label when it has come', async () => {
  const schema = [
    ['step', 'one', 'One', [town()]],
    ['step', 'two', 'Two', {}, { review: true }, []],
  ];
  const settings = { persist: { key: 'k' } };
  const first = mount(schema, settings);
  first.form.setValues({ town: 1 });
  first.submit();
  await vi.waitFor(() => expect(first.$('#two').hidden).toBe(false));
  first.form.destroy();
  const { $ } = mount(schema, settings, { window: first.window });
  await vi.waitFor(() => expect($('dd').textContent).toBe('Berlin'));
});
