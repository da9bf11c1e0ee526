<script setup lang="ts">
import { onMounted, ref } from 'vue';
import LinePage from './editor/LinePage.vue';
import { useTrainActions } from './editor/train-actions.ts';
import TrainFormDialog from './editor/TrainFormDialog.vue';
import TrainsPage from './editor/TrainsPage.vue';
import ExportDialog from './exporting/ExportDialog.vue';
import TemplatesDialog from './exporting/TemplatesDialog.vue';
import ImportDialog from './importing/ImportDialog.vue';
import PrintDialog from './print/PrintDialog.vue';
import RecoveryBar from './recovery/RecoveryBar.vue';
import ReportDialog from './report/ReportDialog.vue';
import NewScenarioDialog from './scenarios/NewScenarioDialog.vue';
import RunningDialogs from './running/RunningDialogs.vue';
import { useOpening } from './scenarios/opening.ts';
import ScenarioList from './scenarios/ScenarioList.vue';
import WelcomePage from './scenarios/WelcomePage.vue';
import { useAppearance } from './shell/appearance.ts';
import { useDialogs } from './shell/dialogs.ts';
import { useHost } from './shell/host.ts';
import { useLayout } from './shell/layout.ts';
import { useNotices } from './shell/notices.ts';
import QuestionDialog from './shell/QuestionDialog.vue';
import ShortcutsDialog from './shell/ShortcutsDialog.vue';
import TopBar from './shell/TopBar.vue';
import WorkArea from './shell/WorkArea.vue';
import { isolateNames } from './ui/words.ts';
import AboutDialog from './upkeep/AboutDialog.vue';
import RestoreDialog from './upkeep/RestoreDialog.vue';
import { useWorkspace } from './workspace/workspace.ts';

const [workspace, layout, dialogs, notices] = [useWorkspace(), useLayout(), useDialogs(), useNotices()];
const [opening, trainActions] = [useOpening(), useTrainActions()];
const hasStarted = ref(false);
useAppearance();
useHost();
onMounted(async () => {
  await opening.resume();
  hasStarted.value = true;
});
</script>

<template>
  <div v-if="hasStarted" class="window">
    <TopBar />
    <RecoveryBar />
    <div class="panes">
      <ScenarioList v-if="layout.showsScenarios" />
      <WelcomePage v-if="!workspace.scenario" />
      <LinePage
        v-else-if="layout.page === 'line'"
        :key="`line ${workspace.opening}`"
        :scenario="workspace.scenario"
      />
      <TrainsPage
        v-else-if="layout.page === 'trains'"
        :key="`trains ${workspace.opening}`"
        :scenario="workspace.scenario"
      />
      <WorkArea v-else :key="workspace.opening" />
    </div>
  </div>
  <ImportDialog v-if="dialogs.form === 'import'" />
  <NewScenarioDialog v-if="dialogs.form === 'new'" />
  <TrainFormDialog v-if="dialogs.form === 'train' && trainActions.form" :form="trainActions.form" />
  <ExportDialog v-if="dialogs.form === 'export'" />
  <TemplatesDialog v-if="dialogs.form === 'templates'" />
  <ReportDialog v-if="dialogs.form === 'day-report'" />
  <RestoreDialog v-if="dialogs.form === 'restore'" />
  <AboutDialog v-if="dialogs.form === 'about'" />
  <PrintDialog v-if="dialogs.showsPrint" />
  <RunningDialogs />
  <QuestionDialog
    v-if="dialogs.current"
    :key="dialogs.current.key"
    :question="dialogs.current"
    @settle="dialogs.current.settle"
  />
  <ShortcutsDialog />
  <div role="status">
    <p v-if="notices.news" class="news floating clipped">{{ isolateNames(notices.news) }}</p>
  </div>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}
.news {
  position: fixed;
  bottom: 1.2rem;
  left: 50%;
  max-width: 60vw;
  padding: 0.5rem 1rem;
  background: var(--text);
  color: var(--surface);
  transform: translateX(-50%);
  pointer-events: none;
}
</style>
