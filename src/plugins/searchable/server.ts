// Without scripts a remote list is a text box, in which a person types the name of an option and not its value.
import { findOption } from '../../fields/choices.js';
import { type Field, isActive } from '../../fields/field.js';
import type { Model } from '../../model/model.js';
import { isText } from '../../tree/data.js';
import type { Option } from '../../tree/node.js';
import { optionsNamed } from './filter.js';

/** Each name costs one request, so a post may not have any number of them. */
const MOST_NAMES = 10;

async function optionNamed({ props }: Field, text: string): Promise<Option | undefined> {
  // If the search fails, the text stays what it is, and gets its error.
  const found = await props.search?.(text.trim(), new AbortController().signal).catch(() => []);
  const [only, second] = optionsNamed(found ?? [], text).filter(({ disabled }) => !disabled);
  return second ? undefined : only;
}

async function takeNames(model: Model, field: Field): Promise<void> {
  const texts = field.raw.filter(isText);
  const names = texts.filter((text) => text.trim() && !findOption(field.props.options, text)).slice(0, MOST_NAMES);
  for (const name of names) {
    const option = await optionNamed(field, name);
    if (!option) continue;
    model.give(field, [...new Set(field.raw.map((text) => (text === name ? option.text : text)))]);
    field.props.keepOption?.(option);
  }
}

/** Turns each posted text that names exactly one option of a remote list into that option. */
export async function chooseByName(model: Model): Promise<void> {
  await model.pending();
  const remote = model.fields().filter((field) => field.props.search && isActive(field));
  await Promise.all(remote.map((field) => takeNames(model, field)));
}
