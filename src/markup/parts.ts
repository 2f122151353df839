import { excusedRules, type Field, takesAnswer, textOf } from '../fields/field.js';
import { withLinks } from '../fields/links.js';
import type { FieldsetOptions, Parts } from '../fields/parts.js';
import { isPrepared } from '../model/prepared.js';
import { GAP } from '../model/privacy.js';
import { type Attributes, attributeText, type Child, type FormElement, h } from '../tree/element.js';
import type { Limits } from '../tree/limits.js';
import type { Option } from '../tree/node.js';
import type { Say } from '../tree/phrases.js';
import type { View } from './view.js';

/** What stands between a field's label and its control, and the ids that tie that to the control. */
interface Notes {
  readonly elements: FormElement[];
  readonly describedBy: string | undefined;
}

const NO_TEXT_CHECKS: Attributes = { pattern: undefined, minlength: undefined, maxlength: undefined };

export function hiddenText(text: string): FormElement {
  return h('span', { class: 'form-sr-only' }, [text]);
}

/** Orca says "required" for a box to type in or to tick, and not for a password, a file, a date or a choice. */
function isSaidToBeRequired({ type }: Field): boolean {
  if (type.shape === 'tick') return true;
  return type.shape === 'entry' && !type.isSecret && (!type.scale || !!type.scale.isNumeric);
}

function againPhrase(field: Field): string {
  if (field.type.shape === 'files') return 'againFile';
  return textOf(field).includes(GAP) ? 'againNumber' : 'again';
}

/** The parts for one drawing of one field. */
export class FieldParts implements Parts {
  #notes: Notes | undefined;
  #optionIds: Set<string> | undefined;

  constructor(
    readonly field: Field,
    readonly view: View,
  ) {}

  get say(): Say {
    return this.view.model.form.say;
  }

  get locale(): string {
    return this.view.model.form.locale;
  }

  get limits(): Limits {
    return this.view.model.form.limits;
  }

  get isLive(): boolean {
    return this.view.model.isLive;
  }

  get hasError(): boolean {
    return this.view.model.errors.has(this.field);
  }

  get hasSeveralSubmits(): boolean {
    return this.view.model.form.plan.submitCount > 1;
  }

  get options(): readonly Option[] {
    return this.view.model.unlisted.optionsOf(this.field);
  }

  id(suffix?: string | number): string {
    const { ids } = this.view;
    return suffix === undefined ? ids.of(this.field) : ids.part(this.field, suffix);
  }

  optionId(text: string): string {
    this.#optionIds ??= new Set();
    const id = this.view.ids.part(this.field, text, this.#optionIds);
    this.#optionIds.add(id);
    return id;
  }

  control(particular?: Attributes): Attributes {
    const attributes = this.#controlAttributes(particular, this.id());
    attributes['aria-describedby'] = this.describedBy();
    attributes['aria-invalid'] = this.#invalidity();
    return attributes;
  }

  describedBy(): unknown {
    return this.#drawNotes().describedBy;
  }

  oneOfSeveral(particular?: Attributes): Attributes {
    const attributes = this.#controlAttributes(particular, undefined);
    attributes['aria-invalid'] = this.#invalidity();
    return attributes;
  }

  label(): FormElement {
    return h('label', { for: this.id() }, this.#caption(isSaidToBeRequired(this.field)), 'label');
  }

  notes(): Child[] {
    return this.#drawNotes().elements;
  }

  labelled(...controls: Child[]): FormElement {
    return this.block([this.label(), ...this.notes(), ...controls]);
  }

  block(children: Child[]): FormElement {
    return h('div', { class: 'input-block', hidden: this.field.props.hidden }, children, 'field');
  }

  fieldset(className: string, children: Child[], { controlsSayRequired = false }: FieldsetOptions = {}): FormElement {
    const { label, hidden } = this.field.props;
    const { elements, describedBy } = this.#drawNotes();
    const legend = label && h('legend', { 'data-key': 'legend' }, this.#caption(controlsSayRequired), 'label');
    const attributes = {
      class: className,
      role: !label && 'none',
      hidden,
      'aria-describedby': label ? describedBy : undefined,
    };
    return h('fieldset', attributes, [legend, ...elements, ...children], 'field');
  }

  /** What a type says wins over the rules. The schema's attributes come last, so they may replace the class. */
  #controlAttributes(particular: Attributes | undefined, id: string | undefined): Attributes {
    const { props, path, ruleSet } = this.field;
    const attributes: Attributes = {
      type: undefined,
      name: path,
      class: 'form-input',
      required: props.rules.required,
      // A disabled control is not posted and not checked by the browser.
      disabled: props.rules.disabled || props.hidden,
      ...particular,
    };
    for (const rule of ruleSet) {
      const ofRule = rule.attributes?.(props.rules[rule.name]);
      for (const name in ofRule) if (!particular || !(name in particular)) attributes[name] = ofRule[name];
    }
    for (const name of excusedRules(this.field) ?? []) attributes[name] = undefined;
    // A browser would demand an answer that nobody can give.
    if (props.inheritsReadonly) attributes.required = undefined;
    // A browser holds the text to these as it was typed, so it would block or cut off what cleaning makes right.
    if (isPrepared(this.field)) Object.assign(attributes, NO_TEXT_CHECKS);
    Object.assign(attributes, props.attributes);
    attributes.id = id;
    return attributes;
  }

  /** Unless it is told otherwise, a browser calls a required control invalid before anyone has touched it. */
  #invalidity(): string | undefined {
    if (this.hasError) return 'true';
    return this.field.props.rules.required && takesAnswer(this.field) ? 'false' : undefined;
  }

  #drawNotes(): Notes {
    if (this.#notes) return this.#notes;
    const { field, say } = this;
    const { errors, lost } = this.view.model;
    const { hint, richHint, attributes } = field.props;
    const message = errors.get(field);
    const elements: FormElement[] = [];
    if (hint) elements.push(this.#note('hint', withLinks(hint, richHint, say)));
    if (lost.has(field)) elements.push(this.#note('again', [say(againPhrase(field), { gap: GAP })]));
    if (message) elements.push(this.#note('error', [hiddenText(`${say('errorPrefix')} `), message]));
    const ids = elements.map((note) => note.attributes.id);
    if (attributes['aria-describedby']) ids.unshift(attributes['aria-describedby']);
    this.#notes = { elements, describedBy: ids.length ? ids.map(attributeText).join(' ') : undefined };
    return this.#notes;
  }

  /** `data-key` marks the elements that come and go, so that a patch may remove them. */
  #note(part: string, content: Child[]): FormElement {
    const id = this.view.ids.part(this.field, part, this.#optionIds);
    return h('p', { class: `form-${part}`, id, 'data-key': part }, content, part);
  }

  #isMarked(): boolean {
    const { field } = this;
    const { marker = 'required' } = this.view.appearance;
    const { required, readonly, disabled } = field.props.rules;
    // Nobody answers a result, or what a container has locked.
    if (field.type.shape === 'result' || field.props.inheritsReadonly) return false;
    if (required) return marker === 'required';
    // A box and a slider always have an answer, so "optional" would say nothing.
    const canBeSkipped = takesAnswer(field) && !field.type.fallback && field.type.shape !== 'tick';
    return marker === 'optional' && canBeSkipped && !readonly && !disabled;
  }

  /** The label's text with its marker. Where the control itself says "required", the marker is for the eye alone. */
  #caption(controlSaysRequired: boolean): Child[] {
    const { label, richLabel, rules, inheritsReadonly } = this.field.props;
    const words = withLinks(label, richLabel, this.say);
    const isMarked = this.#isMarked();
    const mustBeSpoken = rules.required && !controlSaysRequired && !inheritsReadonly;
    if (!isMarked && !mustBeSpoken) return words;
    const attributes = {
      class: isMarked ? 'form-marker' : 'form-sr-only',
      'aria-hidden': rules.required && controlSaysRequired && 'true',
      'data-key': 'marker',
    };
    const text = this.say(rules.required ? 'markRequired' : 'markOptional');
    words.push(h('span', attributes, [` ${text}`], 'marker'));
    return words;
  }
}
