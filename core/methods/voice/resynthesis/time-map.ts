/** Times and their new places, both rising. Time runs evenly between them, and at its own pace outside. */
export interface TimeMap {
  from: number[]
  to: number[]
}

export function mapTime({ from, to }: TimeMap, time: number): number {
  const next = from.findIndex((knot) => knot > time)
  if (next > 0)
    return to[next - 1] + ((time - from[next - 1]) * (to[next] - to[next - 1])) / (from[next] - from[next - 1])
  const outer = next === 0 ? 0 : from.length - 1
  return from.length === 0 ? time : time + (to[outer] - from[outer])
}

export const inverseMap = ({ from, to }: TimeMap): TimeMap => ({ from: to, to: from })
