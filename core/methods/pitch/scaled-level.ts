/** Levels further than this below the speech are all alike: studio and digital silence must not differ. */
export const DEPTH_DB = 60

/** A level re the speech as a feature: 0 at 20 dB below it, and 1 more for each 15 dB. */
export function scaledLevel(relativeDb: number): number {
  return ((relativeDb > 10 ? 10 : relativeDb > -DEPTH_DB ? relativeDb : -DEPTH_DB) + 20) / 15
}
