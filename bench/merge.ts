import { copyFileSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { addPoints, relabel } from '../core/methods/annotation/edits/item-edits.ts'
import { addTiers } from '../core/methods/annotation/edits/tier-edits.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import { readCorrections } from '../core/project/corrections.ts'
import type { Change } from '../core/project/history/apply-changes.ts'
import { commitEdit } from '../core/project/history/history.ts'
import { Project } from '../core/project/project.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { readTiers } from '../core/project/tiers.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const command = new Command()
  .description('Merge two copies of a corpus, in each of which a script has edited every recording.')
  .argument('<corpus>', 'a folder of audio and label files, which is repeated under other names as need be')
  .option('--recordings <n>', 'how many', '1000')
  .option('--keep <folder>', 'work there, and leave the projects')
  .parse()
const [corpus] = command.args
const asked = command.opts<{ recordings: string; keep?: string }>()
const scratch = asked.keep ?? scratchFolder()
const [lead, second] = ['lead', 'second'].map((name) => join(scratch, `${name}.tonewright`))

function linkRecordings(folder: string, count: number): void {
  const files = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).filter((it) =>
    /\.(wav|flac|lab|TextGrid)$/.test(it),
  )
  const recordings = [...Map.groupBy(files, (file) => basename(file).replace(/\.\w+$/, '')).values()].filter((own) =>
    own.some((file) => /\.(wav|flac)$/.test(file)),
  )
  for (let index = 0; index < count; index++) {
    const speaker = `speaker-${Math.floor(index / recordings.length)}`
    mkdirSync(join(folder, speaker), { recursive: true })
    for (const file of recordings[index % recordings.length])
      symlinkSync(resolve(corpus, file), join(folder, speaker, `${speaker}-${basename(file)}`))
  }
}

/** Ten edits to each recording: five points, three labels, a stretch of F0 and the status. */
function editAll(path: string, labeller: string, seed: number): void {
  const [project, random] = [new Project(path), seededRandom(seed)]
  project.transaction(() => {
    for (const { id, seconds, status, note } of listRecordings(project)) {
      const edit = (changes: Change[]): unknown => commitEdit(project, id, changes, { labeller, description: 'Edit' })
      for (let count = 0; count < 8; count++) {
        const tiers = readTiers(project, id)
        const tier = tiers.find(({ name, type }) => (count < 5 ? name === 'marks' : type === 'interval'))
        if (tier?.type === 'point') edit(addPoints(tier, [{ time: random() * seconds, text: labeller }]))
        else if (tier) edit(relabel(tier, Math.floor(random() * tier.items.length), `${labeller}-${seed}`))
      }
      const first = Math.floor(random() * seconds * 180)
      const after = Array.from({ length: 20 }, (_, step) => ({ frame: first + step, f0Hz: 100 + seed }))
      edit([
        {
          kind: 'corrections',
          first,
          pastLast: first + 20,
          before: readCorrections(project, id, first, first + 20),
          after,
        },
      ])
      edit([{ kind: 'review', before: { status, note }, after: { status: status === 'done' ? 'todo' : 'done', note } }])
    }
  })
  project.close()
}

function measure(step: string, ...args: string[]): void {
  const { output, seconds, cpuSeconds } = runCommand<Partial<OutputOf<'team.merge'>>>(...args)
  const counts = [output.recordings, output.edits, output.differences?.length].map((count) => count ?? '')
  printRow(step, ...counts, seconds.toFixed(1), cpuSeconds.toFixed(1), (statSync(lead).size / 2 ** 20).toFixed(0))
}

linkRecordings(join(scratch, 'corpus'), Number(asked.recordings))
runCommand('import', lead, join(scratch, 'corpus'), '--names', '{speaker}/*')
const project = new Project(lead)
project.transaction(() => {
  for (const { id, seconds } of listRecordings(project)) {
    const changes = addTiers(readTiers(project, id), [{ name: 'marks', type: 'point' }], seconds)
    commitEdit(project, id, changes, { labeller: 'lead', description: 'Add a tier' })
  }
})
project.close()
copyFileSync(lead, second)
editAll(lead, 'lead', 1)
editAll(second, 'second', 2)
if (asked.keep) copyFileSync(lead, join(scratch, 'unmerged.tonewright'))

printHead('Step', 'Recordings', 'Edits', 'Differences', 'Seconds', 'CPU, s', 'Project, MB')
const back = join(scratch, 'back.zip')
measure('Pack without audio', 'pack', second, '--without-audio', '--out', back)
measure('Preview', 'merge', lead, back, '--preview')
measure('Merge', 'merge', lead, back)
measure('The same file again', 'merge', lead, back)
editAll(second, 'second', 3)
measure('A second round', 'merge', lead, second)
measure('Undo', 'undo', lead)
