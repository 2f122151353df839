// The specification's own examples, unchanged.
import { describe, expect, test } from 'vitest';
import { axeViolations, screenshot } from '../support/browser.js';
import { htmlProblems, make, parseHtml } from '../support/forms.js';
import { specExamples } from '../support/shared.js';
import { blankPage, useSite } from '../support/site.js';
import { typeService } from '../support/typescript.js';

const site = useSite();
const { params, paramsSource, schemaSources, longSchema, output } = specExamples();
const program = (schema) =>
  `const formParams = ${paramsSource}; const formSchema = ${schema}; new Formique(formParams, formSchema).renderFormHTML();`;

describe.each([
  ['a script tag', (code) => `<script>${code}</script>`],
  ['an import', (code) => `<script type="module">import Formique from 'formique'; ${code}</script>`],
])('from %s', (_, wrap) => {
  const open = (schema) => {
    const importMap = '<script type="importmap">{"imports":{"formique":"/dist/formique.esm.js"}}</script>';
    site.route('/spec', blankPage('', importMap) + wrap(program(schema)));
    site.route('/submit.js', 'Done');
    return site.open('/spec');
  };
  const send = async (page) =>
    (await Promise.all([page.waitForRequest('**/submit.js'), page.click('[type=submit]')]))[0].postData();

  test('the short example posts', async () => {
    const page = await open(schemaSources[0]);
    await page.fill('#name', 'Ada');
    await page.fill('#email', 'a@b.c');
    await page.selectOption('#diet', 'keto');
    expect(await axeViolations(page)).toEqual([]);
    expect(await send(page)).toBe('name=Ada&email=a%40b.c&diet=keto');
  });

  test('the long example posts', async () => {
    const page = await open(schemaSources.at(-1));
    await screenshot(page, 'spec-long');
    await page.fill('#websiteUrlInput', 'a:b');
    await page.check('#genderRadio-other');
    await page.check('#preferencesCheckbox-news');
    await page.selectOption('select[multiple]', ['red', 'green']);
    expect(await axeViolations(page)).toEqual([]);
    expect(await send(page)).toBe('websiteUrl=a%3Ab&gender=other&preferences=news&colors=blue&colors=red&colors=green');
  });
});

test('the Semantq notation has every control and attribute of the example output', () => {
  const controlsOf = (markup) => [...parseHtml(markup).querySelectorAll('form, fieldset, input, select, option')];
  const ours = controlsOf(make(longSchema, {}, params).renderFormHTML());
  const expected = controlsOf(output);
  expect(ours.map(({ tagName }) => tagName)).toEqual(expected.map(({ tagName }) => tagName));
  expected.forEach((element, index) => {
    for (const { name, value } of element.attributes) {
      // The example repeats one id, and ours are unique.
      expect(ours[index].getAttribute(name), name).toEqual(name === 'id' && element.multiple ? `${value}-2` : value);
    }
  });
});

test('the examples are valid HTML, and compile as TypeScript', async () => {
  expect(await htmlProblems(make(longSchema, {}, params).toHTML())).toEqual([]);
  const sources = Object.fromEntries(
    schemaSources.map((schema, index) => [`spec${index}.mts`, `import Formique from 'formique'; ${program(schema)}`]),
  );
  expect(typeService([], sources).problems()).toEqual([]);
});
