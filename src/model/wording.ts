import { type Data, display, own } from '../tree/data.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Phrase, Props } from '../tree/node.js';

export type Catalogue = Readonly<Record<string, Phrase | undefined>>;

/** Words a phrase. With a field, it fills in `{label}` and prefers the field's own `messages`. */
export type Say = (key: string, details?: Data, field?: Readonly<Props>) => string;

/** The first catalogue that has a phrase, or the rule that it is a variant of, wins. */
export function createWording(locale: string, catalogues: readonly (Catalogue | undefined)[]): Say {
  let plurals: Intl.PluralRules | undefined;

  function pickForm(phrase: Phrase, count: unknown): string {
    if (typeof phrase === 'string') return phrase;
    plurals ??= new Intl.PluralRules(locale);
    return display(phrase[plurals.select(Number(count))] ?? phrase.other);
  }

  return (key, details, field) => {
    const rule = key.replace(/[A-Z].*/, '');
    let phrase: Phrase | undefined;
    for (const catalogue of [field?.rules.messages, ...catalogues])
      phrase ??= own(catalogue, key) ?? own(catalogue, rule);
    if (typeof phrase === 'string' && !phrase.includes('{')) return phrase;
    const known: Data = { label: field?.label, limit: details?.count, count: details?.limit, ...details };
    known[rule] ??= known.limit;
    // One pass, so that braces in a label are never filled in themselves.
    return unescapeBraces(pickForm(phrase ?? key, known.count)).replace(/\{(\w+)\}/g, (whole, name: string) =>
      String((own(known, name) as string | undefined) ?? whole),
    );
  };
}
