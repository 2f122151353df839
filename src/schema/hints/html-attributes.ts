// The attributes that are not Formique's to judge.

const GLOBAL =
  'class id style title lang dir role hidden tabindex accesskey autocapitalize autocorrect autofocus contenteditable ' +
  'draggable enterkeyhint exportparts inert inputmode is itemid itemprop itemref itemscope itemtype nonce part ' +
  'popover slot spellcheck translate writingsuggestions';

/** Those of input, select, textarea, button, output and fieldset. */
const OF_CONTROLS =
  'placeholder autocomplete required disabled readonly multiple min max minlength maxlength step pattern accept ' +
  'alpha alt capture checked colorspace cols command commandfor dirname for form formaction formenctype formmethod ' +
  'formnovalidate formtarget height list popovertarget popovertargetaction rows size src switch width wrap';

const OF_FORM = 'action method enctype target novalidate name autocomplete rel accept accept-charset';

export const CONTROL_ATTRIBUTES: readonly string[] = `${OF_CONTROLS} ${GLOBAL}`.split(' ');
export const FORM_ATTRIBUTES: readonly string[] = `${OF_FORM} ${GLOBAL}`.split(' ');

/** Whether a name, as HTML spells it, is of a family that anyone may add to. */
export function isOpenAttribute(name: string): boolean {
  return /^(data|aria|hx|x|v|ng|up)-|:/.test(name);
}
