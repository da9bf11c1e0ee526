<script setup lang="ts">
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';

/** A dialog that is open for as long as it is rendered. Its attributes go to the box. */
defineOptions({ inheritAttrs: false });
defineProps<{ title: string }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="$emit('close')">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent
        class="dialog floating"
        v-bind="$attrs"
        :aria-describedby="undefined"
        @interact-outside.prevent
      >
        <DialogTitle>{{ title }}</DialogTitle>
        <slot />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>
