import { eastAsianWidth } from 'get-east-asian-width';
import { type Line, printable } from './text.ts';

export interface Column {
  title: string;
  align: 'left' | 'right';
}

export const left = (title: string): Column => ({ title, align: 'left' });
export const right = (title: string): Column => ({ title, align: 'right' });

function widthOf(text: string): number {
  const visible = [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')];
  return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}

/** Lines up cells under their titles. A column with nothing in it is left out. */
export function table(columns: Column[], rows: string[][]): Line[] {
  if (rows.length === 0) return [];
  const padded = columns.flatMap(({ title, align }, index) => {
    const cells = rows.map((row) => printable(row[index] ?? ''));
    if (cells.every((cell) => cell === '')) return [];
    const texts = [printable(title), ...cells];
    const width = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
    const pad = (text: string) => {
      const gap = ' '.repeat(width - widthOf(text));
      return align === 'left' ? text + gap : gap + text;
    };
    return [texts.map(pad)];
  });
  const line = (index: number) => padded.map((cells) => cells[index]).join('  ');
  return [{ heading: line(0).trimEnd() }, ...rows.map((_, index) => line(index + 1).trimEnd())];
}
