/**
 * Solves A x = b in place: `right` becomes x. Only the lower triangle of `matrix` [n × n] is read, and it becomes the
 * Cholesky factor. False where rounding has left the matrix short of positive definite.
 */
export function solvePositiveDefinite(matrix: Float64Array, right: Float64Array): boolean {
  const size = right.length
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row * size + column]
      for (let inner = 0; inner < column; inner++) rest -= matrix[row * size + inner] * matrix[column * size + inner]
      if (column === row && !(rest > 0)) return false
      matrix[row * size + column] = column === row ? Math.sqrt(rest) : rest / matrix[column * size + column]
    }
    for (let column = 0; column < row; column++) right[row] -= matrix[row * size + column] * right[column]
    right[row] /= matrix[row * size + row]
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let later = row + 1; later < size; later++) right[row] -= matrix[later * size + row] * right[later]
    right[row] /= matrix[row * size + row]
  }
  return true
}
