import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createPage, make, mount, post } from '../support/forms.js';
import { visit } from '../support/no-scripts.js';

const SAVE = ['submit', 'save', 'Save', {}, { formnovalidate: true }];
const SEND = ['submit', 'go', 'Send'];
const step = (name) => ['step', name, name, {}, {}, [['text', `${name}Text`, name, { required: true }]]];
const STEPS = [step('one'), step('two'), step('three')];
const PLACES = {
  'ends the schema': [...STEPS, SEND, SAVE],
  'stands before the main one': [...STEPS, SAVE, SEND],
  'stands before the steps': [SAVE, ...STEPS, SEND],
  'is the only one': [...STEPS, SAVE],
};
const window = createPage();
const stepOf = (form, submission) => form.toHTML(submission).match(/name="_formique.step" value="(\w+)"/)[1];

describe.each(Object.entries(PLACES))('a button that checks nothing and %s', (_, schema) => {
  const last = schema.includes(SEND) ? 'Send' : 'Submit';

  test('saves on every step without scripts, and leaves Enter to the main button', async () => {
    const person = await visit(make(schema), { window });
    for (const [name, labels] of [
      ['one', ['Continue', 'Save']],
      ['two', ['Continue', 'Back', 'Save']],
      ['three', [last, 'Back', 'Save']],
    ]) {
      expect(person.labels()).toEqual(labels);
      expect(person.$('.form-actions [name=save]').className).toBe('form-btn');
      const saved = await person.press('Save');
      expect(saved).toMatchObject({ valid: false, submitter: 'save' });
      expect(saved.errors).toEqual({});
      expect(person.heading()).toContain(name);
      person.fill({ [`${name}Text`]: 'x' });
      expect((await person.press('Save')).valid).toBe(false);
      await person.enter();
    }
    expect(person.submission.valid).toBe(true);
    expect(person.submission.submitter).toBe(schema.includes(SEND) ? 'go' : undefined);
  });

  test.each(['built', 'adopted'])('posts the step that shows when the form is %s', async (how) => {
    const onSubmit = vi.fn();
    const server = make(schema);
    const page = mount(schema, { onSubmit }, { html: how === 'adopted' ? server.toHTML() : '' });
    page.type('oneText', 'x');
    page.press('Continue');
    page.press('Save');
    expect(page.errors()).toEqual([]);
    const saved = await server.parse(new URLSearchParams([...onSubmit.mock.calls[0][1].formData]));
    expect(saved).toMatchObject({ valid: false, submitter: 'save', values: { oneText: 'x' } });
    expect(saved.errors).toEqual({});
    expect(stepOf(server, saved)).toBe('two');
    page.form.destroy();
  });
});

describe('submission.submitter', () => {
  const NAME = ['text', 'name', 'Name', { required: true }];
  const submitterOf = async (buttons, input) => (await make([NAME, ...buttons]).parse(input)).submitter;

  test('a claimed step skips no check', async () => {
    const form = make(PLACES['ends the schema']);
    for (const marker of ['_formique.showing=one', '_formique.showing=three', '_formique.step=three']) {
      const { errors } = await form.parse(post(`${marker}&threeText=x&go=Send`));
      expect(Object.keys(errors)).toEqual(['oneText', 'twoText']);
    }
  });

  test('is absent for Continue, for Back and where no button was named', async () => {
    const form = make(PLACES['ends the schema']);
    for (const query of ['_formique=next:&_formique.step=one&oneText=x', '_formique=back:&_formique.step=two', '']) {
      expect(await form.parse(post(query))).not.toHaveProperty('submitter');
    }
  });

  test('tells ordinary buttons apart, which check as usual', async () => {
    const form = make([NAME, ['submit', 'approve', 'Approve'], ['submit', 'reject', 'Reject']]);
    expect(await form.parse(post('name=A&reject=Ablehnen'))).toMatchObject({ valid: true, submitter: 'reject' });
    expect(await form.parse(post('approve=Approve'))).toMatchObject({ valid: false, submitter: 'approve' });
  });

  test('goes by the value where buttons post one name', async () => {
    const buttons = ['keep', 'drop'].map((value) => ['submit', value, value, {}, { name: 'action', value }]);
    expect(await submitterOf(buttons, post('action=drop'))).toBe('drop');
    expect(await submitterOf(buttons, post('action=other'))).toBeUndefined();
  });

  test('does not take an answer for a button of the same name', async () => {
    const button = ['submit', 'later', 'Later', {}, { name: 'name', formnovalidate: true }];
    expect(await submitterOf([SEND, button], post('name=Ann&go=Send'))).toBe('go');
  });

  test('is the path of a button in a group, and knows a picture', async () => {
    expect(await submitterOf([['group', 'more', 'More', {}, {}, [SAVE]], SEND], post('more.save=Save'))).toBe(
      'more.save',
    );
    expect(await submitterOf([['image', 'map', 'Map', {}, { src: 'm.png' }], SEND], post('map.x=0&map.y=0'))).toBe(
      'map',
    );
  });

  test('is read from JSON, which is taken up again on the first step', async () => {
    const form = make(PLACES['ends the schema']);
    const saved = await form.parse({ oneText: 'x', save: true });
    expect(saved.submitter).toBe('save');
    expect(stepOf(form, saved)).toBe('one');
    expect(await form.parse({ save: false })).not.toHaveProperty('submitter');
  });

  test('cannot be a button that the answers disable, unless that only saves', async () => {
    const off = { disabled: "{{ @name === 'A' }}" };
    const buttons = [SEND, ['submit', 'approve', 'Approve', off], ['submit', 'save', 'Save', off, SAVE[4]]];
    expect(await submitterOf(buttons, post('name=A&approve=Approve'))).toBeUndefined();
    expect(await submitterOf(buttons, post('name=B&approve=Approve'))).toBe('approve');
    expect(await submitterOf(buttons, post('name=A&save=Save'))).toBe('save');
  });

  test('Enter presses the main button of a form without steps or scripts', async () => {
    const person = await visit(make([NAME, SAVE, SEND]), { window });
    person.fill({ name: 'Ann' });
    expect(await person.enter()).toMatchObject({ valid: true, submitter: 'go' });
  });

  test('is in the invalid event', () => {
    const page = mount([NAME, ['submit', 'approve', 'Approve'], ['submit', 'reject', 'Reject']]);
    const onInvalid = vi.fn();
    page.form.on('invalid', onInvalid);
    page.press('Reject');
    expect(onInvalid.mock.calls[0][0].submitter).toBe('reject');
  });

  test('a save that the page sends as JSON has its step', async () => {
    const schema = PLACES['ends the schema'];
    const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({}));
    onTestFinished(() => fetch.mockRestore());
    const page = mount(schema, { submitOnPage: 'json', values: { oneText: 'x' } });
    page.press('Continue');
    page.press('Save');
    await expect.poll(page.status).toBe('Save: done');
    const saved = await make(schema).parse(JSON.parse(fetch.mock.calls[0][1].body));
    expect(saved.submitter).toBe('save');
    expect(stepOf(make(schema), saved)).toBe('two');
  });

  test('a save stores the files that were chosen', async () => {
    const files = { store: async ({ name }) => ({ id: '1', name }), find: async () => undefined };
    const schema = [['step', 'one', 'One', {}, {}, [['file', 'plan', 'Plan'], NAME]], step('two'), SAVE];
    const person = await visit(make(schema, { files }), { window });
    person.fill({ plan: new File(['x'], 'plan.txt') });
    expect((await person.press('Save')).values.plan).toMatchObject({ id: '1', name: 'plan.txt' });
  });
});
