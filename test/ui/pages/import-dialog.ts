import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export class ImportDialog {
  readonly page: Page;
  readonly box: Locator;

  constructor(page: Page) {
    this.page = page;
    this.box = page.getByRole('dialog', { name: /^Import / });
  }

  button = (name: string) => this.box.getByRole('button', { name, exact: true });
  field = (name: string) => this.box.getByRole('textbox', { name, exact: true });
  list = (name: string | RegExp) => this.box.getByRole('combobox', { name, exact: true });
  showTab = (name: string) => this.box.getByRole('tab', { name }).click();
  tabText = () => this.box.getByRole('tabpanel').innerText();
  question = () => this.box.getByRole('group', { name: 'Question' }).innerText();

  async shows(summary: string) {
    await this.box.locator('[aria-busy=false]').waitFor();
    await expect.poll(() => this.box.getByTestId('import-summary').innerText()).toBe(summary);
  }

  async type(name: string, text: string) {
    await this.field(name).fill(text);
    await this.field(name).press('Tab');
  }

  async accept() {
    await this.button('Import').click();
    await this.box.waitFor({ state: 'hidden' });
  }

  drop(files: Record<string, string>) {
    return this.page.evaluate((files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, files);
  }
}
