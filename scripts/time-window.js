/**
 * Usage: node scripts/time-window.js [--no-webgl]
 * Times how soon the built window can be used, and how closely its metrics follow a slider. A browser
 * without a graphics card draws on the processor; --no-webgl leaves that cost out.
 */
/* global document, MutationObserver */
import { cpus, loadavg } from 'node:os';
import { launchBrowser, settled, startServer } from './drive-window.js';

const EXAMPLES = ['Hexapod positioner', 'Planar 3-RRR stage'];
const LAUNCHES = 3;
const NUDGES = 20;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function report(label, values) {
  const [middle, worst] = [median(values), Math.max(...values)].map((ms) => ms.toFixed(0));
  console.log(`${label.padEnd(56)} median ${middle.padStart(5)} ms, worst ${worst.padStart(5)} ms`);
}

/** From each step of the first slider until the panel has figures for it: coarse, then full. */
function timeNudges(page) {
  return page.evaluate(async (count) => {
    const slider = document.querySelector('.parameter input[type="range"]');
    const panel = document.querySelector('[aria-label="Metrics"]');
    const reaching = (states) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!states.includes(panel.dataset.state ?? '')) return;
          observer.disconnect();
          resolve(performance.now());
        });
        observer.observe(panel, { attributeFilter: ['data-state'] });
      });
    const times = { first: [], full: [] };
    for (let step = 0; step < count; step++) {
      const [first, full] = [reaching(['coarse', 'full']), reaching(['full'])];
      const start = performance.now();
      slider.stepDown();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      times.first.push((await first) - start);
      times.full.push((await full) - start);
    }
    return times;
  }, NUDGES);
}

async function launch(browser, example) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const start = performance.now();
  const server = await startServer();
  try {
    await page.goto(server.url);
    const card = page.getByText(example, { exact: true });
    await card.waitFor();
    const gallery = performance.now() - start;
    await card.dispatchEvent('click');
    await settled(page);
    const design = performance.now() - start - gallery;
    return { gallery, design, ...(await timeNudges(page)) };
  } finally {
    await page.close();
    await server.stop();
  }
}

console.log(`${cpus()[0].model}, ${cpus().length} threads, load ${loadavg()[0].toFixed(1)}`);
const browser = await launchBrowser(
  process.argv.includes('--no-webgl') ? ['--disable-3d-apis'] : [],
);
try {
  for (const example of EXAMPLES) {
    const runs = [];
    for (let count = 0; count < LAUNCHES; count++) runs.push(await launch(browser, example));
    console.log(`\n${example}`);
    report(
      'From starting the server to the gallery',
      runs.map(({ gallery }) => gallery),
    );
    report(
      'From a click on its card to full metrics',
      runs.map(({ design }) => design),
    );
    report(
      'From a step of a slider to its first metrics',
      runs.flatMap(({ first }) => first),
    );
    report(
      'From a step of a slider to its full metrics',
      runs.flatMap(({ full }) => full),
    );
  }
} finally {
  await browser.close();
}
