import { safeFileName } from '../../../../core/exchange/file-name.ts';
import { boundaryTable, type Boundary } from '../../../../core/map/boundary.ts';
import { stlOf } from '../../../../core/map/stl.ts';
import { tableFile, type ChartFile } from '../../../charts/chart-file.ts';

const titleOf = ({ design, space }: Boundary) =>
  `${design} workspace ${space.coordinates.join(' ')}`;

export const csvFile = (drawn: Boundary) => tableFile(titleOf(drawn), boundaryTable(drawn));

export function stlFile(drawn: Boundary): ChartFile {
  const text = Array.from(stlOf(drawn.mesh), (byte) => String.fromCharCode(byte)).join('');
  return { name: safeFileName(titleOf(drawn), 'stl'), content: btoa(text), encoding: 'base64' };
}
