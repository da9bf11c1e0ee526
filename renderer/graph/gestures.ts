import { useEventListener } from '@vueuse/core';
import { ref, shallowRef, type Ref } from 'vue';
import type { Frame, Point } from '../../core/sheets/graph/frame.ts';
import { useAppearance } from '../shell/appearance.ts';
import { useGraphView } from './view.ts';

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 4;

export interface Gestures {
  /** In the drawing's units; undefined while the pointer is away or dragging. */
  pointer: Ref<Point | undefined>;
  isDragging: Ref<boolean>;
}

/** Dragging pans and the wheel zooms. */
export function useGestures(
  element: Readonly<Ref<HTMLElement | null>>,
  frame: Readonly<Ref<Frame>>,
  onClick: (point: Point) => void,
): Gestures {
  const [view, appearance] = [useGraphView(), useAppearance()];
  const pointer = shallowRef<Point>();
  const isDragging = ref(false);
  let held: Point | undefined;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return { x: (clientX - left) / appearance.scale, y: (clientY - top) / appearance.scale };
  }

  function release(): void {
    held = undefined;
    isDragging.value = false;
  }

  useEventListener(element, 'pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    held = pointOf(event);
    element.value?.setPointerCapture(event.pointerId);
  });

  useEventListener(element, 'pointermove', (event) => {
    if (!event.isPrimary) return;
    const point = pointOf(event);
    isDragging.value ||=
      held !== undefined && Math.hypot(point.x - held.x, point.y - held.y) > DRAG_THRESHOLD;
    pointer.value = isDragging.value ? undefined : point;
    if (!held || !isDragging.value) return;
    const { plot, y, view: inView } = frame.value;
    view.pan((held.x - point.x) / plot.width, (held.y - point.y) / (y(inView.place[1]) - y(inView.place[0])));
    held = point;
  });

  useEventListener(element, 'pointerup', (event) => {
    if (held && !isDragging.value) onClick(pointOf(event));
    release();
  });
  useEventListener(element, 'pointercancel', release);
  useEventListener(element, 'pointerleave', () => (pointer.value = undefined));

  useEventListener(
    element,
    'wheel',
    (event) => {
      event.preventDefault();
      const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode === 0 ? 1 : 32));
      const { plot, timeAt, positionAt } = frame.value;
      if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) return view.pan((dx || dy) / plot.width, 0);
      const { x, y } = pointOf(event);
      const axes = x < plot.x ? 'place' : y < plot.y ? 'time' : 'both';
      // A pinch on a touchpad comes as Ctrl with small steps.
      const step = Math.max(-0.4, Math.min(0.4, -dy * (event.ctrlKey ? 0.01 : 0.002)));
      view.zoom(Math.exp(step), axes, { time: timeAt(x), position: positionAt(y) });
    },
    { passive: false },
  );

  return { pointer, isDragging };
}
