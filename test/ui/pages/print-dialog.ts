import type { Host } from '../hosts.ts';

export class PrintDialog {
  readonly #host: Host;

  private constructor(host: Host) {
    this.#host = host;
  }

  static async open(host: Host) {
    await host.menu('print', 'File', 'Print or save as PDF…');
    await host.window.dialog.waitFor();
    return new PrintDialog(host);
  }

  field = (label: string) => this.#host.window.dialog.getByLabel(label, { exact: true });
  result = () => this.#host.window.page.getByTestId('print-result').innerText();
  page = () => this.#host.window.dialog.locator('section.page');
  pageCount = async () =>
    Number((await this.#host.window.page.getByTestId('page-count').innerText()).slice(3));
  save = (button: string, path: string) => this.#host.exportTo(path, () => this.#host.window.press(button));

  async type(label: string, text: string) {
    await this.field(label).fill(text);
    await this.field(label).blur();
  }
}
