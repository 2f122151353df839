// The attributes that go to a field's element as they are.
import type { Loose } from './schema.js';
import type { Computed, Expression } from './setting-values.js';

/** An attribute may be worked out from the answers, or be left out. */
type Varying<T> = T | Expression | Computed<unknown> | false | null | undefined;

/** A function, the name of one in `settings.handlers`, or code. */
type Handler<E> = ((event: E) => unknown) | string | false | null | undefined;

type Handlers = { readonly [Name in keyof HTMLElementEventMap as `on${Name}`]?: Handler<HTMLElementEventMap[Name]> };

export interface ElementHtml extends Handlers {
  /** The id of the element. The default is made from the field's path. */
  readonly id?: Varying<string>;
  /** Classes that replace the default class. */
  readonly class?: Varying<string>;
  /** Inline CSS. */
  readonly style?: Varying<string>;
  /** A tooltip. Few people can reach one, so prefer a hint. */
  readonly title?: Varying<string>;
  /** The language of its text, like "fr". */
  readonly lang?: Varying<string>;
  /** The direction of its text. */
  readonly dir?: Varying<'ltr' | 'rtl' | 'auto'>;
  /** Its ARIA role. */
  readonly role?: Varying<string>;
  /** Its place in the order of the Tab key. */
  readonly tabindex?: Varying<number | `${number}`>;
  /** A key that moves the focus to it. */
  readonly accesskey?: Varying<string>;
  /** It takes the focus when the page opens. */
  readonly autofocus?: Varying<boolean>;
  /** Which letters an on-screen keyboard makes capitals. */
  readonly autocapitalize?: Varying<'none' | 'off' | 'on' | 'sentences' | 'words' | 'characters'>;
  /** Whether the device corrects the spelling. */
  readonly autocorrect?: Varying<'on' | 'off'>;
  /** Whether the browser checks the spelling. */
  readonly spellcheck?: Varying<boolean | 'true' | 'false'>;
  /** Whether the browser suggests how to go on. */
  readonly writingsuggestions?: Varying<'true' | 'false'>;
  /** Which on-screen keyboard it gets. */
  readonly inputmode?: Varying<'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url'>;
  /** What the Enter key of an on-screen keyboard says. */
  readonly enterkeyhint?: Varying<'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send'>;
  /** Whether a translator may change its text. */
  readonly translate?: Varying<'yes' | 'no'>;
  /** Hides the element, whose answer still counts. See also `when`. */
  readonly hidden?: Varying<boolean | 'until-found'>;
  /** It takes neither focus nor clicks. */
  readonly inert?: Varying<boolean>;
  /** Whether it can be dragged. */
  readonly draggable?: Varying<boolean | 'true' | 'false'>;
  /** Whether its content can be edited. */
  readonly contenteditable?: Varying<boolean | 'true' | 'false' | 'plaintext-only'>;
  /** Makes it a popover. */
  readonly popover?: Varying<boolean | 'auto' | 'hint' | 'manual'>;
  /** The slot of a shadow tree that it goes into. */
  readonly slot?: Varying<string>;
  /** Its names for `::part()`. */
  readonly part?: Varying<string>;
  /** The custom element that it behaves as. */
  readonly is?: Varying<string>;
  /** A token for the page's Content Security Policy. */
  readonly nonce?: Varying<string>;
  /** The property that it gives in microdata. */
  readonly itemprop?: Varying<string>;
  /** The global id of its item of microdata. */
  readonly itemid?: Varying<string>;
  /** The ids of other elements that belong to its item of microdata. */
  readonly itemref?: Varying<string>;
  /** The parts of its shadow tree that it hands on. */
  readonly exportparts?: Varying<string>;
  /** It starts an item of microdata. */
  readonly itemscope?: Varying<boolean>;
  /** The type of its item of microdata. */
  readonly itemtype?: Varying<string>;
  /** With `dependsOn`: the value, or a test of the value, for which the field shows. */
  readonly condition?: string | number | boolean | ((value: Loose) => unknown);
  /** The fields that depend on this one. It has no effect. */
  readonly dependents?: readonly string[];
  /** The binding for Semantq: "::name" or "bind:value". */
  readonly binding?: string;
  readonly [handler: `on${string}`]: Handler<Loose>;
  readonly [
    open: `${'data' | 'aria' | 'hx' | 'x' | 'v' | 'ng' | 'up'}${'-' | '_'}${string}` | `${string}:${string}`
  ]: Varying<string | number | boolean>;
}

export interface ControlHtml extends ElementHtml {
  /** An example in the empty control. On a select, the text of the empty option. */
  readonly placeholder?: Varying<string | number>;
  /** What the browser may fill in, like "email" or "postal-code". */
  readonly autocomplete?: Varying<AutoFillField | AutoFillContactField | 'on' | 'off' | 'url' | (string & {})>;
  /** The width in characters, or the rows that a select shows. */
  readonly size?: Varying<number | `${number}`>;
  /** The id of a `<datalist>` with suggestions. */
  readonly list?: Varying<string>;
  /** The id of the form that it belongs to. */
  readonly form?: Varying<string>;
  /** The name under which the direction of its text is posted. */
  readonly dirname?: Varying<string>;
  /** On a file: the camera that takes it. */
  readonly capture?: Varying<boolean | 'user' | 'environment'>;
  /** On a file: a whole folder is chosen. */
  readonly webkitdirectory?: Varying<boolean>;
  /** On a checkbox: it is drawn as a switch. */
  readonly switch?: Varying<boolean>;
  /** On a colour: its opacity can be chosen too. */
  readonly alpha?: Varying<boolean>;
  /** On a colour: its colour space. */
  readonly colorspace?: Varying<'limited-srgb' | 'display-p3'>;
  /** On an output: the ids of the controls that it is worked out from. */
  readonly for?: Varying<string>;
}

export interface TextAreaHtml extends ControlHtml {
  /** The height in lines. */
  readonly rows?: Varying<number | `${number}`>;
  /** The width in characters. */
  readonly cols?: Varying<number | `${number}`>;
  /** Whether the line breaks of wrapping are posted. */
  readonly wrap?: Varying<'soft' | 'hard' | 'off'>;
}

export interface ButtonHtml extends ElementHtml {
  /** The id of the form that it belongs to. */
  readonly form?: Varying<string>;
  /** Where this button sends the form. */
  readonly formaction?: Varying<string>;
  /** How this button sends the form. */
  readonly formmethod?: Varying<'get' | 'post' | 'dialog' | 'GET' | 'POST'>;
  /** How this button encodes the post. */
  readonly formenctype?: Varying<'application/x-www-form-urlencoded' | 'multipart/form-data'>;
  /** It sends the answers as they are, with no checks. */
  readonly formnovalidate?: Varying<boolean>;
  /** Where the reply opens. */
  readonly formtarget?: Varying<string>;
  /** The id of the popover that it controls. */
  readonly popovertarget?: Varying<string>;
  /** What it does to its popover. */
  readonly popovertargetaction?: Varying<'show' | 'hide' | 'toggle'>;
  /** What it does to the element that `commandfor` names. */
  readonly command?: Varying<string>;
  /** The id of the element that it controls. */
  readonly commandfor?: Varying<string>;
  /** On an image: the address of the picture. */
  readonly src?: Varying<string>;
  /** On an image: its words. The default is the label. */
  readonly alt?: Varying<string>;
  /** On an image: its width in pixels. */
  readonly width?: Varying<number | `${number}`>;
  /** On an image: its height in pixels. */
  readonly height?: Varying<number | `${number}`>;
}
