import fc from 'fast-check';
import { readXmlRows, XmlError, XmlReader } from 'maskwright/xml';
import { expect, test } from 'vitest';
import { anyDocument, chunkSizes } from './arbitraries.js';
import { canonical, inChunks, mapTokens, readAll, utf16be, utf16le, utf8 } from './read.js';

const encoder = fc.constantFrom(
  utf8,
  (xml: string) => utf8(`\uFEFF${xml}`),
  (xml: string) => utf16le(`\uFEFF${xml}`),
  (xml: string) => utf16be(`\uFEFF${xml}`),
);

/** The first few kilobytes are read in one piece, so this moves the document past them. */
const padded = (xml: string) => xml.replace('<!DOCTYPE', `${' '.repeat(4096)}$&`);

const describeToken = (reader: XmlReader) =>
  JSON.stringify([
    reader.tokenString,
    reader.qualifiedName,
    reader.namespaceUri,
    reader.attributes,
    reader.text,
    reader.processingInstructionData,
    reader.lineNumber,
    reader.columnNumber,
    reader.errorString,
  ]);

const damages = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.oneof(fc.nat(255), fc.constantFrom(...utf8('<>&;"\'%[]/!-?: '))),
  ),
  { minLength: 1, maxLength: 3 },
);

/** Replaces a few bytes from `start` on. */
function damage(bytes: Uint8Array, edits: [number, number, number][], start = 0) {
  const list = [...bytes];
  for (const [at, count, byte] of edits) {
    list.splice(start + (at % (list.length - start)), count, byte);
  }
  return Uint8Array.from(list);
}

test('a document reads back as written', () => {
  fc.assert(
    fc.property(anyDocument, encoder, (document, encode) => {
      expect(canonical(document.xml)).toBe(document.canonical);
      expect(canonical(encode(document.xml))).toBe(document.canonical);
    }),
  );
});

test('any split into chunks gives the same tokens at the same positions', () => {
  fc.assert(
    fc.property(anyDocument, encoder, chunkSizes, ({ xml }, encode, sizes) => {
      const chunks = inChunks(encode(padded(xml)), sizes);
      expect(mapTokens(chunks, describeToken)).toEqual(mapTokens(padded(xml), describeToken));
    }),
  );
});

test('a document that is cut anywhere ends prematurely', () => {
  fc.assert(
    fc.property(anyDocument, encoder, ({ xml }, encode) => {
      const bytes = encode(xml);
      for (let length = 0; length < bytes.length; length++) {
        const { error, errorString } = readAll(bytes.subarray(0, length));
        // One byte of a UTF-16 mark cannot be told from a bad byte.
        if (length === 1 && bytes[0]! >= 0xfe) continue;
        expect(error, errorString).toBe(XmlReader.PrematureEndOfDocumentError);
      }
    }),
    { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 0) / 40) },
  );
});

test('a damaged document ends without an exception, and alike in any chunks', () => {
  let refused = 0;
  fc.assert(
    fc.property(anyDocument, damages, chunkSizes, ({ xml }, edits, sizes) => {
      const bytes = damage(utf8(padded(xml)), edits, 4096);
      const tokens = mapTokens(bytes, describeToken);
      expect(tokens.at(-1)).toMatch(/^\["(EndDocument|Invalid".*XML error at line \d)/);
      expect(mapTokens(inChunks(bytes, sizes), describeToken)).toEqual(tokens);
      if (tokens.at(-1)?.includes('Invalid')) refused++;
    }),
  );
  expect(refused).toBeGreaterThan((fc.readConfigureGlobal().numRuns ?? 0) / 2);
});

test('readXmlRows gives even lists for any document, or an XmlError', () => {
  fc.assert(
    fc.property(anyDocument, fc.oneof(fc.constant([]), damages), ({ xml }, edits) => {
      let lengths;
      try {
        lengths = Object.values(readXmlRows(damage(utf8(xml), edits))).map(({ length }) => length);
      } catch (error) {
        expect(error).toBeInstanceOf(XmlError);
        return;
      }
      expect(new Set(lengths).size).toBeLessThanOrEqual(1);
    }),
  );
});

/** Any tree of a few names, with `#` wherever a value goes. */
function anyTree(depth: number): fc.Arbitrary<string> {
  const name = fc.constantFrom('a', 'as', 'b', 'p:a', 'q:a', 'row', 'header');
  const attributes = fc.subarray([' a="#"', ' p:a="#"', ' q:a="#"', ' id="#"'], { maxLength: 2 });
  const parts = depth ? [anyTree(depth - 1), anyTree(depth - 1), anyTree(depth - 1)] : [];
  const content = fc.array(fc.oneof(fc.constant('#'), ...parts), { maxLength: 3 });
  return fc
    .tuple(name, attributes, content)
    .map(
      ([name, attributes, content]) =>
        `<${name}${attributes.join('')}>${content.join('')}</${name}>`,
    );
}

test('readXmlRows keeps every value, or reports the part that holds it', () => {
  fc.assert(
    fc.property(anyTree(3), fc.constantFrom(undefined, 'a', 'row'), (tree, row) => {
      let count = 0;
      const xml = tree
        .replace(/#/g, () => `(${count++})`)
        .replace(/^<[\w:]+/, '$& xmlns:p="p" xmlns:q="q"');
      let skipped: string[] = [];
      let kept: string;
      try {
        const rows = readXmlRows(xml, {
          row,
          onReport: (report) => (skipped = report.skipped.map(({ path }) => `${path}/`)),
        });
        kept = Object.values(rows).join();
      } catch (error) {
        expect(String(error)).toMatch(/could be the rows|no element/);
        return;
      }

      const path = [''];
      const check = (text: string, place: string) => {
        if (skipped.some((each) => place.startsWith(each))) return;
        for (const value of text.match(/\(\d+\)/g) ?? []) expect(kept, xml).toContain(value);
      };
      mapTokens(xml, ({ tokenType, name, attributes, text }) => {
        if (tokenType === XmlReader.StartElement) path.push(name);
        if (tokenType === XmlReader.EndElement) path.pop();
        for (const each of attributes) check(each.value, `${path.join('/')}/@${each.name}/`);
        check(text, `${path.join('/')}/`);
      });
    }),
  );
});
