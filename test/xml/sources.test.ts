import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readXmlRows, XmlReader } from 'maskwright/xml';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { toCanonical } from './canonical.js';
import { canonical, utf8 } from './read.js';

const folder = mkdtempSync(join(tmpdir(), 'maskwright-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function save(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const LONG = `<a>${'<b>Zürich 😀</b>'.repeat(20_000)}</a>`;

test('a file, bytes, a part of a buffer and an ArrayBuffer read alike', () => {
  const sources = [
    save('long.xml', LONG),
    utf8(LONG),
    utf8(`x${LONG}x`).subarray(1, -1),
    utf8(LONG).buffer,
  ];
  for (const source of sources) expect(toCanonical(new XmlReader(source)) === LONG).toBe(true);
});

test('input is read as it is needed, and released on close', () => {
  let given = 0;
  let isReleased = false;
  function* endless() {
    try {
      for (yield utf8('<a>'); ; given++) yield utf8('<b/>'.repeat(1000));
    } finally {
      isReleased = true;
    }
  }
  const reader = new XmlReader(endless());
  for (let count = 0; count < 10_000; count++) reader.readNext();
  reader.close();
  expect([given < 7, isReleased]).toEqual([true, true]);
});

test.runIf(existsSync('/dev/fd'))('the file is freed by close, the end and an error', () => {
  const good = save('good.xml', LONG);
  const bad = save('bad.xml', `<a>& ${LONG}`);
  const countOpen = () => readdirSync('/dev/fd').length;
  const before = countOpen();
  const unread = new XmlReader(good);
  expect(countOpen()).toBe(before + 1);
  unread.close();
  unread.close();
  toCanonical(new XmlReader(good));
  toCanonical(new XmlReader(bad));
  expect(() => readXmlRows(bad)).toThrow('bare "&"');
  expect(() => new XmlReader(folder)).toThrow('is a directory');
  expect(countOpen()).toBe(before);
});

describe('a wrong source throws, with the remedy', () => {
  test.each([
    [() => new XmlReader(join(folder, 'none.xml')), /ENOENT.*none\.xml/],
    [() => new XmlReader('\n<a/>'), /Pass XmlReader\.XmlString/],
    [() => new XmlReader('<a/>', 2 as never), /XmlFile or XmlReader\.XmlString/],
    [() => new XmlReader(new Blob([]) as never), /type Blob.*arrayBuffer\(\)/],
    [() => new XmlReader(undefined as never), /type Undefined/],
    [() => new XmlReader(['<a/>'] as never).readNext(), /must be a Uint8Array/],
  ])('%#', (run, message) => {
    expect(run).toThrow(message);
  });

  test('a file name where there are no files', () => {
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    expect(() => new XmlReader('orders.xml')).toThrow(/"orders.xml".*In a browser, pass the bytes/);
  });

  test('a failure of the input also ends the reading', () => {
    function* failing() {
      yield utf8('<a>');
      throw new Error('disk gone');
    }
    const reader = new XmlReader(failing());
    expect(() => reader.readNext()).toThrow('disk gone');
    expect([reader.readNext(), reader.errorString]).toEqual([
      XmlReader.Invalid,
      expect.stringContaining('disk gone'),
    ]);
  });
});

test('readXmlRows takes a file name or text, and `type` rules out the file', () => {
  const path = save('rows.xml', '<a b="1"/>');
  expect([readXmlRows(path), readXmlRows('<a b="1"/>')]).toEqual([{ b: ['1'] }, { b: ['1'] }]);
  expect(() => readXmlRows(path, { type: XmlReader.XmlString })).toThrow('Expected "<"');
});

describe('nothing external is loaded', () => {
  const using = (text: string, dtd: string) =>
    `<!DOCTYPE a SYSTEM "${dtd}" [<!ENTITY text SYSTEM "${text}"><!ENTITY % dtd SYSTEM "${dtd}">%dtd;]>` +
    '<a>&text;&declared;</a>';

  test('from a file', () => {
    const text = save('text.ent', 'loaded');
    const dtd = save('a.dtd', '<!ENTITY declared "loaded"><!ATTLIST a b CDATA "loaded">');
    for (const xml of [using('text.ent', 'a.dtd'), using(text, pathToFileURL(dtd).href)]) {
      expect(toCanonical(new XmlReader(save('main.xml', xml)))).toBe('<a>&text;&declared;</a>');
    }
  });

  test('from a server', async () => {
    const requests: unknown[] = [];
    const server = createServer((request, response) =>
      response.end(String(requests.push(request.url))),
    );
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    try {
      expect(canonical(using(`${url}/text`, `${url}/dtd`))).toBe('<a>&text;&declared;</a>');
      await (await fetch(`${url}/afterwards`)).text();
      expect(requests).toEqual(['/afterwards']);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
