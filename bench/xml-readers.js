import { closeSync, openSync, readSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { XmlReader } from '../dist/xml/index.js';

// Reading a character makes the text a finished string, as any use of it would.
const weigh = (text) => text.length + (text.charCodeAt(0) || 0);

function readWithMaskwright(reader) {
  let checksum = 0;
  while (!reader.atEnd) {
    const token = reader.readNext();
    if (token === XmlReader.StartElement) {
      checksum += weigh(reader.name) + weigh(reader.namespaceUri);
      for (const { name, value } of reader.attributes) checksum += weigh(name) + weigh(value);
    } else if (token === XmlReader.Characters) {
      checksum += weigh(reader.text);
    }
  }
  if (reader.hasError) throw new Error(reader.errorString);
  return checksum;
}

function readWithSaxes(pieces) {
  const parser = new SaxesParser({ xmlns: true });
  let checksum = 0;
  let depth = 0;
  parser.on('opentag', (tag) => {
    depth++;
    checksum += weigh(tag.local) + weigh(tag.uri);
    for (const key in tag.attributes) {
      const { local, prefix, value } = tag.attributes[key];
      if (key !== 'xmlns' && prefix !== 'xmlns') checksum += weigh(local) + weigh(value);
    }
  });
  parser.on('closetag', () => depth--);
  parser.on('text', (text) => (checksum += depth && weigh(text)));
  for (const piece of pieces) parser.write(piece);
  parser.close();
  return checksum;
}

function* readPieces(path) {
  const descriptor = openSync(path, 'r');
  const buffer = new Uint8Array(65_536);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (let length; (length = readSync(descriptor, buffer));) {
    yield decoder.decode(buffer.subarray(0, length), { stream: true });
  }
  closeSync(descriptor);
}

/** Each reads names, namespaces, attributes and text, and returns the same checksum of them. */
export const READERS = {
  Maskwright: {
    string: (text) => readWithMaskwright(new XmlReader(text, XmlReader.XmlString)),
    file: (path) => readWithMaskwright(new XmlReader(path)),
  },
  saxes: {
    string: (text) => readWithSaxes([text]),
    file: (path) => readWithSaxes(readPieces(path)),
  },
};
