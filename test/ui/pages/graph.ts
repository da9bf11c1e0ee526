import type { Locator, Page } from 'playwright-core';

export class Graph {
  readonly area: Locator;
  readonly tooltip: Locator;

  constructor(page: Page) {
    this.area = page.getByRole('application');
    this.tooltip = page.getByRole('tooltip');
  }

  /** Such as `Train graph, A – C, 05:30 to 07:00: 2 trains, 1 conflict`. */
  async description() {
    return (await this.area.getAttribute('aria-label')) ?? '';
  }

  /** Where the canvas really has this colour, from left to right. */
  pixelsOf(colour: string, layer: 'first' | 'last' = 'first') {
    return this.area
      .locator('canvas')
      .nth(layer === 'first' ? 0 : -1)
      .evaluate((canvas: HTMLCanvasElement, colour) => {
        const wanted = [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16));
        const { data, width } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
        const found = [];
        for (let i = 0; i < data.length; i += 4) {
          if (data[i + 3] < 200 || wanted.some((channel, k) => Math.abs(data[i + k] - channel) > 12))
            continue;
          found.push({
            x: ((i / 4) % width) / devicePixelRatio,
            y: Math.floor(i / 4 / width) / devicePixelRatio,
          });
        }
        return found.sort((a, b) => a.x - b.x);
      }, colour);
  }

  async inkOf(colour: string, layer?: 'last') {
    return (await this.pixelsOf(colour, layer)).length;
  }

  /** A point late on the line of this colour, clear of its number. */
  async pointOn(colour: string) {
    const pixels = await this.pixelsOf(colour);
    return pixels[Math.floor(pixels.length * 0.95)];
  }
}
