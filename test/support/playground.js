import { readdirSync, readFileSync } from 'node:fs';

export const EXAMPLE_FILES = readdirSync('playground/examples').filter((name) => name.endsWith('.json5'));

export const editorOf = (page) => page.getByRole('textbox', { name: 'Schema' });
export const textOf = (page) =>
  editorOf(page)
    .locator('.cm-line')
    .allTextContents()
    .then((lines) => lines.join('\n'));
export const formOf = (page) => page.locator('#preview');

export async function paste(page, text) {
  await editorOf(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(typeof text === 'string' ? text : JSON.stringify(text));
}

/** Opens an output, and gives a function that reads it. */
export async function output(page, name) {
  await page.getByRole('tab', { name }).click();
  return () => page.textContent('#output');
}

/** Saves an output with the keyboard alone, and gives the file's name and text. */
export async function download(page, name) {
  await page.getByRole('tab', { name }).press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  const [saved] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), 'utf8') };
}

/** Has a `when`, a total, text that could end a script, and no submit button. */
export const ORDER = [
  ['checkbox', 'gift', 'A gift </script><!-- <script> ${x}'],
  ['text', 'note', 'Note', { required: true }, { when: '{{ @gift }}' }],
  ['number', 'count', 'Count', {}, { value: 2 }],
  ['output', 'total', 'Total', {}, { value: '{{ @count * 5 }}' }],
];
