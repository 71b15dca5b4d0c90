import { at, english, msg, type Message } from '../../output/message.ts'

/** A line for each cause, the commonest first. Reasons that differ only in the recording's name have one cause. */
export function passedOverLines(skipped: readonly { path: string; reason: Message }[]): Message[] {
  const causes = Map.groupBy(skipped, ({ path, reason }) => {
    const name = path.replace(/^.*[\\/]|\.[^.\\/]*$/g, '')
    return ` ${english(reason)}`.replace(` ${name} `, ' ').replace(` ${name}.`, '.')
  })
  return [...causes.values()]
    .sort((a, b) => b.length - a.length)
    .map(([{ path, reason }, ...more]) =>
      more.length > 0 ? msg('{path} and {n} more: {reason}', { path, n: more.length, reason }) : at(path, reason),
    )
}
