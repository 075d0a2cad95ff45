import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The project named on this process's command line, as a double click does on Windows and Linux. */
export function launchFile(): string | null {
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Unpackaged, the first operand is the application's own folder.
  const file = operands.at(process.defaultApp ? 1 : 0);
  if (file === undefined) return null;
  try {
    return fileURLToPath(file);
  } catch {
    return resolve(file);
  }
}
