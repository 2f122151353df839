import type { Loose, Params, Schema } from '../../types/schema.js';
import type { GivenSettings } from '../../types/settings.js';
import type { ThemeName } from './theme.js';

/** The settings of the later Formique, beside all of this one's. */
export interface SemantqSettings extends Omit<GivenSettings<Loose>, 'theme' | 'submitOnPage' | 'successMessage'> {
  /** The id of the element that the form goes into. The default is `formique`. */
  readonly formContainerId?: string;
  /** An older name for `formContainerId`. */
  readonly containerId?: string;
  /** CSS declarations that are added to the container's own. */
  readonly formContainerStyle?: string;
  /** `false` takes the asterisk from the labels of required fields. */
  readonly requiredFieldIndicator?: boolean;
  /** Raw markup in place of the asterisk. */
  readonly asteriskHtml?: string;
  /** `false` stops a text field's label from being its placeholder too. */
  readonly placeholders?: boolean;
  /** `true` adds no stylesheet and no theme. */
  readonly disableStyles?: boolean;
  /** The default is `'light'`. */
  readonly theme?: ThemeName | 'auto' | (string & {});
  /** A hex colour for the button, on the light theme. It wins over `theme`. */
  readonly themeColor?: string;
  /** `'semantq'` makes `renderFormHTML()` return Semantq notation. */
  readonly framework?: string;
  /** `true` posts `{ formData }` as JSON to the `action`, and `'json'` sends the values alone. */
  readonly submitOnPage?: boolean | 'json';
  /** Raw markup that takes the place of the questions once the answers have been accepted. */
  readonly successMessage?: string;
  /** What the form says when it could not be sent. */
  readonly errorMessage?: string;
  /** `false` turns `redirectURL` off. */
  readonly redirect?: boolean;
  /** It changes nothing, since the answers are always checked. */
  readonly validateBeforeSubmit?: boolean;
  /** It changes nothing, since rows are always sent as lists. */
  readonly compactRepeaterArrays?: true;
  /** @deprecated No mail is sent. Use `submitOnPage` and an `action` that sends it. */
  readonly submitMode?: string;
  /** @deprecated No mail is sent. Keep the recipients on your server. */
  readonly sendTo?: string | readonly string[];
  /** @deprecated No mail is sent. */
  readonly sendFrom?: string;
  /** @deprecated No mail is sent. */
  readonly subject?: string;
  /** @deprecated No mail is sent. */
  readonly emailField?: string;
  /** @deprecated No mail is sent. */
  readonly registrantMessage?: string;
  /** @deprecated No mail is sent. */
  readonly registrantSubject?: string;
  /** @deprecated It is never used. Keep it on your server. */
  readonly recaptchaSecretKey?: string;
}

export interface SemantqParams extends Params {
  /** Sends the token of the page's `<meta name="csrf-token">` with the form. */
  readonly laravel?: boolean;
}

/** What `update` changes. A param or a setting that is `undefined` is taken away. */
export interface SemantqUpdate {
  readonly schema?: Schema;
  readonly settings?: SemantqSettings;
  readonly params?: SemantqParams;
}
