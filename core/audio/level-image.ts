/** In a spectrogram, 255 is full scale and each unit below is this many decibels. */
export const DB_PER_LEVEL = 0.5

/** A picture of a stretch of sound. */
export interface LevelImage {
  start: number
  end: number
  columns: number
  rows: number
  /** rows × columns, from the top row down. */
  levels: Uint8Array
}
