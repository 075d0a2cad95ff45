/** Remakes the pictures of docs/images by walking through the tutorial in the built window. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, settled, startServer } from './drive-window.js';
import { ROOT } from './project.js';

const FOLDER = join(ROOT, 'docs/images');
const VIEWPORT = { width: 1280, height: 720 };
const ROOMY = { width: 1440, height: 900 };
/** For scenes and charts, which do not say when they have been drawn. */
const DRAWING_MS = 1500;

async function walk(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const tab = (name) => page.getByRole('tab', { name }).click();
  const show = (name) => page.getByRole('navigation').getByRole('button', { name }).click();

  async function type(name, value) {
    await field(name).fill(String(value));
    await field(name).press('Enter');
  }

  async function shoot(name) {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(DRAWING_MS);
    await page.screenshot({ path: join(FOLDER, `${name}.png`) });
    console.log(`docs/images/${name}.png`);
  }

  await page.getByText('Hexapod positioner', { exact: true }).click();
  await settled(page);
  await page.setViewportSize(ROOMY);
  await button('Fit').click();
  await field('Platform radius').focus();
  await shoot('design');
  await page.setViewportSize(VIEWPORT);
  await button('Fit').click();

  await type('Strut retracted', 350);
  await type('Strut extended', 550);
  await tab('Task');
  for (const axis of ['x', 'y']) {
    await type(`Task ${axis} from`, -50);
    await type(`Task ${axis} to`, 50);
  }
  await settled(page);
  await shoot('task');

  await show('Optimize');
  await button('Run the study').click();
  await button('Keep as a design').waitFor();
  await tab('What matters');
  await page.getByRole('img', { name: /^Which parameters matter/ }).waitFor();
  await shoot('optimize');

  await button('Keep as a design').click();
  await show('Compare');
  await page.getByRole('img', { name: 'best' }).first().waitFor();
  await shoot('compare');
}

mkdirSync(FOLDER, { recursive: true });
const browser = await launchBrowser();
const server = await startServer();
try {
  const page = await browser.newPage({ viewport: VIEWPORT, colorScheme: 'light' });
  page.setDefaultTimeout(180_000);
  await page.goto(server.url);
  await walk(page);
} finally {
  await browser.close();
  await server.stop();
}
