// The one place where the component uses the class.
import {
  type Change,
  type CustomType,
  type CustomTypeInParts,
  Formique,
  type Params,
  type RenderState,
  type Schema,
  type Settings,
} from '../../index.js';
import type { Data } from '../../tree/data.js';
import { withRemovals } from './latest.js';

export interface Definition {
  readonly schema: Schema;
  readonly params: Params;
  readonly settings: Settings<Data, CustomType | CustomTypeInParts>;
}

export class LiveForm {
  readonly instance: Formique;
  isMounted = false;

  constructor(private definition: Definition) {
    this.instance = new Formique(definition.params, definition.schema, definition.settings);
  }

  toHTML(state: RenderState | undefined): string {
    return this.instance.toHTML(state);
  }

  mount(host: Element, onChange: (change: Change) => void): void {
    this.instance.mount(host);
    this.instance.on('change', onChange);
    this.isMounted = true;
  }

  update(next: Definition): void {
    const { params, settings } = this.definition;
    this.instance.update({
      schema: next.schema,
      params: withRemovals(params, next.params),
      settings: withRemovals(settings, next.settings),
    });
    this.definition = next;
  }

  /** Shows the reply to a post that the form did not send itself. */
  show({ state, errors }: RenderState): void {
    if (state) this.instance.setState(state);
    if (errors) this.instance.setErrors(errors);
  }

  destroy(): void {
    this.instance.destroy();
    this.isMounted = false;
  }
}
