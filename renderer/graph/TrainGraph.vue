<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watchEffect } from 'vue';
import { conflictMarks } from '../../core/sheets/graph/conflict-marks.ts';
import type { Corridor } from '../../core/sheets/graph/corridors.ts';
import { drawGraph, plotWithin, type GraphContent, type GraphLook } from '../../core/sheets/graph/draw.ts';
import { frameOf, type Point } from '../../core/sheets/graph/frame.ts';
import { tracesOf, trainLines } from '../../core/sheets/graph/train-lines.ts';
import { useRivalLines } from '../differences/rival-lines.ts';
import { useAppearance } from '../shell/appearance.ts';
import { useLayout } from '../shell/layout.ts';
import { count, formatMinute } from '../ui/words.ts';
import { useSelection } from '../workspace/selection.ts';
import { useShown } from '../workspace/shown.ts';
import DrawingLayer from './DrawingLayer.vue';
import { useGestures } from './gestures.ts';
import GraphTooltip from './GraphTooltip.vue';
import { useGraphKeys } from './keyboard.ts';
import { canvasMeasure } from './measure.ts';
import { drawOverlay } from './overlay.ts';
import { targetAt } from './pointing.ts';
import { useGraphView } from './view.ts';

const { corridor } = defineProps<{ corridor: Corridor }>();
const [shown, selection, view, appearance, layout] = [
  useShown(),
  useSelection(),
  useGraphView(),
  useAppearance(),
  useLayout(),
];
const element = useTemplateRef('element');
const { width, height } = useElementSize(element);
const measure = canvasMeasure(appearance.fontFamily);

// Each of these is worked out again only when what it reads has changed; panning touches none above `frame`.
const lines = computed(() => trainLines(shown.day, shown.timetable, corridor));
const twins = computed(() => trainLines(shown.day, shown.official, corridor));
const marks = computed(() => conflictMarks(shown.day, shown.timetable, shown.conflicts, corridor));
const rivals = useRivalLines(() => corridor);
const content = computed((): GraphContent => ({
  corridor,
  lines: lines.value,
  twins: shown.isPlan && view.showsTwins ? twins.value : [],
  rivals: rivals.value,
  marks: marks.value,
  now: shown.day.now,
  emphasised: selection.trains,
}));
const look = computed((): GraphLook => ({ palette: appearance.palette, styles: shown.styles, measure }));
const plot = computed(() =>
  plotWithin(width.value / appearance.scale, height.value / appearance.scale, corridor, measure),
);
const frame = computed(() => frameOf(view.viewport, plot.value));
const drawing = computed(() => drawGraph(content.value, frame.value, look.value));
const traces = computed(() => tracesOf(lines.value, frame.value));
watchEffect(() => (view.plotHeight = plot.value.height));

function select(point: Point): void {
  const chosen = targetAt(point, content.value, traces.value, frame.value);
  if (chosen?.kind === 'conflict') {
    selection.selectConflict(chosen.marks[0].conflict);
    layout.tab = 'conflicts';
  } else selection.selectTrain(chosen?.kind === 'train' ? chosen.hit.train : undefined);
}

const onKey = useGraphKeys();
const { pointer, isDragging } = useGestures(element, frame, select);
const target = computed(
  () => pointer.value && targetAt(pointer.value, content.value, traces.value, frame.value),
);
const hoveredTrain = computed(() => (target.value?.kind === 'train' ? target.value.hit.train : undefined));
const hoveredMark = computed(() => (target.value?.kind === 'conflict' ? target.value.marks[0] : undefined));
const overlay = computed(() => {
  const hovered = hoveredTrain.value ? traces.value.filter(({ train }) => train === hoveredTrain.value) : [];
  const ringed = marks.value.filter(
    (mark) => mark === hoveredMark.value || mark.conflict === selection.conflict,
  );
  return drawOverlay({ traces: hovered, marks: ringed, extent: view.extent }, frame.value, look.value);
});

const description = computed(() => {
  const trains = count(new Set(lines.value.map(({ train }) => train)).size, 'train');
  const [from, to] = view.viewport.time.map((time) => formatMinute(Math.round(time)));
  return `Train graph, ${corridor.name}, ${from} to ${to}: ${trains}, ${count(marks.value.length, 'conflict')}`;
});
</script>

<template>
  <div
    ref="element"
    class="graph"
    :class="{ dragging: isDragging, pointing: hoveredTrain || hoveredMark }"
    role="application"
    tabindex="0"
    :aria-label="description"
    aria-description="Arrows pan, plus and minus zoom, N and P select the next and previous train"
    @keydown="onKey"
  >
    <template v-if="width > 0">
      <DrawingLayer :drawing />
      <DrawingLayer :drawing="overlay" />
    </template>
    <GraphTooltip v-if="target && pointer" :target :pointer :room="{ x: width, y: height }" />
  </div>
</template>

<style scoped>
.graph {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
  user-select: none;
}
.pointing {
  cursor: pointer;
}
.dragging {
  cursor: grabbing;
}
</style>
