import { defineStore } from 'pinia';
import type { ScenarioReading } from '../../core/formats/scenario-file.ts';
import { call } from '../service/client.ts';
import { chooseScenarioFile, readFile } from '../service/files.ts';
import { CANCEL, useDialogs } from '../shell/dialogs.ts';
import { useNotices } from '../shell/notices.ts';
import { usePreferences } from '../shell/preferences.ts';
import { useWorkspace } from '../workspace/workspace.ts';
import { useLibrary } from './library.ts';

const NOT_OPENED = 'The file could not be opened';

/** Every way of replacing what is open. Each reads first and asks afterwards, so a bad file costs nothing. */
export const useOpening = defineStore('opening', () => {
  const [workspace, library, dialogs, notices] = [useWorkspace(), useLibrary(), useDialogs(), useNotices()];
  const preferences = usePreferences();
  let requests = 0;

  /** Asks about unsaved work. False if the user would rather stay, or if saving failed. */
  async function mayLeave(): Promise<boolean> {
    if (!workspace.hasChanges) return true;
    const answer = await dialogs.ask({
      title: `Save “${workspace.scenario?.name}”?`,
      message: 'It has changes that will be lost unless you save them.',
      answers: [
        { id: 'discard', label: 'Don’t save' },
        CANCEL,
        { id: 'save', label: 'Save', look: 'primary' },
      ],
    });
    return answer === 'discard' || (answer === 'save' && library.save());
  }

  async function openReading(read: () => Promise<ScenarioReading | null>): Promise<void> {
    await notices.attempt(NOT_OPENED, async () => {
      const reading = await read();
      if (!reading || !(await mayLeave())) return;
      workspace.open({ scenario: reading.scenario, plan: null }, null);
      notices.warnings = reading.warnings;
    });
  }

  const chooseFile = (): Promise<void> => openReading(chooseScenarioFile);

  const openExample = (): Promise<void> =>
    openReading(async () => ({ scenario: await call('exampleScenario'), warnings: [] }));

  async function openDropped(files: File[]): Promise<void> {
    if (dialogs.isOpen) return;
    if (files.length === 1) await openReading(() => readFile(files[0]));
    else notices.fail(NOT_OPENED, `${files.length} files were dropped. Drop one scenario at a time.`);
  }

  async function openStored(id: number): Promise<void> {
    const request = ++requests;
    const isOpened = await notices.attempt('The scenario could not be opened', async () => {
      const { revision, scenario, plan } = await call('loadScenario', { id });
      const { stored } = workspace;
      // Of two quick clicks the later counts, whichever loads first.
      if (request !== requests || (stored?.id === id && stored.revision === revision)) return;
      if (!(await mayLeave())) return;
      workspace.open({ scenario, plan }, { id, revision });
      notices.warnings = [];
      await preferences.change({ lastScenarioId: id });
    });
    if (!isOpened) await library.refresh();
  }

  /** At the start: the file named on the command line, or else the scenario that was open last. */
  async function resume(): Promise<void> {
    if (!(await notices.attempt('Meetpass could not start', preferences.load))) return;
    await library.refresh();
    await openReading(() => call('takeStartupFile'));
    const last = library.scenarios.find(({ id }) => id === preferences.values.lastScenarioId);
    if (last && !workspace.scenario) await openStored(last.id);
  }

  return { mayLeave, chooseFile, openExample, openDropped, openStored, resume };
});
