// The attributes that go to a field's element as they are.
import type { Loose } from './schema.js';
import type { Computed, Expression } from './setting-values.js';

/** An attribute may be worked out from the answers, or be left out. */
type Varying = Expression | Computed<unknown> | false | null | undefined;

/** A function, the name of one in `settings.handlers`, or code. */
type Handler<E> = ((event: E) => unknown) | string | false | null | undefined;

type Handlers = { readonly [Name in keyof HTMLElementEventMap as `on${Name}`]?: Handler<HTMLElementEventMap[Name]> };

export interface ElementHtml extends Handlers {
  /** The id of the element. The default is made from the field's path. */
  readonly id?: string | Varying;
  /** Classes that replace the default class. */
  readonly class?: string | Varying;
  /** Inline CSS. */
  readonly style?: string | Varying;
  /** A tooltip. Few people can reach one, so prefer a hint. */
  readonly title?: string | Varying;
  /** The language of its text, like "fr". */
  readonly lang?: string | Varying;
  /** The direction of its text. */
  readonly dir?: 'ltr' | 'rtl' | 'auto' | Varying;
  /** Its ARIA role. */
  readonly role?: string | Varying;
  /** Its place in the order of the Tab key. */
  readonly tabindex?: number | `${number}` | Varying;
  /** A key that moves the focus to it. */
  readonly accesskey?: string | Varying;
  /** It takes the focus when the page opens. */
  readonly autofocus?: boolean | Varying;
  /** Which letters an on-screen keyboard makes capitals. */
  readonly autocapitalize?: 'none' | 'off' | 'on' | 'sentences' | 'words' | 'characters' | Varying;
  /** Whether the device corrects the spelling. */
  readonly autocorrect?: 'on' | 'off' | Varying;
  /** Whether the browser checks the spelling. */
  readonly spellcheck?: boolean | 'true' | 'false' | Varying;
  /** Whether the browser suggests how to go on. */
  readonly writingsuggestions?: 'true' | 'false' | Varying;
  /** Which on-screen keyboard it gets. */
  readonly inputmode?: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url' | Varying;
  /** What the Enter key of an on-screen keyboard says. */
  readonly enterkeyhint?: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send' | Varying;
  /** Whether a translator may change its text. */
  readonly translate?: 'yes' | 'no' | Varying;
  /** Hides the element, whose answer still counts. See also `when`. */
  readonly hidden?: boolean | 'until-found' | Varying;
  /** It takes neither focus nor clicks. */
  readonly inert?: boolean | Varying;
  /** Whether it can be dragged. */
  readonly draggable?: boolean | 'true' | 'false' | Varying;
  /** Whether its content can be edited. */
  readonly contenteditable?: boolean | 'true' | 'false' | 'plaintext-only' | Varying;
  /** Makes it a popover. */
  readonly popover?: boolean | 'auto' | 'hint' | 'manual' | Varying;
  /** The slot of a shadow tree that it goes into. */
  readonly slot?: string | Varying;
  /** Its names for `::part()`. */
  readonly part?: string | Varying;
  /** The custom element that it behaves as. */
  readonly is?: string | Varying;
  /** A token for the page's Content Security Policy. */
  readonly nonce?: string | Varying;
  /** The property that it gives in microdata. */
  readonly itemprop?: string | Varying;
  /** The global id of its item of microdata. */
  readonly itemid?: string | Varying;
  /** The ids of other elements that belong to its item of microdata. */
  readonly itemref?: string | Varying;
  /** The parts of its shadow tree that it hands on. */
  readonly exportparts?: string | Varying;
  /** It starts an item of microdata. */
  readonly itemscope?: boolean | Varying;
  /** The type of its item of microdata. */
  readonly itemtype?: string | Varying;
  /** With `dependsOn`: the value, or a test of the value, for which the field shows. */
  readonly condition?: string | number | boolean | ((value: Loose) => unknown);
  /** The fields that depend on this one. It has no effect. */
  readonly dependents?: readonly string[];
  /** The binding for Semantq: "::name" or "bind:value". */
  readonly binding?: string;
  readonly [handler: `on${string}`]: Handler<Loose>;
  readonly [open: `${'data' | 'aria' | 'hx' | 'x' | 'v' | 'ng' | 'up'}${'-' | '_'}${string}` | `${string}:${string}`]:
    string | number | boolean | Varying;
}

export interface ControlHtml extends ElementHtml {
  /** An example in the empty control. On a select, the text of the empty option. */
  readonly placeholder?: string | number | Varying;
  /** What the browser may fill in, like "email" or "postal-code". */
  readonly autocomplete?: AutoFillField | AutoFillContactField | 'on' | 'off' | 'url' | (string & {}) | Varying;
  /** The width in characters, or the rows that a select shows. */
  readonly size?: number | `${number}` | Varying;
  /** The id of a `<datalist>` with suggestions. */
  readonly list?: string | Varying;
  /** The id of the form that it belongs to. */
  readonly form?: string | Varying;
  /** The name under which the direction of its text is posted. */
  readonly dirname?: string | Varying;
  /** On a file: the camera that takes it. */
  readonly capture?: boolean | 'user' | 'environment' | Varying;
  /** On a file: a whole folder is chosen. */
  readonly webkitdirectory?: boolean | Varying;
  /** On a checkbox: it is drawn as a switch. */
  readonly switch?: boolean | Varying;
  /** On a colour: its opacity can be chosen too. */
  readonly alpha?: boolean | Varying;
  /** On a colour: its colour space. */
  readonly colorspace?: 'limited-srgb' | 'display-p3' | Varying;
  /** On an output: the ids of the controls that it is worked out from. */
  readonly for?: string | Varying;
}

export interface TextAreaHtml extends ControlHtml {
  /** The height in lines. */
  readonly rows?: number | `${number}` | Varying;
  /** The width in characters. */
  readonly cols?: number | `${number}` | Varying;
  /** Whether the line breaks of wrapping are posted. */
  readonly wrap?: 'soft' | 'hard' | 'off' | Varying;
}

export interface ButtonHtml extends ElementHtml {
  /** The id of the form that it belongs to. */
  readonly form?: string | Varying;
  /** Where this button sends the form. */
  readonly formaction?: string | Varying;
  /** How this button sends the form. */
  readonly formmethod?: 'get' | 'post' | 'dialog' | 'GET' | 'POST' | Varying;
  /** How this button encodes the post. */
  readonly formenctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data' | Varying;
  /** It sends the answers as they are, with no checks. */
  readonly formnovalidate?: boolean | Varying;
  /** Where the reply opens. */
  readonly formtarget?: string | Varying;
  /** The id of the popover that it controls. */
  readonly popovertarget?: string | Varying;
  /** What it does to its popover. */
  readonly popovertargetaction?: 'show' | 'hide' | 'toggle' | Varying;
  /** What it does to the element that `commandfor` names. */
  readonly command?: string | Varying;
  /** The id of the element that it controls. */
  readonly commandfor?: string | Varying;
  /** On an image: the address of the picture. */
  readonly src?: string | Varying;
  /** On an image: its words. The default is the label. */
  readonly alt?: string | Varying;
  /** On an image: its width in pixels. */
  readonly width?: number | `${number}` | Varying;
  /** On an image: its height in pixels. */
  readonly height?: number | `${number}` | Varying;
}
