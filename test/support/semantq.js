// A stand-in for the Semantq compiler and its runtime: enough of both to run the script of a generated component.
import { runInNewContext } from 'node:vm';
import Formique from 'formique';
import { createPage } from './forms.js';

const STRINGS = /\{((?:'[^']*'|"[^"]*")(?: \+ (?:'[^']*'|"[^"]*"))*)\}/g;

function toHtml(markup) {
  const entities = (text) => text.replace(/[&<>"{]/g, (character) => `&#${character.charCodeAt(0)};`);
  const joined = (strings) =>
    entities(strings.match(/'[^']*'|"[^"]*"/g).reduce((all, one) => all + one.slice(1, -1), ''));
  return markup
    .replace(new RegExp(`=${STRINGS.source}`, 'g'), (_, strings) => `="${joined(strings)}"`)
    .replace(STRINGS, (_, strings) => joined(strings))
    .replace(/ bind:\w+=\{\w+\}/g, '')
    .replace(/ @(\w+)=\{(\w+)\}/g, ' data-listen="$1 $2"')
    .replaceAll('>\n', '>');
}

/** Every effect runs again whenever any state is assigned to. */
function createRuntime() {
  const effects = [];
  const mounts = [];
  const $state = (initial) => {
    let value = initial;
    return {
      get value() {
        return value;
      },
      set value(next) {
        value = next;
        for (const effect of effects) effect();
      },
    };
  };
  const $effect = (effect) => {
    effects.push(effect);
    effect();
  };
  return { $state, $effect, $onMount: (run) => mounts.push(run), mount: () => mounts.map((run) => run()) };
}

/** `module` stands for the one that `schemaImport` names, and `globals` for the functions of the component's own script. */
export function runComponent(source, module, globals = {}) {
  const [, script, markup] = /^@script\n([^]*)\n@end\n@html\n([^]*)$/.exec(source);
  const window = createPage(toHtml(markup));
  const { document } = window;
  const runtime = createRuntime();
  const scope = { ...globals, ...runtime, Formique, fqModule: module, document };
  // With `var`, the script's names become members of the scope.
  runInNewContext(script.replace(/^import .*$/gm, '').replace(/^const /gm, 'var '), scope);
  for (const element of document.querySelectorAll('[data-listen]')) {
    const [type, name] = element.dataset.listen.split(' ');
    element.addEventListener(type, scope[name]);
  }
  const [unmount] = runtime.mount();
  const $ = (selector) => document.querySelector(selector);
  function type(selector, text) {
    $(selector).value = text;
    $(selector).dispatchEvent(new window.Event('input', { bubbles: true }));
  }
  return { states: scope, instance: scope.fqForm, $, type, unmount };
}
