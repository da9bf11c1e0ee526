import type { MainWindow } from './main-window.ts';

export class RunningDay {
  readonly #window: MainWindow;

  constructor(window: MainWindow) {
    this.#window = window;
  }

  now = () => this.#window.page.getByLabel('Now', { exact: true });
  field = () => this.#window.page.getByLabel('Report', { exact: true });
  reading = () => this.#window.page.getByTestId('report-reading').innerText();
  outlook = async () => (await this.#window.page.getByTestId('outlook').innerText()).trim();
  proposal = async () => (await this.#window.page.getByTestId('proposal').innerText()).trim();

  async start(time: string) {
    await this.#window.showTab('Running day');
    await this.now().fill(time);
    await this.now().press('Enter');
    await this.field().waitFor();
  }

  async report(line: string) {
    await this.field().fill(line);
    await this.field().press('Enter');
  }

  async log() {
    await this.#window.showTab('Log');
    await this.#window.rows('Log').first().waitFor();
    return this.#window.column('Log', 2);
  }
}
