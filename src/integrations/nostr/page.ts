// The form as a person sees it: with its title, its privacy notice and its button.
import { Formique, h, literal, type Settings, type Transform, type Tuple } from '../../index.js';
import { ENGLISH } from '../../model/english.js';
import { type Data, fingerprint } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import type { Signer } from './keys.js';
import type { NormalizedForm } from '../../formats/nostr/normalize.js';
import { addressOf, isPlain, needsIdentity, respond, type ResponseOptions, type Sent } from './respond.js';
import { fromNostrForm, type NostrFormOptions, phrase } from '../../formats/nostr/tuples.js';

export interface Callbacks {
  readonly onSuccess?: (sent: Sent) => void;
  readonly onError?: (error: Error) => void;
}

export interface PageOptions extends ResponseOptions, NostrFormOptions, Callbacks {
  readonly signer?: Signer;
}

export function elementIdOf({ id }: NormalizedForm): string {
  return `form-${id}`.replace(/\s/g, '-');
}

/** Gives the elements the tags and classes that the SDK documents. */
export const documentedMarkup: Transform = (element, { type }) => {
  const { part, attributes, children } = element;
  const classes = String(attributes.class);
  if (part === 'form') {
    const fields = children.filter((child) => child && typeof child === 'object' && !child.tag);
    const [body, submit] = [fields.slice(0, -1), fields.slice(-1)];
    children.splice(
      children.indexOf(fields[0]),
      fields.length,
      h('div', { class: 'form-body' }, body),
      h('div', { id: 'submit-container' }, submit),
    );
  } else if (classes.startsWith('form-section')) {
    const [legend, ...rest] = children;
    const title =
      legend && typeof legend === 'object' && legend.tag && h('h2', { class: 'section-title' }, legend.children);
    return h('section', { ...attributes, role: undefined }, [title, ...rest], part);
  } else if (/^(form-name|form-description|section-description)$/.test(classes)) element.tag = 'div';
  else if (/^(radio|checkbox)-group$/.test(classes)) attributes.class = `option-group ${classes}`;
  else if (element.tag === 'legend' && /^(radio|checkbox)$/.test(type)) attributes.class = 'option-label';
  return undefined;
};

function introOf({ blocks }: NormalizedForm): Tuple[] {
  const intro = blocks.find((block) => block.type === 'intro');
  if (!intro) return [];
  const line = (text: string, attributes: Data): Tuple | false =>
    !!text && ['paragraph', '', literal(text), {}, attributes as never];
  const lines = [
    line(intro.title, { class: 'form-name', role: 'heading', 'aria-level': 2 }),
    line(intro.description, { class: 'form-description' }),
  ];
  return [['group', '', '', {}, { class: 'form-section form-intro' }, '', lines as Tuple[]]];
}

export function createPage(form: NormalizedForm, options: PageOptions, settings: Settings): Formique {
  const { signer, onSuccess, onError } = options;
  const isBarred = !signer && needsIdentity(form);
  const notice = isPlain(form, signer, options) ? phrase(options, 'nostrPublic') : '';
  const schema: Tuple[] = [
    ...introOf(form),
    [
      'paragraph',
      '',
      literal(isBarred ? phrase(options, 'nostrIdentity') : ''),
      {},
      { class: 'form-notice', when: isBarred },
    ],
    ...fromNostrForm(form, { onWarning() {}, ...options }),
    ['paragraph', '', literal(notice), {}, { class: 'form-notice', when: !!notice }],
    ['submit', '', literal(phrase(options, 'nostrSubmit')), {}, { value: '', id: 'submit', when: !!form.pubkey }],
  ];
  async function onSubmit(values: Data): Promise<unknown> {
    let sent: Sent;
    try {
      sent = await respond(form, values, signer, options);
    } catch (error) {
      onError?.(error instanceof Error ? error : new Error(reasonOf(error)));
      return {
        errors: { '': isBarred ? phrase(options, 'nostrIdentity') : `${textOfFailure(settings)} (${reasonOf(error)})` },
      };
    }
    try {
      onSuccess?.(sent);
    } catch (error) {
      // The answers are on a relay, whatever the callback does. A retry would count twice.
      console.error(error);
    }
    return undefined;
  }
  return new Formique({ id: elementIdOf(form), 'data-address': addressOf(form) }, schema, {
    // Without a prefix, a field called "nostr" would become window.nostr.
    idPrefix: `nostr-${fingerprint(form.pubkey + form.id).toString(36)}`,
    onWarning: options.onWarning ?? (() => {}),
    ...settings,
    allow: { expressions: false, handlers: false, html: false },
    onSubmit,
  });
}

function textOfFailure({ messages, locale }: Settings): string {
  const phrase = messages?.failed ?? (typeof locale === 'object' ? locale.failed : undefined);
  return typeof phrase === 'string' ? phrase : ENGLISH.failed;
}
