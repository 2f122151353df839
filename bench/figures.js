export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The median of one measure over several samples. */
export const medianOf = (samples, key) => median(samples.map((sample) => sample[key]));

export const short = (number) => Number(number.toPrecision(3));
export const times = (ratio) => `${short(ratio)}×`;

/** A Markdown table, as docs/performance.md has it. */
export function table(headings, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
