/** The English messages of a field itself. */
export const FIELD_TEXTS = {
  required: 'Fill in this field.',
  /** What a screen reader says for the guide of a date or a time. */
  layout: (guide: string): string => `Format: ${guide}`,
};
