/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  call: 'tonewright:call',
  choosePaths: 'tonewright:choose-paths',
  reveal: 'tonewright:reveal',
  setMenu: 'tonewright:set-menu',
  firstProject: 'tonewright:first-project',
  backendEvent: 'tonewright:backend-event',
  desktopEvent: 'tonewright:desktop-event',
} as const
