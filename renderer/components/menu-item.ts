export interface MenuItem {
  label: string;
  help?: string;
  /** A shortcut, or a word that classes the item. */
  aside?: string;
  disabled?: boolean;
  run: () => unknown;
}
