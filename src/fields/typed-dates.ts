// Where a browser has no picker, a person types a date or a time into a plain box. These write it as HTML does.

/** No date or time is longer, and a post may hold text of any length. */
const MAX_LENGTH = 40;

function padded(text: string): string {
  return text.replace(/(?<=[-W])\d(?!\d)/g, '0$&');
}

export function tidyMonth(text: string): string {
  return padded(text.replace(/^(\d\d?)[-/. ](\d{4})$/, '$2-$1').replace(/[/. ]/, '-'));
}

export function tidyWeek(text: string): string {
  return padded(text.replace(/[- ]?w ?/i, '-W'));
}

export function tidyTime(text: string): string {
  return text.replace(/^\d:/, '0$&');
}

export function tidyDateTime(text: string): string {
  const [day = '', ...time] = text.split(/t| +/i);
  return `${padded(day)}T${tidyTime(time.join(' '))}`;
}

/** Text that is right already, or that is still wrong when it is tidy, stays as it was typed. */
export function asMeant(typed: string, read: (text: string) => number, tidy: (text: string) => string): string {
  if (typed.length > MAX_LENGTH || !isNaN(read(typed))) return typed;
  // An input method may give digits and signs in their full width.
  const text = tidy(typed.normalize('NFKC').trim());
  return isNaN(read(text)) ? typed : text;
}
