/** A line for each cause, the commonest first. Reasons that differ only in the recording's name have one cause. */
export function passedOverLines(skipped: readonly { path: string; reason: string }[]): string[] {
  const causes = Map.groupBy(skipped, ({ path, reason }) => {
    const name = path.replace(/^.*[\\/]|\.[^.\\/]*$/g, '')
    return ` ${reason}`.replace(` ${name} `, ' ').replace(` ${name}.`, '.')
  })
  return [...causes.values()]
    .sort((a, b) => b.length - a.length)
    .map(([{ path, reason }, ...more]) =>
      more.length > 0 ? `${path} and ${more.length} more: ${reason}` : `${path}: ${reason}`,
    )
}
