export const MAX_POSITIONS = 4096;

export const MAX_TEXT_LENGTH = 65_536;

/** The fewest digits of a code. A shorter value may be an amount, and a word after it its unit. */
export const SHORTEST_CODE = 5;
