import { builtModule } from '../../examples/built-modules.mjs';
import { EXAMPLES } from '../../examples/forms/index.js';

const FORMS = new Map([...EXAMPLES.map((name) => [`/${name}`, name]), ['/admin', 'order']]);

/** The first request for an example's module builds it, which on a slow machine takes longer than a page is given. */
export async function buildModuleOf(path) {
  if (FORMS.has(path)) await builtModule(FORMS.get(path));
}
