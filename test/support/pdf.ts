import { readFileSync } from 'node:fs';
import { extractTextItems, getDocumentProxy } from 'unpdf';

/** Each page's size and words, in points from its lower left corner, and the words as lines from the top down. */
export async function readPdf(path: string) {
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path)));
  const { items } = await extractTextItems(pdf);
  const [, , width, height] = (await pdf.getPage(1)).view;
  return items.map((all) => {
    const words = all.filter(({ str }) => str.trim() !== '');
    const rows = Map.groupBy(words, ({ y }) => Math.round(y));
    const lines = [...rows]
      .sort(([a], [b]) => b - a)
      .map(([, row]) =>
        row
          .toSorted((a, b) => a.x - b.x)
          .map(({ str }) => str.trim())
          .join(' '),
      );
    return { width, height, words, lines, text: lines.join('\n') };
  });
}
