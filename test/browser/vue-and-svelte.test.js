// The recipes as the docs have them, rendered by each framework's server half and hydrated in a browser.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { launchChromium, listen } from '../support/browser.js';
import { BLOCKS } from '../support/docs.js';

const STATE = `{
  schema: [
    ['step', 'one', 'One', {}, {}, [
      ['text', 'name', 'Name', { required: true }],
      ['repeater', 'pets', 'Pets', { key: 'id' }, {}, [['text', 'kind', 'Kind']]],
    ]],
    ['step', 'two', 'Two', {}, {}, [
      ['text', 'town', 'Town', { validate: (town) => town !== 'Nowhere' }],
      ['text', 'street', 'Street', { required: true }],
      ['submit', 'go', 'Go'],
    ]],
  ],
  values: { pets: [{ id: 7, kind: 'Cat' }] },
  locale: undefined,
  isShown: true,
}`;

const HOST = `const save = (values, { signal }) => {
  Object.assign(globalThis, { sent: values, signal });
  return new Promise(() => {});
};`;

const FRAMEWORKS = {
  vue: {
    compile(source, isServer) {
      const options = { id: 'recipe', inlineTemplate: true, templateOptions: { ssr: isServer } };
      return compileScript(parse(source).descriptor, options).content;
    },
    app: `<script setup>
      import { reactive } from 'vue';
      import FormiqueForm from 'recipe';
      ${HOST}
      const host = reactive(${STATE});
      globalThis.host = host;
      </script>
      <template>
        <FormiqueForm v-if="host.isShown" :schema="host.schema" :values="host.values" :locale="host.locale" @submit="save" />
      </template>`,
    server: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
      renderToString(createSSRApp(App)).then(console.log);`,
    client: `import { createApp, createSSRApp } from 'vue';
      window.start = (target) => void (target.firstChild ? createSSRApp : createApp)(App).mount(target);`,
  },
  svelte: {
    compile(source, isServer) {
      const { js, warnings } = compile(source, { generate: isServer ? 'server' : 'client', dev: !isServer });
      expect(warnings).toEqual([]);
      return js.code;
    },
    app: `<script>
      import FormiqueForm from 'recipe';
      ${HOST}
      const host = $state(${STATE});
      globalThis.host = host;
      </script>
      {#if host.isShown}
        <FormiqueForm schema={host.schema} values={host.values} locale={host.locale} onsubmit={save} />
      {/if}`,
    server: `import { render } from 'svelte/server'; console.log(render(App).body);`,
    client: `import { hydrate, mount } from 'svelte';
      window.start = (target) => void (target.firstChild ? hydrate : mount)(App, { target });`,
  },
};

/** Both halves are development builds, since only those warn of a mismatch. */
async function bundle(language, isServer) {
  const framework = FRAMEWORKS[language];
  const sources = { app: framework.app, recipe: BLOCKS.find((block) => block.language === language).code };
  const components = {
    name: 'components',
    setup(bundler) {
      bundler.onResolve({ filter: /^(app|recipe)$/ }, ({ path }) => ({ path, namespace: 'component' }));
      bundler.onLoad({ filter: /./, namespace: 'component' }, ({ path }) => ({
        contents: framework.compile(sources[path], isServer),
        loader: 'ts',
        resolveDir: resolve('.'),
      }));
    },
  };
  const entry = isServer
    ? framework.server
    : `${framework.client} import { de } from 'formique/locales'; window.de = de;`;
  const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
  const { outputFiles } = await build({
    stdin: { contents: `import App from 'app'; ${entry}`, resolveDir: resolve('.') },
    bundle: true,
    write: false,
    platform: isServer ? 'node' : 'browser',
    conditions: isServer ? [] : ['development'],
    define: Object.fromEntries(flags.map((flag) => [flag, 'true'])),
    alias: { formique: './src/index.ts', 'formique/locales': './src/locales/index.ts' },
    plugins: [components],
  });
  return outputFiles[0].text;
}

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

describe.each(Object.keys(FRAMEWORKS))('the %s recipe', (language) => {
  let server;
  beforeAll(async () => {
    const html = execFileSync(process.execPath, [], { input: await bundle(language, true), encoding: 'utf8' }).trim();
    const script = await bundle(language, false);
    server = await listen(({ url }, response) => {
      const page = `<!DOCTYPE html><title>Page</title><main>${url === '/' ? html : ''}</main><script src="/app.js"></script>`;
      response.setHeader('content-type', `text/${url === '/app.js' ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(url === '/app.js' ? script : page);
    });
  });
  afterAll(() => server.close());

  async function open(path) {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(server.origin + path);
    async function start() {
      await page.evaluate(() => window.start(document.querySelector('main')));
      await page.waitForSelector('[data-live]', { state: 'attached' });
    }
    return { page, complaints, start };
  }

  test('is adopted with what was typed, changes in place, sends, and is destroyed', async () => {
    const { page, complaints, start } = await open('/');
    const focused = () => page.evaluate(() => document.activeElement.name);
    expect(await page.inputValue('[name="pets[0].kind"]')).toBe('Cat');
    const served = await page.$('[name=name]');
    await served.fill('Ada');
    await start();
    expect(await served.evaluate((control) => control.isConnected)).toBe(true);
    expect(await focused()).toBe('name');
    await page.fill('[name="pets[0].kind"]', 'Dog');
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.getByLabel('Town').fill('Oslo');

    await page.evaluate(() => void (window.host.schema[1][5][0][2] = 'City'));
    await page.getByLabel('City').waitFor();
    await page.evaluate(() => {
      window.host.schema = JSON.parse(JSON.stringify(window.host.schema).replace('City', 'Stadt'));
      window.host.locale = window.de;
    });
    await page.getByRole('button', { name: 'Zurück' }).waitFor();
    expect(await page.getByLabel('Stadt').inputValue()).toBe('Oslo');
    expect(await focused()).toBe('town');

    await page.getByLabel('Street').fill('Storgata');
    await page.getByRole('button', { name: 'Go' }).click();
    const sent = { name: 'Ada', pets: [{ id: 7, kind: 'Dog' }], town: 'Oslo', street: 'Storgata' };
    await expect.poll(() => page.evaluate(() => structuredClone(window.sent))).toEqual(sent);
    expect(await page.evaluate(() => window.host.values.pets[0].kind)).toBe('Cat');
    expect(await page.evaluate(() => window.signal.aborted)).toBe(false);
    await page.evaluate(() => void (window.host.isShown = false));
    await expect.poll(() => page.evaluate(() => window.signal.aborted)).toBe(true);
    expect(complaints).toEqual([]);
  });

  test('works without a server, and loads only values that are a new record', async () => {
    const { page, complaints, start } = await open('/empty');
    await start();
    await page.fill('[name=name]', 'Ada');
    await page.evaluate(() => {
      window.host.values.name = 'Changed in place';
      window.host.schema[0][5][0][2] = 'Full name';
    });
    expect(await page.getByLabel('Full name').inputValue()).toBe('Ada');
    await page.evaluate(() => void (window.host.values = { name: 'Grace' }));
    await expect.poll(() => page.inputValue('[name=name]')).toBe('Grace');
    expect(complaints).toEqual([]);
  });
});
