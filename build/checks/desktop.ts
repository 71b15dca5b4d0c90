/**
 * `npm run check:desktop` has electron-builder assemble the application around a stand-in for Electron, outside the
 * checkout, and runs the main job from those files under Node. With `-- --built` it runs what `npm run dist` built.
 */
import { execFileSync } from 'node:child_process'
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { extractFile } from '@electron/asar'
import { installedPath } from '../../core/installation.ts'
import { THIS_COMPUTER } from '../desktop/native-addons.ts'
import { packageFor } from '../desktop/package.ts'
import { inScratchFolder, megabytesIn } from './scratch-folder.ts'
import { archivedFiles, checkContents, packagedAppIn } from './package-contents.ts'
import { writeStandInDist } from './stand-in-dist.ts'
import { runUnderElectron } from './under-electron.ts'

/** Puts a folder in the archive's place, which is how Electron shows it to the main script. */
function openArchive(archive: string): void {
  const folder = `${archive}-opened`
  for (const path of archivedFiles(archive)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), extractFile(archive, path))
  }
  renameSync(archive, `${archive}-closed`)
  renameSync(folder, archive)
}

async function checkAssembled(folder: string): Promise<void> {
  const [electronDist, output] = [join(folder, 'electron'), join(folder, 'release')]
  writeStandInDist(electronDist, THIS_COMPUTER)
  await packageFor(THIS_COMPUTER, 'dir', (configuration) => ({
    ...configuration,
    electronDist,
    directories: { ...configuration.directories, output },
    // The stand-in is no program, and so cannot be signed.
    electronFuses: { ...configuration.electronFuses, resetAdHocDarwinSignature: false },
    mac: { ...configuration.mac, identity: null },
  }))
  const app = packagedAppIn(output, THIS_COMPUTER)
  await checkContents(app)
  console.log(`The application has ${megabytesIn(dirname(app.archive))} MB beside Electron’s own files.`)
  openArchive(app.archive)
  execFileSync(process.execPath, [installedPath('build', 'checks', 'under-node.ts'), app.archive, folder], {
    cwd: folder,
    env: { ...process.env, NODE_PATH: '', TONEWRIGHT_HOME: join(folder, 'home') },
    stdio: 'inherit',
  })
}

async function checkBuilt(folder: string): Promise<void> {
  const app = packagedAppIn(installedPath('release'), THIS_COMPUTER)
  await checkContents(app)
  await runUnderElectron(app.program, folder)
}

const { built } = parseArgs({ options: { built: { type: 'boolean' } } }).values
await inScratchFolder(built ? checkBuilt : checkAssembled)
console.log(
  `The packaged application did the main job under ${built ? 'Electron' : 'Node, with a stand-in for Electron'}.`,
)
