import type { Scenario } from '../../core/railway/scenario.ts';
import { openScenario } from '../service/files.ts';
import { note } from './terminal.ts';

export async function loadScenario(file: string): Promise<Scenario> {
  const { scenario, warnings } = await openScenario(file);
  for (const warning of warnings) note(`warning: ${warning}`);
  return scenario;
}
