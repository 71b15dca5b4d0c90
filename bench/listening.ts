/** Crossovers, slopes and d′ against R, on synthetic answers: `npx node bench/listening.ts`. Needs Rscript. */
import { execFileSync } from 'node:child_process'
import { differencingDPrime } from '../core/methods/listening/d-prime.ts'
import { fitLogistic, logistic } from '../core/methods/listening/logistic-curve.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'

const CASES = 1000
const random = seededRandom(1)
const drawCount = (trials: number, p: number): number =>
  Array.from({ length: trials }).filter(() => random() < p).length

/** Each line of `rows` is a vector `v` for `body`, which prints a line of numbers. */
function inR(body: string, rows: number[][]): number[][] {
  const script = `input <- file("stdin"); for (line in readLines(input)) { v <- scan(text = line, quiet = TRUE); cat(format({${body}}, digits = 15), "\\n") }`
  const input = `${rows.map((row) => row.join(' ')).join('\n')}\n`
  const lines = execFileSync('Rscript', ['-e', script], { input, encoding: 'utf8' }).trim().split('\n')
  return lines.map((line) => line.trim().split(/\s+/).map(Number))
}

const curves = Array.from({ length: CASES }, () => {
  const [steps, trials, unit] = [4 + Math.floor(8 * random()), 3 + Math.floor(30 * random()), 10 ** (4 * random() - 2)]
  const [crossover, slope] = [(steps - 1) * random(), 6 * random() - 3]
  return Array.from({ length: steps }, (_, step) => {
    const second = drawCount(trials, logistic(slope * (step - crossover)))
    return { x: unit * step, first: trials - second, second }
  })
})
const fitsOfR = inR(
  `m <- matrix(v, 3); x <- m[1, ]; f <- suppressWarnings(glm(cbind(m[3, ], m[2, ]) ~ x, binomial, control = list(epsilon = 1e-13, maxit = 100)));
   b <- coef(f); g <- c(-1, b[1] / b[2]) / b[2]; c(-b[1] / b[2], sqrt(g %*% vcov(f) %*% g), b[2], sqrt(vcov(f)[2, 2]))`.replace(
    /\n/g,
    '',
  ),
  curves.map((points) => points.flatMap(({ x, first, second }) => [x, first, second])),
)
const fits = curves.map((points, at) => ({ ...fitLogistic(points), ofR: fitsOfR[at] }))
for (const [outcome, own] of Map.groupBy(fits, (it) => it.outcome)) console.log(`${outcome}: ${own.length} curves`)
const differences = fits.flatMap(({ crossover, interval, slope, slopeError, ofR }) =>
  crossover === null || !interval || slope === null || slopeError === null
    ? []
    : [crossover, (interval[1] - crossover) / 1.959964, slope, slopeError].map((it, at) => Math.abs(it / ofR[at] - 1)),
)
console.log(
  `Crossover, slope and their errors differ from glm's by at most ${Math.max(...differences).toExponential(1)} of it`,
)
const diverged = fits.filter(({ ofR }) => ofR[3] > 100 * Math.abs(ofR[2]) && ofR[3] > 10)
const abrupt = fits.filter(({ outcome }) => outcome === 'abrupt')
console.log(
  `glm's slope runs away in ${abrupt.filter((it) => diverged.includes(it)).length} of the ${abrupt.length} abrupt curves`,
)

const rates = Array.from({ length: CASES }, () => [1, 2].map(() => 1 + Math.floor(99 * random())).sort((a, b) => b - a))
const unequal = rates.filter(([hits, falseAlarms]) => hits > falseAlarms)
// The squared difference of two impressions, halved, is non-central chi-squared.
const ofR = inR(
  'k <- qchisq(1 - v[2] / 100, 1); uniroot(function(d) 1 - pchisq(k, 1, d^2 / 2) - v[1] / 100, c(0, 12), tol = 1e-10)$root',
  unequal,
)
const errors = unequal.map(([hits, falseAlarms], at) =>
  Math.abs((differencingDPrime({ yes: hits, trials: 100 }, { yes: falseAlarms, trials: 100 }) ?? NaN) - ofR[at][0]),
)
console.log(
  `d′ of ${unequal.length} pairs of rates differs from R's by at most ${Math.max(...errors).toExponential(1)}`,
)
