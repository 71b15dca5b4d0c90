import { z } from 'zod'
import { fileStem } from '../../output/files/output-names.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { utteranceSvg } from './figures.ts'
import { previewInput } from './inputs.ts'
import { previewSpeech } from './preview-call.ts'

export const drawSpeech = defineCall({
  summary: 'Draw a voice’s speech from a recording’s labels, or the recording on the same axes, as SVG and PNG',
  input: previewInput.extend({ sounds: z.array(z.enum(['spoken', 'original'])), out: outField }),
  async run({ sounds, out, ...input }, context) {
    const { recording } = openRecording(input, context)
    const preview = await previewSpeech.run(input, context, 'voice.preview')
    const figures = sounds.map((sound) => {
      const title = `${recording.name}-${sound === 'spoken' ? preview.name : sound}`
      return [`${fileStem(title)}.svg`, utteranceSvg(title, preview[sound], preview.axes)] as const
    })
    return { files: await writeFiles(out, Object.fromEntries(figures)) }
  },
})
