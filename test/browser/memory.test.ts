import { describe, expect, it } from 'vitest';
import { skipBrowserTests } from '../support/browser.ts';
import { useWindows } from './window.ts';

/** What each view has once its scenes and charts are drawn. */
const CANVASES = { Design: 1, Analyze: 2, Optimize: 2, Compare: 3, Export: 0 };
/** Leaves room for code that the engine compiles as it warms up. Leaked elements are counted apart. */
const MOST_GROWTH = 3e6;

describe.skipIf(skipBrowserTests)('the memory of the window', () => {
  const openWindow = useWindows();

  it('does not grow over 200 changes of view', { timeout: 600_000 }, async () => {
    const app = await openWindow();
    const { page } = app;
    await app.pickExample('planar-3rrr');
    await app.show('Optimize');
    await app.runStudy();
    await app.button('Keep as a design').click();
    const devtools = await page.context().newCDPSession(page);

    // Done inside the page, since the test driver's own handles would keep elements alive.
    async function measureAfter(rounds: number) {
      await page.evaluate(
        async ({ canvases, count }) => {
          const frame = () => new Promise(requestAnimationFrame);
          const tabs = [...document.querySelectorAll<HTMLElement>('nav button')];
          for (let round = 0; round < count; round++) {
            for (const [view, expected] of Object.entries(canvases)) {
              tabs.find((tab) => tab.innerText === view)!.click();
              do await frame();
              while (document.querySelectorAll('main canvas').length < expected);
              await frame();
            }
          }
        },
        { canvases: CANVASES, count: rounds },
      );
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      return { usedSize, ...(await devtools.send('Memory.getDOMCounters')) };
    }

    const before = await measureAfter(5);
    const after = await measureAfter(40);
    expect(after.usedSize - before.usedSize).toBeLessThan(MOST_GROWTH);
    expect(after.nodes).toBeLessThan(before.nodes + 50);
    expect(after.jsEventListeners).toBeLessThan(before.jsEventListeners + 50);
  });
});
