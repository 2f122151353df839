import { readFileSync } from 'node:fs';
import { blankPage } from './site.js';

/** This runs in the page. A slow source replies only after `reply()`, so no test depends on the time. */
function pageHelpers() {
  const labels = ['Bàn', 'Bán', 'Engineering', 'Finance', 'Łódź', 'Rome', 'Rotterdam'];
  const options = labels.map((label, index) => ({ value: index + 1, label }));
  const replied = new Promise((resolve) => (window.reply = resolve));
  const find = (query) => options.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
  const remote = async (_, { query, value }) => {
    if (value) return options.filter((option) => String(option.value) === value);
    if (!query) return [];
    await replied;
    if (query === 'fail') throw new Error('The source is down');
    return find(query);
  };
  const sources = {
    local: options,
    computed: () => options,
    slow: () => replied.then(() => options),
    remote,
    slowRemote: (_, { query, value }) => replied.then(() => remote(_, { query, value })),
  };
  window.select = ({ type = 'singleSelect', source = 'local', rules = {} } = {}) => [
    type,
    'a',
    'Place',
    rules,
    { searchable: true },
    sources[source],
  ];
  window.show = (fields, settings) => {
    window.sent = [];
    window.form?.destroy();
    const onSubmit = (values) => void window.sent.push(values);
    window.form = new Formique({}, [...fields, ['submit', 'go', 'Go']], { onSubmit, ...settings });
    window.form.mount();
  };
  /** Whether the whole list is in the window, beside its text box, with nothing over it or cutting it off. */
  window.listFacts = () => {
    const popup = document.querySelector('.form-popup');
    const list = popup.getBoundingClientRect();
    const box = document.querySelector('[role=combobox]').getBoundingClientRect();
    const shows = (y) => popup.contains(document.elementFromPoint(list.left + list.width / 2, y));
    return {
      isWhole: list.height > 200 && shows(list.top + 3) && shows(list.bottom - 3),
      isInWindow: list.left >= 0 && list.right <= innerWidth && list.top >= 0 && list.bottom <= innerHeight,
      isAligned: Math.abs(list.left - box.left) < 1 && Math.abs(list.right - box.right) < 1,
      isBeside: Math.min(Math.abs(list.top - box.bottom), Math.abs(box.top - list.bottom)) < 10,
    };
  };
}

export const WHOLE_LIST = { isWhole: true, isInWindow: true, isAligned: true, isBeside: true };

/** A page whose form stands between `before` and `after`. */
export function comboboxPage({ before = '', after = '', head = '' } = {}) {
  const container = '<div id="formique"></div>';
  return blankPage('', `${head}<script>(${pageHelpers})()</script>`).replace(container, before + container + after);
}

export function bootstrapModalPage() {
  const read = (path) => readFileSync(`node_modules/bootstrap/dist/${path}`, 'utf8');
  return comboboxPage({
    head: `<style>${read('css/bootstrap.min.css')}</style><script>${read('js/bootstrap.bundle.min.js')}</script>`,
    before: `<div class="modal" tabindex="-1"><div class="modal-dialog modal-dialog-scrollable" style="transform: scale(1)">
      <div class="modal-content"><div class="modal-body">`,
    after: '</div></div></div></div>',
  });
}
