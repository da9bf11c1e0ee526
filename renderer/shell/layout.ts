import { useMediaQuery } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, watch } from 'vue';

export const useLayout = defineStore('layout', () => {
  const isWide = useMediaQuery('(min-width: 1200px)');
  const showsScenarios = ref(isWide.value);
  watch(isWide, (wide) => (showsScenarios.value = wide));
  const tab = ref<'timetable' | 'conflicts' | 'methods'>('timetable');
  return { showsScenarios, tab };
});
