import * as allFields from '../examples/forms/all-fields.js';
import * as contact from '../examples/forms/contact.js';
import * as expenseClaim from '../examples/forms/expense-claim.js';
import * as quote from '../examples/forms/quote.js';
import * as signUp from '../examples/forms/sign-up.js';
import { withSubmit } from '../src/formats/detect.ts';
import { toJsonFile } from '../src/formats/json-file.ts';
import Formique from '../src/index.ts';
import { createEditor } from './editor.js';
import './main.css';
import { linkedText, putLinkInAddress, recall, remember } from './session.js';
import { formatTuples, readSource } from './source.js';
import { createTabs } from './tabs.js';

const EXAMPLES = [contact, signUp, quote, expenseClaim, allFields];
const MONEY_NOTE = '// money() is not built in. This page passes it in settings.functions.\n';
const PAUSE_MS = 250;

const menu = document.getElementById('example');
const theme = document.getElementById('theme');
const share = document.getElementById('share');
const convert = document.getElementById('convert');
const message = document.getElementById('message');
const preview = document.getElementById('preview');
const panel = document.getElementById('panel');
const tabs = document.getElementById('tabs');
const editorBox = document.getElementById('editor');

/** The last form that could be read. It stays on show while the text has an error. */
let current;
/** Text from a link stays a stranger's, however it is edited, until an example replaces it. */
let isFromLink = false;
let timer;

function say(text, isError = false) {
  Object.assign(message, { textContent: text, className: isError ? 'error' : '' });
}

async function audit() {
  const { default: axe } = await import('axe-core');
  const { violations, passes } = await axe.run(preview, { rules: { 'target-size': { enabled: true } } });
  const lines = violations.map(({ help, nodes }) => `${help}\n${nodes.map(({ html }) => `  ${html}`).join('\n')}`);
  return (
    lines.join('\n\n') || `axe found no violation, and ${passes.length} rules passed. No tool finds every barrier.`
  );
}

let lastAudit = Promise.resolve();

/** axe refuses to start while it is running, so each audit waits for the one before it. */
function queueAudit() {
  lastAudit = lastAudit.then(audit, audit);
  return lastAudit;
}

const OUTPUTS = {
  Values: ({ live }) => JSON.stringify(live.getValues(), (_, value) => (value instanceof File ? value.name : value), 2),
  HTML: ({ exported }) => exported.toHTML().replaceAll('><', '>\n<'),
  Semantq: ({ exported }) => exported.toSemantq(),
  Warnings: ({ warnings }) => [...warnings].join('\n\n') || 'There are none.',
  Audit: queueAudit,
};

async function showOutput() {
  const name = selectedTab();
  const text = await Promise.resolve(current)
    .then(OUTPUTS[name])
    .catch((error) => (current ? error.message : ''));
  if (name === selectedTab()) panel.firstChild.textContent = text;
}

const save = () => remember({ text: editor.text, isFromLink, example: menu.selectedIndex, theme: theme.value });

function applyTheme() {
  document.documentElement.style.colorScheme = theme.value;
}

/** Gives the form to show, and the form as written, from which the HTML and Semantq are exported. */
function createForms(definition, onWarning) {
  // Only these settings are taken, so that a link cannot lift its own limits.
  const { values, marker, validateOn, messages } = definition.settings;
  const settings = {
    values,
    marker,
    validateOn,
    messages,
    onWarning,
    functions: quote.settings.functions,
    allow: { handlers: !isFromLink, html: !isFromLink },
  };
  const exported = new Formique(definition.params, definition.schema, settings);
  // A form's name or id would hide a member of the document or the window.
  const live = new Formique({ ...definition.params, name: null, id: null }, withSubmit(definition.schema), {
    ...settings,
    idPrefix: 'form',
    onSubmit() {},
  });
  return { exported, live };
}

function render() {
  clearTimeout(timer);
  save();
  const warnings = new Set();
  const onWarning = (warning) => warnings.add(warning.message);
  try {
    const definition = readSource(editor.text, onWarning);
    const { exported, live } = createForms(definition, onWarning);
    live.mount(preview);
    for (const type of ['change', 'invalid', 'step']) live.on(type, showOutput);
    current = { definition, exported, live, warnings };
    const isConverted = definition.format !== 'formique';
    convert.hidden = !isConverted;
    const notes = [];
    if (isConverted) notes.push(`Read as ${definition.format}.`);
    if (warnings.size) notes.push(`Warnings: ${warnings.size}.`);
    say(notes.join(' '));
  } catch (error) {
    convert.hidden = true;
    say(error.message, true);
  }
  showOutput();
}

function load(text, fromLink) {
  // Undo would bring a stranger's text back as the person's own.
  if (!editor.text || (isFromLink && !fromLink)) editor.startOver(text);
  else editor.text = text;
  isFromLink = fromLink;
  render();
}

function loadExample() {
  const { schema, settings } = EXAMPLES[menu.selectedIndex];
  load((settings?.functions ? MONEY_NOTE : '') + formatTuples(schema), false);
}

/** Loads what this history entry held, or else the form in its link, or else the first example. */
function resume() {
  const session = recall();
  const linked = linkedText();
  menu.selectedIndex = session?.example ?? (linked === undefined ? 0 : -1);
  theme.value = session?.theme ?? theme.value;
  applyTheme();
  if (session) load(session.text, session.isFromLink);
  else if (linked === undefined) loadExample();
  else load(linked, true);
}

const editor = createEditor(editorBox, message, () => {
  clearTimeout(timer);
  timer = setTimeout(render, PAUSE_MS);
});
const selectedTab = createTabs(tabs, panel, Object.keys(OUTPUTS), showOutput);

menu.append(...EXAMPLES.map(({ title }) => new Option(title)));
menu.addEventListener('change', loadExample);
theme.addEventListener('change', () => {
  applyTheme();
  save();
});
addEventListener('popstate', resume);

convert.addEventListener('click', () => {
  // The last edit may not have been read yet.
  render();
  if (convert.hidden) return;
  const losses = [];
  const json = toJsonFile({ ...current.definition, params: {}, settings: {} }, (_, loss) => losses.push(loss));
  load(formatTuples(JSON.parse(json)), isFromLink);
  for (const loss of losses) current.warnings.add(loss);
  say(losses.length ? 'Converted. The Warnings tab lists the rules that plain data cannot hold.' : 'Converted.');
  editorBox.querySelector('.cm-content').focus();
});

share.addEventListener('click', async () => {
  save();
  putLinkInAddress(editor.text);
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  say(isCopied ? 'The link is copied.' : 'The link is in the address bar.');
});

resume();
