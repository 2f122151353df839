const URL_ATTRIBUTE = /^((form)?action|(xlink:)?href|src|data)$/i;
const SCRIPT_SCHEME = /^(javascript|vbscript|data(?!:(image\/(png|jpeg|gif|webp|avif)|text\/(plain|csv))[,;])):/i;

/** Whether an attribute holds an address that would run a script, or open a document that could. */
export function isScriptUrl(attribute: string, value: string): boolean {
  // Browsers skip control characters and spaces in a scheme.
  return URL_ATTRIBUTE.test(attribute) && SCRIPT_SCHEME.test(value.replace(/[\0- ]/g, ''));
}
