/** The kinds of token. The keys are what `tokenString` gives. */
export const Token = {
  NoToken: 0,
  Invalid: 1,
  StartDocument: 2,
  EndDocument: 3,
  StartElement: 4,
  EndElement: 5,
  Characters: 6,
  Comment: 7,
  DTD: 8,
  EntityReference: 9,
  ProcessingInstruction: 10,
} as const;

export const ErrorCode = {
  NoError: 0,
  UnexpectedElementError: 1,
  CustomError: 2,
  NotWellFormedError: 3,
  PrematureEndOfDocumentError: 4,
} as const;

export const SourceType = { XmlFile: 0, XmlString: 1 } as const;

/** `XmlReader.StartElement` or another kind of token. */
export type XmlTokenType = (typeof Token)[keyof typeof Token];

/** `XmlReader.NoError`, `XmlReader.NotWellFormedError` or another error code. */
export type XmlErrorCode = (typeof ErrorCode)[keyof typeof ErrorCode];

/** What a string stands for: `XmlReader.XmlFile` or `XmlReader.XmlString`. */
export type XmlType = (typeof SourceType)[keyof typeof SourceType];
