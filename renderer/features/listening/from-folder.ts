import { useNavigation } from '../../shell/navigation.ts'
import { useShownTest } from './shown-test.ts'
import { useTestForm } from './test-form.ts'

/** Opens Listen with an identification test of a folder's sounds filled in. */
export function newTestFromFolder(folder: string): void {
  const draft = useTestForm()
  draft.preset = 'identification'
  draft.chooseFolder(folder)
  useShownTest().showsForm = true
  useNavigation().go('listen')
}
