import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { formatClock, formatShortClock, parseClock } from '../../core/railway/clock.ts';
import { sectionName, type Closure, type Section } from '../../core/railway/day.ts';
import type { ClosureEntry, Scenario } from '../../core/railway/scenario.ts';
import { sectionKey } from '../../core/railway/section-key.ts';
import { useDialogs } from '../shell/dialogs.ts';
import { useNotices } from '../shell/notices.ts';
import { useWorkspace } from '../workspace/workspace.ts';

export interface SectionClosure {
  section: Section;
  closure: Closure;
}

export function describeClosure({ section, closure: { start, end } }: SectionClosure): string {
  return `${sectionName(section)} is closed from ${formatShortClock(start)} to ${formatShortClock(end)}`;
}

function entryOf({ section: { from, to }, closure: { start, end } }: SectionClosure): ClosureEntry {
  return { from: from.id, to: to.id, start: formatClock(start), end: formatClock(end) };
}

function indexOf({ closures }: Scenario, { section, closure }: SectionClosure): number {
  return closures.findIndex(
    ({ from, to, start, end }) =>
      sectionKey(from, to) === sectionKey(section.from.id, section.to.id) &&
      parseClock(start) === closure.start &&
      parseClock(end) === closure.end,
  );
}

export const useClosures = defineStore('closures', () => {
  const [workspace, dialogs, notices] = [useWorkspace(), useDialogs(), useNotices()];
  /** The next drag on the graph draws a closure. */
  const isDrawing = ref(false);
  /** The one that the dialog is open on; none while it makes a new one. */
  const edited = shallowRef<SectionClosure>();

  function add(sections: Section[], closure: Closure): void {
    isDrawing.value = false;
    const added = sections.map((section) => ({ section, closure }));
    workspace.edit('the closure', ({ closures }) => closures.push(...added.map(entryOf)));
    notices.tell(added.map(describeClosure).join('; '));
  }

  function replace(old: SectionClosure, next: SectionClosure): void {
    workspace.edit('changing the closure', (draft) =>
      draft.closures.splice(indexOf(draft, old), 1, entryOf(next)),
    );
  }

  function remove(old: SectionClosure): void {
    workspace.edit('removing the closure', (draft) => draft.closures.splice(indexOf(draft, old), 1));
  }

  function open(closure?: SectionClosure): void {
    edited.value = closure;
    dialogs.form = 'closure';
  }

  watch(
    () => workspace.opening,
    () => (isDrawing.value = false),
  );

  return { isDrawing, edited, add, replace, remove, open };
});
