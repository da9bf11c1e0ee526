import { useEventListener, useTitle } from '@vueuse/core';
import { computed, watchEffect } from 'vue';
import { useJobs } from '../generate/jobs.ts';
import { useOpening } from '../scenarios/opening.ts';
import { desktop } from '../service/client.ts';
import { useWorkspace } from '../workspace/workspace.ts';
import { useCommands, type CommandId } from './commands.ts';
import { shortcutOf } from './keys.ts';

/** Joins the page to the window round it, whether that is the desktop's or a browser's. */
export function useHost(): void {
  const [commands, workspace, opening, jobs] = [useCommands(), useWorkspace(), useOpening(), useJobs()];
  const ids = Object.keys(commands.entries) as CommandId[];

  useTitle(
    computed(() =>
      workspace.scenario
        ? `${workspace.hasChanges ? '• ' : ''}${workspace.scenario.name} – Meetpass`
        : 'Meetpass',
    ),
  );

  useEventListener('keydown', (event) => {
    const id = ids.find((each) => commands.entries[each].shortcut === shortcutOf(event));
    if (!id || (desktop && !commands.entries[id].pageOnly)) return;
    // Alt with a key types or deletes in a text field.
    if (event.altKey && event.target instanceof HTMLInputElement && event.target.selectionStart !== null)
      return;
    event.preventDefault();
    if (!event.repeat || id.startsWith('zoom')) void commands.run(id);
  });

  useEventListener('dragover', (event) => event.preventDefault());
  useEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void opening.openDropped(files);
  });

  if (desktop) {
    const bridge = desktop;
    let isClosing = false;
    watchEffect(() => bridge.setUnsaved(workspace.hasChanges));
    bridge.onCommand(async (command) => {
      if (command !== 'close') return commands.run(command);
      if (isClosing) return;
      isClosing = true;
      if (await opening.mayLeave()) bridge.closeWindow();
      isClosing = false;
    });
  } else {
    useEventListener('beforeunload', (event) => workspace.hasChanges && event.preventDefault());
    useEventListener('pagehide', jobs.cancel);
  }
}
