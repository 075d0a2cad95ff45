import { checkProject, slideLeg } from '../core/index.ts';
import { newDesign } from '../core/mechanisms/layouts/index.ts';
import { resolveDesign } from '../core/project/resolve/design.ts';
import { race } from './timing.ts';

/** What sliding its legs adds to every design that a study tries. */
export function benchSlides(): void {
  const designs = [newDesign('linear-hexapod', 'Design', 'mm')];
  const plain = checkProject({ format: 'isotrope', version: 1, designs });
  const slid = slideLeg(plain, { leg: 1, by: 60, symmetric: true });
  const [without, withSix] = race(
    [plain, slid].map((project) => () => void resolveDesign(project, project.designs[0])),
  ).map((time) => (1000 * time).toFixed(0));
  console.log(`Resolving a hexapod: ${without} µs, or ${withSix} µs with six legs slid by 60 mm`);
}
