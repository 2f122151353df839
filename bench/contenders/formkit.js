// As its guide to production advises, it gets only the inputs, rules and messages that this form uses.
import { createI18nPlugin } from '@formkit/i18n';
import * as inputs from '@formkit/inputs';
import { accepted, email, required } from '@formkit/rules';
import '@formkit/themes/genesis';
import { createValidationPlugin } from '@formkit/validation';
import { bindings, FormKit, FormKitSchema, plugin } from '@formkit/vue';
import { createApp, h } from 'vue';

export * from '../forms/formkit.js';

const config = {
  plugins: [
    inputs.createLibraryPlugin({
      checkbox: inputs.checkbox,
      date: inputs.date,
      email: inputs.email,
      form: inputs.form,
      number: inputs.number,
      radio: inputs.radio,
      select: inputs.select,
      submit: inputs.submit,
      text: inputs.text,
      textarea: inputs.textarea,
    }),
    createValidationPlugin({ accepted, email, required }),
    createI18nPlugin({
      en: {
        ui: { submit: 'Send', incomplete: 'Some answers need another look' },
        validation: { accepted: 'Tick this', email: 'Enter an email address', required: 'Enter an answer' },
      },
    }),
    bindings,
  ],
  // By default it waits 20 ms before it takes in a keystroke.
  config: { delay: 0 },
};

export function mount(root, schemas) {
  const fields = () => schemas.map((schema) => h(FormKitSchema, { schema }));
  createApp(() => h(FormKit, { type: 'form', onSubmit() {} }, fields))
    .use(plugin, config)
    .mount(root);
}
