import { tableLines } from '../../output/table-text.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { giveTiers } from './dialogues/give-tiers.ts'
import { dropAttribute, listAttributes, setAttributes } from './attribute-calls.ts'
import { importCorpus, previewImport } from './import/import.ts'
import { reportImport } from './import/reports.ts'
import { inspect } from './inspect.ts'
import { reportInspection } from './inspection-report.ts'
import { corpusOverview } from './overview.ts'
import { recordingsTable, tabulateRecordings } from './recordings-call.ts'
import { reportRemovedRecordings } from './removal-report.ts'
import { previewRemoval, removeRecordings } from './remove-calls.ts'
import { reportAttributes, reportSetting, reportSpeakers } from './reports.ts'
import { assignSpeaker, renameSpeaker, speakerRange } from './speaker-calls.ts'
import { splitVoices } from './split-voices.ts'

export const CORPUS = {
  title: 'Recordings and speakers',
  calls: {
    'files.inspect': withCommand(inspect, 'inspect', ['file'], reportInspection),
    'corpus.import': withCommand(importCorpus, 'import', ['project', 'paths'], reportImport),
    'corpus.recordings': withCommand(tabulateRecordings, 'recordings', ['project'], ({ recordings }) => ({
      lines: tableLines(recordingsTable(recordings)),
    })),
    'corpus.remove': withCommand(removeRecordings, 'remove', ['project', 'recordings'], reportRemovedRecordings),
    'speaker.range': withCommand(speakerRange, 'range', ['project', 'speaker'], reportSpeakers),
    'speaker.assign': withCommand(assignSpeaker, 'assign', ['project', 'speaker', 'recordings'], reportSpeakers),
    'speaker.rename': withCommand(renameSpeaker, 'rename-speaker', ['project', 'speaker', 'name'], reportSpeakers),
    'speaker.tiers': withCommand(giveTiers, 'tier-speaker', ['project', 'to', 'tiers'], reportSpeakers),
    'attributes.list': withCommand(listAttributes, 'attributes', ['project'], reportAttributes),
    'attributes.set': withCommand(setAttributes, 'set-attributes', ['project', 'values'], reportSetting),
    'attributes.remove': withCommand(dropAttribute, 'remove-attribute', ['project', 'name'], ({ description }) => ({
      lines: [`Done: ${description}.`],
    })),
    'speaker.splitVoices': withCommand(splitVoices, 'split-voices', ['project', 'speaker'], reportSpeakers),
    'corpus.preview': previewImport,
    'corpus.previewRemoval': previewRemoval,
    'corpus.overview': corpusOverview,
  },
} satisfies Feature
