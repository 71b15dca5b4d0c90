import { useRecording } from '../../../editor/recording.ts'
import { useActions } from '../../../shell/actions/actions.ts'
import { useContinuum } from './continuum.ts'
import { selectedKind } from './target.ts'

export function useContinuumActions(): void {
  const recording = useRecording()
  const continuum = useContinuum()
  async function toggleContinuum(): Promise<void> {
    continuum.isOpen = !continuum.isOpen
    if (continuum.isOpen) await continuum.take(selectedKind())
  }
  useActions({ toggleContinuum }, () => Boolean(recording.current?.trackVersion))
}
