<script setup lang="ts">
import { FilePlus, FolderOpen } from 'lucide-vue-next';
import CommandButton from '../shell/CommandButton.vue';
import { useLibrary } from './library.ts';
import ScenarioItem from './ScenarioItem.vue';

const library = useLibrary();
</script>

<template>
  <nav aria-label="Scenarios">
    <div class="pane-bar">
      <h2>Scenarios</h2>
      <span class="spacer" />
      <CommandButton command="new" :icon="FilePlus" />
      <CommandButton command="open" :icon="FolderOpen" />
    </div>
    <ul v-if="library.scenarios.length > 0">
      <ScenarioItem v-for="entry in library.scenarios" :key="entry.id" :entry />
    </ul>
    <p v-else class="muted small">The scenarios that you save are listed here.</p>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(14rem, 13vw, 19rem);
  border-right: 1px solid var(--border);
  background: var(--chrome);
}
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 1px;
  padding: 0 0.35rem 0.35rem;
  overflow: auto;
}
p {
  padding: 0.2rem 0.8rem;
}
</style>
