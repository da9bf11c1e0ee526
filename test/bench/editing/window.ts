import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { saveScenario, type Work } from '../../../db/scenarios.ts';
import { Store } from '../../../db/store.ts';
import { root } from '../../../scripts/run.mjs';
import { launchChromium } from '../../ui/chromium.ts';

const FRAMES = 60;

/** Milliseconds from the next `event` until the page has painted what `selector` finds anew. */
async function untilPainted(page: Page, event: string, selector: string, act: () => Promise<unknown>) {
  const watch = await page.evaluateHandle(
    ([event, selector]) => {
      const frame = () => new Promise(requestAnimationFrame);
      const old = document.querySelector(selector);
      const begun = new Promise<number>((resolve) =>
        addEventListener(event, () => resolve(performance.now()), true),
      );
      const done = begun.then(async (start) => {
        while ([null, old].includes(document.querySelector(selector))) await frame();
        await frame().then(frame);
        return performance.now() - start;
      });
      return { done };
    },
    [event, selector],
  );
  await act();
  return watch.evaluate(({ done }) => done);
}

/** With the button down, moves the pointer by two pixels in every frame. */
function frameRate(page: Page, from: { x: number; y: number }) {
  return page.getByRole('application').evaluate(
    async (graph, [{ x, y }, frames]) => {
      const start = performance.now();
      for (let i = 0; i < frames; i++) {
        graph.dispatchEvent(
          new PointerEvent('pointermove', { clientX: x + 6 + 2 * i, clientY: y, isPrimary: true }),
        );
        await new Promise(requestAnimationFrame);
      }
      return (1000 * frames) / (performance.now() - start);
    },
    [from, FRAMES] as const,
  );
}

async function measureGestures(page: Page) {
  const graph = page.getByRole('application');
  const box = (await graph.boundingBox())!;
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  // Only just zoomed in, so that there is somewhere to pan to and nearly everything is still drawn.
  await graph.press('=');
  await page.mouse.move(middle.x, middle.y);
  const hours = await graph.getAttribute('aria-label');
  await page.mouse.down({ button: 'middle' });
  const pan = await frameRate(page, middle);
  await page.mouse.up({ button: 'middle' });
  if (hours === (await graph.getAttribute('aria-label'))) throw new Error('The graph did not pan');

  const lock = page.getByRole('button', { name: 'Lock', exact: true });
  for (; !(await lock.isVisible()); middle.x += 5) await page.mouse.click(middle.x + 5, middle.y);
  await page.getByRole('tab', { name: 'Conflicts' }).click();
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  const drag = await frameRate(page, middle);
  await page.getByTestId('move').waitFor();
  const drop = await untilPainted(page, 'pointerup', '[aria-label^="Undo moving"]', () => page.mouse.up());
  return [pan.toFixed(0), drag.toFixed(0), drop.toFixed(0)];
}

/** In the built application, served to a headless Chromium without a GPU at 1366×768. */
export async function measureWindow(work: Work) {
  const folder = mkdtempSync(join(tmpdir(), 'meetpass-'));
  const store = new Store(folder);
  store.write((db) => saveScenario(db, work));
  store.close();
  const serve = [join(root, 'bin/meetpass.mjs'), 'serve', '--no-open', '--port', '0', '--data', folder];
  const server = spawn(process.execPath, serve);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    const canvas = '[role=application] canvas';
    const entry = page.getByRole('navigation').getByText(work.scenario.name);
    await entry.waitFor();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'day.json'));
      return transfer;
    }, JSON.stringify(work.scenario));
    const fromFile = await untilPainted(page, 'drop', canvas, () =>
      page.dispatchEvent('main', 'drop', { dataTransfer }),
    );
    const saved = await untilPainted(page, 'click', canvas, () => entry.click());
    return [...[fromFile, saved].map((time) => (time / 1000).toFixed(2)), ...(await measureGestures(page))];
  } finally {
    await browser.close();
    server.kill();
    await once(server, 'close');
    rmSync(folder, { recursive: true });
  }
}
