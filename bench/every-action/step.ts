import type { CallName, InputOf, OutputOf } from '../../core/contract.ts'
import type { LanguageCode } from '../../core/methods/pronunciation/guess-language.ts'
import type { Corpus } from './corpora.ts'

/** What a step's input is made from. */
export interface Study extends Corpus {
  project: string
  language: LanguageCode
  /** A path in the study's own folder. */
  path(...parts: string[]): string
  /** What the call gave when it was last made. */
  last<Name extends CallName>(name: Name): OutputOf<Name>
  /** Makes a call without timing it. */
  ask<Name extends CallName>(name: Name, input: StepInput<Name>): Promise<OutputOf<Name>>
  /** Two seconds in the middle of the recording. */
  stretch(): { recording: string; start: number; end: number }
}

/** `project` is the study's, and a required `out` a new folder, unless they are given. */
export type StepInput<Name extends CallName> = Partial<InputOf<Name>>

export interface Step {
  call: CallName
  /** Tells it from other steps with that call. */
  note: string
  input(study: Study): object | Promise<object>
}

/** Steps that build on one another, and on the chapters that it `needs`. */
export interface Chapter {
  needs: Chapter[]
  steps: Step[]
}

export function step<Name extends CallName>(
  call: Name,
  input?: StepInput<Name> | ((study: Study) => StepInput<Name> | Promise<StepInput<Name>>),
  note = '',
): Step {
  return { call, note, input: (study) => (typeof input === 'function' ? input(study) : (input ?? {})) }
}

export const chapter = (needs: Chapter[], ...steps: Step[]): Chapter => ({ needs, steps })

export const ofRecording = ({ recording }: Study): { recording: string } => ({ recording })
export const ofStretch = (study: Study): ReturnType<Study['stretch']> => study.stretch()
