import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useLayout = defineStore('layout', () => {
  const showsScenarios = ref(window.innerWidth >= 1200);
  const tab = ref<'timetable' | 'conflicts' | 'methods'>('timetable');
  return { showsScenarios, tab };
});
