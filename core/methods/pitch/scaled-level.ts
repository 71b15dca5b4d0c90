/** Levels further than this below the speech are all alike: studio and digital silence must not differ. */
const DEPTH_DB = 60

/** A power as a feature: 0 at 20 dB below the speech, and 1 more for each 15 dB. */
export function scaledLevel(power: number, speechDb: number): number {
  return (Math.min(10, Math.max(-DEPTH_DB, (10 / Math.LN10) * Math.log(power) - speechDb)) + 20) / 15
}

/** The power below which nothing is told apart. */
export function faintestPower(speechDb: number): number {
  return Math.exp(((speechDb - DEPTH_DB) * Math.LN10) / 10)
}
