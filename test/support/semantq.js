// A stand-in for the Semantq compiler and its runtime: enough of both to run the script of a generated component.
import { runInNewContext } from 'node:vm';
import Formique from 'formique';
import * as fqRuntime from 'formique/semantq-runtime';
import { createPage } from './forms.js';

const STRINGS = /\{((?:'[^']*'|"[^"]*")(?: \+ (?:'[^']*'|"[^"]*"))*)\}/g;

function toHtml(markup) {
  const entities = (text) => text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
  const joined = (strings) =>
    entities(strings.match(/'[^']*'|"[^"]*"/g).reduce((all, one) => all + one.slice(1, -1), ''));
  return markup
    .replace(/<!--[^]*?-->/g, '')
    .replace(new RegExp(`=${STRINGS.source}`, 'g'), (_, strings) => `="${joined(strings)}"`)
    .replace(STRINGS, (_, strings) => joined(strings))
    .replace(/ bind:\w+=\{(\w+)\}/g, ' data-bind="$1"')
    .replace(/ @(\w+)=\{(\w+)\}/g, ' data-listen="$1 $2"')
    .replaceAll('>\n', '>');
}

/** An effect runs again when a state that it read changes. It is never disposed, and one inside it ends its reading. */
function createRuntime() {
  const mounts = [];
  let current;
  const $state = (initial) => {
    const readers = new Set();
    let value = initial;
    return {
      get value() {
        if (current) readers.add(current);
        return value;
      },
      set value(next) {
        if (next === value) return;
        value = next;
        for (const effect of [...readers]) effect();
      },
    };
  };
  const $effect = (run) => {
    const effect = () => {
      current = effect;
      run();
      current = undefined;
    };
    effect();
  };
  return { $state, $effect, $onMount: (run) => mounts.push(run), mount: () => mounts.map((run) => run()) };
}

/** The first reading of the state is outside the binding's own effect, so an `@if` around it comes to depend on it. */
function bind(control, state, $effect) {
  const { type } = control;
  const show = () => {
    if (type === 'radio') control.checked = control.value === state.value;
    else if (type === 'checkbox') control.checked = !!state.value;
    else control.value = state.value ?? '';
  };
  control.addEventListener(/radio|checkbox|select/.test(type) ? 'change' : 'input', () => {
    state.value = type === 'checkbox' ? control.checked : control.value;
  });
  show();
  $effect(show);
}

function build(markup, document, scope) {
  const holder = document.createElement('div');
  holder.innerHTML = toHtml(markup);
  // Text in braces has an effect of its own.
  if (/(?<!=)\{['"]/.test(markup.split(' bind:')[0])) scope.$effect(() => {});
  for (const control of holder.querySelectorAll('[data-bind]'))
    bind(control, scope[control.dataset.bind], scope.$effect);
  for (const element of holder.querySelectorAll('[data-listen]')) {
    const [type, name] = element.dataset.listen.split(' ');
    element.addEventListener(type, scope[name]);
  }
  return [...holder.childNodes];
}

/** Puts a component's markup inside `@if(isShown)`, which is a state of its script. */
export function insideIf(source, isShown) {
  return `${source.replace('\n@end\n@html\n', `\nconst isShown = $state(${isShown});\n@end\n@html\n@if(isShown)\n`)}@endif\n`;
}

/**
 * `module` stands for what `schemaImport` or `moduleImport` names, and `globals` for the functions of the component's own
 * script.
 */
export function runComponent(source, module, globals = {}) {
  const [, script, condition, markup] = /^@script\n([^]*)\n@end\n@html\n(?:@if\((\w+)\)\n)?([^]*?)(?:@endif\n)?$/.exec(
    source,
  );
  const window = createPage();
  const { document } = window;
  const runtime = createRuntime();
  const scope = { ...globals, ...runtime, Formique, fqRuntime, fqModule: module, fqMount: module, document };
  // With `var`, the script's names become members of the scope.
  runInNewContext(script.replace(/^import .*$/gm, '').replace(/^const /gm, 'var '), scope);
  const $ = (selector) => document.querySelector(selector);
  // An `@if` builds its content anew each time, while the script and `$onMount` run once.
  const draw = () =>
    $('#formique').replaceChildren(...(!condition || scope[condition].value ? build(markup, document, scope) : []));
  if (condition) runtime.$effect(draw);
  else draw();
  const [unmount] = runtime.mount();
  function type(selector, text) {
    const control = $(selector);
    control.value = text;
    control.dispatchEvent(new window.Event('input', { bubbles: true }));
    if (control.matches('select')) control.dispatchEvent(new window.Event('change', { bubbles: true }));
  }
  /** Sets the state of the `@if`, and waits until the page's observers have heard of it. */
  async function show(isShown) {
    scope[condition].value = isShown;
    await Promise.resolve();
  }
  return { states: scope, instance: scope.fqForm, window, $, type, show, unmount };
}
