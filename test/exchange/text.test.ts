import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { csvText } from '../../core/exchange/csv-table.ts';
import { safeFileName } from '../../core/exchange/file-name.ts';

const awkwardText = fc.string({ unit: fc.constantFrom(...'a =+-@,;"\'\t\r\n./\\:é\u202e') });

it('writes text that reads back as it was, or behind an apostrophe, and never as a formula', () => {
  const property = fc.property(awkwardText, (text) => {
    const { data } = Papa.parse<string[]>(csvText([[1, text]]), {
      delimiter: ',',
      newline: '\r\n',
    });
    expect([text, `'${text}`]).toContain(data[0][1]);
    expect(data[0][1]).not.toMatch(/^\s*[=+\-@]/);
  });
  fc.assert(property, { seed: 1 });
});

it('writes numbers bare and in full, negative ones too', () => {
  expect(csvText([[-0.1 - 0.2, null, 'a;=b']])).toBe('-0.30000000000000004,,"a;=b"\r\n');
});

it('makes one visible file of any name, on any system', () => {
  const anyText = fc.oneof(awkwardText, fc.string({ unit: 'binary', maxLength: 300, size: 'max' }));
  const property = fc.property(anyText, (text) => {
    const name = safeFileName(text, 'isotrope');
    expect([posix.basename(name), win32.basename(name)]).toEqual([name, name]);
    expect(name).toMatch(/^[^ .-][^\p{Cc}\u202e:*?"<>|]*\.isotrope$/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['Bühne 2.1', 'Bühne 2.1.csv'],
  ['..', 'untitled.csv'],
  ['CON', '_CON.csv'],
])('names the file for %j %j', (name, file) => expect(safeFileName(name, 'csv')).toBe(file));
