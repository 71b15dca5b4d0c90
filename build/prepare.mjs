// npm's `prepare` step. Plain JavaScript, as it runs on the user's own Node.
import { spawnSync } from 'node:child_process'
import { detachGlobalLink, fillGlobalFolder } from './global-git-install.mjs'

/** Settings of the npm that runs this script, which would send the checkout's own packages elsewhere or nowhere. */
const INHERITED = /^(npm_package_|npm_config_(global|location|prefix|dry.run)$)/i

// npm also runs this step after `npm ci`, which needs no build. It says where a package is from only to install it.
const isForOthers = 'npm_package_resolved' in process.env || /^(pack|publish)$/.test(process.env.npm_command ?? '')

if (isForOthers && !detachGlobalLink()) {
  const { status } = spawnSync('npm run -s setup && npm run -s build -- --if-changed', {
    shell: true,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    stdio: ['ignore', 2, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
  fillGlobalFolder()
}
