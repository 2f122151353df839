// The number beside a slider is in no markup, since without scripts it would not follow the slider.
import type { Field } from '../fields/field.js';
import { all, first } from './dom.js';
import type { MountedForm } from './mounted-form.js';

const CLASS = 'form-range-value';

function addValueElement(slider: HTMLInputElement): HTMLElement {
  const element = slider.ownerDocument.createElement('span');
  element.className = CLASS;
  // The slider says its own value.
  element.setAttribute('aria-hidden', 'true');
  slider.after(element);
  return element;
}

export function showRangeValues(mounted: MountedForm): void {
  const { model, painter } = mounted;
  const sliderFields = new WeakSet<Field>();
  let format: Intl.NumberFormat | undefined;

  function showIn(field: Field): void {
    const root = (field.children || field.type.scale?.isNumeric) && painter.rootOf(field);
    if (!root) return;
    for (const slider of all<HTMLInputElement>(root, 'input[type=range]')) {
      const { parentElement } = slider;
      const owner = mounted.fieldAt(slider);
      if (!parentElement || !owner?.type.scale?.isNumeric) continue;
      sliderFields.add(owner);
      format ??= new Intl.NumberFormat(model.form.locale, { maximumFractionDigits: 20 });
      const element = first(parentElement, `.${CLASS}`) ?? addValueElement(slider);
      const text = format.format(Number(slider.value));
      if (element.textContent !== text) element.textContent = text;
    }
  }

  showIn(model.root);
  mounted.afterPaint(({ answered, redrawn }) => {
    redrawn.forEach(showIn);
    // Only drawing brings a slider, so a keystroke in any other field need not search for one.
    for (const field of answered) if (sliderFields.has(field)) showIn(field);
  });
}
