import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { refuse } from '../../core/project/input-error.ts';
import { errorCode } from '../../host/files/file-errors.ts';
import { WINDOW_FOLDER } from '../../host/installation.ts';
import { readProject } from '../../host/files/project-file.ts';
import { serveWindow } from '../../host/server/server.ts';
import { type CommonOptions, threadsOption, wholeNumber } from '../options.ts';
import { print, printJson, warn } from '../terminal/text.ts';

interface Options extends CommonOptions {
  port?: number;
}

const PORT_FAULTS: Record<string, string | undefined> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

function interruption(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}

async function run(file: string | undefined, { port, threads, json }: Options): Promise<void> {
  if (file !== undefined) await readProject(file);
  if (!existsSync(WINDOW_FOLDER)) warn('The window is not built. Run "npm run build".');

  const server = await serveWindow({ file, port, threads }).catch((error: unknown) => {
    const fault = PORT_FAULTS[errorCode(error)];
    if (fault === undefined) throw error;
    refuse(['--port'], `Port ${port} ${fault}.`, 'Choose another, or leave the option out.');
  });
  const interrupted = interruption();
  if (json) printJson({ url: server.url }, 0);
  else print([`Open ${server.url}`, 'Press Ctrl-C to stop.']);
  await interrupted;
  await server.close();
}

export function define(command: Command): void {
  command
    .summary("serve the application's window to a browser on this machine")
    .description(
      "Serve the application's window to a browser on this machine, and print its address. " +
        'The window can save to FILE and to no other; other projects come and go by upload ' +
        'and download.',
    )
    .argument('[file]', 'project to open')
    .option('--port <n>', 'port to listen on (default: a free one)', wholeNumber(0, 65535))
    .addOption(threadsOption())
    .action(run);
}
