import { readFileSync } from 'node:fs';
import { z } from 'zod';

const placementSchema = z.object({
  x: z.int().optional(),
  y: z.int().optional(),
  width: z.int().positive(),
  height: z.int().positive(),
  isMaximized: z.boolean(),
});

/** Where the window was, and how large. Without `x` and `y` it is centred. */
export type Placement = z.output<typeof placementSchema>;

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const FIRST: Placement = { width: 1366, height: 800, isMaximized: false };
/** Pixels of the title bar that must be on a screen, for the window to be dragged by. */
const GRIP = 100;

export function readPlacement(file: string): Placement {
  try {
    return placementSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return FIRST;
  }
}

/** A screen may have been unplugged or changed since. The first of `screens` is the main one. */
export function fitPlacement(placement: Placement, screens: Area[]): Placement {
  const { x = NaN, y = NaN, width, height, isMaximized } = placement;
  const isWithinReach = (area: Area): boolean =>
    Math.min(x + width, area.x + area.width) - Math.max(x, area.x) >= GRIP &&
    y >= area.y - GRIP / 10 &&
    y <= area.y + area.height - GRIP;
  if (screens.some(isWithinReach)) return placement;
  return {
    width: Math.min(width, screens[0].width),
    height: Math.min(height, screens[0].height),
    isMaximized,
  };
}
