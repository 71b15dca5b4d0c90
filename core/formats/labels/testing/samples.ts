/** Small files of each format, all made up. */

const aligned = (id: string, from: number, to: number, text: string): string =>
  `<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="${id}" TIME_SLOT_REF1="t${from}" TIME_SLOT_REF2="t${to}"><ANNOTATION_VALUE>${text}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>`
const referring = (id: string, parent: string, text: string, previous = ''): string =>
  `<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="${id}" ANNOTATION_REF="${parent}"${previous && ` PREVIOUS_ANNOTATION="${previous}"`}><ANNOTATION_VALUE>${text}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>`

export const ELAN = `<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT>
<HEADER TIME_UNITS="milliseconds"><MEDIA_DESCRIPTOR MEDIA_URL="file:///talks/one.wav" MIME_TYPE="audio/x-wav"/></HEADER>
<TIME_ORDER><TIME_SLOT TIME_SLOT_ID="t1" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="t2"/><TIME_SLOT TIME_SLOT_ID="t3" TIME_VALUE="3000"/></TIME_ORDER>
<TIER TIER_ID="gloss" PARENT_REF="morph">${referring('g', 'm2', 'PL')}${referring('h', 'gone', 'lost')}</TIER>
<TIER TIER_ID="morph" PARENT_REF="word">${referring('m2', 'w2', 's', 'm1')}${referring('m1', 'w2', 'cat')}</TIER>
<TIER TIER_ID="word" PARENT_REF="text">${aligned('w1', 1, 2, '')}${aligned('w2', 2, 3, 'cats')}</TIER>
<TIER TIER_ID="text">${aligned('u', 1, 3, '&lt;two&gt; <![CDATA[&]]>\ncats')}</TIER>
</ANNOTATION_DOCUMENT>`

const phone = (entity: string, start: number, end: number, inside = '', more = ''): string =>
  `<Phoneme><Phone PhoneEntity="${entity}" PhoneStartTime="${start}" PhoneEndTime="${end}"${more}>${inside}</Phone></Phoneme>`

export const CSJ = `<?xml version="1.0" encoding="UTF-8"?>
<Talk TalkID="D00X0000" SpeakerID="0">
<IPU Channel="L" IPUStartTime="00000.100" IPUEndTime="00000.300"><LUW><SUW OrthographicTranscription="はい"/></LUW></IPU>
<IPU Channel="R" IPUStartTime="00001.000" IPUEndTime="00001.500"><LUW>
<SUW OrthographicTranscription="秋" PlainOrthographicTranscription="秋"><TransSUW TagMaskStart="1">
<Mora MoraEntity="ア">${phone('a', 1, 1.2, '<XJToBILabelTone Time="1.0">%L</XJToBILabelTone><XJToBILabelTone Time="1.1" F0Uncertain="1">A</XJToBILabelTone>')}</Mora>
<Mora MoraEntity="キ">${phone('SclS', 1.2, 1.3)}${phone('kj', 1.3, 1.4)}
${phone('i', 1.4, 1.5, '<XJToBILabelTone Time="1.45">L%</XJToBILabelTone><XJToBILabelTone Time="1.5">]</XJToBILabelTone><XJToBILabelWord Time="1.5" PerceivedAccPos="1">akjI</XJToBILabelWord><XJToBILabelBreak Time="1.5" FillerStart="1">3</XJToBILabelBreak>', ' Devoiced="y"')}</Mora>
</TransSUW></SUW></LUW></IPU>
</Talk>`

const labelled = (id: number, name: string, value: string): object => ({ id, labels: [{ name, value }] })

export const EMU = JSON.stringify({
  annotates: 'one.wav',
  sampleRate: 1000,
  levels: [
    {
      name: 'Word',
      type: 'ITEM',
      items: [
        {
          id: 1,
          labels: [
            { name: 'Word', value: 'C' },
            { name: 'Text', value: 'hi' },
          ],
        },
      ],
    },
    { name: 'Syllable', type: 'ITEM', items: [labelled(2, 'Syllable', 'S'), labelled(6, 'Syllable', 'W')] },
    {
      name: 'Phone',
      type: 'SEGMENT',
      items: [
        { ...labelled(3, 'Phone', 'h'), sampleStart: 0, sampleDur: 99 },
        { ...labelled(4, 'Phone', 'ai'), sampleStart: 100, sampleDur: 199 },
      ],
    },
    { name: 'Tone', type: 'EVENT', items: [{ ...labelled(5, 'Tone', 'H*'), samplePoint: 350 }] },
  ],
  links: [
    [1, 2],
    [2, 3],
    [2, 4],
    [2, 5],
  ].map(([fromID, toID]) => ({ fromID, toID })),
})

export const MLF = '#!MLF!#\n"*/one.lab"\n0 1000000 h hi\n1000000 1000000 sp\n.\n"/data/two.x.rec"\n0 2000000 o\n.\n'

export const TABLE = `Vowels, second pass;;;
;;;
File name;"Begin Time (ms)";End Time (ms);Label;Checked
one.wav;100,5;250;"a;""b""
c";yes
;;;;
two;0:01,5;2000;'=1+1;
`

const GRID = (name: string): string => `"TextGrid" "${name}" 0 1 <exists> 1 "TextTier" "tone" 0 1 1 0.5 "H*"`
export const COLLECTION = `File type = "ooTextFile"\nObject class = "Collection"\n3\n${GRID('one')}\n"PitchTier" "x" 0 1 1 0.5 --undefined--\n${GRID('two')}\n`
