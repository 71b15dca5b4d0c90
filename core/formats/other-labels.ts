/** The formats that are told by their opening, before the looser tests for xwaves and HTK are tried. */
const SIGNATURES = [
  [/^<.*<ANNOTATION_DOCUMENT\b|^<ANNOTATION_DOCUMENT\b/s, 'ELAN'],
  [/^<.*<Talk\s|^<Talk\s/s, 'CSJ XML'],
  [/^(#!MLF!#|"[^"\n]+\.(lab|rec)"[ \t]*\n)/, 'HTK master label (MLF)'],
  [/^\{(?=.*"(annotates|sampleRate|fromID|labels)")(?=.*"(levels|links)")/s, 'EMU annotation'],
  [/^WEBVTT\b|^(.*\n){0,3}? *\d+:\d+(:\d+)?([.,:]\d+)? *--> *\d+:\d/, 'subtitles'],
  [
    /^\{\s*"(text|task|systeminfo)"|^\{.*"(segments|chunks|transcription)"\s*:\s*\[|^\[\s*\{(?=[^{}]*"start")(?=[^{}]*"text")/s,
    'Whisper JSON',
  ],
  [/^SSFF -- /, 'SSFF track'],
  [/^[\d.,]+\t[\d.,]+(\t.*)?\n\\\t/, 'Audacity label'],
] as const

/** These two look like HTK labels but count in samples, or do not hold phones. */
const LOOKALIKES = [
  [/^(phn|wrd)$/, /^\d+ +\d{1,5} +\S/, 'TIMIT label'],
  // A transcript may open with two numbers too, but TIMIT's sentence starts at 0, and its other files go on alike.
  [/^txt$/, /^\d+ +\d{1,5} +\S.*\n\s*\d+ +\d+ +\S/, 'TIMIT label'],
  [/^txt$/, /^0\s+(\d{4,5}\s+\S|\d{6}\s+\S+ \S+ \S).*\s*$/, 'TIMIT label'],
  [
    /^(txt|tsv|csv)$/,
    /^(#.+\n+)*(?!\d+\t\d{6})-?[\d.,]+(e[-+]?\d+)?\t-?[\d.,]+(e[-+]?\d+)?(\t|\n|$)/i,
    'Audacity label',
  ],
] as const

export type OtherLabelFormat = (typeof SIGNATURES)[number][1] | (typeof LOOKALIKES)[number][2]

/** @param extension in lower case, without its dot */
export function otherLabelFormat(preview: string, extension: string): OtherLabelFormat | undefined {
  const start = preview.trimStart()
  return (
    SIGNATURES.find(([signature]) => signature.test(start))?.[1] ??
    LOOKALIKES.find(([extensions, signature]) => extensions.test(extension) && signature.test(start))?.[2]
  )
}
