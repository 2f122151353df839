// Shows one output at a time, and copies or downloads it.
import { valuesAsText } from '../../src/built/page.js';
import { reasonOf } from '../../src/tree/error.js';
import { byId, copy, element } from '../dom.js';
import type { Reading } from '../reading.js';
import { queueAudit } from './audit.js';
import { type Content, jsonFile, pageFile, semantqFile, typeScriptFile } from './files.js';
import { createTabs } from './tabs.js';

/** The form that is on show. */
export interface Shown {
  readonly reading: Reading;
  readonly title: string;
  readonly values: unknown;
}

interface Output {
  readonly name: string;
  readonly file: string;
  readonly note: string;
  /** An answer in the form changes it. */
  readonly followsAnswers?: boolean;
  make(shown: Shown): Content | Promise<Content>;
}

const VALUES: Output = {
  name: 'Values',
  file: 'values.json',
  note: 'What your code gets. Fill in the form to see them change.',
  followsAnswers: true,
  make: ({ values }) => ({ text: valuesAsText(values) }),
};

const OUTPUTS: readonly Output[] = [
  VALUES,
  {
    name: 'HTML',
    file: 'form.html',
    note: 'A whole page that works from disk, with its script and styles inside.',
    make: ({ reading, title }) => pageFile(reading, title),
  },
  {
    name: 'Semantq',
    file: 'form.smq',
    note: 'A whole component, for a Semantq project that has Formique installed.',
    make: ({ reading }) => semantqFile(reading),
  },
  {
    name: 'JSON',
    file: 'form.json',
    note: 'A file for the command line, as in: formique build form.json --to module',
    make: ({ reading }) => jsonFile(reading),
  },
  {
    name: 'TypeScript',
    file: 'form.ts',
    note: 'A module for your page and your server.',
    make: ({ reading }) => typeScriptFile(reading),
  },
  {
    name: 'Audit',
    file: 'audit.txt',
    note: 'What the accessibility checker axe finds in the form as it stands.',
    followsAnswers: true,
    make: async () => ({ text: await queueAudit(byId('preview', HTMLElement)) }),
  },
];

/** Minified code would bury the rest, and takes long to lay out. */
const MINIFIED_CODE = /(?<=<(?:style|script type="module")>\n)([^]*?)(?=\n<\/(?:style|script)>)/;

function folded(text: string): (string | Element)[] {
  return text.split(MINIFIED_CODE).map((part, index) => {
    if (index % 2 === 0) return part;
    const size = `${Math.round(part.length / 1000)} kB`;
    return element('span', { class: 'folded', 'data-size': size }, element('span', { hidden: '' }, part));
  });
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  // A browser may read the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export class OutputPanel {
  readonly #code = byId('output', HTMLPreElement);
  readonly #note = byId('output-note', HTMLElement);
  readonly #changes = byId('output-changes', HTMLElement);
  readonly #status = byId('output-status', HTMLElement);
  #output = VALUES;
  #latest: Promise<Content> | undefined;

  /** `current` gives the form of the present text, after any edit that is still waiting to be read. */
  constructor(readonly current: () => Shown) {
    const names = OUTPUTS.map(({ name }) => name);
    createTabs(byId('tabs', HTMLElement), byId('panel', HTMLElement), names, (index) => {
      this.#output = OUTPUTS[index] ?? VALUES;
      this.#code.replaceChildren();
      this.refresh();
    });
    this.#onClick('copy', async ({ name }, text) =>
      (await copy(text)) ? `${name} copied.` : 'The browser does not allow copying. Use Download.',
    );
    this.#onClick('download', ({ file }, text) => {
      download(file, text);
      return `Downloaded as ${file}.`;
    });
  }

  refresh(): void {
    const output = this.#output;
    const making = this.#make(output);
    this.#latest = making;
    this.#status.textContent = '';
    this.#note.textContent = output.note;
    void making
      .catch((error: unknown) => ({ text: reasonOf(error) }))
      .then((content) => making === this.#latest && this.#show(content));
  }

  answersChanged(): void {
    if (this.#output.followsAnswers) this.refresh();
  }

  async #make(output: Output): Promise<Content> {
    return output.make(this.current());
  }

  #show({ text, changes = [] }: Content): void {
    this.#code.replaceChildren(...folded(text));
    this.#changes.hidden = !changes.length;
    this.#changes.querySelector('ul')?.replaceChildren(...changes.map((change) => element('li', {}, change)));
  }

  #onClick(id: string, handOver: (output: Output, text: string) => string | Promise<string>): void {
    byId(id, HTMLButtonElement).addEventListener('click', () => {
      const output = this.#output;
      void this.#make(output)
        .then(({ text }) => handOver(output, text))
        .catch(reasonOf)
        .then((message) => (this.#status.textContent = message));
    });
  }
}
