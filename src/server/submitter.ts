// Tells from a post which of the schema's buttons sent it.
import { image, isUnchecked } from '../fields/buttons.js';
import { type Field, isActive } from '../fields/field.js';
import type { Model } from '../model/model.js';
import type { Source } from '../model/source.js';
import { display, groupEntries, toList } from '../tree/data.js';

function nameInPost({ type, props, path }: Field): string {
  const name = display(props.attributes.name) || path;
  // A picture posts the point that was pressed.
  return type === image ? `${name}.x` : name;
}

/** A label may have been in another language, so the value counts only where the name is not the button's alone. */
function wasPressed(button: Field, posted: readonly unknown[], sharesName: boolean): boolean {
  const { attributes, label } = button.props;
  if (sharesName) return posted.some((value) => display(value) === display(attributes.value ?? label));
  return posted.some((value) => value !== undefined && value !== null && value !== false);
}

export function submitterOf(model: Model, { byName }: Source): Field | undefined {
  const named = model.fields().filter(({ type, children }) => type.submits || (type.shape && !children));
  const pressed = [...groupEntries(named.map((field) => [nameInPost(field), field]))].flatMap(([name, fields]) =>
    fields.filter((field) => field.type.submits && wasPressed(field, toList(byName.get(name)), fields.length > 1)),
  );
  // A post cannot claim a button that its answers hide. But someone who asked to save must never be taken to have sent.
  return pressed.find(isUnchecked) ?? pressed.find(isActive);
}
