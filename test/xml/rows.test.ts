import { HashListIterator } from 'maskwright/rows';
import { readXmlRows, XmlError, XmlReader, type XmlRowsReport } from 'maskwright/xml';
import { describe, expect, test } from 'vitest';
import { declare, latin1, utf16be, utf16le, utf8 } from './read.js';

const FIRST = '<order id="007">\n  <city>Zürich</city>\n  <note>a\nb</note>\n</order>';
const SECOND = '<order id="008"><city/></order>';
const HEADER = '<header><created>2024-05-01</created><to a="1"/><to a="2"/></header>';
const ORDERS = `<orders>\n${FIRST}\n${SECOND}\n</orders>`;

function report(xml: string, row?: string) {
  let result: XmlRowsReport | undefined;
  readXmlRows(xml, { row, onReport: (each) => (result = each) });
  return result;
}

describe('files as people save them read alike', () => {
  test.each([
    ['text', ORDERS],
    ['UTF-8', utf8(ORDERS)],
    ['UTF-8 with a mark', utf8(`\uFEFF${ORDERS}`)],
    ['UTF-16LE', utf16le(`\uFEFF${declare('UTF-16')}${ORDERS}`)],
    ['UTF-16BE', utf16be(`\uFEFF${ORDERS}`)],
    ['ISO-8859-1', latin1(declare('ISO-8859-1') + ORDERS)],
    ['windows-1252', latin1(declare('windows-1252') + ORDERS)],
    ['CRLF', utf8(ORDERS.replaceAll('\n', '\r\n'))],
    ['prefixes', ORDERS.replace(/<\/?/g, '$&o:').replace('>', ' xmlns:o="urn:o">')],
    ['a default namespace', ORDERS.replace('>', ' xmlns="urn:o" count="2">')],
    ['a wrapper and a header', `<export version="2">${HEADER}${ORDERS}</export>`],
    ['a header among the records', `<export>${HEADER}${FIRST}${SECOND}<footer n="2"/></export>`],
    [
      'a SOAP envelope',
      `<s:Envelope xmlns:s="s"><s:Header a="1"/><s:Body>${ORDERS}</s:Body></s:Envelope>`,
    ],
    ['CDATA and comments', ORDERS.replace('Zürich', '<![CDATA[Zü]]><!-- sic -->rich')],
  ])('%s', (_, source) => {
    const expected = { id: ['007', '008'], city: ['Zürich', ''], note: ['a\nb', null] };
    expect(Object.entries(readXmlRows(source))).toEqual(Object.entries(expected));
    expect(readXmlRows(source, { row: 'order' })).toEqual(expected);
  });

  test.each([
    FIRST,
    `<orders>${FIRST}</orders>`,
    `<data>${FIRST}</data>`,
    `<export>${HEADER}${FIRST}</export>`,
    `<export>${HEADER}<body>${FIRST}</body></export>`,
    `<export>${HEADER}<OrderList count="1">${FIRST}</OrderList></export>`,
  ])('a single record: %#', (xml) => {
    const expected = { id: ['007'], city: ['Zürich'], note: ['a\nb'] };
    expect([readXmlRows(xml), readXmlRows(xml, { row: 'order' })]).toEqual([expected, expected]);
  });

  test.each([
    '<orders/>',
    '<orders>\n</orders>',
    `<export>${HEADER}<orders/></export>`,
    '<orders count="0"/>',
    '<x><header><order>by date</order></header><orders/></x>',
  ])('no records: %s', (xml) => {
    expect([readXmlRows(xml), readXmlRows(xml, { row: 'order' })]).toEqual([{}, {}]);
  });
});

test('the result suits HashListIterator', () => {
  expect([...new HashListIterator(readXmlRows(ORDERS))]).toEqual([
    { id: '007', city: 'Zürich', note: 'a\nb' },
    { id: '008', city: '', note: null },
  ]);
});

// prettier-ignore
test.each([
  ['nested elements', '<i><to kind="x"><city>A</city></to></i><i><to/></i>', { 'to/@kind': ['x', null], 'to/city': ['A', null] }],
  ['repeated elements', '<i><tel>1</tel></i><i><tel>2</tel><tel t="x">3</tel></i>', { tel: ['1', '2'], 'tel[2]': [null, '3'], 'tel[2]/@t': [null, 'x'] }],
  ['an attribute and an element of one name', '<i id="1"/><i><id>2</id></i>', { '@id': ['1', null], id: [null, '2'] }],
  ['one name in several namespaces', '<i xmlns:p="p"><p:n>1</p:n><n>2</n></i><i><n xmlns="q">3</n></i>', { 'p:n': ['1', null], n: ['2', null], '{q}n': [null, '3'] }],
  ['one namespace under two prefixes', '<i><p:n xmlns:p="u">1</p:n></i><i><q:n xmlns:q="u">2</q:n></i>', { n: ['1', '2'] }],
  ['markup in text', '<i><p>a <b>b</b> c</p></i><i/>', { p: ['a b c', null], 'p/b': ['b', null] }],
  ['text that is all markup', '<i><p>a <b>b</b></p></i><i><p><b>c</b> <b>d</b></p></i>', { p: ['a b', 'c d'], 'p/b': ['b', 'c'], 'p/b[2]': [null, 'd'] }],
  ['the text of the records', '<rate of="CHF">0.90</rate><rate of="SEK">11</rate>', { of: ['CHF', 'SEK'], rate: ['0.90', '11'] }],
  ['their text beside a child of their name', '<i>1<i>2</i></i><i/>', { i: ['2', null], '#text': ['12', ''] }],
  ['white space', '<i><a> 1 </a></i><i><a> </a></i>', { a: [' 1 ', ' '] }],
  ['xsi:nil', '<i xmlns:x="http://www.w3.org/2001/XMLSchema-instance"><a x:nil="true"/></i><i><a/></i>', { a: [null, ''] }],
  ['repeated values in one record', '<c><n>A</n><tel>1</tel><tel>2</tel></c>', { n: ['A'], tel: ['1'], 'tel[2]': ['2'] }],
  ['a list in one record', '<record><l a="1"/><l a="2"/></record>', { 'l/@a': ['1'], 'l[2]/@a': ['2'] }],
  ['values around the records', '<bill no="7"><to>A</to><l a="1"/><l a="2"/></bill>', { a: ['1', '2'], '/r/bill/to': ['A', 'A'], '/r/bill/@no': ['7', '7'] }],
  ['what a wrapper says of its records', '<fees count="2" unit="JPY"><fee a="1"/><fee a="2"/></fees>', { a: ['1', '2'], '/r/fees/@unit': ['JPY', 'JPY'] }],
  ['records in wrappers of their name', '<c><c day="1"><c to="USD"/><c to="JPY"/></c></c>', { to: ['USD', 'JPY'], '/r/c/c/@day': ['1', '1'] }],
  ['namesakes from two namespaces in one record', '<id>1</id><url>a</url><p:url xmlns:p="p" to="b"/>', { id: ['1'], url: ['a'], 'p:url/@to': ['b'] }],
  ['records in different namespaces', '<i a="1"/><i a="2"/><i xmlns="p" a="3"/>', { a: ['1', '2', '3'], '#path': ['/r/i', '/r/i', '/r/i'], '#namespace': ['', '', 'p'] }],
  ['records in different wrappers', '<open><i a="1"/><i a="2"/></open><done><i a="3"/></done>', { a: ['1', '2', '3'], '#path': ['/r/open/i', '/r/open/i', '/r/done/i'] }],
])('keeps %s', (_, content, expected) => {
  expect(readXmlRows(`<r>${content}</r>`)).toEqual(expected);
});

test('a repeated element keeps its columns together', () => {
  const rows = readXmlRows('<r><i><a>1</a><b>2</b></i><i><a>3</a><a>4</a></i></r>');
  expect(Object.keys(rows)).toEqual(['a', 'a[2]', 'b']);
});

test('a column may be called __proto__', () => {
  expect(Object.entries(readXmlRows('<a __proto__="1"><constructor>2</constructor></a>'))).toEqual([
    ['__proto__', ['1']],
    ['constructor', ['2']],
  ]);
});

describe('row', () => {
  const SHOP = `<s:shop xmlns:s="s">
    <s:order no="1"><item sku="A"/><item sku="B"/></s:order>
    <s:order no="2"><item sku="C"/></s:order>
    <stock><item sku="X"/><item sku="Y"/></stock></s:shop>`;

  test('is needed where several lists compete', () => {
    expect(() => readXmlRows(SHOP)).toThrow(
      /line 4.*\/shop\/order \(2\), \/shop\/stock\/item \(2\).*option row/,
    );
  });

  test.each(['order/item', 's:order/item', '/shop/order/item'])(
    '%s keeps what encloses each row',
    (row) => {
      expect(readXmlRows(SHOP, { row })).toEqual({
        sku: ['A', 'B', 'C'],
        '/shop/order/@no': ['1', '1', '2'],
      });
    },
  );

  test.each(['Order', '/order', ''])('%j is not there, which is no empty table', (row) => {
    expect(() => readXmlRows(SHOP, { row })).toThrow(/no element.*\/shop\/order \(2\)/);
  });

  test('can read the header, but does not take a part of it for a record', () => {
    const xml = '<x><header><order>by date</order></header><order id="1"/></x>';
    expect(readXmlRows(xml, { row: 'header' })).toMatchObject({ order: ['by date'] });
    expect(readXmlRows(xml, { row: 'order' })).toEqual({ id: ['1'] });
  });

  test('is needed where the only list lies in a header', () => {
    const xml = '<x><metadata><i a="1"/><i a="2"/></metadata></x>';
    expect(() => readXmlRows(xml)).toThrow('/x/metadata/i (2)');
    expect(readXmlRows(xml, { row: 'i' })).toEqual({ a: ['1', '2'] });
  });

  test('a header of only some rows is data', () => {
    const xml = '<x><o><header>1</header><i>a</i></o><o><header>2</header><i>b</i></o></x>';
    expect(readXmlRows(xml, { row: 'i' })).toEqual({ i: ['a', 'b'], '/x/o/header': ['1', '2'] });
  });

  test('an order without items lends nothing to the items of others', () => {
    const xml = '<x><o no="1"><i>a</i></o><o no="2"/><o no="3"><i>b</i></o></x>';
    expect(readXmlRows(xml, { row: 'i' })).toEqual({ i: ['a', 'b'], '/x/o/@no': ['1', '3'] });
    expect(report(xml, 'i')?.skipped).toEqual([{ path: '/x/o', line: 1, count: 1 }]);
  });

  test('empty and repeated values around the rows are kept', () => {
    const xml = '<x><o><tel/><i>a</i></o><o><tel>1</tel><tel>2</tel><i>b</i></o></x>';
    expect(readXmlRows(xml, { row: 'i' })).toEqual({
      i: ['a', 'b'],
      '/x/o/tel': ['', '1'],
      '/x/o/tel[2]': [null, '2'],
    });
  });

  test.each([
    ['<pay sum="1"/>', 2],
    ['<pay>1</pay>', 11],
  ])('a list of %s is left out everywhere, so that no null stands for it', (pay, count) => {
    const xml = `<x><o>${pay}<i>a</i></o><o>${pay.repeat(count)}<i>b</i></o></x>`;
    expect(readXmlRows(xml, { row: 'i' })).toEqual({ i: ['a', 'b'] });
    expect(report(xml, 'i')?.skipped).toEqual([{ path: '/x/o/pay', line: 1, count: count + 1 }]);
  });

  test('the lists that it leaves out are reported', () => {
    expect(report(SHOP, 'stock/item')?.skipped).toEqual([
      { path: '/shop/order', line: 2, count: 2 },
    ]);
  });
});

test('the report has the line of each row, and what is in none', () => {
  expect(report(`<export version="2">\n${HEADER}\n${ORDERS}</export>`)).toEqual({
    row: '/export/orders/order',
    lines: [4, 9],
    skipped: [
      { path: '/export/header', line: 2, count: 1 },
      { path: '/export/@version', line: 1, count: 1 },
    ],
  });
});

test('bad XML throws with its line and column', () => {
  const read = () => readXmlRows(ORDERS.replace('Zürich', 'A & B'));
  expect(read).toThrow(XmlError);
  expect(read).toThrow(
    expect.objectContaining({
      code: XmlReader.NotWellFormedError,
      lineNumber: 3,
      columnNumber: 10,
    }),
  );
  expect(() => readXmlRows(ORDERS.slice(0, -3))).toThrow('Premature end');
  expect(() => readXmlRows('')).toThrow('without a root element');
});

test.each(['<a><b>Caf&eacute;</b></a>', '<a b="Caf&eacute;"/>'])(
  'text that is not known throws: %s',
  (root) => {
    expect(() => readXmlRows(`<!DOCTYPE a SYSTEM "a.dtd">\n${root}`)).toThrow(
      /line 2.*&eacute; is not in this document/,
    );
  },
);
