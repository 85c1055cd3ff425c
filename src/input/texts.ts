/** The English messages of a field itself. */
export const FIELD_TEXTS = {
  required: 'Fill in this field.',
  /** What a screen reader says for the guide of a date or a time. */
  layout: (guide: string): string => `Format: ${guide}`,
};

/** The English for the button in the note of a doubt. */
export const KEEP_TEXTS = {
  /** Follows the message of the doubt, and leads to the button. */
  offerToKeep: (message: string): string => `${message} If it is right, keep it.`,
  keep: 'Keep',
};
