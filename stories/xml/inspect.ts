import { readXmlRows, XmlError, XmlReader, type XmlRows, type XmlRowsReport } from 'maskwright/xml';

export const MAX_TOKENS = 10_000;

type Source = string | ArrayBuffer;

/** The first tokens as a hash of lists. White space between tags is left out. */
export function listTokens(source: Source) {
  const tokens = {
    position: [] as string[],
    token: [] as string[],
    name: [] as string[],
    content: [] as string[],
  };
  const reader = new XmlReader(source, XmlReader.XmlString);
  while (!reader.atEnd && tokens.token.length < MAX_TOKENS) {
    reader.readNext();
    if (reader.isWhitespace) continue;
    tokens.position.push(`${reader.lineNumber}:${reader.columnNumber}`);
    tokens.token.push(reader.tokenString);
    tokens.name.push(reader.qualifiedName || reader.name || reader.processingInstructionTarget);
    tokens.content.push(describeContent(reader));
  }
  const isComplete = reader.atEnd;
  reader.close();
  return { tokens, isComplete };
}

function describeContent(reader: XmlReader): string {
  const parts = [
    reader.documentVersion,
    reader.documentEncoding,
    ...reader.attributes.map(({ qualifiedName, value }) => `${qualifiedName}="${value}"`),
    reader.text,
    reader.processingInstructionData,
    reader.errorString,
  ];
  return parts.filter(Boolean).join(' ');
}

export function readRecords(source: Source, row: string) {
  const result: { rows?: XmlRows; report?: XmlRowsReport; error?: XmlError } = {};
  try {
    result.rows = readXmlRows(source, {
      row: row.trim() || undefined,
      type: XmlReader.XmlString,
      onReport: (report) => (result.report = report),
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    result.error = error;
  }
  return result;
}
