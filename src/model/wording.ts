import { type Data, display, isFunction, own } from '../tree/data.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Phrase } from '../tree/node.js';
import type { Catalogue, Say } from '../tree/phrases.js';

/** The first catalogue that has a phrase, or the rule that it is a variant of, wins. */
export function createWording(locale: string, catalogues: readonly (Catalogue | undefined)[]): Say {
  let plurals: Intl.PluralRules | undefined;

  function pickForm(phrase: Phrase, count: unknown): string {
    if (typeof phrase === 'string') return phrase;
    plurals ??= new Intl.PluralRules(locale);
    return display(phrase[plurals.select(Number(count))] ?? phrase.other);
  }

  const say: Say = (key, details, field) => {
    const rule = key.replace(/[A-Z].*/, '');
    let phrase: Phrase | undefined;
    for (const catalogue of [field?.rules.messages, ...catalogues]) {
      phrase ??= own(catalogue, key) ?? own(catalogue, rule);
    }
    if (typeof phrase === 'string' && !phrase.includes('{')) return phrase;
    // A phrase may call the rule's setting {limit}, {count} or by the rule's own name.
    const known: Data = { label: field?.label, limit: details?.count, count: details?.limit, ...details };
    known[rule] ??= known.limit;
    // All are filled in one pass, so that braces in a label are never filled in themselves.
    return unescapeBraces(pickForm(phrase ?? key, known.count)).replace(/\{(\w+)\}/g, (whole, name: string) => {
      const detail: unknown = own(known, name) ?? whole;
      // A rule knows no language, so it may give a function that words a detail in the form's.
      return String(isFunction(detail) ? detail({ say, locale }) : detail);
    });
  };
  return say;
}
