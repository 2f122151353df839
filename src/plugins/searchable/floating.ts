// Shows a list in the top layer, where no ancestor can clip it, and keeps it beside its text box.

/** The room between the list and its text box, and between the list and the edge of the window. */
const GAP = 8;
const LEAST_WIDTH = 192;

/** The list goes below its text box, unless it does not fit there and has more room above. */
function place(popup: HTMLElement, textBox: HTMLElement, view: VisualViewport): void {
  const { style } = popup;
  const box = textBox.getBoundingClientRect();
  const above = box.top - view.offsetTop - 2 * GAP;
  const below = view.offsetTop + view.height - box.bottom - 2 * GAP;
  const width = Math.min(Math.max(box.width, LEAST_WIDTH), view.width);
  const left = textBox.matches(':dir(rtl)') ? box.right - width : box.left;
  style.width = `${width}px`;
  style.maxHeight = `${Math.max(above, below)}px`;
  style.left = `${Math.max(view.offsetLeft, Math.min(left, view.offsetLeft + view.width - width))}px`;
  const height = popup.offsetHeight;
  style.top = `${height > below && above > below ? box.top - GAP - height : box.bottom + GAP}px`;
}

/** Call it after each drawing of a list. One that is hidden or gone leaves the top layer by itself. */
export function float(popup: HTMLElement, textBox: HTMLElement): void {
  const window = popup.ownerDocument.defaultView;
  // The visual viewport leaves out what a phone's keyboard covers.
  const view = window?.visualViewport;
  if (!view || !popup.showPopover || popup.hidden || !popup.isConnected) return;
  if (popup.matches(':popover-open')) return place(popup, textBox, view);
  // These are set here, since a page may do without the stylesheet.
  Object.assign(popup.style, { position: 'fixed', inset: 'auto', margin: '0', boxSizing: 'border-box' });
  popup.showPopover();
  const observer = new IntersectionObserver((entries) => {
    popup.style.visibility = entries.at(-1)?.isIntersecting ? '' : 'hidden';
  });
  observer.observe(textBox);
  // No event tells of all that moves a text box, such as a dialog that slides in or an error that appears above it.
  const follow = (): void => {
    if (popup.hidden && popup.matches(':popover-open')) popup.hidePopover();
    if (!popup.matches(':popover-open')) return observer.disconnect();
    place(popup, textBox, view);
    window.requestAnimationFrame(follow);
  };
  popup.style.visibility = '';
  follow();
}
