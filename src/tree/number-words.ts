const formats = new Map<string, Intl.NumberFormat>();

/** A number as the locale writes it, with all its digits. One of four digits is not grouped, since it may be a year. */
export function numberInWords(number: number, locale: string): string {
  const useGrouping = Math.abs(number) >= 10_000;
  // Intl takes time to start, which the default language need not pay for a row's number.
  if (locale === 'en' && !useGrouping && Number.isInteger(number)) return String(number);
  const key = `${locale} ${useGrouping}`;
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { useGrouping, maximumSignificantDigits: 21 });
  formats.set(key, format);
  return format.format(number);
}
