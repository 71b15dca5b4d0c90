import type { CallName, InputOf, OutputOf } from '../core/contract.ts'
import {
  reportClassEdit,
  reportClassMap,
  reportClassTable,
  reportClassTier,
  reportDemo,
  reportInventory,
  reportStability,
} from '../core/features/classes/reports.ts'
import { reportAnalysis, reportInfo, reportSpeakers } from '../core/features/corpus/reports.ts'
import { reportDoubts, reportEdit, reportHistory, reportRetraining, reportStep } from '../core/features/labels/editing/reports.ts'
import { reportF0Drop, reportF0Import } from '../core/features/pitch/reports.ts'
import { reportExport, reportInspection, reportTracks } from '../core/features/projects/reports.ts'
import { reportImport } from '../core/features/corpus/import/reports.ts'
import {
  reportAgreement,
  reportDrafts,
  reportHits,
  reportProblems,
  reportReplacement,
  reportTierBatch,
} from '../core/features/labels/reports.ts'
import { reportBuiltTest, reportTests, reportTestScores, reportTestSources } from '../core/features/listening/reports.ts'
import {
  reportComparison,
  reportModelSet,
  reportPhrases,
  reportReadiness,
  reportTree,
  reportUnits,
} from '../core/features/models/reports.ts'
import type { Report } from '../core/output/report.ts'
import { reportFigure, reportMeasures } from '../core/features/measures/reports.ts'
import { reportRemovedRecordings } from '../core/features/corpus/removal-report.ts'
import {
  reportAcceptedAudio,
  reportBackup,
  reportBackups,
  reportFindings,
  reportPack,
  reportRelinking,
  reportRestoredBackup,
  reportUnpacked,
} from '../core/features/backup/reports.ts'
import { reportSkeletons } from '../core/features/skeleton/reports.ts'
import { reportSkeletonTable } from '../core/features/skeleton/table-report.ts'
import { reportResynthesis, reportSpeech } from '../core/features/voice/reports.ts'

/** A command is a call, the fields of its input that go without a flag, and a way to say its result. */
export interface CommandSpec {
  name: string
  call: CallName
  positional: string[]
  report(output: never): Report
}

function command<Name extends CallName>(
  name: string,
  call: Name,
  positional: (keyof InputOf<Name> & string)[],
  report: (output: OutputOf<Name>) => Report,
): CommandSpec {
  return { name, call, positional, report }
}

const reportRemoval = ({ removed }: { removed: string }): Report => ({ lines: [`Removed ${removed}.`] })

export const COMMANDS: CommandSpec[] = [
  command('demo', 'demo.run', [], reportDemo),
  command('inspect', 'files.inspect', ['file'], reportInspection),
  command('track', 'files.track', ['audio'], reportTracks),
  command('import', 'corpus.import', ['project', 'paths'], reportImport),
  command('analyse', 'corpus.analyse', ['project'], reportAnalysis),
  command('import-f0', 'corpus.importF0', ['project', 'paths'], reportF0Import),
  command('drop-f0', 'corpus.dropF0', ['project', 'recordings'], reportF0Drop),
  command('remove', 'corpus.remove', ['project', 'recordings'], reportRemovedRecordings),
  command('info', 'project.info', ['project'], reportInfo),
  command('range', 'speaker.range', ['project', 'speaker'], reportSpeakers),
  command('register', 'speaker.register', ['project', 'speaker'], reportSpeakers),
  command('assign', 'speaker.assign', ['project', 'speaker', 'recordings'], reportSpeakers),
  command('add-tier', 'labels.addTier', ['project', 'name', 'recordings'], reportTierBatch),
  command('add-xjtobi', 'labels.addXJToBI', ['project', 'recordings'], reportTierBatch),
  command('hide-tier', 'labels.hideTier', ['project', 'name', 'recordings'], reportTierBatch),
  command('rename-speaker', 'speaker.rename', ['project', 'speaker', 'name'], reportSpeakers),
  command('draft', 'labels.draft', ['project', 'recordings'], reportDrafts),
  command('check', 'labels.check', ['project'], reportProblems),
  command('find', 'labels.find', ['project', 'query'], reportHits),
  command('replace', 'labels.replace', ['project', 'query', 'replacement'], reportReplacement),
  command('agreement', 'labels.agreement', ['project', 'first', 'second'], reportAgreement),
  command('vocabulary', 'vocabulary.add', ['project', 'file'], ({ name }) => ({
    lines: [`Added the vocabulary ${name}.`],
  })),
  command('correct', 'edit.correct', ['project', 'recording', 'operation'], reportEdit),
  command('pin', 'edit.pin', ['project', 'recording'], reportEdit),
  command('doubts', 'recording.doubts', ['project', 'recording'], reportDoubts),
  command('measure', 'recording.measure', ['project', 'recording'], reportMeasures),
  command('figure', 'recording.figure', ['project', 'recording', 'tiers'], reportFigure),
  command('retrain', 'corpus.retrain', ['project'], reportRetraining),
  command('review', 'edit.review', ['project', 'recording'], reportEdit),
  command('history', 'history.list', ['project', 'recording'], reportHistory),
  command('undo', 'edit.undo', ['project', 'recording'], (step) => reportStep('Undid', step)),
  command('redo', 'edit.redo', ['project', 'recording'], (step) => reportStep('Redid', step)),
  command('restore', 'edit.restore', ['project', 'recording'], reportEdit),
  command('classes', 'classes.learn', ['project'], reportInventory),
  command('edit-classes', 'classes.edit', ['project', 'operation', 'targets'], reportClassEdit),
  command('class-table', 'classes.table', ['project', 'against'], reportClassTable),
  command('stability', 'classes.stability', ['project'], reportStability),
  command('chart', 'classes.chart', ['project', 'names'], reportExport),
  command('draw-classes', 'classes.draw', ['project', 'target'], reportExport),
  command('write-classes', 'labels.fromClasses', ['project'], reportClassTier),
  command('map-classes', 'classes.map', ['project', 'from', 'to'], reportClassMap),
  command('apply-inventory', 'classes.apply', ['project', 'from'], reportInventory),
  command('import-inventory', 'classes.import', ['project', 'file'], reportInventory),
  command('remove-inventory', 'classes.remove', ['project'], reportRemoval),
  command('readiness', 'models.readiness', ['project'], reportReadiness),
  command('train', 'models.train', ['project'], reportModelSet),
  command('models', 'models.compare', ['project', 'names'], reportComparison),
  command('worst-phrases', 'models.phrases', ['project'], reportPhrases),
  command('model-tree', 'models.tree', ['project'], reportTree),
  command('model-units', 'models.units', ['project'], reportUnits),
  command('apply-model', 'models.apply', ['project', 'from'], reportModelSet),
  command('import-model', 'models.import', ['project', 'file'], reportModelSet),
  command('remove-model', 'models.remove', ['project'], reportRemoval),
  command('speak', 'voice.speak', ['project', 'recordings'], reportSpeech),
  command('skeleton', 'skeleton.fit', ['project', 'recordings'], reportSkeletons),
  command('skeleton-table', 'skeleton.table', ['project'], reportSkeletonTable),
  command('build-test', 'listening.build', ['project', 'design', 'conditions'], reportBuiltTest),
  command('tests', 'listening.list', ['project'], reportTests),
  command('score-test', 'listening.score', ['project'], reportTestScores),
  command('remove-test', 'listening.remove', ['project'], reportRemoval),
  command('resynthesise', 'files.resynthesise', ['audio'], reportResynthesis),
  command('sounds', 'listening.sources', ['project', 'recording'], reportTestSources),
  command('render', 'sound.export', ['project', 'what', 'recordings'], reportExport),
  command('export', 'project.export', ['project', 'what'], reportExport),
  command('backup', 'backup.make', ['project'], reportBackup),
  command('backups', 'backup.list', ['project'], reportBackups),
  command('restore-backup', 'backup.restore', ['project', 'backup'], reportRestoredBackup),
  command('verify', 'project.verify', ['project'], reportFindings),
  command('relink', 'audio.relink', ['project', 'paths'], reportRelinking),
  command('accept-audio', 'audio.accept', ['project', 'recordings'], reportAcceptedAudio),
  command('pack', 'project.pack', ['project'], reportPack),
  command('unpack', 'project.unpack', ['file'], reportUnpacked),
]
