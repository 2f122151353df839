import { describe, expect, test, vi } from 'vitest';
import { createPage, make, mount, tick } from '../support/forms.js';

const parse = (form, query) => form.parse(new URLSearchParams(query));
const list = (name, rules, fields) => ['repeater', name, name.toUpperCase(), rules, {}, '', fields];
const texts = (count) => Array.from({ length: count }, (_, index) => ['text', `t${index}`]);

describe('the rows that a post asks for', () => {
  const selectOf = (load) => ['singleSelect', 'c', 'C', {}, {}, '', load];
  const manyOptions = () => vi.fn(async () => Array.from({ length: 250 }, (_, index) => `Option ${index}`));

  test.each([
    ['counted', '_formique.rows.a=1000'],
    ['named', Array.from({ length: 1000 }, (_, index) => `a[${index}].c=`).join('&')],
  ])('are worked on up to one more than max, when they are %s', async (_, query) => {
    const load = manyOptions();
    const form = make([list('a', { max: 5 }, [selectOf(load)])]);
    const submission = await parse(form, query);
    expect(submission.errors).toEqual({ a: 'A must have at most 5 rows' });
    expect(form.toHTML(submission).length).toBeLessThan(120_000);
    expect(load).toHaveBeenCalledTimes(6);
  });

  test('are refused when they are costly and empty, in a list without max', async () => {
    const load = manyOptions();
    const form = make([list('a', {}, [selectOf(load)])]);
    expect(Object.keys((await parse(form, '_formique.rows.a=1000')).errors)).toEqual(['']);
    expect(load).not.toHaveBeenCalled();
    expect((await parse(form, '_formique.rows.a=20')).valid).toBe(true);
  });

  test.each([[{ max: 10 }], [{}]])('with lists inside them give a short page, under %j', async (rules) => {
    const form = make([list('a', rules, [list('b', { min: 5 }, texts(20))])]);
    const submission = await parse(form, '_formique.rows.a=1000');
    expect(submission.valid).toBe(false);
    expect(form.toHTML(submission).length).toBeLessThan(40_000);
  });

  test('give a page with an error when they pass limits.fields', async () => {
    const form = make([list('a', { max: 50 }, [list('b', { min: 5 }, texts(5))])], { limits: { fields: 300 } });
    const submission = await parse(form, '_formique.rows.a=50');
    expect(form.toHTML(submission)).toContain(submission.errors['']);
  });

  test('are never valid with answers cut off behind blank rows', async () => {
    const form = make([list('a', { max: 2 }, [['text']])]);
    expect((await parse(form, 'a[0]=&a[1]=&a[2]=&a[3]=x')).valid).toBe(false);
  });

  test('do not grow through a min that an answer sets', async () => {
    const hidden = ['repeater', 'a', 'A', { min: '{{ @n }}', max: 5 }, { when: '{{ @n < 9 }}' }, '', texts(1)];
    const form = make([['number', 'n'], hidden]);
    expect(form.toHTML(await parse(form, 'n=5000')).length).toBeLessThan(10_000);
  });

  test('do not each get a copy of one long answer', async () => {
    const form = make([
      ['textarea', 'note'],
      list('a', {}, [['output', 'echo', 'Echo', {}, { value: '{{ @note }}' }]]),
    ]);
    const submission = await parse(form, { note: 'x'.repeat(100_000), '_formique.rows.a': 100 });
    expect(submission.valid).toBe(false);
    expect(form.toHTML(submission).length).toBeLessThan(300_000);
  });
});

describe('a row keeps the disabled fields of the row that it came from', () => {
  const initial = [
    { name: 'Pen', qty: 1, price: 1 },
    { name: 'TV', qty: 1, price: 900 },
  ];
  const schemaOf = (first = ['text', 'name']) => [
    list('items', {}, [first, ['number', 'qty'], ['number', 'price', 'Price', { disabled: true }]]),
    ['output', 'total', 'Total', {}, { value: '{{ @items.reduce((sum, row) => sum + row.qty * row.price, 0) }}' }],
  ];
  const settings = { values: { items: initial } };
  const orderOf = (first) => make(schemaOf(first), settings);

  function entriesOf(html) {
    const window = createPage(html);
    return new URLSearchParams([...new window.FormData(window.document.querySelector('form'))]);
  }

  test('when it is added, moved and removed in the browser', async () => {
    const { form, $, posted } = mount(schemaOf(), settings);
    for (const intent of ['add:items', 'up:items[2]', 'remove:items[0]']) {
      $(`[value="${intent}"]`).click();
      await tick();
    }
    const { values } = await orderOf().parse(posted());
    expect(values).toEqual(form.getValues());
    expect(values.total).toBe(900);
  });

  test('through a round trip without scripts, and when that page is adopted', async () => {
    const form = orderOf();
    const first = entriesOf(form.toHTML());
    first.set('_formique', 'remove:items[0]');
    const html = form.toHTML(await form.parse(first));
    const second = entriesOf(html);
    second.set('items[0].qty', '2');
    expect((await form.parse(second)).values.total).toBe(1800);
    const adopted = mount(schemaOf(), settings, { html });
    adopted.type('items[0].qty', '3');
    expect((await form.parse(adopted.posted())).values.total).toBe(2700);
  });

  test('in a draft', async () => {
    const window = createPage();
    const withDraft = { ...settings, persist: { key: 'order' } };
    const before = mount(schemaOf(), withDraft, { window });
    before.$('[value="remove:items[0]"]').click();
    before.type('items[0].qty', '2');
    await tick();
    window.dispatchEvent(new window.Event('pagehide'));
    before.form.destroy();
    const after = mount(schemaOf(), withDraft, { window });
    await tick();
    expect(after.form.getValues().total).toBe(1800);
  });

  test.each(['1,1', '0,9'])('and a post that claims the origins %s is refused', async (origins) => {
    const query = `_formique.from.items=${origins}&items[0].qty=1&items[1].qty=1`;
    expect((await parse(orderOf(), query)).valid).toBe(false);
  });

  test('by its hidden id, when the page is older than the initial rows', async () => {
    const query = '_formique.from.items=1,2&items[0].name=Pen&items[0].qty=3&items[1].name=TV&items[1].qty=1';
    expect((await parse(orderOf(['hidden', 'name']), query)).values.total).toBe(903);
  });

  test.each([[{ name: 'Lamp', qty: 1 }], [{ qty: 1 }]])('and %j, among rows with ids, is a new one', async (row) => {
    const { values } = await orderOf(['hidden', 'name']).parse({ items: [{ name: 'Pen', qty: 1 }, row] });
    expect(values.total).toBe(1);
  });

  test("on a page that is made from a submission's values", async () => {
    const form = orderOf();
    const html = form.toHTML({ values: { items: [{ name: 'TV', qty: 1 }] } });
    expect(createPage(html).document.querySelector('output').textContent).toBe('900');
    expect((await form.parse(entriesOf(html))).values.total).toBe(900);
  });

  test('and the developer is told of a page whose rows parse was not given', async () => {
    const form = make(schemaOf());
    await form.parse(entriesOf(form.toHTML(settings)));
    expect(form.warnings).toMatchObject([{ code: 'unknown-rows', path: 'items' }]);
  });

  test('by its answers, in a post that names no origins', async () => {
    expect((await parse(orderOf(), 'items[0].name=TV&items[0].qty=1')).values.total).toBe(900);
    const swapped = {
      items: [
        { name: 'TV', qty: 1 },
        { name: 'Pen', qty: 3 },
      ],
    };
    expect((await orderOf(['hidden', 'name']).parse(swapped)).values.total).toBe(903);
    const edited = {
      items: [
        { name: 'Pen', qty: 3 },
        { name: 'TV', qty: 2 },
      ],
    };
    expect((await orderOf().parse(edited)).values.total).toBe(1803);
  });

  test('or the post is refused, and the developer told, when its answers do not tell', async () => {
    const form = orderOf();
    expect((await form.parse({ items: [{ name: 'TV', qty: 2 }] })).valid).toBe(false);
    expect(form.warnings).toMatchObject([{ code: 'unclear-post', path: 'items' }]);
  });
});

test('the page that answers an unreadable post has its options', async () => {
  const form = make([['singleSelect', 'c', 'C', {}, {}, '', async () => ['Red']]]);
  const request = new Request('http://127.0.0.1/', { method: 'POST', body: 'c=Red' });
  expect(form.toHTML(await form.parse(request))).toContain('>Red</option>');
});
