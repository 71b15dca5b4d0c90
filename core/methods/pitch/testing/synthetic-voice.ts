/** A synthetic vowel: harmonics up to 3.5 kHz that fall with frequency, under one formant. Silent where F0 is 0. */
export function syntheticVoice(f0At: (seconds: number) => number, seconds: number, sampleRate = 16000): Float32Array {
  let phase = 0
  return new Float32Array(Math.round(seconds * sampleRate)).map((_, i) => {
    const f0Hz = f0At(i / sampleRate)
    let sample = 0
    for (let harmonic = 1; f0Hz > 0 && harmonic * f0Hz < 3500; harmonic++) {
      const hertz = harmonic * f0Hz
      const formant = 1 + 2 / (1 + ((hertz - 600) / 150) ** 2)
      sample += ((formant * Math.min(1, (3500 - hertz) / 500)) / harmonic) * Math.sin(harmonic * phase)
    }
    phase += (2 * Math.PI * f0At((i + 0.5) / sampleRate)) / sampleRate
    return 0.1 * sample
  })
}
