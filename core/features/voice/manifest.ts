import { reportExport, reportFiles } from '../../output/report.ts'
import { withCommand, type Feature } from '../../runtime/feature.ts'
import { drawSpeech } from './draw-call.ts'
import { exportVoice } from './export-voice.ts'
import { exportSounds } from './hearing/export-call.ts'
import { getClassContour, playSound, saveSound } from './hearing/playing-calls.ts'
import { resynthesise } from './hearing/resynthesise-call.ts'
import { previewSpeech } from './preview-call.ts'
import { reportSpeech } from './reports.ts'
import { speakLabels } from './speak-call.ts'

export const VOICE = {
  title: 'Resynthesis and voices',
  calls: {
    'voice.speak': withCommand(speakLabels, 'speak', ['project', 'recordings'], reportSpeech),
    'files.resynthesise': withCommand(resynthesise, 'resynthesise', ['audio'], reportFiles),
    'sound.export': withCommand(exportSounds, 'render', ['project', 'what', 'recordings'], reportExport),
    'classes.contour': getClassContour,
    'voice.preview': previewSpeech,
    'voice.draw': drawSpeech,
    'sound.render': playSound,
    'sound.save': saveSound,
  },
  exports: { voice: { isWhole: true, write: exportVoice } },
} satisfies Feature
