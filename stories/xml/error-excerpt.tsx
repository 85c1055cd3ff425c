import type { XmlError } from 'maskwright/xml';

const CONTEXT = 40;

/** The line of an error, with a mark on its column. */
export function ErrorExcerpt({ text, error }: { text: string; error: XmlError }) {
  const { lineNumber, columnNumber } = error;
  const line = text.split('\n', lineNumber).at(-1) ?? '';
  const [char = ' ', ...after] = line.slice(columnNumber, columnNumber + CONTEXT);
  return (
    <samp>
      {line.slice(Math.max(0, columnNumber - CONTEXT), columnNumber).trimStart()}
      <mark>{char}</mark>
      {after.join('')}
    </samp>
  );
}
