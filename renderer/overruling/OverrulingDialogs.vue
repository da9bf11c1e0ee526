<script setup lang="ts">
import { useDialogs } from '../shell/dialogs.ts';
import ClosureDialog from './ClosureDialog.vue';
import { useDecisions } from './decisions.ts';
import OverruleDialog from './OverruleDialog.vue';

const [dialogs, decisions] = [useDialogs(), useDecisions()];
</script>

<template>
  <OverruleDialog v-if="dialogs.form === 'overrule' && decisions.proposal" :proposal="decisions.proposal" />
  <ClosureDialog v-else-if="dialogs.form === 'closure'" />
</template>
