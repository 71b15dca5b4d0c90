/** The value between frames, at a position counted in frames. The ends are held. */
export function valueAt(frames: ArrayLike<number>, position: number): number {
  const held = Math.min(frames.length - 1, Math.max(0, position))
  const before = Math.floor(held)
  return held === before ? frames[before] : frames[before] + (held - before) * (frames[before + 1] - frames[before])
}
