import { z } from 'zod'
import { sum } from '../../methods/numerics/statistics.ts'
import { withoutLaterSides } from '../../project/dialogues/sides.ts'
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
    const { recordings: sides, speakers } = overviewOf(project)
    const recordings = withoutLaterSides(sides)
    const corpora = Map.groupBy(recordings, ({ corpus }) => corpus)
    return {
      uid: readSetting(project, 'uid'),
      recordings: recordings.length,
      dialogues: recordings.filter(({ dialogue }) => dialogue !== null).length,
      analysed: recordings.length - withoutLaterSides(sides.filter(({ analysis }) => analysis === 'none')).length,
      staleAnalyses: withoutLaterSides(sides.filter(({ analysis }) => analysis === 'stale')).length,
      syllables: sum(sides.map(({ syllables }) => syllables)),
      seconds: sum(recordings.map(({ seconds }) => seconds)),
      corpora: [...corpora].map(([name, members]) => ({ name, recordings: members.length })),
      speakers,
      importedF0: sides.flatMap(({ name, speaker, f0Origin }) =>
        f0Origin ? { name, speaker, path: f0Origin.path, format: f0Origin.format, voicing: f0Origin.voicing } : [],
      ),
      inventories: inventorySummaries(project),
      modelSets: modelSummaries(project),
      skeletons: skeletonCounts(project),
      listeningTests: testSummaries(project),
    }
  },
})
