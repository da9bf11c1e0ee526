/** The database cannot be used. The message is fit to show, and nothing stored has changed. */
export class StoreError extends Error {
  override readonly name = 'StoreError';
}

/** The stored scenario was changed or deleted since the caller read it. */
export class StaleError extends Error {
  override readonly name = 'StaleError';
}

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(SQLITE_FULL|ENOSPC)/, 'cannot grow because the disk is full. Free some space and try again'],
  [/^SQLITE_(BUSY|LOCKED)/, 'is locked by another program. Close that program and try again'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, 'cannot be written: it or its folder is read-only'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'is damaged, or is not a database. It has been left as it is'],
  [/^(SQLITE_CANTOPEN|EEXIST|ENOTDIR|ENOENT)/, 'cannot be opened. Check that its folder can be written to'],
  [/^SQLITE_IOERR/, 'could not be read or written: the disk reported an error'],
];

/** What the disk or another program caused becomes a `StoreError`; anything else is returned as it is. */
export function explainFailure(error: unknown, file: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? new StoreError(`The database ${file} ${cause}.`, { cause: error }) : error;
}
