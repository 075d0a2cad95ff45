/** With minus signs as wide as the plus signs. */
export const spellMode = (name: string) => name.replaceAll('-', '−');
