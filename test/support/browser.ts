import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function findBrowser(): string | undefined {
  const { env } = process;
  const onPath = (env.PATH ?? '').split(delimiter);
  const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  const places = [
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...programFolders.flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
  ];
  return env.ISOTROPE_BROWSER ?? places.find((place) => existsSync(place));
}

const executablePath = findBrowser();
const MISSING = 'No Chrome, Chromium or Edge was found. Install one, or set ISOTROPE_BROWSER.';

/** For `describe.skipIf`. Under CI nothing is skipped, so a missing browser fails the tests. */
export const skipBrowserTests = executablePath === undefined && !process.env.CI;
if (skipBrowserTests) process.stderr.write(`Skipping browser tests. ${MISSING}\n`);

export async function launchBrowser(args: string[] = []): Promise<Browser> {
  if (executablePath === undefined) throw new Error(MISSING);
  return chromium.launch({ executablePath, args });
}
