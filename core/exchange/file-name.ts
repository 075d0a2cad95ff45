/** File systems allow 255 bytes, and a character can take four. */
const LONGEST_STEM = 56;

/** Path separators, what Windows forbids, and invisible characters that could disguise a name. */
const UNSAFE = /[/\\:*?"<>|\p{Cc}\p{Cf}\p{Cs}]/gu;

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)/i;

/** A name that is one plain file on every system. The extension may have its dot or not. */
export function safeFileName(name: string, extension: string): string {
  const spaced = name.replace(UNSAFE, ' ').replace(/\s+/g, ' ');
  const cut = [...spaced.replace(/^[ .-]+/, '')].slice(0, LONGEST_STEM).join('');
  const stem = cut.replace(/[ .]+$/, '') || 'untitled';
  const prefix = WINDOWS_DEVICE.test(stem) ? '_' : '';
  return `${prefix}${stem}.${extension.replace(/^\./, '')}`;
}
