<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{
  label: string;
  choices: readonly { value: Value; label: string; hint?: string }[];
  modelValue: Value;
  disabled?: boolean;
}>();
defineEmits<{ 'update:modelValue': [value: Value] }>();
const name = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="choice in choices" :key="choice.value" :title="choice.hint">
      <input
        type="radio"
        :name
        :disabled
        :checked="choice.value === modelValue"
        @change="$emit('update:modelValue', choice.value)"
      />
      {{ choice.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  height: var(--control);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--sunken);
}
label {
  position: relative;
  display: flex;
  align-items: center;
  padding: 0 0.75rem;
  border-radius: calc(var(--radius) - 2px);
  color: var(--muted);
  font-weight: 500;
}
label:hover {
  color: var(--text);
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--raised);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--border-strong);
}
label:has(:disabled) {
  opacity: 0.55;
}
label:has(:focus-visible) {
  outline: var(--focus);
}
</style>
