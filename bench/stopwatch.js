// Runs in the page, bundled with one contender.
import { median } from './figures.js';
import { questions } from './workload.js';

export const KEYSTROKES = 15;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const idle = () => new Promise((resolve) => requestIdleCallback(resolve));

/** A message is the soonest way into a new task. A timer would add its own milliseconds. */
async function nextTaskOrChange() {
  const { port1, port2 } = new MessageChannel();
  const { promise, resolve } = Promise.withResolvers();
  const observer = new MutationObserver(resolve);
  observer.observe(document, { subtree: true, childList: true, characterData: true, attributeFilter: ['value'] });
  port1.onmessage = resolve;
  port2.postMessage(0);
  await promise;
  observer.disconnect();
}

/** Looks again at each change of the page too, so that a library is not charged for a paint that follows its work. */
async function timeUntil(start, isDone) {
  const began = performance.now();
  start();
  let elapsed = performance.now() - began;
  while (!isDone()) {
    if (elapsed > 120_000) throw new Error('It never finished');
    await nextTaskOrChange();
    elapsed = performance.now() - began;
  }
  return elapsed;
}

async function marked(name, action) {
  performance.mark(`${name} began`);
  await action();
  performance.mark(`${name} ended`);
}

export function stopwatch(contender) {
  const root = document.querySelector('#form');
  const find = (name) => root.querySelector(contender.selectorOf(name));
  let list, prepared;
  const layOut = () =>
    timeUntil(
      () => root.getBoundingClientRect(),
      () => true,
    );
  return {
    prepare(count) {
      list = questions(count);
      prepared = contender.prepare?.(list);
    },

    /** Leaves marks in the trace around parsing the markup, and around mounting on it once it has been painted. */
    async adopt(markup) {
      await pause(200);
      await marked('parse', () => (root.innerHTML = markup));
      await pause(500);
      const controls = [...root.querySelectorAll('[name^=q]')];
      await marked('adopt', () => contender.mount(root, prepared));
      await pause(300);
      performance.mark('adopt settled');
      if (!controls.every((control) => control.isConnected)) throw new Error('The markup was replaced, not adopted');
    },

    async mount() {
      const texts = list.filter(({ kind }) => kind === 'text');
      const awaited = texts.at(contender.isLazy ? 0 : -1).name;
      const script = await timeUntil(
        () => contender.mount(root, prepared),
        () => find(awaited),
      );
      const withLayout = script + (await layOut());
      await pause(500);
      await idle();
      return { script, withLayout };
    },

    async keystroke() {
      if (contender.isInert) return undefined;
      const times = [];
      find('a').focus();
      for (let typed = 10; typed < 10 + KEYSTROKES; typed++) {
        await pause(40);
        const [input, sum] = ['a', 'sum'].map(find);
        const type = () => {
          // Through the prototype, since React watches the element's own setter.
          Reflect.set(HTMLInputElement.prototype, 'value', typed, input);
          input.dispatchEvent(new Event(contender.keystrokeEvent ?? 'input', { bubbles: true }));
        };
        times.push(await timeUntil(type, () => Number(sum.value ?? sum.textContent) === typed + 2));
      }
      return median(times);
    },

    failedSubmit: async () =>
      contender.submit &&
      (await timeUntil(
        () => contender.submit(root),
        () => root.querySelector('.form-error'),
      )) + (await layOut()),
  };
}
