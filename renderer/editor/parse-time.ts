const TIME = /^(?:(?:(\d+):)?(\d+):)?(\d+\.?\d*|\.\d+) ?(?:s|秒)?$/

/**
 * The seconds that `83.5`, `1:23.5` or `0:01:23.5` stand for; undefined for anything else. Digits may be full-width,
 * and the decimal mark a comma, or what a Japanese or Chinese input method makes of either key.
 */
export function parseTime(text: string): number | undefined {
  const match = TIME.exec(
    text
      .normalize('NFKC')
      .trim()
      .replace(/[,、。]/, '.'),
  )
  if (!match) return undefined
  const [hours, minutes, seconds] = [1, 2, 3].map((group) => Number(match[group] ?? 0))
  if ((match[2] && seconds >= 60) || (match[1] && minutes >= 60)) return undefined
  return 3600 * hours + 60 * minutes + seconds
}
