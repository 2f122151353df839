// Messages quote files and their names, which may come from anyone, and a terminal obeys control characters.

/** Control characters, line separators, and the marks that make text show in another order than it has. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Gives one line, with each such character spelled as JSON would spell it, so that it can be found in the file. */
function printable(message: string): string {
  return message.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(message: string): void {
  console.log(printable(message));
}

export function printError(message: string): void {
  console.error(printable(message));
}
