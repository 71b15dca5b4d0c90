import { chartRuns, mapInventories, measureStability, tabulateClasses } from './classes/compare-calls.ts'
import { drawClasses } from './classes/draw-call.ts'
import { editClasses } from './classes/edit-classes.ts'
import { getInventory, getMembers, learnClasses, listInventories, removeInventory } from './classes/inventory-calls.ts'
import { applyInventory, importInventory, writeClassTier } from './classes/transfer-calls.ts'
import { analyse } from './pitch/analyse.ts'
import { dropF0, importF0, previewF0Import } from './pitch/import/f0-import.ts'
import { importCorpus, previewImport } from './corpus/import/import.ts'
import { corpusOverview } from './corpus/overview.ts'
import { previewRemoval, removeRecordings } from './corpus/remove-calls.ts'
import { retrain } from './pitch/retrain.ts'
import { assignSpeaker, renameSpeaker, speakerRange } from './corpus/speaker-calls.ts'
import { correctF0, drawF0, pinF0 } from './pitch/correction-calls.ts'
import { editLabels, editReview } from './labels/editing/edit-calls.ts'
import { listHistory, nextSteps, redo, restore, undo } from './labels/editing/history-calls.ts'
import { exportResults } from './projects/export-call.ts'
import { browse } from './projects/browse.ts'
import { inspect } from './corpus/inspect.ts'
import { saveFigure, saveTable } from './projects/save-calls.ts'
import { track } from './pitch/track-call.ts'
import { cancelJob, listJobs } from './projects/job-calls.ts'
import { agreement } from './labels/agreement-call.ts'
import { check } from './labels/check-call.ts'
import { draft } from './labels/draft-call.ts'
import { find, replace } from './labels/search/find-calls.ts'
import { addTier, addXJToBITiers, hideTier } from './labels/tier-calls.ts'
import { addVocabulary, defineVocabulary, listVocabularies } from './labels/vocabulary-calls.ts'
import { buildTest } from './listening/build-call.ts'
import { answerTrial, getTrial, startListener } from './listening/listener-calls.ts'
import { scoreTest } from './listening/score-call.ts'
import { listCodedSources } from './listening/source-codes.ts'
import { findIdenticalSounds } from './listening/identical-sounds.ts'
import { getStimulus, getTestItems, listTests, removeTest } from './listening/test-calls.ts'
import { modelReadiness } from './models/readiness.ts'
import {
  compareModels,
  generationParameters,
  listModels,
  modelTiming,
  modelTree,
  modelUnits,
  removeModels,
  worstPhrases,
} from './models/reading-calls.ts'
import { trainModels } from './models/train.ts'
import { applyModels, importModels } from './models/transfer-calls.ts'
import { saveUnits } from './models/save-units.ts'
import { acceptAudio, surveyAudio } from './backup/audio-calls.ts'
import { makeBackup, restoreFromBackup, showBackups } from './backup/backup-calls.ts'
import { pack } from './backup/pack-call.ts'
import { relink } from './backup/relink-call.ts'
import { unpack } from './backup/unpack-call.ts'
import { verify } from './backup/verify-call.ts'
import { getSettings, saveSettings } from './projects/settings-calls.ts'
import { fitSkeletons } from './skeleton/fit-call.ts'
import { getSkeleton } from './skeleton/get-call.ts'
import { speakerRegister } from './skeleton/register-call.ts'
import { tabulateSkeletons } from './skeleton/table-call.ts'
import { exportSounds } from './voice/hearing/export-call.ts'
import { listSources } from './voice/hearing/list-sources.ts'
import { getClassContour, playSound, saveSound } from './voice/hearing/playing-calls.ts'
import { typicalMembers } from './voice/hearing/typical-members.ts'
import { resynthesise } from './voice/hearing/resynthesise-call.ts'
import { openDemo, runDemo } from './projects/demo.ts'
import { info } from './projects/info.ts'
import { closeProject, createProject, openProject, recentProjects } from './projects/project-calls.ts'
import { saveRecordingFigure } from './measures/figure-call.ts'
import { getRecording, getRecordingAsText } from './labels/get-recording.ts'
import { getCepstrogram, getFundamentalWave, listDoubts, measure } from './pitch/pitch-calls.ts'
import { getContour, getSamples, getSpectrogram, getWaveform } from './pitch/signal-calls.ts'
import { previewSpeech } from './voice/preview-call.ts'
import { speakLabels } from './voice/speak-call.ts'

/** Everything the core can do. IPC, the routes of `serve` and the commands all come from this table. */
export const CALLS = {
  'files.browse': browse,
  'files.inspect': inspect,
  'files.track': track,
  'files.resynthesise': resynthesise,
  'files.saveFigure': saveFigure,
  'files.saveTable': saveTable,
  'project.create': createProject,
  'project.open': openProject,
  'project.close': closeProject,
  'project.recent': recentProjects,
  'project.info': info,
  'project.export': exportResults,
  'project.verify': verify,
  'project.pack': pack,
  'project.unpack': unpack,
  'backup.make': makeBackup,
  'backup.list': showBackups,
  'backup.restore': restoreFromBackup,
  'audio.survey': surveyAudio,
  'audio.relink': relink,
  'audio.accept': acceptAudio,
  'demo.open': openDemo,
  'demo.run': runDemo,
  'corpus.preview': previewImport,
  'corpus.import': importCorpus,
  'corpus.previewF0': previewF0Import,
  'corpus.importF0': importF0,
  'corpus.dropF0': dropF0,
  'corpus.previewRemoval': previewRemoval,
  'corpus.remove': removeRecordings,
  'corpus.analyse': analyse,
  'corpus.retrain': retrain,
  'corpus.overview': corpusOverview,
  'speaker.range': speakerRange,
  'speaker.register': speakerRegister,
  'speaker.assign': assignSpeaker,
  'speaker.rename': renameSpeaker,
  'recording.get': getRecording,
  'recording.text': getRecordingAsText,
  'recording.waveform': getWaveform,
  'recording.spectrogram': getSpectrogram,
  'recording.contour': getContour,
  'recording.cepstrogram': getCepstrogram,
  'recording.fundamental': getFundamentalWave,
  'recording.doubts': listDoubts,
  'recording.measure': measure,
  'recording.figure': saveRecordingFigure,
  'recording.samples': getSamples,
  'edit.labels': editLabels,
  'edit.review': editReview,
  'edit.correct': correctF0,
  'edit.draw': drawF0,
  'edit.pin': pinF0,
  'edit.undo': undo,
  'edit.redo': redo,
  'edit.restore': restore,
  'history.list': listHistory,
  'history.next': nextSteps,
  'labels.draft': draft,
  'labels.addTier': addTier,
  'labels.addXJToBI': addXJToBITiers,
  'labels.hideTier': hideTier,
  'labels.fromClasses': writeClassTier,
  'labels.check': check,
  'labels.find': find,
  'labels.replace': replace,
  'labels.agreement': agreement,
  'vocabulary.list': listVocabularies,
  'vocabulary.add': addVocabulary,
  'vocabulary.define': defineVocabulary,
  'classes.learn': learnClasses,
  'classes.list': listInventories,
  'classes.get': getInventory,
  'classes.members': getMembers,
  'classes.typical': typicalMembers,
  'classes.contour': getClassContour,
  'classes.edit': editClasses,
  'classes.table': tabulateClasses,
  'classes.map': mapInventories,
  'classes.stability': measureStability,
  'classes.chart': chartRuns,
  'classes.draw': drawClasses,
  'classes.apply': applyInventory,
  'classes.import': importInventory,
  'classes.remove': removeInventory,
  'models.readiness': modelReadiness,
  'models.train': trainModels,
  'models.list': listModels,
  'models.compare': compareModels,
  'models.phrases': worstPhrases,
  'models.tree': modelTree,
  'models.units': modelUnits,
  'models.parameters': generationParameters,
  'models.apply': applyModels,
  'models.import': importModels,
  'models.remove': removeModels,
  'models.timing': modelTiming,
  'models.saveUnits': saveUnits,
  'voice.speak': speakLabels,
  'voice.preview': previewSpeech,
  'skeleton.get': getSkeleton,
  'skeleton.fit': fitSkeletons,
  'skeleton.table': tabulateSkeletons,
  'sound.sources': listSources,
  'sound.render': playSound,
  'sound.save': saveSound,
  'sound.export': exportSounds,
  'listening.sources': listCodedSources,
  'listening.build': buildTest,
  'listening.list': listTests,
  'listening.items': getTestItems,
  'listening.identical': findIdenticalSounds,
  'listening.stimulus': getStimulus,
  'listening.start': startListener,
  'listening.trial': getTrial,
  'listening.answer': answerTrial,
  'listening.score': scoreTest,
  'listening.remove': removeTest,
  'settings.get': getSettings,
  'settings.save': saveSettings,
  'jobs.list': listJobs,
  'jobs.cancel': cancelJob,
}
