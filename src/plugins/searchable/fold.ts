/**
 * Letters that Unicode does not take apart, and what is typed for them on a keyboard that lacks them.
 * `Intl.Collator` is no substitute: it cannot find one text inside another, and it keeps ı from i and ی from ي.
 */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  ŧ: 't',
  ς: 'σ',
  ٱ: 'ا',
  ة: 'ه',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};

const APOSTROPHES = /['`´‘’ʻʼʾʿ′＇]/g;
/** Accents, and the optional marks of Hebrew and Arabic. The marks of Indic scripts are vowels, so they stay. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]|\u0640|\p{Cf}/gu;
const SEPARATORS = /[\s\p{Pd}]+/gu;
const ARABIC_DIGITS = /[٠-٩۰-۹]/g;
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = -0x60;

/** Takes out of a text what people leave out or type differently, so that "lodz" finds Łódź. */
export function fold(text: string): string {
  return text
    .trim()
    .replace(APOSTROPHES, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(SEPARATORS, ' ')
    .replace(ARABIC_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
