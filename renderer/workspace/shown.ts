import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { checkOfficialTimetable, checkTimetable } from '../../core/railway/check/check.ts';
import { resolveDay, type Day } from '../../core/railway/day.ts';
import { meetingsByTrain } from '../../core/railway/meetings.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../../core/railway/scenario.ts';
import { officialTimetable, unhinderedTimetable } from '../../core/railway/timetable.ts';
import { classStyles } from '../../core/sheets/graph/class-styles.ts';
import { useAppearance } from '../shell/appearance.ts';
import { useWorkspace } from './workspace.ts';

const NOTHING_OPEN: Scenario = {
  format: SCENARIO_FORMAT,
  version: SCENARIO_VERSION,
  name: '',
  line: { stations: [], sections: [] },
  classes: [],
  trains: [],
  closures: [],
};

/** The timetable on show and what follows from it. Graph, tables and panels all read this, so they agree. */
export const useShown = defineStore('shown', () => {
  const [workspace, appearance] = [useWorkspace(), useAppearance()];
  const wanted = ref<'official' | 'plan'>('plan');
  // A new plan is shown at once; one that an edit merely carried along is no reason to leave the official view.
  watch(
    [() => workspace.opening, () => workspace.latestPlan, () => workspace.scenario],
    ([opening, , scenario], [wasOpening, , was]) => {
      if (opening !== wasOpening || scenario === was) wanted.value = 'plan';
    },
  );

  const day = computed((): Day => resolveDay(workspace.scenario ?? NOTHING_OPEN));
  const trainsById = computed(() => new Map(day.value.trains.map((train) => [train.id, train])));
  const styles = computed(() => classStyles(day.value, appearance.palette.paper));
  const unhindered = computed(() => unhinderedTimetable(day.value));

  const official = computed(() => officialTimetable(day.value));
  const officialConflicts = computed(() => checkOfficialTimetable(day.value));
  const planned = computed(() => workspace.latestPlan?.timetable);
  const planConflicts = computed(() => planned.value && checkTimetable(day.value, planned.value));

  const isPlan = computed(() => planned.value !== undefined && wanted.value === 'plan');
  const timetable = computed(() => (isPlan.value && planned.value) || official.value);
  const conflicts = computed(() => (isPlan.value && planConflicts.value) || officialConflicts.value);
  const meetings = computed(() => meetingsByTrain(day.value, timetable.value));

  return {
    ...{ wanted, day, trainsById, styles, unhindered, official, officialConflicts, planned, planConflicts },
    ...{ isPlan, timetable, conflicts, meetings },
  };
});
