interface Policy {
  createHTML(html: string): string;
}

const POLICY = Symbol.for('formique.policy');

type TrustingWindow = Window & {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  [POLICY]?: Policy;
};

/** Only the `html` field type comes here. A page that lists its Trusted Types policies must list "formique". */
export function setRawHtml(element: Element, html: string): void {
  const window: TrustingWindow | null = element.ownerDocument.defaultView;
  try {
    // A name may be used for one policy only, also when two bundles are on the page.
    if (window) window[POLICY] ??= window.trustedTypes?.createPolicy('formique', { createHTML: (markup) => markup });
    element.innerHTML = window?.[POLICY]?.createHTML(html) ?? html;
  } catch {
    console.warn('Formique: an html field is shown as text. Add "formique" to the trusted-types directive.');
    element.textContent = html;
  }
}
