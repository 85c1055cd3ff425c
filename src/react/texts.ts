/** The English for what a person can do about a doubt. */
export const DOUBT_TEXTS = {
  /** Follows the message of a doubt that holds a submit. */
  submitAgain: (message: string): string => `${message} If it is right, submit again.`,
};
