import type { Attribute } from '../fields/attribute.js';
import type { FieldType } from '../fields/field-type.js';
import type { Rule } from '../rules/rule.js';
import { isList } from '../tree/data.js';
import type { Warn } from '../tree/error.js';
import type { Allow, Limits } from '../tree/limits.js';
import { hasExpression, literalIfText, unescapeBraces } from '../tree/literal.js';
import type { Node, Option, Slot } from '../tree/node.js';
import { mapPieces, partsOfPieces } from './links.js';
import { fillSlot, isWordsSlot, ruleOfSlot, type SlotContext } from './slots.js';
import type { Vocabulary } from './vocabulary.js';

/** Finds the words that a developer probably meant. A schema is read in the same way without it. */
export interface Hints {
  /** A sentence that offers a type for an unknown one. */
  forType(given: string): string | undefined;
  /** A sentence that offers a word for an unknown rule. */
  forRule(reading: Reading, key: string): string | undefined;
  /** For a rule that only other types have. */
  forUnsupportedRule(reading: Reading, key: string): string | undefined;
  /** Looks at an attribute that goes to the control. `name` is `key` as HTML spells it. */
  checkAttribute(reading: Reading, key: string, name: string): void;
  /** Each is the end of a sentence that starts with the field's name. */
  problemsWithOptions(options: readonly unknown[]): string[];
}

/** What the reading of every tuple in one schema shares. */
export interface SchemaContext {
  readonly vocabulary: Vocabulary;
  readonly limits: Limits;
  readonly allow: Allow;
  readonly warn: Warn;
  readonly hints?: Hints | undefined;
  /** The lists of options that have been read, by the array in the schema. */
  readonly optionLists: Map<unknown, readonly Option[]>;
}

/** A condition whose braces were forgotten is just text, and so always holds. */
function lacksBraces(slot: Slot, text: string): boolean {
  if (slot === 'when') return !/^(true|false|)$/.test(text);
  return text.includes('@') && /^rules.(required|disabled|readonly)$/.test(slot);
}

/** One tuple on its way to being a node. */
export class Reading implements SlotContext {
  readonly rules: readonly Rule[];
  readonly allowScripts: boolean;
  /** The described attributes that the tuple has. */
  readonly attributes: Attribute[] = [];

  constructor(
    readonly node: Node,
    readonly type: FieldType,
    readonly schema: SchemaContext,
  ) {
    this.rules = schema.vocabulary.rulesOf(type);
    this.allowScripts = schema.allow.handlers !== false;
  }

  readonly report = (code: string, problem: string): void => {
    const { place, type } = this.node;
    this.schema.warn(code, place, `Field "${place}" (${type}) ${problem}`);
  };

  /** Stores a constant, or notes an expression or a function for the evaluator. */
  fill(slot: Slot, given: unknown): void {
    if (ruleOfSlot(this.rules, slot)?.prepare) fillSlot(this.node, slot, given, this);
    else if (isWordsSlot(slot) && isList(given)) this.#fillPieces(slot, given);
    else if (this.#isDynamic(slot, given)) this.#defer(slot, given);
    else fillSlot(this.node, slot, this.#constant(slot, given), this);
  }

  /** One piece that is computed has the evaluator put the whole together. */
  #fillPieces(slot: Slot, pieces: readonly unknown[]): void {
    const isDynamic = (part: unknown): boolean => this.#isDynamic(slot, part);
    const constant = (part: unknown): unknown => this.#constant(slot, part);
    const source = (part: unknown): unknown => (isDynamic(part) ? part : literalIfText(constant(part)));
    if (partsOfPieces(pieces).some(isDynamic)) this.#defer(slot, mapPieces(pieces, source));
    else fillSlot(this.node, slot, mapPieces(pieces, constant), this);
  }

  #defer(slot: Slot, source: unknown): void {
    const { node, schema } = this;
    schema.vocabulary.needEvaluator(node.place);
    node.dynamic ??= {};
    node.dynamic[slot] = source;
  }

  #constant(slot: Slot, given: unknown): unknown {
    if (typeof given !== 'string') return given;
    this.#checkText(slot, given);
    return unescapeBraces(given);
  }

  #isDynamic(slot: Slot, given: unknown): boolean {
    if (typeof given === 'function') return !ruleOfSlot(this.rules, slot)?.isTest;
    return typeof given === 'string' && hasExpression(given) && this.schema.allow.expressions !== false;
  }

  #checkText(slot: Slot, text: string): void {
    if (hasExpression(text)) {
      this.report('not-allowed', 'has an expression, which allow.expressions forbids. It is read as text.');
    } else if (lacksBraces(slot, text)) {
      this.report('bad-rule', `has "${text}", which always holds. Write {{ @name }}.`);
    }
  }
}
