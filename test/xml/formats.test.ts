import { readXmlRows } from 'maskwright/xml';
import { describe, expect, test } from 'vitest';

const ATOM = 'http://www.w3.org/2005/Atom';
const SPREADSHEET = 'urn:schemas-microsoft-com:office:spreadsheet';

const rss = (items: string) =>
  `<rss><channel><link>a</link><link xmlns="${ATOM}" href="b"/>${items}</channel></rss>`;
const atom = (entries: string) =>
  `<feed xmlns="${ATOM}"><link href="a"/><link href="b"/>${entries}</feed>`;

describe.each([
  ['RSS', 'item', rss],
  ['Atom', 'entry', atom],
])('%s', (_, row, feed) => {
  test.each([[['A', 'B']], [['A']]])('has a row for each of %j', (titles) => {
    const xml = feed(titles.map((title) => `<${row}><title>${title}</title></${row}>`).join(''));
    expect(readXmlRows(xml).title).toEqual(titles);
  });

  test('may be empty', () => {
    expect([readXmlRows(feed('')), readXmlRows(feed(''), { row })]).toEqual([{}, {}]);
  });

  test('is not empty if it holds other records', () => {
    expect(() => readXmlRows(feed('<job><id>1</id></job>'.repeat(2)))).toThrow('/job (2)');
  });
});

describe('Excel 2003 XML', () => {
  const cell = (value: string, attributes = '') =>
    `<Cell ${attributes}><Data>${value}</Data></Cell>`;

  function readCells(...rows: string[]) {
    const table = rows.map((cells) => `<Row>${cells}</Row>`).join('');
    const xml = `<Table xmlns="${SPREADSHEET}" xmlns:ss="${SPREADSHEET}">${table}</Table>`;
    return readXmlRows(xml, { row: 'Row' });
  }

  test('keeps values in their columns across empty and merged cells', () => {
    expect(
      readCells(
        cell('c', 'ss:Index="3"'),
        cell('b', 'ss:Index="2"') + cell('c'),
        cell('a', 'ss:MergeAcross="1"') + cell('c'),
      ),
    ).toMatchObject({
      'Cell/Data': [null, null, 'a'],
      'Cell[2]/Data': [null, 'b', null],
      'Cell[3]/Data': ['c', 'c', 'c'],
    });
  });

  test('orders the columns as the sheet does', () => {
    const names = Object.keys(readCells(cell('b', 'ss:Index="2"'), cell('a')));
    expect(names).toEqual(['Cell/Data', 'Cell[2]/@Index', 'Cell[2]/Data']);
  });

  test.each(['1', '-1', '2.5', 'x', '4000000000'])('loses no cell to the index %s', (index) => {
    expect(readCells(cell('a') + cell('b', `ss:Index="${index}"`))).toMatchObject({
      'Cell/Data': ['a'],
      'Cell[2]/Data': ['b'],
    });
  });
});
