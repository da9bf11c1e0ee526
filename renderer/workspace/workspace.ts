import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { resolveDay } from '../../core/railway/day.ts';
import { describeDirective } from '../../core/railway/directives.ts';
import { editScenario } from '../../core/railway/editing/edit-scenario.ts';
import { carryPlan } from '../../core/railway/plan-standing.ts';
import type { Plan } from '../../core/railway/plan.ts';
import type { Scenario } from '../../core/railway/scenario.ts';
import type { StoredScenario } from '../../electron/service/api.ts';
import { useNotices } from '../shell/notices.ts';
import { createHistory } from './history.ts';

/** What is saved. It is never changed, only replaced, so that an undo can be a list of these. */
export interface Work {
  scenario: Scenario;
  plan: Plan | null;
}

export type StoredAs = Pick<StoredScenario, 'id' | 'revision'>;

/** A plan on show that is not yet part of the work: the search's best so far, one compared, or a replan. */
export interface Preview {
  plan: Plan;
  from: 'search' | 'comparison' | 'replan';
}

export const useWorkspace = defineStore('workspace', () => {
  const work = shallowRef<Work | null>(null);
  /** The work as it was opened or last saved. */
  const baseline = shallowRef<Work | null>(null);
  const stored = shallowRef<StoredAs | null>(null);
  const preview = shallowRef<Preview | null>(null);
  /** Counts the scenarios opened. Whatever belongs to one of them starts afresh when it changes. */
  const opening = ref(0);
  /** Counts edits, undos and redos. A search begun before one is solving a day that no longer exists. */
  const interruptions = ref(0);
  const history = createHistory<Work>();
  const notices = useNotices();

  const scenario = computed(() => work.value?.scenario ?? null);
  const plan = computed(() => work.value?.plan ?? null);
  const latestPlan = computed(() => preview.value?.plan ?? plan.value);
  const isEdited = computed(() => work.value !== baseline.value);
  const hasChanges = computed(() => isEdited.value || preview.value?.from === 'search');

  function open(next: Work | null, storedAs: StoredAs | null): void {
    work.value = baseline.value = next;
    stored.value = storedAs;
    preview.value = null;
    history.clear();
    opening.value++;
  }

  /** Opens work that differs from whatever is stored. */
  function recover(next: Work, storedAs: StoredAs | null): void {
    open(next, storedAs);
    baseline.value = null;
  }

  /** Every change to the work comes through here, and is one step to undo. */
  function change(label: string, changes: Partial<Work>): void {
    if (!work.value) return;
    history.record(label, work.value);
    work.value = { ...work.value, ...changes };
  }

  /** The label ends "Undo …". Throws an `InputError`, and changes nothing, if the result is not valid. */
  function edit(label: string, recipe: (draft: Scenario) => void): void {
    const before = scenario.value;
    if (!before) return;
    const { scenario: after, lapsed } = editScenario(before, recipe);
    if (after === before) return;
    const kept = preview.value?.from === 'search' ? preview.value.plan : plan.value;
    preview.value = null;
    interruptions.value++;
    change(label, { scenario: after, plan: kept && carryPlan(before, after, kept) });
    if (lapsed.length === 0) return;
    const day = resolveDay(before);
    const news = lapsed.map(
      (each) => `A decision no longer applies, and was removed: ${describeDirective(day, each)}`,
    );
    notices.warnings = [...notices.warnings, ...news];
  }

  /** For a scenario and a plan that were worked out together. */
  function replace(label: string, next: Work): void {
    preview.value = null;
    interruptions.value++;
    change(label, next);
  }

  /** Brings the work up to date, as when time passes. It is no step of its own to undo. */
  function amend(changes: Partial<Work>): void {
    work.value &&= { ...work.value, ...changes };
  }

  /** Replaces the plan with one changed by hand. */
  function editPlan(label: string, edited: Plan): void {
    interruptions.value++;
    if (preview.value?.from === 'replan') offerPlan(edited);
    else keepPlan(edited, label);
  }

  function keepPlan(kept: Plan, label = 'generate'): void {
    if (kept !== plan.value) change(label, { plan: kept });
    preview.value = null;
  }

  /** Once the day is running the stations work to the present plan, so another is only a proposal. */
  function offerPlan(offered: Plan): void {
    if (plan.value && scenario.value?.now !== undefined) preview.value = { plan: offered, from: 'replan' };
    else keepPlan(offered);
  }

  /** Returns the label of the step taken, if there was one. */
  function travel(way: 'back' | 'forward'): string | undefined {
    const step = work.value && history[way](work.value);
    if (!step) return undefined;
    interruptions.value++;
    preview.value = null;
    work.value = step.state;
    return step.label;
  }
  const [undo, redo] = [() => travel('back'), () => travel('forward')];

  function markSaved(saved: Work, storedAs: StoredAs): void {
    baseline.value = saved;
    stored.value = storedAs;
  }

  /** For a name that the store already has, and that is therefore no unsaved change. */
  function markRenamed(name: string): void {
    const copies = new Map<Work, Work>();
    const renamed = (old: Work): Work => {
      const copy = copies.get(old) ?? { ...old, scenario: { ...old.scenario, name } };
      copies.set(old, copy);
      return copy;
    };
    work.value &&= renamed(work.value);
    baseline.value &&= renamed(baseline.value);
    history.rewrite(renamed);
  }

  return {
    ...{ open, recover, change, replace, amend, edit, editPlan, offerPlan, markSaved, markRenamed },
    ...{ work, stored, preview, opening, interruptions, scenario, plan, latestPlan, isEdited, hasChanges },
    ...{ undo, redo, undoLabel: history.undoLabel, redoLabel: history.redoLabel },
  };
});
