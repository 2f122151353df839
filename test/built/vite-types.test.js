import { expect, test } from 'vitest';
import { useProject } from '../support/built-module-project.js';
import { typeService } from '../support/typescript.js';

const { root } = useProject();

const CONFIG = `export default defineConfig({ plugins: [formique(), formique({ with: ['files', 'persist'] })] });
// @ts-expect-error: No such setting has to be announced.
formique({ with: ['steps'] });`;

test("the plugin fits Vite's configuration, and an app knows what ?form gives", () => {
  const service = typeService([], {
    [`${root}/vite.config.mts`]: `import { defineConfig } from 'vite';\nimport formique from 'formique/vite';\n${CONFIG}`,
    [`${root}/vite.config.cts`]: `import { defineConfig } from 'vite';\nimport { formique } from 'formique/vite';\n${CONFIG}`,
    [`${root}/vite-app.mts`]: `/// <reference types="formique/vite/client" />
      import mount from './contact.json?form';
      const form = mount('#formique', { onSubmit() {} });
      export const isDirty: boolean = form.isDirty;
      // @ts-expect-error: A built form has no methods of a server.
      form.parse({});
      // @ts-expect-error: Only the form's file can have plugins.
      mount('#formique', { plugins: [] });`,
  });
  expect(service.problems()).toEqual([]);
});
