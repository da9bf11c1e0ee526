export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const fixed = (value: number, digits = 2) => (Number.isFinite(value) ? value.toFixed(digits) : '–');

/** Prints a Markdown table row by row, as the results come. */
export function table(...heading: string[]) {
  const row = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  row(...heading);
  row(...heading.map(() => '---'));
  return row;
}

export async function timed<Result>(work: () => Result): Promise<[Awaited<Result>, number]> {
  const start = performance.now();
  const result = await work();
  return [result, (performance.now() - start) / 1000];
}
