import { reportRemoval } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { buildTest } from './build-call.ts'
import { exportListeningTest } from './export-test.ts'
import { buildFolderTest, examineFolder } from './folder/folder-calls.ts'
import { findIdenticalSounds } from './identical-sounds.ts'
import { answerTrial, getTrial, startListener } from './listener-calls.ts'
import { exportPage } from './page/export-page.ts'
import { importAnswers } from './page/import-answers.ts'
import {
  reportBuiltTest,
  reportFolderTest,
  reportImportedAnswers,
  reportLeftOut,
  reportTests,
  reportTestScores,
  reportTestSources,
} from './reports.ts'
import { scoreTest } from './score-call.ts'
import { listCodedSources } from './source-codes.ts'
import { itemsTable } from './tables.ts'
import { getStimulus, getTestItems, leaveOutListeners, listTests, removeTest } from './test-calls.ts'
import { LISTENING_TEST } from './test-kind.ts'

export const LISTENING = {
  title: 'Listening tests',
  calls: {
    'listening.build': withCommand(buildTest, 'build-test', ['project', 'design', 'conditions'], reportBuiltTest),
    'listening.buildFromFolder': withCommand(
      buildFolderTest,
      'build-folder-test',
      ['project', 'design', 'folder'],
      reportFolderTest,
    ),
    'listening.import': withCommand(importAnswers, 'import-answers', ['project', 'paths'], reportImportedAnswers),
    'listening.list': withCommand(listTests, 'tests', ['project'], reportTests),
    'listening.score': withCommand(scoreTest, 'score-test', ['project'], reportTestScores),
    'listening.leaveOut': withCommand(leaveOutListeners, 'leave-out', ['project', 'listeners'], reportLeftOut),
    'listening.remove': withCommand(removeTest, 'remove-test', ['project'], reportRemoval),
    'listening.sources': withCommand(listCodedSources, 'sounds', ['project', 'recording'], reportTestSources),
    'listening.items': withCommand(getTestItems, 'test-items', ['project'], ({ items, sounds }) => ({
      lines: tableLines(sounds ?? itemsTable(items)),
    })),
    'listening.folder': examineFolder,
    'listening.identical': findIdenticalSounds,
    'listening.stimulus': getStimulus,
    'listening.start': startListener,
    'listening.trial': getTrial,
    'listening.answer': answerTrial,
  },
  results: [LISTENING_TEST],
  exports: {
    listening: { isWhole: true, write: exportListeningTest },
    'listening-html': { isWhole: true, write: exportPage },
  },
} satisfies Feature
