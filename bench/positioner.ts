import { checkProject, type Project } from '../core/index.ts';

/** A linear hexapod on a six-axis task. The best task GCI known for the limited one is 0.9281. */
export function positioner(limits: 'strokes' | 'strokes, cones and collisions'): Project {
  const further = { drop: 60, h: 430, baseCone: 25, platformCone: 30, radius: 18 };
  const parameters = { rb: 300, rp: 200, ab: 12, ap: 12, h: 370, lmin: 330, lmax: 520 };
  const region = {
    x: [-40, 40],
    y: [-40, 40],
    z: [-30, 30],
    roll: [-8, 8],
    pitch: [-8, 8],
    yaw: [-10, 10],
  };
  return checkProject({
    format: 'isotrope',
    version: 1,
    designs: [
      {
        name: 'Baseline',
        family: 'hexapod',
        layout: 'linear-hexapod',
        parameters: limits === 'strokes' ? parameters : { ...parameters, ...further },
      },
    ],
    task: { region, relative: true },
    study: {
      vary: { rb: [150, 450], rp: [80, 300], ab: [4, 45], ap: [4, 45], h: [260, 540] },
      maximize: ['task.gci'],
      constraints: ['task.margin >= 0', 'task.transmission >= 0.6'],
    },
  });
}
