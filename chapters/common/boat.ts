/** A boat in the square from (0, 0) to (1, 1): the corners of its hull, its mainsail and its jib. */
export const BOAT = [
  [
    [0.14, 0],
    [0.76, 0],
    [1, 0.2],
    [0, 0.2],
  ],
  [
    [0.06, 0.26],
    [0.58, 0.26],
    [0.58, 1],
  ],
  [
    [0.64, 0.26],
    [0.95, 0.26],
    [0.64, 0.76],
  ],
];
