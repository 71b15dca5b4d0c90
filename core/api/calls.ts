import { getClass, getInventory, learnClasses, listInventories, removeInventory } from './classes/inventory-calls.ts'
import { analyse } from './corpus/analyse.ts'
import { importCorpus, previewImport } from './corpus/import.ts'
import { corpusOverview } from './corpus/overview.ts'
import { assignSpeaker, speakerRange } from './corpus/speaker-calls.ts'
import { exportResults } from './exports/export.ts'
import { browse } from './files/browse.ts'
import { inspect } from './files/inspect.ts'
import { track } from './files/track.ts'
import { cancelJob, listJobs } from './job-calls.ts'
import { getSettings, saveSettings } from './settings-calls.ts'
import { openDemo, runDemo } from './projects/demo.ts'
import { info } from './projects/info.ts'
import { closeProject, createProject, openProject, recentProjects } from './projects/project-calls.ts'
import { getRecording } from './recording/get-recording.ts'
import { getContour, getSamples, getSpectrogram, getWaveform } from './recording/signal-calls.ts'

/** Everything the core can do. IPC, the routes of `serve` and the commands all come from this table. */
export const CALLS = {
  'files.browse': browse,
  'files.inspect': inspect,
  'files.track': track,
  'project.create': createProject,
  'project.open': openProject,
  'project.close': closeProject,
  'project.recent': recentProjects,
  'project.info': info,
  'project.export': exportResults,
  'demo.open': openDemo,
  'demo.run': runDemo,
  'corpus.preview': previewImport,
  'corpus.import': importCorpus,
  'corpus.analyse': analyse,
  'corpus.overview': corpusOverview,
  'speaker.range': speakerRange,
  'speaker.assign': assignSpeaker,
  'recording.get': getRecording,
  'recording.waveform': getWaveform,
  'recording.spectrogram': getSpectrogram,
  'recording.contour': getContour,
  'recording.samples': getSamples,
  'classes.learn': learnClasses,
  'classes.list': listInventories,
  'classes.get': getInventory,
  'classes.members': getClass,
  'classes.remove': removeInventory,
  'settings.get': getSettings,
  'settings.save': saveSettings,
  'jobs.list': listJobs,
  'jobs.cancel': cancelJob,
}
