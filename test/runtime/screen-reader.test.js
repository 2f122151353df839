// @vitest-environment jsdom
import { virtual } from '@guidepup/virtual-screen-reader';
import Formique from 'formique';
import { expect, test } from 'vitest';

test('after a failed submit a screen reader finds the summary, and then the field with its error', async () => {
  document.body.innerHTML = '<div id="formique"></div>';
  const element = new Formique({}, [
    ['email', 'email', 'Email', { required: true }, { hint: 'We reply to it.' }],
    ['submit', 'go', 'Send'],
  ]).mount();
  await virtual.start({ container: document.body });
  await virtual.clearSpokenPhraseLog();
  element.requestSubmit();
  for (let count = 0; count < 6 && !(await virtual.lastSpokenPhrase()).startsWith('link'); count++)
    await virtual.next();
  await virtual.act();
  const spoken = await virtual.spokenPhraseLog();
  await virtual.stop();
  expect(spoken).toMatchInlineSnapshot(`
    [
      "group, There is a problem, Enter email",
      "heading, There is a problem, level 2",
      "list",
      "listitem, level 1, position 1, set size 1",
      "link, Enter email",
      "textbox, Email, We reply to it. Error:Enter email, invalid, required",
    ]
  `);
});
