// After `update`, a new mount takes over from the last. The nodes stay wherever they can, and so does what other
// scripts have attached to them.
import type { Field } from '../fields/field.js';
import { render } from '../markup/render.js';
import { twinOfPlace, type Twins } from '../model/carry.js';
import type { ErrorPlace } from '../model/model.js';
import { Recheck } from '../model/recheck.js';
import { display, groupEntries, isPromise, isText } from '../tree/data.js';
import { type FormElement, isElement } from '../tree/element.js';
import { walk } from '../tree/node.js';
import { invoke } from './dom.js';
import type { MountedForm } from './mounted-form.js';

export interface Predecessor {
  readonly mounted: MountedForm;
  readonly twins: Twins;
}

/** A patch adds and removes options, and whatever has a key. */
function comesAndGoes({ tag, attributes }: FormElement): boolean {
  return !!attributes['data-key'] || tag === 'option' || tag === 'optgroup';
}

/** Whether a patch can turn one element into the other. It never changes a tag or a type, or removes a stray attribute. */
function canBecome(old: FormElement, wanted: FormElement): boolean {
  if (old.tag !== wanted.tag || old.attributes.type !== wanted.attributes.type) return false;
  if (Object.keys(old.attributes).some((name) => !(name in wanted.attributes))) return false;
  const keyOf = (child: FormElement): string => `${child.tag} ${display(child.attributes['data-key'])}`;
  const unpaired = groupEntries(wanted.children.filter(isElement).map((child) => [keyOf(child), child]));
  return old.children.filter(isElement).every((child) => {
    const twin = unpaired.get(keyOf(child))?.shift();
    return twin ? canBecome(child, twin) : comesAndGoes(child);
  });
}

/** The attributes that the old form had and the new one does not mention, and a patch would therefore leave. */
function removeStaleAttributes(mounted: MountedForm, before: MountedForm): void {
  const wanted = render(mounted.model.root, mounted.view).attributes;
  for (const name in render(before.model.root, before.view).attributes) {
    if (!(name in wanted)) invoke(mounted.form, 'removeAttribute', name);
  }
}

export function inheritNodes(mounted: MountedForm, { mounted: before, twins }: Predecessor): void {
  const { model, painter, view } = mounted;
  const inherited = new Set<Field>();
  for (const [old, field] of twins) {
    const root = before.painter.rootOf(old);
    if (!root || (field.parent && !canBecome(render(old, before.view), render(field, view)))) continue;
    // A patch has to know what was drawn before it, to tell that from the work of other scripts.
    if (before.painter.asServed.has(old)) before.painter.patch(old);
    painter.link(field, root);
    inherited.add(field);
  }
  if (before.view.successMessage)
    view.successMessage = display(model.form.settings.successMessage) || model.form.say('sent');
  removeStaleAttributes(mounted, before);
  walk(model.root, (field) => {
    if (inherited.has(field)) painter.patch(field, 'inherit');
    mounted.refill(field);
  });
  mounted.composing = before.composing && twins.get(before.composing);
}

/** Has our own rules word an error again, or withdraw it. One that came from elsewhere stays as it is. */
function judgeAgain(mounted: MountedForm, places: readonly ErrorPlace[]): void {
  const { model, lifetime, foreignErrors } = mounted;
  const { version } = model;
  const recheck = new Recheck(model);
  const checks = new AbortController();
  lifetime.onEnd(() => checks.abort());
  for (const place of places) {
    const apply = (message: string | undefined): void => {
      if (lifetime.hasEnded || model.version !== version || !model.errors.has(place)) return;
      if (message || !foreignErrors.has(place)) model.setError(place, message);
    };
    const message = recheck.messageFor(place, checks.signal);
    if (isPromise(message)) void message.then(apply);
    else apply(message);
  }
}

/** The model has the old messages. They may be in another language, or come from a rule that is gone. */
export function inheritErrors(mounted: MountedForm, { mounted: before, twins }: Predecessor): void {
  const { model, lifetime, foreignErrors } = mounted;
  foreignErrors.clear();
  for (const place of before.foreignErrors) {
    const twin = twinOfPlace(place, twins);
    if (twin !== undefined) foreignErrors.add(twin);
  }
  const places = [...model.errors.keys()];
  if (!places.length) return;
  const awaitsOptions = (place: ErrorPlace): boolean => !isText(place) && !!place.props.pending;
  const later = places.filter(awaitsOptions);
  judgeAgain(
    mounted,
    places.filter((place) => !awaitsOptions(place)),
  );
  if (!later.length) return;
  void model.evaluator?.pending()?.then(() => {
    if (!lifetime.hasEnded) judgeAgain(mounted, later);
  });
}
