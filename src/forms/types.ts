import type { ChangeDetails } from '../react/types.js';
import type { Mask } from '../mask/types.js';

/** The props of an input whose raw value a library stores. */
export interface RawValueProps {
  mask: Mask;
  name: string;
  value: string | number;
  ref: (input: HTMLInputElement | null) => void;
  onValueChange: (text: string, details: ChangeDetails) => void;
  onBlur: () => void;
  onDoubtChange: (doubt: unknown) => void;
}
