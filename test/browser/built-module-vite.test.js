// `formique/vite` in a project of its own, with the real Vite.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from '../support/browser.js';
import { useProject } from '../support/built-module-project.js';
import { useSite } from '../support/site.js';

const pageWith = (script) => `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>App</title>
<link rel="icon" href="data:,"><div id="contact"></div><div id="order"></div><script type="module" src="${script}"></script></html>`;
const limitsWith = (most) => `export const MOST: number = ${most};\nexport const ODD = 'Not ${most - 1}.';`;

const { root, save, node } = useProject({
  'vite.config.js': `import formique from 'formique/vite';
    export default { plugins: [formique()], resolve: { alias: { '@': import.meta.dirname + '/src' } } };`,
  'index.html': pageWith('/src/main.js'),
  'src/main.js': `import contact from './contact.json?form';
    import order from '@/order.ts?form';
    contact('#contact');
    window.order = order('#order');`,
  'src/contact.json': [
    ['email', 'email', 'Email', { required: true, requird: true }],
    ['submit', 'write', 'Write'],
  ],
  'src/limits.ts': limitsWith(5),
  'src/order.ts': `import { MOST, ODD } from '@/limits';
    const validate = (count: number) => (count === MOST - 1 ? ODD : undefined);
    export const schema = [['number', 'count', 'Count', { max: MOST, validate }], ['submit', 'buy', 'Buy']] as const;`,
});
const site = useSite();
const viteBuild = (...args) => node([resolve('node_modules/vite/bin/vite.js'), 'build', ...args]);
const errorsIn = (page, id) => page.locator(`#${id} .form-error`).allTextContents();

test('an app with a JSON form and a TypeScript form is built, and a warning names its file', async () => {
  const { status, stdout, stderr } = await viteBuild();
  expect(status, stderr).toBe(0);
  expect(stdout + stderr).toMatch(/src\/contact\.json:1:\d+: .*requird/);
  const html = readFileSync(join(root, 'dist/index.html'), 'utf8');
  const [, script] = html.match(/src="(.*?)"/);
  site.route('/app', html);
  site.route(script, {
    body: readFileSync(join(root, 'dist', script)),
    headers: { 'content-type': 'text/javascript' },
  });

  const page = await site.open('/app');
  await page.getByRole('button', { name: 'Write' }).click();
  await expect.poll(() => errorsIn(page, 'contact')).toEqual([expect.stringContaining('Enter email')]);
  await page.getByLabel('Count').fill('4');
  await page.getByRole('button', { name: 'Buy' }).click();
  await expect.poll(() => errorsIn(page, 'order')).toEqual([expect.stringContaining('Not 4.')]);
});

test('a form that cannot be read fails the build, and the error names its file', async () => {
  save('src/broken.json', '[["text", "name"');
  const { status, stderr } = await viteBuild(
    '--ssr',
    save('src/broken.js', `export { default } from './broken.json?form';`),
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/src\/broken\.json: /);
});

test('a server build of a JavaScript form can be imported without a DOM', async () => {
  save('src/name.js', `export default [['text', 'name', 'Name', {}, { value: () => 'Ada' }]];`);
  const entry = save(
    'src/server.js',
    `import mount from './name.js?form';\nconsole.log(mount.create().getValues().name);`,
  );
  const { status, stderr } = await viteBuild('--ssr', entry, '--outDir', 'server');
  expect(status, stderr).toBe(0);
  expect(await node(['server/server.js'])).toEqual({ status: 0, stdout: 'Ada\n', stderr: '' });
});

test('the dev server builds a form again when its file changes, or a file that it imports', async () => {
  let vite;
  const server = await listen((request, response) => vite.middlewares(request, response));
  onTestFinished(server.close);
  // The test reloads the page itself, so that Vite opens no port of its own.
  vite = await createServer({ root, logLevel: 'silent', server: { middlewareMode: true, ws: false } });
  onTestFinished(() => vite.close());
  const page = await site.browser.newPage();
  await page.routeWebSocket(/./, () => {});
  page.setDefaultTimeout(90_000);
  async function reloaded(selector, attribute) {
    await page.goto(server.origin);
    return page.getAttribute(selector, attribute);
  }
  const patiently = { timeout: 90_000 };

  expect(await reloaded('[name=count]', 'max')).toBe('5');
  save('src/limits.ts', limitsWith(7));
  await expect.poll(() => reloaded('[name=count]', 'max'), patiently).toBe('7');
  await page.getByLabel('Count').fill('6');
  expect(await page.evaluate(async () => (await window.order.validate()).errors)).toEqual({ count: 'Not 6.' });

  const order = readFileSync(join(root, 'src/order.ts'), 'utf8');
  save('src/order.ts', order.replace("[['number'", "[['text', 'note', 'Note'], ['number'"));
  await expect.poll(() => reloaded('#order input:not([type=hidden])', 'name'), patiently).toBe('note');

  save('src/contact.json', [['tel', 'phone', 'Phone']]);
  await expect.poll(() => reloaded('#contact input:not([type=hidden])', 'name'), patiently).toBe('phone');
}, 300_000);
