import { withCommand, type Feature } from '../../runtime/feature.ts'
import { agreement } from './agreement/agreement-call.ts'
import { reportAgreement } from './agreement/report.ts'
import { check } from './check-call.ts'
import { adjudicate, reportAdjudication } from './consensus/adjudicate-call.ts'
import { countDifferences, listDifferences, settleDifference } from './consensus/editor-calls.ts'
import { draft } from './draft-call.ts'
import { editLabels, editReview } from './editing/edit-calls.ts'
import { listHistory, nextSteps, redo, restore, undo } from './editing/history-calls.ts'
import { reportEdit, reportHistory, reportStep } from './editing/reports.ts'
import { LABEL_EXPORTS } from './export/label-exports.ts'
import { getRecording, getRecordingAsText, getTurns } from './get-recording.ts'
import { LEARNING_CALLS, LEARNING_EXPORTS } from './learning/manifest.ts'
import { cutIntervals } from './long/cut-call.ts'
import { findSpeech } from './long/speech-call.ts'
import {
  reportCuts,
  reportDrafts,
  reportHits,
  reportProblems,
  reportReplacement,
  reportSpeech,
  reportTierBatch,
} from './reports.ts'
import { find, replace } from './search/find-calls.ts'
import { addTier, addXJToBITiers, hideTier } from './tier-calls.ts'
import { addVocabulary, defineVocabulary, listVocabularies } from './vocabulary-calls.ts'

export const LABELS = {
  title: 'Labels',
  calls: {
    'labels.addTier': withCommand(addTier, 'add-tier', ['project', 'name', 'recordings'], reportTierBatch),
    'labels.addXJToBI': withCommand(addXJToBITiers, 'add-xjtobi', ['project', 'recordings'], reportTierBatch),
    'labels.hideTier': withCommand(hideTier, 'hide-tier', ['project', 'name', 'recordings'], reportTierBatch),
    'labels.draft': withCommand(draft, 'draft', ['project', 'recordings'], reportDrafts),
    ...LEARNING_CALLS,
    'labels.findSpeech': withCommand(findSpeech, 'find-speech', ['project', 'recordings'], reportSpeech),
    'labels.cut': withCommand(cutIntervals, 'cut', ['project', 'recordings'], reportCuts),
    'labels.check': withCommand(check, 'check', ['project'], reportProblems),
    'labels.find': withCommand(find, 'find', ['project', 'query'], reportHits),
    'labels.replace': withCommand(replace, 'replace', ['project', 'query', 'replacement'], reportReplacement),
    'labels.agreement': withCommand(agreement, 'agreement', ['project', 'first', 'second', 'others'], reportAgreement),
    'labels.adjudicate': withCommand(adjudicate, 'adjudicate', ['project', 'recordings'], reportAdjudication),
    'vocabulary.add': withCommand(addVocabulary, 'vocabulary', ['project', 'file'], ({ name }) => ({
      lines: [`Added the vocabulary ${name}.`],
    })),
    'edit.review': withCommand(editReview, 'review', ['project', 'recording'], reportEdit),
    'history.list': withCommand(listHistory, 'history', ['project', 'recording'], reportHistory),
    'edit.undo': withCommand(undo, 'undo', ['project', 'recording'], (step) => reportStep('Undid', step)),
    'edit.redo': withCommand(redo, 'redo', ['project', 'recording'], (step) => reportStep('Redid', step)),
    'edit.restore': withCommand(restore, 'restore', ['project', 'recording'], reportEdit),
    'recording.get': getRecording,
    'recording.text': getRecordingAsText,
    'recording.turns': getTurns,
    'edit.labels': editLabels,
    'edit.settle': settleDifference,
    'labels.differences': countDifferences,
    'recording.differences': listDifferences,
    'history.next': nextSteps,
    'vocabulary.list': listVocabularies,
    'vocabulary.define': defineVocabulary,
  },
  exports: { ...LABEL_EXPORTS, ...LEARNING_EXPORTS },
} satisfies Feature
