import type { ScenarioReading } from '../../core/formats/scenario-file.ts';
import { LARGEST_FILE } from '../../core/formats/text.ts';
import { InputError } from '../../core/railway/input-error.ts';
import { call, desktop } from './client.ts';
import { valueOf } from './transport.ts';

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:[^,]*,?/, ''));
    reader.onerror = () => reject(InputError.at(file.name, 'cannot be read: it is a folder, or it has gone'));
    reader.readAsDataURL(file);
  });
}

export async function readFile(file: File): Promise<ScenarioReading> {
  if (file.size > LARGEST_FILE) {
    throw InputError.at(
      file.name,
      `the file is larger than ${LARGEST_FILE / 2 ** 20} MB, which is the limit`,
    );
  }
  return call('readScenarioFile', { name: file.name, base64: await base64Of(file) });
}

function pickFile(): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** Null when the user cancels. */
export async function chooseScenarioFile(): Promise<ScenarioReading | null> {
  if (desktop) return valueOf(await desktop.chooseScenarioFile());
  const file = await pickFile();
  return file ? readFile(file) : null;
}

/** The name of the file written, or null when the user cancels. */
export async function saveTextFile(suggestedName: string, text: string): Promise<string | null> {
  if (desktop) return valueOf(await desktop.saveTextFile({ suggestedName, text }));
  return download(suggestedName, new Blob([text], { type: 'application/json' }));
}

/** The same, for a file of any kind. */
export async function saveFile(
  suggestedName: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<string | null> {
  if (desktop) return valueOf(await desktop.saveFile({ suggestedName, bytes }));
  return download(suggestedName, new Blob([bytes], { type: 'application/octet-stream' }));
}

function download(suggestedName: string, content: Blob): string {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: suggestedName }).click();
  // The browser reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return suggestedName;
}
