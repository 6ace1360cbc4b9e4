// Past these a file is refused, before it can exhaust the memory. docs/files.md states them.

/** For graph files and tables, which take far more memory than their text. */
export const MOST_DATA_BYTES = 200 * 2 ** 20;
/** Values in JSON or GML, attributes in GraphML, and cells in a table. */
export const MOST_VALUES = 16_000_000;
export const MOST_COLUMNS = 20_000;
export const DEEPEST = 100;
/** For the dotted name of a nested attribute, which repeats the names of all that hold it. */
export const LONGEST_NAME = 1000;
