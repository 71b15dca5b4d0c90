import { withCommand, type Feature } from '../../runtime/feature.ts'
import { align } from './align-call.ts'
import { editAndRealign, warmUp } from './realign-call.ts'
import { reportAlignment, reportPronunciation, reportUncertainWords, reportUnknownWords } from './reports.ts'
import { alignmentStatus } from './status-call.ts'
import { pronounce, uncertainWords, unknownWords } from './word-calls.ts'

export const ALIGN = {
  title: 'Aligning',
  calls: {
    'align.run': withCommand(align, 'align', ['project', 'recordings'], reportAlignment),
    'align.unknownWords': withCommand(unknownWords, 'unknown-words', ['project', 'recordings'], reportUnknownWords),
    'align.pronounce': withCommand(pronounce, 'pronounce', ['project', 'word', 'phones'], reportPronunciation),
    'align.uncertainWords': withCommand(
      uncertainWords,
      'uncertain-words',
      ['project', 'recordings'],
      reportUncertainWords,
    ),
    'align.status': alignmentStatus,
    'align.warmUp': warmUp,
    'edit.realign': editAndRealign,
  },
} satisfies Feature
