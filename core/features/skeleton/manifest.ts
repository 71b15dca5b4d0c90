import { withCommand, type Feature } from '../../runtime/feature.ts'
import { reportSpeakers } from '../corpus/index.ts'
import { exportSkeletons } from './export-skeletons.ts'
import { fitSkeletons } from './fit-call.ts'
import { SKELETON_UPDATER } from './fit-recordings.ts'
import { getSkeleton } from './get-call.ts'
import { speakerRegister } from './register-call.ts'
import { reportSkeletons, reportSkeletonTable } from './reports.ts'
import { tabulateSkeletons } from './table-call.ts'

export const SKELETON = {
  title: 'Skeletons',
  calls: {
    'speaker.register': withCommand(speakerRegister, 'register', ['project', 'speaker'], reportSpeakers),
    'skeleton.fit': withCommand(fitSkeletons, 'skeleton', ['project', 'recordings'], reportSkeletons),
    'skeleton.table': withCommand(tabulateSkeletons, 'skeleton-table', ['project'], reportSkeletonTable),
    'skeleton.get': getSkeleton,
  },
  exports: { skeleton: { needs: ['skeletons'], write: exportSkeletons } },
  updaters: { skeletons: SKELETON_UPDATER },
} satisfies Feature
