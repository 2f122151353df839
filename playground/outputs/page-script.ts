// The script inside a downloaded page. It is bundled apart from the playground, as the global `FormiquePage`.
import { startPage } from '../../src/built/page.js';
import { readWithSubmit } from '../../src/formats/detect.js';
import Formique from '../../src/index.js';
import type { Settings } from '../../src/types/settings.js';

export function start(file: unknown): void {
  const { params, schema, settings } = readWithSubmit(file);
  const mount = (container: string, given: Settings): unknown =>
    new Formique(params, schema, { ...settings, ...given }).mount(container);
  startPage(Object.assign(mount, { settings: { ...settings } }));
}
