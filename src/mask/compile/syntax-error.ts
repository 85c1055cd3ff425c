export class MaskSyntaxError extends SyntaxError {
  override readonly name = 'MaskSyntaxError';
  /** The pattern at fault; in a list, the one entry. */
  declare readonly source: string;
  /** The string index in `source` where the fault starts. */
  declare readonly index: number;

  constructor(problem: string, source: string, index: number) {
    super(`Bad mask "${source}" at index ${index}: ${problem}`);
    this.source = source;
    this.index = index;
  }
}
