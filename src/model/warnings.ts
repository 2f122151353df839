import type { Warn, Warning } from '../tree/error.js';

/** Gives each warning once: to the list, and to `onWarning` or the console. */
export function createWarn(warnings: Warning[], onWarning?: (warning: Warning) => void): Warn {
  const said = new Set<string>();
  return (code, path, message) => {
    // On a server the same trouble recurs with every request, in words that a visitor can vary.
    const key = code.endsWith('-failed') || code === 'unlisted-value' ? code + path : message;
    if (said.has(key)) return;
    said.add(key);
    warnings.push({ code, path, message });
    if (onWarning) onWarning({ code, path, message });
    else console.warn(`Formique: ${message}`);
  };
}
