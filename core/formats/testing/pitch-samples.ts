/** Synthetic F0 files. Each has frames 10 ms apart from 0.1 s on. */
const double = (value: number) => Buffer.from(Float64Array.of(value).buffer).reverse()
const single = (value: number) => Buffer.from(Float32Array.of(value).buffer).reverse()
const long = (value: number) => Buffer.from(Int32Array.of(value).buffer).reverse()
const short = (value: number) => Buffer.from(Int16Array.of(value).buffer).reverse()

/** From after the class name. The ceiling is 600 Hz, and every frame has a second candidate. */
export const pitchBody = (hertz: number[], end = 0.6) =>
  `0 ${end} ${hertz.length} 0.01 0.1 600 2\n${hertz.map((hz) => `0.5 2 ${hz} 0.9 333 0.4\n`).join('')}`

export const pitchText = (hertz: number[]) =>
  `File type = "ooTextFile"\nObject class = "Pitch 1"\n\n${pitchBody(hertz)}`

export function pitchBinary(hertz: number[], version: 0 | 1) {
  const frames = hertz.flatMap((hz) => [(version ? double : single)(0.5), long(2), ...[hz, 0.9, 333, 0.4].map(double)])
  return Buffer.concat([
    Buffer.from(version ? 'ooBinaryFile\x07Pitch 1' : 'ooBinaryFile\x05Pitch'),
    ...[double(0), double(0.6), long(hertz.length), double(0.01), double(0.1), double(600), short(2)],
    ...frames,
  ])
}

/** F0 stands between two other columns. */
export function ssff(hertz: number[], machine: 'IBM-PC' | 'SPARC', name = 'F0') {
  const columns = `Column fm SHORT 2\nColumn ${name} FLOAT 1\nColumn rms DOUBLE 1`
  const header = `SSFF -- (c) SHLRC\nMachine ${machine}\nRecord_Freq 100.0\nStart_Time 0.1\n${columns}\n-----------------\n`
  const numbers = hertz.flatMap((hz) => [short(500), short(1500), single(hz), double(60)])
  return Buffer.concat([Buffer.from(header), ...numbers.map((it) => (machine === 'SPARC' ? it : it.reverse()))])
}
