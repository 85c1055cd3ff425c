/** The English messages of a field itself. */
export const FIELD_TEXTS = { required: 'Fill in this field.' };
