/** `npm run dist`: builds this computer's installers in release/. */
import { Arch, build, Platform, type Configuration } from 'electron-builder'
import { installedPath } from '../../core/installation.ts'
import { configurationFor } from './configuration.ts'
import { THIS_COMPUTER, type Target } from './native-addons.ts'

/** Builds the target's installers; or with `form` set to `dir`, only the files that they would install. */
export async function packageFor(
  target: Target,
  form?: 'dir',
  adjust = (configuration: Configuration): Configuration => configuration,
): Promise<void> {
  await build({
    projectDir: installedPath(),
    targets: Platform.fromString(target.platform).createTarget(form, Arch[target.arch]),
    config: adjust(configurationFor(target)),
    publish: 'never',
  })
}

if (import.meta.main) await packageFor(THIS_COMPUTER)
