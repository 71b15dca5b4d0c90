import { Command } from 'commander'
import { learntMapping, meanContoursOf, type SharedPair } from '../core/features/classes/mapping/learnt-mapping.ts'
import { openInventory, type OpenInventory } from '../core/features/classes/open-inventory.ts'
import { readInventories } from '../core/features/classes/queries/inventories.ts'
import type { MeanContour } from '../core/methods/classes/mapping/learn-mapping.ts'
import { scoreConversions } from '../core/methods/classes/mapping/score-mapping.ts'
import { Project } from '../core/project/project.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand } from './support/run-command.ts'

const command = new Command()
  .description('Learn classes and a mapping on the first half of the sentences, and score it on the second half.')
  .argument('<corpus>', 'a folder for each speaker, whose files share names; or an analysed project, which is changed')
  .option('--speakers <names...>', 'every pair of them is measured', ['slt', 'bdl', 'jmk', 'ksp'])
  .parse()
const [corpus] = command.args
const { speakers } = command.opts<{ speakers: string[] }>()

const path = corpus.endsWith('.tonewright') ? corpus : analysedProject(corpus)
const project = new Project(path)
const recordings = listRecordings(project)
const namesOf = (speaker: string): string[] =>
  recordings.flatMap((it) => (it.speaker === speaker ? it.name : [])).sort()

/** Classes that know only the `seen` sentences, and the same applied to all that the speaker said. */
function inventoriesOf(speaker: string, seen: string[]): { means: MeanContour[]; applied: OpenInventory } {
  const [name, all] = [`${speaker}-${seen.length}`, `${speaker}-${seen.length}-all`]
  if (!readInventories(project).some((it) => it.name === all)) {
    runCommand('classes', path, '--name', name, '--speaker', speaker, ...seen.flatMap((it) => ['--recordings', it]))
    runCommand('apply-inventory', path, name, '--name', all, '--speaker', speaker)
  }
  return { means: meanContoursOf(openInventory(project, name)), applied: openInventory(project, all) }
}

printHead(
  'From',
  'To',
  'Sentences learnt, left out',
  'Learnt mapping, cents (r)',
  'Mean and range',
  'Best straight line',
)
for (const from of speakers) {
  for (const to of speakers.filter((it) => it !== from)) {
    const shared = namesOf(from).filter((name) => namesOf(to).includes(name))
    const seen = shared.slice(0, Math.ceil(shared.length / 2))
    const [own, other] = [from, to].map((speaker) => inventoriesOf(speaker, seen))
    const { pairs } = learntMapping(own.applied, other.applied)
    const isSeen = ({ units }: SharedPair): boolean => seen.includes(own.applied.units[units.from].recording)
    const trial = { train: pairs.filter(isSeen), test: pairs.filter((pair) => !isSeen(pair)) }
    const scores = scoreConversions([trial], own.means, other.means)
    const cells = scores.map(({ rmsCents, correlation }) => `${rmsCents.toFixed(0)} (${correlation?.toFixed(2)})`)
    printRow(from, to, `${seen.length}, ${shared.length - seen.length}`, ...cells)
  }
}
