// A build is slow, so one form has all that these tests look at. test/browser/built-module-command.test.js has more.
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { mountBuilt, useProject } from '../support/built-module-project.js';
import { make, parseHtml } from '../support/forms.js';

const { save, node, build, built } = useProject();

describe('a module that is built from JSON', () => {
  const ODD = '</script><!-- \u2028 \u2029 ${x} ` \\ */ process.env.NODE_ENV \nimport x from "y"';
  const schema = [
    ['text', '__proto__', ODD, {}, { value: ODD }],
    ['radio', 'constructor', 'Maker', {}, {}, '', ['__proto__', ODD]],
    ['text', 'word', 'Word', { requird: true }],
    ['output', 'member', 'Member', {}, { value: '{{ @word ? @word[@word] : "" }}' }],
    ['output', 'long', 'Long', {}, { value: '{{ @word === "grow" ? @word.repeat(1e8).length : 0 }}' }],
    ['file', 'photo', 'Photo'],
    ['submit', 'go', 'Go'],
  ];
  let module;
  beforeAll(async () => {
    module = await built([save('odd.json', JSON.stringify({ params: { id: 'odd' }, schema }))]);
  }, 120_000);

  test('stands alone, and makes no code of text', () => {
    expect(module.code.split('\n')[0]).toBe('/*! Formique | MIT */');
    expect(module.code.match(/\beval\(|\bFunction\(|\bimport\s*[({*]|\brequire\(/g)).toBeNull();
  });

  test('can be put inside a script element', () => {
    expect(module.code.match(/<\/script|<!--/gi)).toBeNull();
  });

  test('keeps odd text and odd names as they are', () => {
    const { form, $ } = mountBuilt(module.mount);
    expect($('label').textContent).toBe(parseHtml(make(schema).toHTML()).querySelector('label').textContent);
    $('[value=__proto__]').click();
    const values = new Map(Object.entries(form.getValues()));
    expect(values.get('__proto__')).toBe(new Map(Object.entries(make(schema).getValues())).get('__proto__'));
    expect(values.get('__proto__')).toContain('</script>');
    expect(values.get('constructor')).toBe('__proto__');
  });

  test('warns as it is built, with the place in the file, and not again in the browser', () => {
    expect(module.stderr).toMatch(/^odd\.json:1:\d+: warning: .*requird.*\n$/);
    const onWarning = vi.fn();
    expect(mountBuilt(module.mount, { onWarning }).form.warnings).toEqual([]);
    expect(onWarning).not.toHaveBeenCalled();
  });

  test.each(['constructor', '__proto__', 'grow'])('guards its expressions against the answer "%s"', (word) => {
    const { form } = mountBuilt(module.mount, { onWarning() {} });
    const ofClass = make(schema);
    for (const one of [form, ofClass]) one.setValues({ word });
    expect(form.getValues()).toEqual(ofClass.getValues());
    expect(form.warnings).toHaveLength(1);
    expect(form.warnings[0]).toEqual(ofClass.warnings.at(-1));
  });

  test.each([
    { name: 'persist', value: true, remedy: '--with persist' },
    { name: 'files', value: { store() {} }, remedy: '--with files' },
    { name: 'transform', value() {}, remedy: '--with transform' },
    { name: 'validate', value() {}, remedy: '--with validate' },
    { name: 'types', value: { own: { render: () => [] } }, remedy: "form's file" },
    { name: 'plugins', value: [{ name: 'own' }], remedy: "form's file" },
    { name: 'readonly', value: true, remedy: "form's file" },
    { name: 'allow', value: { html: false }, remedy: "form's file" },
  ])('refuses the setting $name, whose part is left out, and says what to do', ({ name, value, remedy }) => {
    const message = expect.stringMatching(`settings.${name} .*${remedy}`);
    const refusal = expect.objectContaining({ code: 'left-out', message });
    expect(() => mountBuilt(module.mount, { [name]: value })).toThrow(refusal);
    const { form } = mountBuilt(module.mount);
    expect(() => form.update({ settings: { [name]: value } })).toThrow(refusal);
    expect(() => form.update({ settings: { locale: 'de' } })).not.toThrow();
  });

  test.each([{ schema: [] }, { params: { action: '/' } }])('refuses to update with %j', (changes) => {
    expect(() => mountBuilt(module.mount).form.update(changes)).toThrow(/only its settings.*Build it again/);
  });

  test('says where the settings of an update belong', () => {
    expect(() => mountBuilt(module.mount).form.update({ locale: 'de' })).toThrow('Write update({ settings:');
  });

  test('warns of a word that a setting does not take', () => {
    const { form } = mountBuilt(module.mount, { validateOn: 'blurr', onWarning() {} });
    expect(form.warnings).toMatchObject([{ code: 'bad-setting', path: 'settings.validateOn' }]);
  });

  test('warns of a setting that it does not know', () => {
    const { form } = mountBuilt(module.mount, { onSumbit() {}, onWarning() {} });
    expect(form.warnings).toMatchObject([{ code: 'unknown-setting', path: 'settings.onSumbit' }]);
  });
});

test('--with names the settings that it takes when it is given another', async () => {
  const { status, stdout, stderr } = await build(['-', '--with', 'steps'], '[["text", "a", "A"]]');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/"steps".*files.*persist/);
});

test('a missing folder for the result is named', async () => {
  const { status, stderr } = await node([resolve('dist/esm/cli.js'), 'build', '-', '--out', 'no/form.html'], '[]');
  expect(status).toBe(1);
  expect(stderr).toContain('--out names the folder "no", which does not exist. Create it first.');
});
