export const NOT_BASE64 = 'The text is not valid Base64, so it has no bytes. Read it as text.';

/** Ignores white space and missing padding. Gives nothing for text that is not Base64. */
export function decodeBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
