/** Formats that are recognised but have no reader, so that they are refused by name and never misread. */
const SIGNATURES: [RegExp, string][] = [
  [/^<.*<ANNOTATION_DOCUMENT\b/s, 'ELAN'],
  [/^<.*<Talk\s/s, 'CSJ XML'],
  [/^(#!MLF!#|"[^"\n]+\.(lab|rec)"[ \t]*\n)/, 'HTK master label (MLF)'],
  [/^\{(?=.*"annotates")(?=.*"sampleRate")/s, 'EMU annotation'],
  [/^SSFF -- /, 'SSFF track'],
]

/** These two look like HTK labels but count in samples, or do not hold phones. */
const LOOKALIKES: [extensions: string[], RegExp, string][] = [
  [['phn', 'wrd', 'txt'], /^\d+ \d{1,5} \S/, 'TIMIT label'],
  [['txt'], /^(?!\d+\t\d{6})[\d.,]+\t[\d.,]+[\t\n]/, 'Audacity label'],
]

/** @param extension in lower case, without its dot */
export function otherLabelFormat(preview: string, extension: string): string | undefined {
  const start = preview.trimStart()
  return (
    SIGNATURES.find(([signature]) => signature.test(start))?.[1] ??
    LOOKALIKES.find(([extensions, signature]) => extensions.includes(extension) && signature.test(start))?.[2]
  )
}
