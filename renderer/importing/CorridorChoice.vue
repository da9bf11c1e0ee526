<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import type { Choice } from '../../core/formats/import/question.ts';
import { useImporting } from './importing.ts';

const PARTS = ['From', 'Via (optional)', 'To'];

const { choices } = defineProps<{ choices: Choice[] }>();
const [importing, list] = [useImporting(), useId()];
const names = ref(['', '', '']);
const labels = computed(() => [...new Set(choices.map(({ label }) => label))]);

watch(
  () => importing.options.corridor,
  (corridor = []) =>
    (names.value = [corridor[0] ?? '', corridor.length > 2 ? corridor[1] : '', corridor.at(-1) ?? '']),
  { immediate: true },
);

function apply(): void {
  const [from, via, to] = names.value.map((name) => name.trim());
  if (from && to) void importing.change({ corridor: [from, via, to].filter(Boolean) });
  else if (!from && !to && importing.options.corridor) void importing.change({ corridor: undefined });
}
</script>

<template>
  <div class="setting" role="group" aria-label="Corridor">
    <span>Corridor <span v-if="!importing.options.corridor" class="muted">(the whole network)</span></span>
    <input
      v-for="(part, i) in PARTS"
      :key="part"
      v-model="names[i]"
      class="field"
      dir="auto"
      :list
      :aria-label="part"
      :placeholder="part"
      @change="apply"
    />
    <datalist :id="list"><option v-for="label in labels" :key="label" :value="label" /></datalist>
  </div>
</template>
