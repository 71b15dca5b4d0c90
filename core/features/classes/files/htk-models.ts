import type { DocumentClass, InventoryDocument } from './document.ts'

/** HTK reads a name into a buffer of 256 bytes. */
const MOST_NAME_BYTES = 200

/** A master macro file, whose observations are one value a frame: F0 in cents. */
export function htkModels({ classes }: InventoryDocument): string {
  const options = ['~o', '<STREAMINFO> 1 1', '<VECSIZE> 1 <NULLD> <USER> <DIAGC>']
  return `${[...options, ...classes.flatMap(definitionOf)].join('\n')}\n`
}

/** The list of models that HTK's tools take beside the definitions. */
export function htkModelList({ classes }: InventoryDocument): string {
  return classes.map((contourClass) => `${modelName(contourClass)}\n`).join('')
}

function definitionOf(contourClass: DocumentClass): string[] {
  const { meansCents, variances, transitions } = contourClass
  const vector = (values: number[]): string => values.map((value) => ` ${value.toExponential(6)}`).join('')
  return [
    `~h ${modelName(contourClass)}`,
    '<BEGINHMM>',
    '<NUMSTATES> 5',
    ...meansCents.flatMap((mean, state) => [
      ...[`<STATE> ${state + 2}`, '<MEAN> 1', vector([mean])],
      ...['<VARIANCE> 1', vector([variances[state]])],
    ]),
    '<TRANSP> 5',
    ...transitions.map(vector),
    '<ENDHMM>',
  ]
}

/** The id keeps names distinct, and the letter before it keeps a label file from reading one as a time. */
function modelName({ id, name }: DocumentClass): string {
  const bytes = new Uint8Array(MOST_NAME_BYTES)
  const { written } = new TextEncoder().encodeInto(`c${id}_${name}`.replace(/[\s\p{Cc}]+/gu, '_'), bytes)
  const characters = Array.from(bytes.subarray(0, written), (byte) =>
    byte > 126 ? `\\${byte.toString(8)}` : String.fromCharCode(byte).replace(/["\\]/, '\\$&'),
  )
  return `"${characters.join('')}"`
}
