/** A scenario's name is free text; as a file name it must name no folder, and be legal on Windows. */
export function safeFileName(suggested: string): string {
  const name = suggested.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
  const extension = /\.[a-z0-9]{1,8}$/i.exec(name)?.[0] ?? '';
  // Sixty characters of any script fit the 255 bytes that file systems allow.
  const stem = [...name.slice(0, name.length - extension.length)].slice(0, 60).join('');
  return (stem.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled') + extension;
}
