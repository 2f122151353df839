// Laravel's token, which a page has in a meta tag.
import type { Plugin } from '../../plugin.js';
import { first } from '../../runtime/dom.js';
import { h } from '../../tree/element.js';

const NAME = '_token';

export function csrfToken(document: Document): string {
  return document.querySelector('meta[name="csrf-token"]')?.getAttribute('content') ?? '';
}

export const laravel: Plugin = {
  name: 'laravel',
  markup: () => ({
    decorate(element, field, { isLive }) {
      if (field.parent || !isLive || field.children?.some(({ path }) => path === NAME)) return;
      element.children.push(h('input', { type: 'hidden', name: NAME, 'data-key': 'token' }));
    },
  }),
  browser(_, { form, document, model }) {
    /** A page may renew its token, so it is read again for each send. */
    function fillIn(): void {
      const token = csrfToken(document);
      first(form, '[data-key=token]')?.setAttribute('value', token);
      if (token) return;
      const remedy = `Add <meta name="csrf-token" content="{{ csrf_token() }}"> to the page's head.`;
      model.form.warn('no-token', '', `params.laravel finds no token, so Laravel will refuse the form. ${remedy}`);
    }
    return { started: fillIn, painted: fillIn, leaving: fillIn };
  },
};
