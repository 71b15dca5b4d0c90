import { existsSync, globSync } from 'node:fs'
import { link, readFile } from 'node:fs/promises'
import { dirname, join, relative, resolve } from 'node:path'
import { z } from 'zod'
import { installedPath } from '../../installation.ts'
import { rename } from '../../output/files/rename.ts'
import { withUnfinished } from '../../output/files/unfinished.ts'
import { userPath } from '../../output/files/user-folder.ts'
import { writeAtomically } from '../../output/files/write-atomically.ts'
import { defineJob, outField, seedField, type JobContext } from '../../runtime/call.ts'
import { findFiles } from '../../runtime/files/find-files.ts'
import { rememberOriginals } from '../../runtime/originals.ts'
import { exportInventory, learnAndStore, learnInput } from '../classes/index.ts'
import { importPaths } from '../corpus/index.ts'
import { analyseProject } from '../pitch/index.ts'
import { msg } from '../../output/message.ts'

const WHEN_CANCELLED = msg('The demo carries on from here when it is started again.')

async function copyMissingFiles(corpus: string): Promise<void> {
  const bundled = installedPath('resources', 'demo')
  for (const file of (await findFiles([bundled])).files) {
    const copy = join(corpus, relative(bundled, file))
    if (!existsSync(copy)) await writeAtomically(copy, await readFile(file))
  }
}

/**
 * Imports under a hidden name, and gives the project its own only afterwards. So a project that exists has had its one
 * import, whichever process was first and wherever another was stopped.
 */
function createImported(project: string, paths: string[], context: JobContext): Promise<void> {
  return withUnfinished(dirname(project), async (unfinished) => {
    try {
      await importPaths({ project: unfinished, paths, tier: [] }, context)
    } finally {
      context.projects.close(unfinished)
    }
    // Unlike a rename, a link never replaces a file. Some disks have no links.
    await link(unfinished, project).catch(() => (existsSync(project) ? undefined : rename(unfinished, project)))
  })
}

/** An analysed project in `folder`, beside its own copy of the audio. Doing it again keeps what the user did there. */
async function prepareDemo(folder: string, corpora: string[], context: JobContext, name = 'demo'): Promise<string> {
  const [path, corpus] = [resolve(folder, `${name}.tonewright`), resolve(folder, 'corpus')]
  await copyMissingFiles(corpus)
  const paths = corpora.map((name) => join(corpus, name))
  if (!existsSync(path)) await createImported(path, paths, context)
  const project = context.projects.get(path)
  await rememberOriginals(project, { haveChanged: true })
  await analyseProject(project, context)
  return path
}

/** The synthetic Japanese sentences with their text alone, and none of their labels. */
function prepareTextDemo(folder: string, context: JobContext): Promise<string> {
  const sounds = globSync('japanese-synthetic/*.wav', { cwd: installedPath('resources', 'demo') }).sort()
  return prepareDemo(folder, [...sounds, 'japanese-transcripts.txt'], context, 'demo-from-text')
}

export const openDemo = defineJob({
  summary: 'Prepare the demo project in the user’s own folder',
  input: z.object({ fromText: z.boolean().optional().describe('the demo that begins with transcripts') }),
  // So that a second request waits for the first.
  writes: true,
  whenCancelled: WHEN_CANCELLED,
  run: async ({ fromText }, context) => ({
    project: await (fromText
      ? prepareTextDemo(userPath('demo'), context)
      : prepareDemo(userPath('demo'), ['russian', 'japanese-synthetic'], context)),
  }),
})

export const runDemo = defineJob({
  summary: 'Run the main job on the bundled speech: import, analyse, learn classes, export',
  input: z.object({ out: outField.default('tonewright-demo'), seed: seedField }),
  output: () => ({ kind: 'export.inventory' }),
  whenCancelled: WHEN_CANCELLED,
  async run({ out, seed }, context) {
    const project = await prepareDemo(out, ['russian'], context)
    const learnt = await learnAndStore(learnInput.parse({ project, name: 'demo', seed }), context)
    const { files } = await exportInventory(
      context.projects.get(project),
      { name: learnt.name, out: resolve(out) },
      context.job,
    )
    return { project, inventory: resolve(out, 'inventory.json'), files, summary: learnt }
  },
})
