import { XmlError, XmlReader } from 'maskwright/xml';
import { describe, expect, test } from 'vitest';
import { mapTokens, open, readAll, readTo, tokensOf, utf8 } from './read.js';

test('the constants have the values of the BPS class', () => {
  expect({ ...XmlReader }).toEqual({
    ...{ NoToken: 0, Invalid: 1, StartDocument: 2, EndDocument: 3, StartElement: 4, EndElement: 5 },
    ...{ Characters: 6, Comment: 7, DTD: 8, EntityReference: 9, ProcessingInstruction: 10 },
    ...{ NoError: 0, UnexpectedElementError: 1, CustomError: 2, NotWellFormedError: 3 },
    ...{ PrematureEndOfDocumentError: 4, XmlFile: 0, XmlString: 1 },
  });
});

describe('tokens', () => {
  test('every kind, and none for white space outside the root', () => {
    const dtd = '<!DOCTYPE a SYSTEM "a.dtd" [<!--in--><?inner?>]>';
    expect(tokensOf(`\n${dtd}\n<?go on?>\n<a>x<b/>&far;<!--note--></a>\n`)).toEqual([
      'StartDocument',
      'Comment in',
      'ProcessingInstruction inner',
      `DTD ${dtd}`,
      'ProcessingInstruction go',
      'StartElement a',
      'Characters x',
      'StartElement b',
      'EndElement b',
      'EntityReference far',
      'Comment note',
      'EndElement a',
      'EndDocument',
    ]);
  });

  test('text, references and entities merge, and CDATA stands alone', () => {
    const xml = '<!DOCTYPE a [<!ENTITY e "2<b/>3">]><a>&lt;&#49;&e;4<![CDATA[&e;]]> \n</a>';
    const texts = mapTokens(xml, (r) => [r.tokenString, r.text, r.isCDATA, r.isWhitespace]);
    expect(texts.filter(([kind]) => kind === 'Characters')).toEqual([
      ['Characters', '<12', false, false],
      ['Characters', '34', false, false],
      ['Characters', '&e;', true, false],
      ['Characters', ' \n', false, true],
    ]);
  });

  test('an external entity is a token between its neighbours', () => {
    const xml = '<!DOCTYPE a [<!ENTITY x SYSTEM "x"><!ENTITY e "2&x;">]><a>1&e;&x;3</a>';
    expect(tokensOf(xml).slice(3, -2)).toEqual([
      'Characters 12',
      'EntityReference x',
      'EntityReference x',
      'Characters 3',
    ]);
  });

  test('the reader starts at NoToken and stays at EndDocument', () => {
    const reader = open('<a/>');
    expect(reader).toMatchObject({ tokenString: 'NoToken', atEnd: false, lineNumber: 1 });
    expect([1, 2, 3, 4, 5].map(() => reader.readNext())).toEqual([2, 4, 5, 3, 3]);
    expect(reader).toMatchObject({ atEnd: true, hasError: false, error: 0, errorString: '' });
  });

  test('the position is just after the token', () => {
    const xml = '<?xml version="1.0"?>\r\n<a\r x="1">😀\n <b/>&amp;</a>\n';
    expect(mapTokens(xml, (r) => `${r.lineNumber}:${r.columnNumber}`).join(' ')).toBe(
      '1:21 3:7 4:1 4:5 4:5 4:10 4:14 5:0',
    );
  });

  test('lines and columns stay right far into a document', () => {
    const xml = `<a>${'<b/>\r\n'.repeat(5000)}${'<b/>'.repeat(5000)}<!-- <\n -->&</a>`;
    expect(readTo(xml, 'EndElement', 10_000)).toMatchObject({
      lineNumber: 5001,
      columnNumber: 20_000,
    });
    expect(readAll(utf8(xml))).toMatchObject({ lineNumber: 5002, columnNumber: 4 });
  });
});

describe('properties', () => {
  test('of the declaration', () => {
    expect(readTo("<?xml version='1.1' encoding='Latin1'?><a/>", 'StartDocument')).toMatchObject({
      documentVersion: '1.1',
      documentEncoding: 'Latin1',
    });
    expect(readTo('<a/>', 'StartDocument')).toMatchObject({
      documentVersion: '',
      documentEncoding: '',
    });
  });

  test('of the DTD', () => {
    const xml = '<!DOCTYPE a PUBLIC " -//A \n B " "a.dtd" [<!NOTATION png PUBLIC "p">]><a/>';
    expect(readTo(xml, 'DTD')).toMatchObject({
      dtdName: 'a',
      dtdPublicId: '-//A B',
      dtdSystemId: 'a.dtd',
      notationDeclarations: [{ name: 'png', publicId: 'p', systemId: '' }],
    });
  });

  test('of a processing instruction', () => {
    expect(readTo('<?xml-style  a="?" ?><a/>', 'ProcessingInstruction')).toMatchObject({
      processingInstructionTarget: 'xml-style',
      processingInstructionData: 'a="?" ',
      text: '',
    });
  });

  test('of an element, with defaults last and without xmlns', () => {
    const xml =
      '<!DOCTYPE p:a [<!ATTLIST p:a d CDATA "3" y CDATA "0">]><p:a p:x="1" xmlns:p="u" xmlns="v" y="2"/>';
    const plain = { prefix: '', namespaceUri: '' };
    const reader = readTo(xml, 'StartElement');
    expect(reader.attributes).toStrictEqual([
      {
        name: 'x',
        prefix: 'p',
        qualifiedName: 'p:x',
        namespaceUri: 'u',
        value: '1',
        isDefault: false,
      },
      { name: 'y', qualifiedName: 'y', ...plain, value: '2', isDefault: false },
      { name: 'd', qualifiedName: 'd', ...plain, value: '3', isDefault: true },
    ]);
    expect(reader.attributeValues).toStrictEqual({ 'p:x': '1', y: '2', d: '3' });
    reader.readNext();
    expect(reader).toMatchObject({
      name: 'a',
      prefix: 'p',
      qualifiedName: 'p:a',
      namespaceUri: 'u',
      attributes: [],
    });
  });

  test('a namespace holds to the end of its element', () => {
    const xml = '<a xmlns="1" xmlns:p="2"><b xmlns=""><p:c xmlns:p="3"/><p:c/></b><xml:d/><e/></a>';
    const uris = mapTokens(xml, (r) =>
      r.tokenType === XmlReader.StartElement ? [r.namespaceUri] : [],
    );
    expect(uris.flat()).toEqual(['1', '', '3', '2', 'http://www.w3.org/XML/1998/namespace', '1']);
  });

  test('an attribute may be called __proto__', () => {
    const { attributeValues } = readTo('<a __proto__="1"/>', 'StartElement');
    expect(Object.entries(attributeValues)).toEqual([['__proto__', '1']]);
  });

  test('an unresolved entity in an attribute stays as written, and is marked', () => {
    const reader = readTo('<!DOCTYPE a SYSTEM "x"><a b="caf&eacute;"/>', 'StartElement');
    expect(reader.attributes[0]).toMatchObject({
      value: 'caf&eacute;',
      unresolvedEntity: 'eacute',
    });
  });

  test('nothing is left over from earlier tokens', () => {
    const xml = '<?xml version="1.0"?><!DOCTYPE a SYSTEM "x"><a b="1"><![CDATA[ ]]></a><?p d?>';
    expect(readAll(xml)).toMatchObject({
      ...{
        name: '',
        qualifiedName: '',
        text: '',
        attributes: [],
        isCDATA: false,
        isWhitespace: false,
      },
      ...{ documentVersion: '', dtdName: '', dtdSystemId: '', processingInstructionData: '' },
    });
  });
});

describe('readElementText', () => {
  test('joins the text, skips comments and instructions, and ends at the end tag', () => {
    const reader = readTo(
      '<!DOCTYPE a SYSTEM "x"><a>1<!--c-->2<?p?><![CDATA[3]]>&far;</a>',
      'StartElement',
    );
    expect([reader.readElementText(), reader.tokenString]).toEqual(['123&far;', 'EndElement']);
    expect([reader.readElementText(), reader.tokenString]).toEqual(['', 'EndElement']);
  });

  test('returns what came before a child element, with an error', () => {
    const reader = readTo('<a>1<b/>2</a>', 'StartElement');
    expect([reader.readElementText(), reader.error]).toEqual([
      '1',
      XmlReader.UnexpectedElementError,
    ]);
    expect(reader.errorString).toMatch(/line 1, column 8.*only text in <a>.*found <b>/);
  });

  test('keeps the error of bad XML', () => {
    const reader = readTo('<a>1<!--c-->2', 'StartElement');
    expect([reader.readElementText(), reader.error]).toEqual([
      '1',
      XmlReader.PrematureEndOfDocumentError,
    ]);
  });
});

describe('Base64', () => {
  test.each([
    ['AP8Q', [0, 255, 16]],
    ['\n  AP\n  8=\n', [0, 255]],
    ['AP8', [0, 255]],
  ])('%j', (text, bytes) => {
    expect(readTo(`<a>${text}</a>`, 'Characters').bytes).toEqual(Uint8Array.from(bytes));
    expect(readTo(`<a>${text}</a>`, 'StartElement').readElementBytes()).toEqual(
      Uint8Array.from(bytes),
    );
  });

  test('other tokens have no bytes', () => {
    const reader = readTo('<!--AP8Q--><a/>', 'Comment');
    expect([reader.bytes.length, reader.readElementBytes().length, reader.hasError]).toEqual([
      0,
      0,
      false,
    ]);
  });

  test('other text is a failure, not some other bytes', () => {
    expect(() => readTo('<a>AP*8Q</a>', 'Characters').bytes).toThrow(XmlError);
    const reader = readTo('<a>AP*8Q</a>', 'StartElement');
    expect(reader.readElementBytes()).toHaveLength(0);
    expect(reader.errorString).toContain('not valid Base64');
  });
});

describe('stopping', () => {
  test('raiseError keeps its message as given, and the first error stays', () => {
    const reader = readTo('<a>\n<b/></a>', 'StartElement', 2);
    reader.raiseError('No b here');
    reader.raiseError('Later');
    expect(reader.readNext()).toBe(XmlReader.Invalid);
    expect(reader).toMatchObject({
      error: XmlReader.CustomError,
      errorString: 'No b here',
      lineNumber: 2,
      atEnd: true,
      name: '',
    });
  });

  test('raiseError without a message still says something', () => {
    const reader = open('<a/>');
    reader.raiseError();
    expect([reader.tokenString, reader.errorString]).toEqual([
      'Invalid',
      expect.stringContaining('Invalid document'),
    ]);
  });

  test('close is no error, but reading on is', () => {
    const reader = readTo('<a/>', 'StartElement');
    reader.close();
    expect([reader.atEnd, reader.hasError]).toEqual([true, false]);
    expect([reader.readNext(), reader.errorString]).toEqual([
      XmlReader.Invalid,
      'The reader has been closed.',
    ]);
  });
});
