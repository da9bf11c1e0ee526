import type { Locator } from 'playwright-core';
import { EditGrid } from './edit-grid.ts';
import type { MainWindow } from './main-window.ts';

/** The Line and Trains pages. */
export class Builder {
  readonly window: MainWindow;
  readonly stations: EditGrid;
  readonly sections: EditGrid;
  readonly classes: EditGrid;
  readonly trains: EditGrid;
  readonly calls: EditGrid;
  readonly notes: Locator;

  constructor(window: MainWindow) {
    const { page } = (this.window = window);
    this.stations = new EditGrid(page, 'Stations');
    this.sections = new EditGrid(page, 'Sections');
    this.classes = new EditGrid(page, 'Classes');
    this.trains = new EditGrid(page, 'Trains');
    this.calls = new EditGrid(page, 'Calls');
    this.notes = page.getByRole('status', { name: 'Trains affected' });
  }

  async newScenario(name: string, from: string | RegExp = 'Start from nothing') {
    await this.window.press('New…');
    await this.window.dialog.getByRole('radio', { name: from }).check();
    await this.window.answer('Create', name);
    await this.window.dialog.waitFor({ state: 'hidden' });
  }

  /** Fills in the open form and submits it. */
  async submit(action: string, answers: Record<string, string> = {}) {
    for (const [label, value] of Object.entries(answers)) {
      const field = this.window.dialog.getByLabel(label, { exact: true });
      if (await field.evaluate(({ tagName }) => tagName === 'SELECT')) await field.selectOption(value);
      else await field.fill(value);
    }
    await this.window.answer(action);
  }
}
