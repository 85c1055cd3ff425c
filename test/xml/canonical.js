const ESCAPES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escape = (text) => text.replace(/[&<>"\t\n\r]/g, (char) => ESCAPES[char]);
const sortBy = (list, key) => list.toSorted((a, b) => (a[key] < b[key] ? -1 : 1));

function writeNotation({ name, publicId, systemId }) {
  const ids = [publicId, systemId].filter(Boolean).map((id) => `'${id}'`);
  return `<!NOTATION ${name} ${publicId ? 'PUBLIC' : 'SYSTEM'} ${ids.join(' ')}>\n`;
}

const WRITERS = {
  StartElement({ qualifiedName, attributes }) {
    const written = sortBy(attributes, 'qualifiedName').map(
      (attribute) => ` ${attribute.qualifiedName}="${escape(attribute.value)}"`,
    );
    return `<${qualifiedName}${written.join('')}>`;
  },
  EndElement: ({ qualifiedName }) => `</${qualifiedName}>`,
  Characters: ({ text }) => escape(text),
  EntityReference: ({ name }) => `&${name};`,
  ProcessingInstruction: (reader) =>
    `<?${reader.processingInstructionTarget} ${reader.processingInstructionData}?>`,
  DTD({ dtdName, notationDeclarations }) {
    const written = sortBy(notationDeclarations, 'name').map(writeNotation).join('');
    return written && `<!DOCTYPE ${dtdName} [\n${written}]>\n`;
  },
};

/** Reads to the end, and writes the tokens in the canonical form of the W3C conformance suite. */
export function toCanonical(reader) {
  let output = '';
  while (!reader.atEnd) {
    reader.readNext();
    output += WRITERS[reader.tokenString]?.(reader) ?? '';
  }
  return output;
}
