/** The features, in the order of `--help`, and what is derived from their manifests. */
import { reportExport } from '../output/report.ts'
import { withCommand, type Feature } from '../runtime/feature.ts'
import { ALIGN } from './align/index.ts'
import { BACKUP } from './backup/index.ts'
import { CLASSES } from './classes/index.ts'
import { CORPUS } from './corpus/index.ts'
import { LABELS } from './labels/index.ts'
import { LISTENING } from './listening/index.ts'
import { MEASURES } from './measures/index.ts'
import { MODELS } from './models/index.ts'
import { PITCH } from './pitch/index.ts'
import { PROJECTS, exportCall } from './projects/index.ts'
import { SKELETON } from './skeleton/index.ts'
import { STIMULI } from './stimuli/index.ts'
import { TEAM } from './team/index.ts'
import { VOICE } from './voice/index.ts'

const SUBJECTS = [
  CORPUS,
  PITCH,
  ALIGN,
  LABELS,
  MEASURES,
  CLASSES,
  MODELS,
  SKELETON,
  VOICE,
  STIMULI,
  LISTENING,
  TEAM,
  BACKUP,
] as const
const EXPORTS = Object.assign({}, ...SUBJECTS.map((feature: Feature) => feature.exports)) as NonNullable<
  Feature['exports']
>
const EXPORT_CALL = { 'project.export': withCommand(exportCall(EXPORTS), 'export', ['project', 'what'], reportExport) }

export const FEATURES = [...SUBJECTS, { ...PROJECTS, calls: { ...PROJECTS.calls, ...EXPORT_CALL } }] as const

type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** Everything the core can do. IPC, the routes of `serve` and the commands all come from this table. */
export const CALLS = Object.assign({}, ...FEATURES.map(({ calls }) => calls)) as Merged<
  (typeof FEATURES)[number]['calls']
>

export const RESULT_KINDS = SUBJECTS.flatMap((feature: Feature) => feature.results ?? [])
export const UPDATERS = { ...PITCH.updaters, ...SKELETON.updaters }
