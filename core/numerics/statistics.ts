/** The 97.5th percentile of the standard normal distribution. */
const NORMAL_QUANTILE = 1.959963984540054

/** The same percentile of Student's t for 1 to 4 degrees of freedom, where the series below is poor. */
const FIRST_STUDENT_QUANTILES = [12.706205, 4.302653, 3.182446, 2.776445]

export function sum(values: ArrayLike<number>): number {
  let total = 0
  for (let index = 0; index < values.length; index++) total += values[index]
  return total
}

/** NaN for no values. */
export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length
}

/** The unbiased sample variance; zero for fewer than two values. */
export function variance(values: ArrayLike<number>): number {
  if (values.length < 2) return 0
  const centre = mean(values)
  let scatter = 0
  for (let index = 0; index < values.length; index++) scatter += (values[index] - centre) ** 2
  return scatter / (values.length - 1)
}

/** Half the width of the 95 % confidence interval of the mean, by Student's t; zero for fewer than two values. */
export function confidenceHalfWidth(values: ArrayLike<number>): number {
  if (values.length < 2) return 0
  return studentQuantile(values.length - 1) * Math.sqrt(variance(values) / values.length)
}

/** The 97.5th percentile of Student's t, to three decimals, by the Cornish–Fisher series in 1 / `freedom`. */
function studentQuantile(freedom: number): number {
  if (freedom <= FIRST_STUDENT_QUANTILES.length) return FIRST_STUDENT_QUANTILES[freedom - 1]
  const z = NORMAL_QUANTILE
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ]
  return sum(terms.map((term, order) => term / freedom ** order))
}
