// better-sqlite3 comes with its binaries and says so with `gypfile: false`. npm leaves that out whenever it writes the
// lock file, and an npm that does not know `allowScripts` then calls for Python and a compiler. This puts it back.
import { readFileSync, writeFileSync } from 'node:fs'

const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'))
const sqlite = lock.packages['node_modules/better-sqlite3']
if (sqlite.gypfile !== false) {
  sqlite.gypfile = false
  writeFileSync('package-lock.json', `${JSON.stringify(lock, null, 2)}\n`)
}
