import type { Locator, Page } from 'playwright-core';

export class EditGrid {
  readonly page: Page;
  readonly area: Locator;
  readonly refusal: Locator;

  constructor(page: Page, title: string) {
    this.page = page;
    this.area = page.getByRole('grid', { name: title, exact: true });
    this.refusal = this.area.getByRole('alert');
  }

  cell(row: number, column: number) {
    return this.area
      .locator(`[aria-rowindex="${row + 2}"]`)
      .getByRole('gridcell')
      .nth(column);
  }

  /** Types from the cursor on, with Tab for each `|`, and ends with Enter. */
  async type(cells: string) {
    for (const [i, text] of cells.split('|').entries()) {
      if (i > 0) await this.page.keyboard.press('Tab');
      await this.page.keyboard.type(text);
    }
    await this.page.keyboard.press('Enter');
  }

  async typeAt(row: number, column: number, cells: string) {
    await this.cell(row, column).click();
    await this.type(cells);
  }

  /** Through the real clipboard, with `|` for a tab. */
  async pasteAt(row: number, column: number, text: string) {
    await this.cell(row, column).click();
    await this.page.evaluate(
      (text) => {
        const write = (event: ClipboardEvent) => {
          event.clipboardData!.setData('text/plain', text);
          event.preventDefault();
        };
        window.addEventListener('copy', write, { once: true });
        document.execCommand('copy');
      },
      text.replaceAll('|', '\t'),
    );
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** The first columns of each row that has anything in it. */
  async rows(width: number) {
    const rows = await this.area
      .getByRole('rowgroup')
      .getByRole('row')
      .evaluateAll((rows) =>
        rows.map((row) => [...row.children].map((cell) => cell.querySelector('bdi')?.textContent ?? '')),
      );
    return rows.filter((cells) => cells.some(Boolean)).map((cells) => cells.slice(0, width).join('|'));
  }
}
