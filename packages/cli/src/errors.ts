export const EXIT = { clean: 0, injection: 1, error: 2 } as const;

/** A fault in one input. It is reported, and the other inputs carry on. */
export class InputError extends Error {}

/** Something to say about a file, or about one of its lines. */
export interface Notice {
  line?: number;
  message: string;
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  Z_BUF_ERROR: 'the gzip data is cut short',
  Z_DATA_ERROR: 'the gzip data is damaged',
};

export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null || !('message' in error)) return String(error);
  return SYSTEM_ERRORS['code' in error ? String(error.code) : ''] ?? String(error.message);
}
