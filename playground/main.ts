// Joins the editor, the form and the outputs.
import { isList } from '../src/tree/data.js';
import type { Warning } from '../src/tree/error.js';
import { changesInPlainTuples, plainFormOf } from './conversion.js';
import { confirmConversion } from './convert-dialog.js';
import { byId, copy } from './dom.js';
import { Editor } from './editor/editor.js';
import { createFieldMenu } from './editor/field-menu.js';
import { showHelp } from './editor/help.js';
import { addField, type Template } from './editor/new-field.js';
import { showProblems } from './editor/problem-list.js';
import { OutputPanel, type Shown } from './outputs/panel.js';
import { Preview } from './preview.js';
import { FORMAT_NAMES, type Outcome, problemOf, read } from './reading.js';
import { Session } from './session.js';
import './styles/main.css';
import { outlineOf } from './text/outline.js';
import { cursorAt } from './text/tuples.js';
import { writeForm } from './text/write.js';

const PAUSE_MS = 250;

const exampleMenu = byId('example', HTMLSelectElement);
const themeMenu = byId('theme', HTMLSelectElement);
const message = byId('message', HTMLElement);

let session = new Session();
let outcome: Outcome = { problems: [] };
/** A misspelt type can make tuples look like another format. Text that was tuples stays so while it is edited. */
let isTuples = false;
/** It is set while an edit waits to be read. */
let timer: ReturnType<typeof setTimeout> | undefined;

const editor = new Editor(byId('editor', HTMLElement), {
  onChange(isNewText) {
    if (isNewText) isTuples = false;
    clearTimeout(timer);
    timer = setTimeout(render, PAUSE_MS);
  },
  onCursor: explainCursor,
});
const preview = new Preview(byId('preview', HTMLElement), {
  onAnswer: answersChanged,
  onWarning: addProblem,
});
const outputs = new OutputPanel(shownForm);

function answersChanged(): void {
  session.answers = preview.answers;
  outputs.answersChanged();
}

function explainCursor(): void {
  const isForeign = outcome.reading && outcome.reading.format !== 'formique';
  showHelp(isForeign ? {} : cursorAt(outlineOf(editor.text), editor.cursor));
}

function addProblem(warning: Warning): void {
  // The others were found as the text was read, or are about the settings that only the preview has.
  if (warning.code !== 'expression-failed' || timer) return;
  const problem = problemOf(editor.text, warning, outcome.reading?.format === 'formique');
  if (outcome.problems.some((known) => known.message === problem.message)) return;
  outcome = { ...outcome, problems: [...outcome.problems, problem] };
  showProblems(outcome.problems, editor);
}

function shownForm(): Shown {
  const { reading } = outcome;
  if (!reading) throw new Error('The schema has an error. Mend it first.');
  const title = session.isFromLink || session.isEdited(session.sheet) ? 'Form' : session.sheet.title;
  return { reading, title, values: preview.values };
}

function showSession(): void {
  session.sheets.forEach((sheet, index) => {
    const text = session.isEdited(sheet) ? `${sheet.title} (edited)` : sheet.title;
    const option = exampleMenu.options[index];
    if (!option) exampleMenu.add(new Option(text));
    else if (option.text !== text) option.text = text;
  });
  exampleMenu.length = session.sheets.length;
  exampleMenu.selectedIndex = session.index;
  byId('revert', HTMLElement).hidden = !session.isEdited(session.sheet);
}

function showFormat({ reading }: Outcome): void {
  const isForeign = !!reading && reading.format !== 'formique';
  byId('format', HTMLElement).hidden = !isForeign;
  byId('as-tuples', HTMLElement).hidden = !isList(reading?.given);
  const text = isForeign ? `Read as ${FORMAT_NAMES[reading.format]}.` : '';
  byId('format-name', HTMLElement).textContent = text;
}

function render(): void {
  clearTimeout(timer);
  timer = undefined;
  session.text = editor.text;
  session.save();
  outcome = read({ text: editor.text, isFromLink: session.isFromLink, isTuples });
  const { reading, problems } = outcome;
  message.textContent = '';
  showSession();
  showFormat(outcome);
  showProblems(problems, editor);
  // The last form that could be read stays on show while the text has an error.
  byId('outdated', HTMLElement).hidden = !!reading;
  if (reading) {
    isTuples = reading.format === 'formique';
    preview.show(reading);
  }
  explainCursor();
  outputs.refresh();
}

function readWaitingEdit(): void {
  if (timer) render();
}

function openSheet(): void {
  isTuples = false;
  editor.open(session.text);
  preview.clear(session.answers);
  render();
}

function applyTheme(): void {
  themeMenu.value = session.theme ?? themeMenu.value;
  document.documentElement.style.colorScheme = themeMenu.value;
}

function add(template: Template): void {
  readWaitingEdit();
  const { text, cursor } = editor;
  const isForeign = outcome.reading && outcome.reading.format !== 'formique';
  const added = !isForeign && addField(text, cursor, template);
  if (!added) {
    message.textContent = outcome.reading
      ? 'A field can be added only to tuples. Convert the text first, or choose "New form".'
      : 'Mend the error first, so that the field lands in the right place.';
    return;
  }
  editor.change(added.change, added.label);
  isTuples = true;
  render();
  if (template.name) message.textContent = 'Type its label. The word before that is its name in the values.';
}

async function convert(): Promise<void> {
  readWaitingEdit();
  const { reading, problems } = outcome;
  if (!reading) return;
  // What the import has left out would be gone for good, and its warning with it.
  const changes = [...problems.map((problem) => problem.message), ...changesInPlainTuples(reading)];
  if (!(await confirmConversion(changes))) return;
  editor.replaceAll(writeForm(plainFormOf(reading)));
  isTuples = true;
  render();
  message.textContent = 'Converted. Undo in the editor brings the source back.';
}

async function share(): Promise<void> {
  readWaitingEdit();
  message.textContent = (await copy(session.share())) ? 'The link is copied.' : 'The link is in the address bar.';
}

function onClick(id: string, act: () => unknown): void {
  byId(id, HTMLButtonElement).addEventListener('click', () => void act());
}

exampleMenu.addEventListener('change', () => {
  session.text = editor.text;
  const left = session.sheet;
  session.index = exampleMenu.selectedIndex;
  openSheet();
  if (session.isEdited(left)) message.textContent = `Your edits are kept under "${left.title} (edited)".`;
});
themeMenu.addEventListener('change', () => {
  session.theme = themeMenu.value;
  session.save();
  applyTheme();
});
addEventListener('popstate', () => {
  session = new Session();
  applyTheme();
  openSheet();
});
// A click on a link or on Download can come before the last edit has been read.
for (const type of ['pointerdown', 'focusin']) {
  for (const part of ['top', 'outputs']) byId(part, HTMLElement).addEventListener(type, readWaitingEdit);
}
for (const jump of document.querySelectorAll<HTMLElement>('[data-jump]')) {
  jump.addEventListener('click', () => {
    const heading = byId(jump.dataset.jump ?? '', HTMLElement);
    heading.focus({ preventScroll: true });
    heading.closest('section')?.scrollIntoView();
  });
}

createFieldMenu(add);
onClick('convert', convert);
onClick('share', share);
onClick('as-tuples', () => {
  isTuples = true;
  editor.select({ from: 0, to: 0 });
  render();
});
onClick('revert', () => {
  editor.replaceAll(session.sheet.text);
  render();
  message.textContent = 'The example is as it was. Undo in the editor brings your edits back.';
});
onClick('restart', () => {
  preview.restart();
  answersChanged();
});

applyTheme();
openSheet();
