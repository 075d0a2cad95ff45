/** All the IPC channels between the preload script and the main process. */
export const CHANNELS = {
  call: 'isotrope:call',
  openDropped: 'isotrope:open-dropped',
  event: 'isotrope:event',
} as const;
