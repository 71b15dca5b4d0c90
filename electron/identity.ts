/** How the systems know the application. Shortcuts, file associations and upgrades depend on it staying the same. */
export const APP_ID = 'org.tonewright.Tonewright'

export const COPYRIGHT = 'Copyright © 2026 The Tonewright developers'
