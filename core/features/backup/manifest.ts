import { withCommand, type Feature } from '../../runtime/feature.ts'
import { acceptAudio, surveyAudio } from './audio-calls.ts'
import { makeBackup, restoreFromBackup, showBackups } from './backup-calls.ts'
import { relink } from './relink-call.ts'
import {
  reportAcceptedAudio,
  reportBackup,
  reportBackups,
  reportFindings,
  reportRelinking,
  reportRestoredBackup,
  reportUnpacked,
} from './reports.ts'
import { unpack } from './unpack-call.ts'
import { verify } from './verify-call.ts'

export const BACKUP = {
  title: 'Keeping work safe',
  calls: {
    'backup.make': withCommand(makeBackup, 'backup', ['project'], reportBackup),
    'backup.list': withCommand(showBackups, 'backups', ['project'], reportBackups),
    'backup.restore': withCommand(restoreFromBackup, 'restore-backup', ['project', 'backup'], reportRestoredBackup),
    'project.verify': withCommand(verify, 'verify', ['project'], reportFindings),
    'audio.relink': withCommand(relink, 'relink', ['project', 'paths'], reportRelinking),
    'audio.accept': withCommand(acceptAudio, 'accept-audio', ['project', 'recordings'], reportAcceptedAudio),
    'project.unpack': withCommand(unpack, 'unpack', ['file'], reportUnpacked),
    'audio.survey': surveyAudio,
  },
} satisfies Feature
