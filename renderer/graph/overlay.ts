import { pointOf, type GraphLook } from '../../core/sheets/graph/draw.ts';
import type { ConflictMark } from '../../core/sheets/graph/conflict-marks.ts';
import type { Frame, Range } from '../../core/sheets/graph/frame.ts';
import type { Drawing, Shape } from '../../core/sheets/graph/shapes.ts';
import type { Trace } from '../../core/sheets/graph/train-lines.ts';

/** What follows the pointer. It has a layer of its own, so that the graph beneath need not be redrawn. */
export interface Overlay {
  traces: Trace[];
  marks: ConflictMark[];
  /** All the hours that there are. */
  extent: Range;
}

/** Thin bars beside the plot that show how much of the whole is in view. */
function scrollBars({ plot, view }: Frame, extent: Range): number[][] {
  const [left, right] = view.time.map(
    (time) => plot.x + (plot.width * (time - extent[0])) / (extent[1] - extent[0]),
  );
  const [top, bottom] = view.place.map((position) => plot.y + plot.height * position);
  const [x, y] = [plot.x + plot.width + 5, plot.y + plot.height + 5];
  return [
    ...(right - left < plot.width - 1 ? [[left, y, Math.max(right, left + 4), y]] : []),
    ...(bottom - top < plot.height - 1 ? [[x, top, x, bottom]] : []),
  ];
}

export function drawOverlay(
  { traces, marks, extent }: Overlay,
  frame: Frame,
  { palette, styles }: GraphLook,
): Drawing {
  const lines = traces.map(({ train, points }): Shape => {
    const { pen } = styles.of(train);
    return { kind: 'strokes', lines: [points], pen: { ...pen, width: pen.width + 1.4 } };
  });
  const centres = marks.map((mark) => pointOf(mark, frame));
  return {
    plot: frame.plot,
    inside: [
      ...lines,
      { kind: 'discs', centres, radius: 10, pen: { colour: palette.conflict, width: 7, opacity: 0.25 } },
      { kind: 'discs', centres, radius: 6, pen: { colour: palette.conflict, width: 2.5 } },
    ],
    around: [{ kind: 'strokes', lines: scrollBars(frame, extent), pen: { colour: palette.rule, width: 3 } }],
  };
}
