/** How each figure of docs/published-figures.md is computed, by the first cell of its row. */
import { pose, zone, type Pose, type Project } from '../../core/index.ts';
import { LI_ZONES, liProject } from '../singularity/li.ts';
import { projectOf } from '../support/cases.ts';
import {
  fromLayout,
  inLinearInvariants,
  measure,
  planarRpr,
  planarRrr,
  positioner,
  wrist,
} from './machines.ts';

type Figure = { value: number; error?: number };
type Compute = () => Figure | Promise<Figure>;

const gci =
  (project: Project, accuracy?: number): Compute =>
  () =>
    measure(project, 'workspace.gci', accuracy);
const volume =
  (project: Project): Compute =>
  () =>
    measure(project, 'workspace.volume');
const dexterity =
  (project: Project, at: Pose): Compute =>
  () => ({ value: pose(project, at).dexterity! });
const actuator =
  (id: string, at: Pose): Compute =>
  () => ({ value: pose(projectOf(id), at).actuators![0] });

/** Cancelled from the start, so that it skips the proof, which has tests of its own. */
const squaredRadius =
  (id: string): Compute =>
  async () => {
    const { machine, options } = LI_ZONES.find((each) => each.id === id)!;
    const { radius } = await zone(liProject(machine), options, { signal: { aborted: true } });
    const isInDecimetres = machine === 'hexapod' && !options.halfTangents;
    return { value: (isInDecimetres ? radius / 100 : radius) ** 2 };
  };

/** A positioner takes seconds at full accuracy. */
const ROUGH = 0.01;

const links = (l1: number, l2: number, rp: number, b3 = 1) => planarRrr({ l1, l2, rp, b3 });
const struts = (rp: number, lmax: number) => planarRpr({ rp, lmin: 0.1, lmax });
const SOLUTION_4 = links(2.010278, 2.518945, 1.240155);

export const FIGURES: Record<string, Compute> = {
  'Table 5.1, no. 7, yaw 120°': dexterity(links(7.942812, 7.854237, 0.78064), { yaw: 120 }),
  'Table 5.1, no. 4, yaw −120°': dexterity(SOLUTION_4, { yaw: -120 }),
  'Table 5.1, no. 4, yaw 120°': dexterity(SOLUTION_4, { yaw: 120 }),
  'Table 5.2, case 1': gci(links(0.994, 1.3274, 2.6293)),
  'Table 5.2, case 2': gci(links(1.1855, 4.5987, 5.1739)),
  'Table 5.2, case 3': gci(links(0.9968, 0.7838, 0.9719)),
  'Links 1, 0.751, 0.826': gci(links(1, 0.751, 0.826)),
  'Links 1, 0.821, 0.77, one elbow over': gci(links(1, 0.821, 0.77, -1)),
  'Links 0.1, 4.7, 4.7': gci(links(0.1, 4.7, 4.7)),
  '3-RPR, best pose': dexterity(struts(0.79, 4.6), { yaw: 42.97 }),
  '3-RPR, best GCI': gci(struts(4.2, 4.6)),

  'Table 5.3, no. 1': dexterity(wrist(99.1, 90), {
    roll: 133.520317,
    pitch: 51.473319,
    yaw: -173.388078,
  }),
  'Table 5.3, no. 7': dexterity(wrist(90, 90), {
    roll: 151.108345,
    pitch: -39.929828,
    yaw: -19.310893,
  }),
  'Arcs 54.74°, 90° at yaw 90°': dexterity(wrist(54.7356, 90), { yaw: 90 }),
  'Arcs 42°, 78°, his measure': gci(inLinearInvariants(wrist(42, 78))),
  'Arcs 90°, 90°, his measure': gci(inLinearInvariants(wrist(90, 90))),
  'Arcs 62.5°, 85.5°, his measure': gci(inLinearInvariants(wrist(62.5, 85.5))),
  'Arcs 42°, 78°, uniform': gci(wrist(42, 78)),
  'Arcs 90°, 90°, uniform': gci(wrist(90, 90)),
  'Agile Eye, uniform': gci(fromLayout('agile-eye', {})),

  '0.01 from the axis': dexterity(positioner(0.5, 1.5), { x: 0.006, y: 0.008, z: Math.SQRT1_2 }),
  '0.0001 from the axis': dexterity(positioner(0.5, 1.5), { x: 6e-5, y: 8e-5, z: Math.SQRT1_2 }),
  'Platform 1.4, legs to 1.2': gci(positioner(1.4, 1.2), ROUGH),
  'Platform 1, legs to 1.2': gci(positioner(1, 1.2), ROUGH),

  'Rotobot of Fig. 4.29': volume(projectOf('rotary-rotobot-volume-4.29')),
  'Rotary hexapod of Fig. 4.10': volume(projectOf('rotary-rus-cone-volume-4.10')),

  '3-RPR disc, yaw ±90°': squaredRadius('rpr-cylinder-m90-to-90'),
  '3-RPR disc, yaw ±45°': squaredRadius('rpr-cylinder-m45-to-45'),
  '3-RPR disc, yaw ±30°': squaredRadius('rpr-cylinder-m30-to-30'),
  '3-RPR disc, yaw 0 to 90°': squaredRadius('rpr-cylinder-0-to-90'),
  '3-RPR disc, yaw 0 to 60°': squaredRadius('rpr-cylinder-0-to-60'),
  '3-RPR disc, yaw 0 to 30°': squaredRadius('rpr-cylinder-0-to-30'),
  'Hexapod disc, roll ±90°': squaredRadius('hexapod-cylinder-m90-to-90'),
  'Hexapod disc, roll ±60°': squaredRadius('hexapod-cylinder-m60-to-60'),
  'Hexapod disc, roll 0 to 90°': squaredRadius('hexapod-cylinder-0-to-90'),
  'Hexapod disc, roll 30 to 90°': squaredRadius('hexapod-cylinder-30-to-90'),
  'Hexapod disc, roll 60 to 90°': squaredRadius('hexapod-cylinder-60-to-90'),
  'Positions, Fig. 4.2a': squaredRadius('position-sphere-fig-4.2a'),
  'Positions, Fig. 4.2b': squaredRadius('position-sphere-fig-4.2b'),
  'Positions, Fig. 4.2c': squaredRadius('position-sphere-fig-4.2c'),
  'Positions, Fig. 4.3a': squaredRadius('position-sphere-fig-4.3a'),
  'Positions, Fig. 4.3b': squaredRadius('position-sphere-fig-4.3b'),
  'Positions, Fig. 4.3c': squaredRadius('position-sphere-fig-4.3c'),
  'Positions, Fig. 4.4': squaredRadius('position-sphere-fig-4.4'),
  'Positions, angles ±10°': squaredRadius('position-sphere-over-10-degrees'),
  'Positions, angles ±8°': squaredRadius('position-sphere-over-8-degrees'),
  'Orientations, x = y = z = 0 mm': squaredRadius('orientation-sphere-at-0-half-tangents'),
  'Orientations, x = y = z = 100 mm': squaredRadius('orientation-sphere-at-100-half-tangents'),
  'Orientations, positions ±5 mm': squaredRadius('orientation-sphere-over-5-mm-half-tangents'),
  'Orientations, positions ±10 mm': squaredRadius('orientation-sphere-over-10-mm-half-tangents'),
  'Six coordinates, W = 0.1': squaredRadius('hyper-sphere-w-0.1-half-tangents'),
  'Six coordinates, W = 0.5': squaredRadius('hyper-sphere-w-0.5-half-tangents'),
  'Six coordinates, W = 0.9': squaredRadius('hyper-sphere-w-0.9-half-tangents'),

  'Rubin camera hexapod': actuator('machine-rubin-camera-vector', {
    x: -60.3,
    y: 104.5,
    z: -2769.3,
    roll: -2.033957821,
    pitch: -1.174636838,
    yaw: 0.018785399,
  }),
  'Klipper linear delta': actuator('machine-klipper-linear-probe-2', {
    x: -38.97114317,
    y: 22.5,
    z: 0,
  }),
  'Stewart.js servo platform': actuator('machine-stewartjs-home', {}),
  'Orbita 3D wrist': actuator('machine-orbita-turned', {
    roll: 6.867009755,
    pitch: 0.784725861,
    yaw: 10.961381056,
  }),
};
