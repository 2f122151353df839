import { describe, expect, test, vi } from 'vitest';
import { make, mount, parseHtml, post, tick } from '../support/forms.js';

const computed = (name, value, type = 'number') => [type, name, name, { readonly: true }, { value }];

describe('the graph', () => {
  test.each([
    [[computed('a', '{{ @b }}'), computed('b', '{{ @a }}')], 'a → b → a'],
    [[computed('a', '{{ @a + 1 }}')], 'a → a'],
    [[['group', 'g', 'G', {}, { when: '{{ @g.x }}' }, [['text', 'x']]]], 'g → g.x → g'],
  ])('a cycle throws at construction: %#', (schema, path) => {
    expect(() => make(schema)).toThrow(
      expect.objectContaining({ code: 'cycle', message: expect.stringContaining(`: ${path}.`) }),
    );
  });

  test('a cycle through functions throws when it first runs, even if the function catches errors', () => {
    const careful = (values) => {
      try {
        return values.a;
      } catch {
        return 0;
      }
    };
    const form = make([computed('a', (values) => values.b), computed('b', careful)]);
    expect(() => form.toHTML()).toThrow('a → b → a');
  });

  test('fields may require each other', async () => {
    const form = make([
      ['text', 'a', 'A', { required: '{{ !@b }}' }],
      ['text', 'b', 'B', { required: '{{ !@a }}' }],
    ]);
    expect((await form.parse({})).valid).toBe(false);
    expect((await form.parse({ b: 'x' })).valid).toBe(true);
  });

  test('an unknown reference names the field and suggests the nearest', () => {
    expect(() => make([['number', 'price'], computed('total', '{{ @prcie }}')])).toThrow(
      /"total" refers to @prcie.*Did you mean "price"/,
    );
    expect(() => make([['group', 'g', 'G', [['text', 'city']]], computed('t', '{{ @g.cty }}')])).toThrow(
      'Did you mean "city"',
    );
  });

  test('an expression that throws warns once, and the form goes on', () => {
    const { form, type, control } = mount([['number', 'n'], computed('t', '{{ @n.toFixed(1) }}', 'text')]);
    for (const text of ['1', '', '2']) type('n', text);
    expect(control('t').value).toBe('2.0');
    expect(form.warnings).toHaveLength(1);
  });

  test('a change runs only its dependants, once each, in order, and stops where nothing changes', () => {
    const runs = [];
    const logged = (name, compute) =>
      computed(name, (values) => {
        const result = compute(values);
        runs.push(name);
        return result;
      });
    const { type } = mount([
      logged('sum', (v) => v.left + v.right + v.a),
      logged('left', (v) => v.a + 1),
      logged('right', (v) => v.a * 2),
      logged('sign', (v) => Math.sign(v.a)),
      logged('afterSign', (v) => v.sign),
      logged('other', (v) => v.b),
      ['number', 'a', 'A', {}, { value: 1 }],
      ['number', 'b'],
    ]);
    runs.length = 0;
    type('a', '2');
    expect(runs.filter((name) => name !== 'sign')).toEqual(['left', 'right', 'sum']);
  });

  test.each([
    ['expressions', (index) => `{{ @f${index - 1} + 1 }}`],
    ['functions', (index) => (values) => values[`f${index - 1}`] + 1],
  ])('a chain of 10,000 %s works in either order', async (_, link) => {
    const chain = [
      ['number', 'f0'],
      ...Array.from({ length: 10_000 }, (_, index) => computed(`f${index + 1}`, link(index + 1))),
    ];
    for (const schema of [chain, chain.toReversed()]) {
      const form = make(schema);
      expect((await form.parse({ f0: 5 })).values.f10000).toBe(10_005);
      form.getValues();
      form.setValues({ f0: 1 });
      expect(form.getValues().f10000).toBe(10_001);
    }
  });
});

describe('slots', () => {
  test('labels, hints, bounds, states and attributes follow, in place', () => {
    const rules = {
      required: '{{ @n > 1 }}',
      max: '{{ @n * 2 }}',
      readonly: '{{ @n === 3 }}',
      disabled: '{{ @n === 4 }}',
    };
    const { type, control, $ } = mount([
      ['number', 'n'],
      ['number', 'm', 'For {{ @n }} \\{{x}}', rules, { hint: (v) => v.n && 'Hint', title: '{{ @n }}' }],
    ]);
    const input = control('m');
    type('n', '3');
    expect(input).toMatchObject({
      required: true,
      max: '6',
      readOnly: true,
      disabled: false,
      title: '3',
      isConnected: true,
    });
    expect(input.labels[0].textContent).toBe('For 3 {{x}} (required)');
    expect($('#m-hint').textContent).toBe('Hint');
    type('n', '');
    expect(input.required).toBe(false);
    expect(input.hasAttribute('title')).toBe(false);
    expect($('#m-hint')).toBeNull();
  });

  test('an answer is never evaluated, and stays text inside raw markup', async () => {
    const form = make([
      ['text', 'a'],
      ['output', 'o', 'O', {}, { value: '{{ @a }}' }],
      ['html', '', "<b title='{{ @a }}'>{{ @a }}</b>"],
    ]);
    const answer = "{{ 1 + 1 }}'<i>";
    const page = parseHtml(form.toHTML(await form.parse({ a: answer })));
    expect(page.querySelector('output').textContent).toBe(answer);
    expect(page.querySelector('b').textContent).toBe(answer);
    expect(page.querySelector('b').title).toBe(answer);
    expect(page.querySelector('output').getAttribute('aria-live')).toBe('off');
  });

  test('validate may be an expression that must hold', async () => {
    const form = make([
      ['text', 'a'],
      ['text', 'b', 'B', { validate: '{{ @b === @a }}', messages: { validate: 'Differs' } }],
    ]);
    expect((await form.parse({ a: 'x', b: 'y' })).errors).toEqual({ b: 'Differs' });
    expect((await form.parse({ a: 'x', b: 'x' })).errors).toEqual({});
  });

  test('an error goes when its rule or its field does', () => {
    const { type, submit, errors } = mount([
      ['text', 'a'],
      ['text', 'b', 'B', { required: '{{ !@a }}' }],
      ['text', 'c', 'C', { required: true }, { when: '{{ !@a }}' }],
    ]);
    submit();
    expect(errors()).toHaveLength(2);
    type('a', 'x');
    expect(errors()).toEqual([]);
  });
});

describe('suggestions', () => {
  const schema = [
    ['text', 'name'],
    ['text', 'slug', 'Slug', {}, { value: '{{ @name.toLowerCase() }}' }],
  ];

  test('follow until the person changes them, and again after a reset', () => {
    const { form, type, control } = mount(schema);
    type('name', 'Ada');
    expect(control('slug').value).toBe('ada');
    type('slug', 'mine');
    type('name', 'Bo');
    expect(control('slug').value).toBe('mine');
    form.reset();
    type('name', 'Cy');
    expect(control('slug').value).toBe('cy');
  });

  test('on the server, follow unless the post has its own answer', async () => {
    const form = make(schema);
    const marker = parseHtml(form.toHTML()).querySelector('[type=hidden]');
    const slugOf = async (answers) => (await form.parse(post(answers))).values.slug;
    expect(await slugOf({ name: 'Ada' })).toBe('ada');
    expect(await slugOf({ name: 'Ada', slug: '', [marker.name]: marker.value })).toBe('ada');
    expect(await slugOf({ name: 'Ada', slug: 'mine', [marker.name]: marker.value })).toBe('mine');
    expect(await slugOf({ name: 'Ada', slug: '' })).toBeUndefined();
  });
});

describe('conditions', () => {
  const schema = [
    ['checkbox', 'a'],
    ['text', 'b', 'B', { required: true }, { when: '{{ @a }}' }],
    ['group', 'g', 'G', {}, { when: '{{ @b === "yes" }}' }, [['text', 'c', 'C', { required: true }]]],
  ];

  test('a required field that a condition hides does not block the submit', () => {
    const onSubmit = vi.fn();
    mount(schema, { onSubmit }).submit();
    expect(onSubmit.mock.calls[0][0]).toEqual({ a: false });
  });

  test('a hidden answer is remembered, and not sent', () => {
    const { form, control, posted } = mount(schema, { values: { a: true, b: 'loaded' } });
    control('a').click();
    expect(form.getValues()).toEqual({ a: false });
    expect(String(posted())).toBe('');
    control('a').click();
    expect(form.getValues().b).toBe('loaded');
  });

  test('hiding a field hides those that its answer had revealed', () => {
    const { control } = mount(schema, { values: { a: true, b: 'yes' } });
    expect(control('g.c').closest('[hidden]')).toBeNull();
    control('a').click();
    expect(control('g.c').closest('[hidden]')).not.toBeNull();
  });

  test('a revealed question stands right after its trigger, which has no aria-expanded', () => {
    const { control, $ } = mount(schema);
    control('a').click();
    expect($('[data-field=a] + [data-field=b]').hidden).toBe(false);
    expect($('[aria-expanded]')).toBeNull();
  });

  test('the server runs conditions and calculations again', async () => {
    const form = make([
      ...schema,
      computed('total', '{{ @a ? 10 : 20 }}'),
      ['hidden', 'h', '', {}, { value: '{{ @total + 1 }}' }],
    ]);
    expect((await form.parse(post('b=yes&g.c=x&total=0&h=0'))).values).toEqual({ a: false, total: 20, h: '21' });
  });

  test('with scripts off, a post that reveals even an optional question comes back with it', async () => {
    const form = make([
      ['checkbox', 'a'],
      ['text', 'b', 'B', {}, { when: '{{ @a }}' }],
    ]);
    const marker = parseHtml(form.toHTML()).querySelector('[type=hidden]');
    const submission = await form.parse(post({ a: 'on', [marker.name]: marker.value }));
    expect(submission).toMatchObject({ valid: false, errors: {} });
    const page = parseHtml(form.toHTML(submission));
    expect(page.querySelector('[hidden], [type=hidden], :disabled')).toBeNull();
    expect(page.querySelector('.form-notice').textContent).toContain('added a question');
  });

  test('dependsOn, condition and dynamicSingleSelect are other spellings', async () => {
    const form = make([
      ['singleSelect', 'the-role', 'Role', {}, { dependents: ['topic'] }, ['Guest', 'Speaker']],
      ['text', 'topic', 'Topic', {}, { dependsOn: 'the-role', condition: 'speaker' }],
      ['text', 'seat', 'Seat', {}, { dependsOn: 'the-role', condition: (role) => role === 'Guest' }],
      [
        'dynamicSingleSelect',
        'place',
        'Country-City',
        {},
        {},
        [
          { id: 'it', label: 'Italy', options: ['Rome'] },
          { id: 'gh', label: 'Ghana', options: ['Accra'] },
        ],
      ],
    ]);
    const answers = { 'the-role': 'Speaker', topic: 'x', place: 'it', placeChild: 'Rome' };
    expect((await form.parse({ ...answers, seat: 'x' })).values).toEqual(answers);
    expect((await form.parse({ ...answers, place: 'gh' })).errors).toEqual({
      placeChild: 'Choose one of the listed options for city',
    });
    expect(form.warnings).toEqual([]);
  });
});

describe('values in expressions', () => {
  const resultOf = async (fields, value, input) =>
    (await make([...fields, ['output', 'out', 'Out', {}, { value }]]).parse(input)).values.out;

  test('0 is an answer, to required and to an expression', async () => {
    const fields = [
      ['number', 'n', 'N', { required: true }],
      ['radio', 'r', 'R', { required: true }, {}, [0, 1]],
    ];
    expect((await make(fields).parse(post('n=0&r=0'))).valid).toBe(true);
    expect(await resultOf(fields, '{{ [@n, @r] }}', post('n=0&r=0'))).toEqual([0, 0]);
    expect(await resultOf(fields, '{{ [@n, @r] }}', {})).toEqual([null, null]);
  });

  test('the type comes from the field, not from the look of the answer', async () => {
    expect(
      await resultOf(
        [
          ['text', 't'],
          ['number', 'a'],
          ['number', 'b'],
        ],
        '{{ [@t, @a + @b] }}',
        post('t=007&a=1&b=2'),
      ),
    ).toEqual(['007', 3]);
  });

  test.each([
    ['3 * 0.6', 1.8],
    ['100.1 - 100', 0.1],
    ['0.1 + 0.2 - 0.3', 0],
    ['1 / 3', 0.333333333333333],
    ['2e-12', 2e-12],
    ['2 ** 53', 2 ** 53],
    ['1 / 0', undefined],
  ])('%s shows no float noise', async (source, value) => expect(await resultOf([], `{{ ${source} }}`, {})).toBe(value));
});

describe('options', () => {
  const CITIES = { it: ['Rome', 'Springfield'], gh: ['Accra', 'Springfield'] };
  const schemaWith = (source) => [
    ['singleSelect', 'country', 'Country', {}, {}, ['it', 'gh']],
    ['singleSelect', 'city', 'City', {}, {}, source],
  ];
  const listed = (select) => [...select.options].slice(1).map(({ value }) => value);

  test('a choice that is no longer offered is dropped, and one that still is stays', () => {
    const { form, type, control } = mount(
      schemaWith(({ country }) => CITIES[country]),
      { values: { country: 'it', city: 'Springfield' } },
    );
    type('country', 'gh');
    expect(control('city').value).toBe('Springfield');
    type('city', 'Accra');
    type('country', 'it');
    expect(control('city').value).toBe('');
    expect(form.getValues()).toEqual({ country: 'it' });
  });

  describe.each([
    ['a suggestion', {}],
    ['a read-only result', { readonly: true }],
  ])('%s that is not on offer', (_, rules) => {
    test.each([
      ['at once', ({ country }) => CITIES[country]],
      ['later', async ({ country }) => CITIES[country]],
    ])('is no answer, until a list that has it arrives %s', async (_, source) => {
      const [country] = schemaWith();
      const schema = [country, ['singleSelect', 'city', 'City', rules, { value: '{{ "Rome" }}' }, source]];
      const { form, type } = mount(schema);
      for (const values of [{ country: 'gh' }, { country: 'it', city: 'Rome' }, { country: 'gh' }]) {
        type('country', values.country);
        await tick();
        const submission = await form.parse(post({ country: values.country }));
        expect(form.getValues()).toEqual(values);
        expect(submission.values).toEqual(values);
        expect(submission.valid).toBe(true);
      }
    });
  });

  test('loading shows, the answer waits for the list, and a stale reply is ignored', async () => {
    const loads = [];
    const source = ({ country }, { signal }) =>
      new Promise((resolve) => loads.push({ signal, finish: () => resolve(CITIES[country]) }));
    const { form, type, control, $ } = mount(schemaWith(source), { values: { country: 'it', city: 'Accra' } });
    expect($('[aria-busy]').textContent).toContain('Loading');
    expect(form.getValues().city).toBe('Accra');
    type('country', 'gh');
    loads[1].finish();
    await tick();
    loads[0].finish();
    await tick();
    expect(listed(control('city'))).toEqual(CITIES.gh);
    expect(control('city').value).toBe('Accra');
    expect(loads[0].signal.aborted).toBe(true);
    expect($('[aria-busy]')).toBeNull();
    type('country', 'it');
    form.destroy();
    expect(loads[2].signal.aborted).toBe(true);
  });

  test('a failure keeps the answer, blocks the submit and offers a retry', async () => {
    const source = vi.fn(async () => CITIES.it).mockRejectedValueOnce(new Error('offline'));
    const { form, press, control, errors } = mount(schemaWith(source), { values: { city: 'Rome' } });
    expect((await form.validate()).errors).toEqual({ city: 'The options for city could not be loaded' });
    press('Try again');
    await tick();
    expect(listed(control('city'))).toEqual(CITIES.it);
    expect(errors()).toEqual([]);
    expect((await form.validate()).values.city).toBe('Rome');
  });

  test('the server checks against the same source, and renders without asking again', async () => {
    const source = vi.fn(async ({ country }) => CITIES[country] ?? ['{{ 1 + 1 }}']);
    const form = make(schemaWith(source));
    const submission = await form.parse({ country: 'gh', city: 'Rome' });
    expect(Object.keys(submission.errors)).toEqual(['city']);
    expect(listed(parseHtml(form.toHTML(JSON.parse(JSON.stringify(submission)))).querySelector('#city'))).toEqual(
      CITIES.gh,
    );
    expect(source).toHaveBeenCalledOnce();
    expect(listed(parseHtml(form.toHTML(await form.prepare())).querySelector('#city'))).toEqual(['{{ 1 + 1 }}']);
  });

  test("adoption keeps the server's options while the browser loads its own", async () => {
    const schema = schemaWith(async () => CITIES.it);
    const server = make(schema);
    const { control } = mount(schema, {}, { html: server.toHTML(await server.prepare({ values: { city: 'Rome' } })) });
    const options = [...control('city').options];
    expect(options).toHaveLength(3);
    await tick();
    expect(options.every(({ isConnected }) => isConnected)).toBe(true);
    expect(control('city').value).toBe('Rome');
  });
});
