import { readFile } from 'node:fs/promises'
import { join, relative, resolve } from 'node:path'
import { z } from 'zod'
import { findFiles } from '../../files/find-files.ts'
import { userPath } from '../../files/user-folder.ts'
import { writeAtomically } from '../../files/write-atomically.ts'
import { installedPath } from '../../installation.ts'
import { defineJob, outField, seedField, type JobContext } from '../call.ts'
import { learnAndStore, learnInput } from '../classes/learn.ts'
import { analyseProject } from '../corpus/analyse.ts'
import { importPaths } from '../corpus/import.ts'
import { exportInventory } from '../exports/export-inventory.ts'

const DEMO_CLASSES = 12
const WHEN_CANCELLED = 'The demo carries on from here when it is started again.'

/** An analysed project in `folder`, beside its own copy of the audio. Doing it again keeps what the user did there. */
async function prepareDemo(folder: string, corpora: string[], context: JobContext): Promise<string> {
  const bundled = installedPath('resources', 'demo')
  for (const file of (await findFiles([bundled])).files) {
    await writeAtomically(join(folder, 'corpus', relative(bundled, file)), await readFile(file))
  }
  const project = resolve(folder, 'demo.tonewright')
  await importPaths({ project, paths: corpora.map((corpus) => join(folder, 'corpus', corpus)), tier: [] }, context)
  await analyseProject(context.projects.get(project), context)
  return project
}

export const openDemo = defineJob({
  summary: 'Prepare the demo project in the user’s own folder',
  input: z.object({}),
  whenCancelled: WHEN_CANCELLED,
  run: async (_, context) => ({
    project: await prepareDemo(userPath('demo'), ['russian', 'japanese-synthetic'], context),
  }),
})

export const runDemo = defineJob({
  summary: 'Run the main job on the bundled speech: import, analyse, learn classes, export',
  input: z.object({ out: outField.default('tonewright-demo'), seed: seedField }),
  output: () => ({ kind: 'export.inventory' }),
  whenCancelled: WHEN_CANCELLED,
  async run({ out, seed }, context) {
    const project = await prepareDemo(out, ['russian'], context)
    const learnt = await learnAndStore(
      learnInput.parse({ project, name: 'demo', method: 'refined', classes: DEMO_CLASSES, seed }),
      context,
    )
    const { files } = await exportInventory(
      context.projects.get(project),
      { name: learnt.name, out: resolve(out) },
      context.job,
    )
    return { project, inventory: resolve(out, 'inventory.json'), files, summary: learnt }
  },
})
