import { type Data, display, isFunction, isText, own } from '../tree/data.js';
import { bareLabel } from '../tree/labels.js';
import { unescapeBraces } from '../tree/literal.js';
import { withLocalDecimal } from '../tree/local-numbers.js';
import type { Phrase } from '../tree/node.js';
import { numberInWords } from '../tree/number-words.js';
import type { Catalogue, Say } from '../tree/phrases.js';
import {
  type Fitted,
  type Named,
  isInstruction,
  QUOTED_LABEL,
  readsAsSentence,
  withLabelAsWritten,
  withNoun,
  withSentence,
} from './grammar.js';

/** A phrase in the plural form that is needed, and where it was found. */
interface Found {
  readonly key: string;
  readonly text: string;
  readonly catalogue: Catalogue | undefined;
}

interface Defaults {
  readonly english: Catalogue;
  /** The keys in it that are not built in. */
  readonly addedKeys: readonly string[];
}

/** `minDateDay` is a variant of `minDate`, which is one of `min`. */
function withBroaderKeys(key: string): string[] {
  const broader = key.replace(/[A-Z][^A-Z]*$/, '');
  return broader === key ? [key] : [key, ...withBroaderKeys(broader)];
}

/** The first catalogue that has a phrase, or one that it is a variant of, wins. `english` comes last. */
export function createWording(
  locale: string,
  catalogues: readonly (Catalogue | undefined)[],
  { english, addedKeys }: Defaults,
): Say {
  let plurals: Intl.PluralRules | undefined;

  function pickForm(phrase: Phrase | undefined, count: unknown): string | undefined {
    if (typeof phrase === 'string') return phrase;
    if (!phrase) return undefined;
    plurals ??= new Intl.PluralRules(locale);
    return display(phrase[plurals.select(Number(count))] ?? phrase.other);
  }

  function find(keys: readonly string[], count: unknown, fieldMessages: Catalogue | undefined): Found | undefined {
    for (const catalogue of [fieldMessages, ...catalogues, english]) {
      for (const key of keys) {
        const text = pickForm(own(catalogue, key), count);
        if (text !== undefined) return { key, text, catalogue };
      }
    }
    return undefined;
  }

  /** Only built-in phrases have the label fitted in: the English ones, and those of a language with `labelAnswer`. */
  function withLabel({ key, text, catalogue }: Found, named: Named, count: unknown): Fitted {
    const isEnglish = catalogue === english || text === pickForm(own(english, key), count);
    const language = isEnglish ? english : catalogue;
    const labelAnswer = own(language, 'labelAnswer');
    const isBuiltIn = isEnglish ? !addedKeys.includes(key) : QUOTED_LABEL.test(text);
    if (!isBuiltIn || !isText(labelAnswer)) return withLabelAsWritten(text, named, locale);
    // What stands beside a box is most often a statement, in whatever words.
    const isSentence = !named.shortLabel && (key === 'requiredBox' || readsAsSentence(named.label));
    // The name of a row and the button that adds one are titles, in which a noun keeps its capital.
    const isTitle = key === 'rowName' || (key === 'rowAdd' && !isSentence);
    if (isTitle) return { phrase: text, label: named.shortLabel || bareLabel(named.label) };
    if (!isSentence) return withNoun(text, named, locale);
    if (isEnglish && /^required(Choices?|File)?$/.test(key) && isInstruction(named.label)) {
      return { phrase: '{label}', label: bareLabel(named.label) };
    }
    const phrase = pickForm(own(language, `${key}Sentence`), count) ?? text;
    return withSentence(phrase, named.label, { locale, labelAnswer });
  }

  function inWords(detail: unknown): string {
    if (typeof detail === 'number') return numberInWords(detail, locale);
    return String(isFunction(detail) ? detail({ say, locale }) : detail);
  }

  /** Some phrases are the same for every field, such as the mark of a required one, and are looked up once. */
  const plainPhrases = new Map<string, string>();

  const say: Say = (key, details, field) => {
    const isGeneral = !details && !field;
    const plain = isGeneral && plainPhrases.get(key);
    if (plain) return plain;
    const keys = withBroaderKeys(key);
    // A phrase may call the rule's setting {limit}, {count} or by the rule's own name.
    const known: Data = { limit: details?.count, count: details?.limit, ...details };
    const found = find(keys, known.count, field?.rules.messages) ?? { key, text: key, catalogue: english };
    if (!found.text.includes('{')) {
      if (isGeneral) plainPhrases.set(key, found.text);
      return found.text;
    }
    known[keys.at(-1) ?? key] ??= known.limit;
    known.fraction ??= () => withLocalDecimal('3.5', locale);
    const named = isText(details?.label) ? { label: details.label } : field;
    const fitted = named && found.text.includes('{label}') ? withLabel(found, named, known.count) : undefined;
    if (fitted) known.label = fitted.label;
    // All are filled in one pass, so that braces in a label are never filled in themselves.
    return unescapeBraces(fitted?.phrase ?? found.text).replace(/\{(\w+)\}/g, (whole, name: string) =>
      inWords(own(known, name) ?? whole),
    );
  };
  return say;
}
