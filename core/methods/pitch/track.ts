/** Frame i is centred on i × STEP_SECONDS. */
export const STEP_SECONDS = 0.005

/** Stored tracks hold indices into this list, so its order is part of the project format. */
export const FRAME_CLASSES = ['voiced', 'unvoiced', 'mixed', 'irregular', 'silence'] as const
export type FrameClass = (typeof FRAME_CLASSES)[number]

/** Each class as a track holds it. */
export const [VOICED, UNVOICED, MIXED, IRREGULAR, SILENCE] = FRAME_CLASSES.keys()

export interface PitchRange {
  floorHz: number
  ceilingHz: number
}

/** One value a frame in every array. */
export interface Track {
  /** The continuous contour: finite and positive in every frame, voiced or not. */
  f0Hz: Float32Array
  /** 1 where the frame is voiced, else 0. */
  voiced: Uint8Array
  /** Indices into FRAME_CLASSES. */
  classes: Uint8Array
  /** The probability that the frame is voiced. */
  voicing: Float32Array
  /** Level in dB re full scale, no lower than -120. */
  intensityDb: Float32Array
}

export function frameCount(samples: number, sampleRate: number): number {
  return framesOfLength(samples / sampleRate)
}

/** How many frames the track of a recording of this length has. */
export function framesOfLength(seconds: number): number {
  return Math.floor(seconds / STEP_SECONDS + 1e-9) + 1
}

/** The frames whose centres lie in [start, end), as `[first, pastLast]` within a track of `frames` frames. */
export function frameSpan(start: number, end: number, frames: number): [number, number] {
  const firstFrom = (seconds: number): number => Math.min(frames, Math.max(0, Math.ceil(seconds / STEP_SECONDS - 1e-6)))
  return [firstFrom(start), firstFrom(end)]
}
