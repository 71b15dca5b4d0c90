/** The place, in samples and between them, of the zero crossing nearest to `place`. */
export function nearestZeroCrossing(samples: Float32Array, place: number): number | undefined {
  let nearest: number | undefined
  for (let index = 1; index < samples.length; index++) {
    const [a, b] = [samples[index - 1], samples[index]]
    if (a < 0 === b < 0) continue
    const crossing = index - 1 + a / (a - b)
    if (nearest === undefined || Math.abs(crossing - place) < Math.abs(nearest - place)) nearest = crossing
  }
  return nearest
}
