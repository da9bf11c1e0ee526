<script setup lang="ts">
import type { Pen } from '../../core/sheets/graph/shapes.ts';

defineProps<{ pen: Pen }>();
</script>

<template>
  <svg class="sample" viewBox="0 0 20 10" aria-hidden="true">
    <path
      d="M0 5h20"
      :stroke="pen.colour"
      :stroke-width="pen.width"
      :stroke-dasharray="pen.dash?.join(' ')"
    />
  </svg>
</template>

<style scoped>
.sample {
  flex: none;
  width: 1.4rem;
  height: 0.77rem;
}
</style>
