/** The pairs of neighbours in a grid whose cells are numbered row by row. */
export function* gridEdges(width: number, height: number): Generator<[number, number]> {
  for (let row = 0, cell = 0; row < height; row++) {
    for (let column = 0; column < width; column++, cell++) {
      if (column < width - 1) yield [cell, cell + 1];
      if (row < height - 1) yield [cell, cell + width];
    }
  }
}
