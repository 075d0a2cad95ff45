import { describeProblem, InputError, type Problem } from '../../core/project/input-error.ts';
import { messageOf } from '../reply.ts';

/** Bad input, with the file that it was found in. */
class FileInputError extends InputError {
  readonly file: string;

  constructor(file: string, problems: Problem[]) {
    super(problems);
    this.file = file;
    this.message = problems.map((problem) => `${file}: ${describeProblem(problem)}`).join('\n');
  }
}

/** Runs `work`, and lays any bad input that it finds at the door of `file`. */
export async function blameFile<Result>(
  file: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const isUnplaced = error instanceof InputError && !(error instanceof FileInputError);
    throw isUnplaced ? new FileInputError(file, error.problems) : error;
  }
}

export function refuseFile(file: string, message: string, mend: string): never {
  throw new FileInputError(file, [{ path: [], message, mend }]);
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

type Explanation = [cause: string, mend: string];

const DENIED: Explanation = [
  'permission was denied',
  'Choose another place, or change the permissions of the file and its folder.',
];
const MISSING: Explanation = ['there is no such file or folder', 'Check the path.'];

/** Faults of the path that the user gave. */
const BAD_PATHS: Record<string, Explanation | undefined> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: ['the disk is read-only', 'Choose another place.'],
  ELOOP: ['its links lead in a circle', 'Check the path.'],
  ENAMETOOLONG: ['the name is too long', 'Choose a shorter one.'],
};

/** Faults of the machine. */
const MISHAPS: Record<string, Explanation | undefined> = {
  ENOSPC: ['the disk is full', 'Free some space, or choose another disk.'],
  EDQUOT: ['your disk quota is used up', 'Free some space, or choose another disk.'],
  EFBIG: ['it is larger than this system allows', 'Choose another disk.'],
  EBUSY: ['another program has it open', 'Close it there and try again.'],
};

/** The system's error in plain words. */
export function explainFileError(file: string, action: 'read' | 'written', error: unknown): Error {
  if (error instanceof InputError) return error;
  const code = errorCode(error);
  const [cause, mend] = BAD_PATHS[code] ?? MISHAPS[code] ?? [messageOf(error), 'Try again.'];
  const outcome = action === 'written' ? ' Nothing was changed.' : '';
  const message = `It cannot be ${action}: ${cause}.${outcome}`;
  if (BAD_PATHS[code]) return new FileInputError(file, [{ path: [], message, mend }]);
  return new Error(`${file}: ${message} ${mend}`, { cause: error });
}
