import { useResizeObserver } from '@vueuse/core';
import { BarChart, CustomChart, LineChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { init, use, type ECharts, type EChartsCoreOption } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { onBeforeUnmount, onMounted, shallowRef, watchPostEffect, type Ref, type ShallowRef } from 'vue';

use([BarChart, CustomChart, LineChart, GridComponent, CanvasRenderer]);

/** Keeps a chart in the element for as long as the component lives, and up to date with `option`. */
export function useChart(
  element: Readonly<Ref<HTMLElement | null>>,
  option: () => EChartsCoreOption,
): ShallowRef<ECharts | undefined> {
  const chart = shallowRef<ECharts>();
  onMounted(() => (chart.value = init(element.value)));
  onBeforeUnmount(() => chart.value?.dispose());
  useResizeObserver(element, () => chart.value?.resize());
  watchPostEffect(() => chart.value?.setOption({ animation: false, ...option() }));
  return chart;
}

/** A step for an axis of seconds that gives round minutes or hours, and at most `most` steps. */
export function durationStep(span: number, most: number): number {
  const steps = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600].map((minutes) => minutes * 60);
  while (steps[steps.length - 1] * most < span) steps.push(steps[steps.length - 3] * 10);
  return steps.find((step) => step * most >= span) ?? span;
}

export function formatTick(seconds: number): string {
  if (seconds === 0) return '0';
  return seconds >= 3600 && seconds % 3600 === 0 ? `${seconds / 3600} h` : `${Math.round(seconds / 60)} min`;
}
