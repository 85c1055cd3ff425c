export const MAX_POSITIONS = 4096;

export const MAX_TEXT_LENGTH = 65_536;
