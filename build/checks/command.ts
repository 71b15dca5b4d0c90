/**
 * `npm run check:command [-- tarball|git]` installs the command outside the checkout, locally and globally, on this
 * computer's own Node and on the project's, and runs `demo`, `align` and `serve` there. From git, it installs the last commit.
 */
import assert from 'node:assert/strict'
import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { installedPath } from '../../core/installation.ts'
import { inScratchFolder, megabytesIn } from './scratch-folder.ts'
import { checkAligning } from './spoken-texts.ts'

const isWindows = process.platform === 'win32'
/** What `npm run` adds, and a user's shell does not have. */
const FROM_NPM_RUN = /^(path|init_cwd|node|npm_(?!config_).*|npm_config_(.*prefix|globalconfig))$/i
const userFolders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'))
const ownNode = userFolders.map((folder) => join(folder, isWindows ? 'node.exe' : 'node')).find(existsSync)

interface Shell {
  cwd: string
  env: NodeJS.ProcessEnv
}

function userShell(node: string, cwd: string): Shell {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_NPM_RUN.test(name)))
  const PATH = [dirname(node), ...userFolders].join(delimiter)
  // Without its Python, any attempt to compile fails.
  return { cwd, env: { ...env, PATH, TONEWRIGHT_HOME: join(cwd, 'home'), NODE_GYP_FORCE_PYTHON: join(cwd, 'none') } }
}

const run = (command: string, shell: Shell): string => execSync(command, { ...shell, encoding: 'utf8', stdio: 'pipe' })

/** @returns the command, and the folder of its package */
function install(source: string, scope: string, shell: Shell): [string, string] {
  if (scope === 'local') {
    writeFileSync(join(shell.cwd, 'package.json'), '{}')
    run(`npm install "${source}"`, shell)
    return [join(shell.cwd, 'node_modules', '.bin', 'tonewright'), join(shell.cwd, 'node_modules', 'tonewright')]
  }
  const prefix = join(shell.cwd, 'prefix')
  run(`npm install --global --prefix "${prefix}" "${source}"`, shell)
  const [bin, lib] = isWindows ? ['', ''] : ['bin', 'lib']
  return [join(prefix, bin, 'tonewright'), join(prefix, lib, 'node_modules', 'tonewright')]
}

async function checkServe(node: string, installed: string, project: string, shell: Shell): Promise<void> {
  const args = [join(installed, 'dist', 'tonewright.js'), 'serve', project, '--no-open', '--json']
  const server = spawn(node, args, { ...shell, stdio: ['ignore', 'pipe', 'ignore'] })
  const closed = once(server, 'close')
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), closed])
    const { url } = JSON.parse(line) as { url?: string }
    assert(url, `serve gave no address, but ${line}`)
    assert.match(await (await fetch(url)).text(), /<div id="app">/)
  } finally {
    server.kill()
    await closed
  }
}

/** @returns the installed size, in MB */
async function checkInstallation(source: string, scope: string, node: string, folder: string): Promise<number> {
  const shell = userShell(node, folder)
  const [command, installed] = install(source, scope, shell)
  assert.match(readFileSync(join(installed, 'dist', 'LICENCES.txt'), 'utf8'), /^zod /m)
  const { project, inventory } = JSON.parse(run(`"${command}" demo --json`, shell)) as Record<string, string>
  assert(JSON.parse(readFileSync(inventory, 'utf8')).classes.length > 1, 'The demo learnt no classes.')
  await checkAligning(folder, (corpus, project, language) => {
    run(`"${command}" import "${project}" "${corpus}"`, shell)
    return Promise.resolve(
      JSON.parse(run(`"${command}" align "${project}" --language ${language} --force --json`, shell)),
    )
  })
  await checkServe(node, installed, project, shell)
  return megabytesIn(scope === 'local' ? dirname(installed) : installed)
}

const SOURCES: Record<string, (folder: string) => string> = {
  tarball(folder) {
    const printed = run(`npm pack --json --pack-destination "${folder}"`, { cwd: installedPath(), env: process.env })
    return join(folder, (JSON.parse(printed) as { filename: string }[])[0].filename)
  },
  git: () => `git+${pathToFileURL(installedPath()).href}`,
}

const kinds = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)
for (const kind of kinds) {
  assert(Object.hasOwn(SOURCES, kind), `"${kind}" is neither tarball nor git.`)
  await inScratchFolder(async (folder) => {
    const source = SOURCES[kind](folder)
    for (const node of new Set([ownNode ?? process.execPath, process.execPath])) {
      const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim()
      for (const scope of ['local', 'global']) {
        await inScratchFolder(async (place) => {
          const size = await checkInstallation(source, scope, node, place)
          console.log(`From ${kind}, ${scope}, on Node ${version}: ${size} MB; demo, align and serve ran.`)
        })
      }
    }
  })
}
