<script setup lang="ts">
import { PanelLeft, Printer, Redo2, Save, Undo2 } from 'lucide-vue-next';
import GenerateBar from '../generate/GenerateBar.vue';
import { desktop } from '../service/client.ts';
import SegmentedChoice from '../ui/SegmentedChoice.vue';
import { count } from '../ui/words.ts';
import { useWorkspace } from '../workspace/workspace.ts';
import CommandButton from './CommandButton.vue';
import { useLayout } from './layout.ts';
import MenuBar from './MenuBar.vue';

const PAGES = [
  { value: 'graph', label: 'Graph', hint: 'The train graph and the plan' },
  { value: 'line', label: 'Line', hint: 'Stations, sections, intervals and classes' },
  { value: 'trains', label: 'Trains', hint: 'The trains and their calls' },
] as const;

const [workspace, layout] = [useWorkspace(), useLayout()];
</script>

<template>
  <header>
    <CommandButton command="toggle-scenarios" :icon="PanelLeft" />
    <MenuBar v-if="!desktop" />
    <b v-else-if="!workspace.scenario">Meetpass</b>
    <template v-if="workspace.scenario">
      <span class="divider" />
      <h1 class="clipped" dir="auto" :title="workspace.scenario.name">{{ workspace.scenario.name }}</h1>
      <span class="size muted clipped">
        {{ count(workspace.scenario.trains.length, 'train') }} ·
        {{ count(workspace.scenario.line.stations.length, 'station') }}
      </span>
      <span class="badge" :class="{ late: workspace.hasChanges }" data-testid="save-state">
        {{ workspace.hasChanges ? 'Unsaved changes' : workspace.stored ? 'Saved' : 'Not saved' }}
      </span>
      <CommandButton command="save" class="quiet" :icon="Save">Save</CommandButton>
      <CommandButton command="print" class="quiet" :icon="Printer">Print</CommandButton>
      <div class="history">
        <CommandButton command="undo" :icon="Undo2" />
        <CommandButton command="redo" :icon="Redo2" />
      </div>
      <span class="spacer" />
      <SegmentedChoice v-model="layout.page" label="Page" :choices="PAGES" />
      <span class="divider" />
      <GenerateBar />
    </template>
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 0.6rem;
  height: 3.3rem;
  padding-inline: 0.5rem 0.8rem;
  border-bottom: 1px solid var(--border);
  background: var(--chrome);
}
h1 {
  min-width: 3rem;
  font-size: 1.1rem;
}
.size {
  flex-shrink: 1000000;
}
.history {
  display: flex;
}
.divider {
  height: 1.4rem;
  margin-right: 0.3rem;
  border-left: 1px solid var(--border-strong);
}
</style>
