import { addDistance, chosenContour, distanceOf, noDistance } from '../../../methods/unit-selection/chosen-contour.ts'
import { TARGETS } from '../../../methods/unit-selection/search.ts'
import { touches } from '../../../methods/unit-selection/units.ts'
import { msg } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import { defineJob, outField } from '../../../runtime/call.ts'
import { selectedRecordings, selectionInput } from '../../../runtime/selection/selection.ts'
import { tablesField } from '../../../runtime/tables-field.ts'
import { eachSentence } from './each-sentence.ts'
import { tierField } from './joined-sound.ts'
import { agreementTable, targetTable, type TargetAgreement, type TargetScore } from './tables.ts'

/** Places in TARGETS. */
const GROUPS = [
  [0, 1],
  [0, 2],
  [1, 2],
  [0, 1, 2],
]

export const compareTargets = defineJob({
  summary: 'How often the three targets of select-units choose the same units, and how near the original F0 they come',
  input: selectionInput.extend({ tier: tierField, out: outField.optional(), tables: tablesField }),
  whenCancelled: msg('Nothing was written.'),
  async run({ tier, out, tables, ...input }, context) {
    const project = context.projects.get(input.project)
    // The search without an F0 target shows how much any of them does.
    const targets = [...TARGETS, undefined]
    const sums = targets.map(() => ({ ofUnits: noDistance(), ofTarget: noDistance(), cuts: 0 }))
    const same = GROUPS.map(() => ({ units: 0, sentences: 0 }))
    let [recordings, units, joins] = [0, 0, 0]
    const skipped = await eachSentence(
      project,
      selectedRecordings(project, input),
      { targets, tier },
      context,
      (choices) => {
        const [{ speech, wanted }] = choices
        const joined = [...wanted.keys()].filter((slot) => slot > 0 && touches(wanted[slot - 1], wanted[slot]))
        recordings++
        units += wanted.length
        joins += joined.length
        choices.forEach(({ chosen, targetHz }, index) => {
          addDistance(sums[index].ofUnits, speech, chosenContour(wanted, chosen, speech.voiced.length))
          if (targetHz) addDistance(sums[index].ofTarget, speech, { f0Hz: targetHz, voiced: speech.voiced })
          sums[index].cuts += joined.filter((slot) => chosen[slot - 1].next !== chosen[slot]).length
        })
        GROUPS.forEach(([first, ...others], group) => {
          const shared = choices[first].chosen.filter((unit, slot) =>
            others.every((it) => choices[it].chosen[slot] === unit),
          )
          same[group].units += shared.length
          same[group].sentences += Number(shared.length === wanted.length)
        })
      },
    )
    const scores = sums.map(({ ofUnits, ofTarget, cuts }, index): TargetScore => ({
      target: targets[index] ?? null,
      ...distanceOf(ofUnits),
      targetRmsCents: distanceOf(ofTarget).rmsCents,
      cutShare: cuts / Math.max(1, joins),
    }))
    const agreements = GROUPS.map((group, index): TargetAgreement => ({
      targets: group.map((place) => TARGETS[place]),
      sameUnits: same[index].units / units,
      sameSentences: same[index].sentences / recordings,
    }))
    const made = { targets: targetTable(scores), agreement: agreementTable(agreements) }
    const files = [
      ...(await writeTable(out, 'targets.csv', () => made.targets)),
      ...(await writeTable(out, 'agreement.csv', () => made.agreement)),
    ]
    return { recordings, units, scores, agreements, tables: tables ? made : undefined, files, skipped }
  },
})
