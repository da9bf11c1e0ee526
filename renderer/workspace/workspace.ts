import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Plan } from '../../core/railway/plan.ts';
import type { Scenario } from '../../core/railway/scenario.ts';
import type { StoredScenario } from '../../electron/service/api.ts';

/** What is saved. It is never changed, only replaced, so that an undo can be a list of these. */
export interface Work {
  scenario: Scenario;
  plan: Plan | null;
}

export type StoredAs = Pick<StoredScenario, 'id' | 'revision'>;

/** A plan on show that is not yet part of the work: the search's best so far, or one from a comparison. */
export interface Preview {
  plan: Plan;
  from: 'search' | 'comparison';
}

export const useWorkspace = defineStore('workspace', () => {
  const work = shallowRef<Work | null>(null);
  /** The work as it was opened or last saved. */
  const baseline = shallowRef<Work | null>(null);
  const stored = shallowRef<StoredAs | null>(null);
  const preview = shallowRef<Preview | null>(null);
  /** Counts the scenarios opened. Whatever belongs to one of them starts afresh when it changes. */
  const opening = ref(0);

  const scenario = computed(() => work.value?.scenario ?? null);
  const plan = computed(() => work.value?.plan ?? null);
  const latestPlan = computed(() => preview.value?.plan ?? plan.value);
  const hasChanges = computed(() => work.value !== baseline.value || preview.value?.from === 'search');

  function open(next: Work | null, storedAs: StoredAs | null): void {
    work.value = baseline.value = next;
    stored.value = storedAs;
    preview.value = null;
    opening.value++;
  }

  /** Every change to the work comes through here. */
  function change(changes: Partial<Work>): void {
    if (work.value) work.value = { ...work.value, ...changes };
  }

  function keepPlan(kept: Plan): void {
    change({ plan: kept });
    preview.value = null;
  }

  function markSaved(saved: Work, storedAs: StoredAs): void {
    baseline.value = saved;
    stored.value = storedAs;
  }

  /** For a name that the store already has, and that is therefore no unsaved change. */
  function markRenamed(name: string): void {
    const renamed = (old: Work | null): Work | null => old && { ...old, scenario: { ...old.scenario, name } };
    const wasSaved = work.value === baseline.value;
    work.value = renamed(work.value);
    baseline.value = wasSaved ? work.value : renamed(baseline.value);
  }

  return {
    ...{ work, stored, preview, opening, scenario, plan, latestPlan, hasChanges },
    ...{ open, change, keepPlan, markSaved, markRenamed },
  };
});
