// The moves of a person whose browser runs no scripts. Each press posts the page to `parse`, and opens what comes back.
import { createPage } from './forms.js';

const isInView = (element) => !element.closest('[hidden],[aria-hidden]');
const wordsOf = (button) => (button.textContent || button.value).trim();

/** Gives a control, or a set of boxes or radios, an answer as a person would. It works in a mounted form too. */
export function answer(controls, given) {
  const texts = [given].flat().map(String);
  for (const control of controls) {
    if (control.matches('[type=checkbox],[type=radio]')) {
      const isWanted = given === true || texts.includes(control.value);
      if (control.checked !== isWanted && (isWanted || control.type === 'checkbox')) control.click();
      continue;
    }
    if (control.options) for (const option of control.options) option.selected = texts.includes(option.value);
    else control.value = given;
    control.dispatchEvent(new control.ownerDocument.defaultView.Event('input', { bubbles: true }));
  }
}

/** The controls that a person can answer on the page that shows. */
export function controlsInView(element) {
  const controls = element.querySelectorAll('input:not([type=hidden],[type=submit],[type=reset]),select,textarea');
  return [...controls].filter((control) => isInView(control) && !control.matches(':disabled,[readonly]'));
}

/** Opens the static page of a form. `shown` is what `toHTML` gets. One `window` may serve many visits. */
export async function visit(form, { shown, window = createPage() } = {}) {
  const container = window.document.querySelector('#formique');
  const files = new Map();
  const person = {
    window,
    /** What `parse` made of the last post. */
    submission: undefined,
    posts: 0,
    /** The markup of the page that shows. After a post that was accepted, it is that of the page that sent it. */
    html: '',
    $: (selector) => container.querySelector(selector),
    controls: () => controlsInView(container),
    buttons: () => [...container.querySelectorAll('[type=submit],[type=reset]')].filter(isInView),
    labels: () => person.buttons().map(wordsOf),
    heading: () => person.$('.form-step:not([hidden]) h2').textContent,
    notice: () => person.$('.form-notice')?.textContent,

    /** The text that is in view. */
    text() {
      const copy = container.cloneNode(true);
      for (const hidden of copy.querySelectorAll('[hidden],.form-sr-only')) hidden.remove();
      return copy.textContent;
    },

    /** Answers by name. A question that is not in view cannot be answered, and throws. */
    fill(answers) {
      for (const [name, given] of Object.entries(answers)) {
        const controls = person.controls().filter((control) => control.name === name);
        if (!controls.length) throw new Error(`The page does not ask for "${name}".`);
        if (given instanceof File) files.set(name, given);
        else answer(controls, given);
      }
    },

    /** What the browser would post. */
    formData(submitter) {
      const data = new FormData();
      for (const [name, value] of new window.FormData(person.$('form'), submitter)) {
        data.append(name, typeof value === 'string' ? value : (files.get(name) ?? new File([], '')));
      }
      return data;
    },

    /** Presses a button, or the one whose words start with a text, and gives the submission. */
    async press(wanted) {
      const button = wanted.form ? wanted : person.buttons().find((other) => wordsOf(other).startsWith(wanted));
      if (!button) throw new Error(`The page has no button "${wanted}".`);
      if (button.type === 'reset') return button.click();
      return person.send(person.formData(button));
    },

    /** The Enter key presses a form's first submit button, in view or not. */
    enter: () => person.press(person.$('[type=submit]')),

    async send(input) {
      person.posts++;
      person.submission = await form.parse(input);
      if (!person.submission.valid) open(person.submission);
      return person.submission;
    },
  };
  function open(state) {
    files.clear();
    person.html = form.toHTML(state);
    container.innerHTML = person.html;
  }
  open(await form.prepare(shown));
  return person;
}
