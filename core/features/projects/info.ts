import { z } from 'zod'
import { sum } from '../../methods/numerics/statistics.ts'
import { readSetting } from '../../project/settings.ts'
import { defineCall, projectField } from '../../runtime/call.ts'
import { inventorySummaries } from '../classes/index.ts'
import { overviewOf } from '../corpus/index.ts'
import { testSummaries } from '../listening/index.ts'
import { modelSummaries } from '../models/index.ts'
import { skeletonCounts } from '../skeleton/index.ts'

export const info = defineCall({
  summary: 'Counts and stored results',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    const { recordings, speakers } = overviewOf(project)
    const corpora = Map.groupBy(recordings, ({ corpus }) => corpus)
    return {
      uid: readSetting(project, 'uid'),
      recordings: recordings.length,
      analysed: recordings.filter(({ analysis }) => analysis !== 'none').length,
      staleAnalyses: recordings.filter(({ analysis }) => analysis === 'stale').length,
      syllables: sum(recordings.map(({ syllables }) => syllables)),
      seconds: sum(recordings.map(({ seconds }) => seconds)),
      corpora: [...corpora].map(([name, members]) => ({ name, recordings: members.length })),
      speakers,
      importedF0: recordings.flatMap(({ name, speaker, f0Origin }) =>
        f0Origin ? { name, speaker, path: f0Origin.path, format: f0Origin.format, voicing: f0Origin.voicing } : [],
      ),
      inventories: inventorySummaries(project),
      modelSets: modelSummaries(project),
      skeletons: skeletonCounts(project),
      listeningTests: testSummaries(project),
    }
  },
})
