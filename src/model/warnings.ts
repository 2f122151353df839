import type { Warn, Warning } from '../tree/error.js';

/** On a server the same trouble recurs with every request, in words that a visitor can vary. */
function keyOf({ code, path, message }: Warning): string {
  return code.endsWith('-failed') || code === 'unlisted-value' ? code + path : message;
}

/** Gives each warning that the list lacks: to the list, and to `onWarning` or the console. */
export function createWarn(warnings: Warning[], onWarning?: (warning: Warning) => void): Warn {
  const said = new Set(warnings.map(keyOf));
  return (code, path, message) => {
    const key = keyOf({ code, path, message });
    if (said.has(key)) return;
    said.add(key);
    warnings.push({ code, path, message });
    if (onWarning) onWarning({ code, path, message });
    else console.warn(`Formique: ${message}`);
  };
}
