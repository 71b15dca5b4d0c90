/** Which of the core's strings the window can show. Every string that reads as English can, unless a rule here says not. */
import type { SourceText } from './source-texts.ts'

const UNSHOWN_FILES = [
  // Only the command line makes these calls.
  /^core\/api\/(files\/(inspect|track)|sound\/(resynthesise|export)-call|voice\/inputs)\.ts/,
  /^core\/formats\/htsvoice\/(labels-to-speak|read-header)\.ts/,
  // These write files, which stay English.
  /^core\/formats\/(inventory\/(?!read-inventory|dendrogram-svg)|model\/(?!read-model)|figures\/)/,
  /^core\/api\/recording\/figure-contours\.ts/,
  /^core\/formats\/(textgrid-writer|pitch-tier)\.ts/,
  // Lists of names to recognise, and headers.
  /^core\/(annotation\/role-names|formats\/other-labels|api\/content-policy|models\/questions\/fine-classes)\.ts/,
  // Their texts are put together from parts, and made-texts.ts lists the results.
  /^core\/models\/(contexts\/|questions\/context-questions|timing\/describe-timing|describe\/unit-meanings)/,
]

const UNSHOWN_SHAPES = [
  // SQL and markup.
  /^[\s(]*(SELECT|INSERT|UPDATE|DELETE|WITH|PRAGMA|AND|coalesce)\b|\b(WHERE|ORDER BY)\b|^\s*<[A-Za-z?/]/,
  /^\w+ IN |^\w+(, \w+( AS \w+)?){5,}$|^\{"/,
  // Options of the command line.
  /^--\w|^write [A-Z]+=[A-Z]+(,|$)/,
]

const UNSHOWN_WORDS = new Set([
  // Names of formats, which stand as they are or which only `inspect` prints.
  ...['Vorbis', 'Opus', 'Ogg {}', 'Sun AU', 'Core Audio', 'Microsoft ADPCM', 'FLAC, {} bit', '{} bit', '{} float'],
  ...[
    ' (big-endian)',
    'SSFF track',
    'HTS full-context labels',
    'HTK labels',
    'HTK master label file',
    'EMU annotation',
  ],
  ...[
    'Table of speakers',
    'Table of labels',
    'TIMIT labels',
    'Audacity labels',
    'Praat Collection',
    'Praat Collection{}',
  ],
  ...['TextGrid (chronological)', ' (binary)', 'Tonewright'],
  // Words inside files.
  ...['raw ', 'fmt ', 'Xing', 'Info', 'Pitch', 'Pitch 1', 'Collection', 'Machine', 'Made by Tonewright {}'],
  ...['Phone', 'Devoiced', 'Time', 'Start', 'Midst', 'End', 'Break', 'Tone', 'Prm', 'Misc', 'Mora', 'other channel'],
  ...['signal {}', 'type 0', 'comment {} tier "{}"', 'color {}', 'separator ;', 'nfields 1'],
  // Keys, stored signatures, and the syntax of queries.
  ...['phones {} {}', '{} bytes', '{} at {}', 'audio {}', 'not {} {}', 'inventory {}', 'role {}'],
  // Joins, which the templates round them spell out.
  ...[' or ', '{} or {}', '{} as {}', ' to '],
  // The first step of an inventory, which only the command line names.
  ...['Learn', 'Apply'],
  // Help and mistakes of the command line, and a fault in the program.
  ...[
    'Undo the last edit to the project, or to one recording',
    'Make an undone edit again',
    'There is no .lab file in {}.',
  ],
  'The size of a spectrum must be a power of two, at least 32, not {}.',
])

/** A capitalised word on its own, or a word in lower case beside a space. */
const ENGLISH =
  /^[A-Z][a-z]{2,}(-[a-z]+)?$|(^|[ (])(?!ms\b|kHz)[a-z]{2,}\b.* | .*\b(?!ms\b)[a-z]{2,}\b|^[A-Z][a-z]{2,} /

export function isShown({ file, shape, role }: SourceText): boolean {
  const isEnglish = ENGLISH.test(shape) || (role === 'message' && /^[a-z]+$/.test(shape))
  if (role === 'internal' || !isEnglish || UNSHOWN_WORDS.has(shape)) return false
  return !UNSHOWN_FILES.some((rule) => rule.test(file)) && !UNSHOWN_SHAPES.some((rule) => rule.test(shape))
}
