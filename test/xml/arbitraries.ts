import fc from 'fast-check';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2024),
  numRuns: Number(process.env.RUNS ?? 400),
});

/** XML, with the canonical form that a reader must make of it. */
interface Sample {
  xml: string;
  canonical: string;
}

const sample = (xml: string, canonical = xml): Sample => ({ xml, canonical });
const join = (samples: Sample[]) =>
  sample(
    samples.map(({ xml }) => xml).join(''),
    samples.map(({ canonical }) => canonical).join(''),
  );
const runOf = (samples: Sample[]) =>
  fc.array(fc.constantFrom(...samples), { maxLength: 6 }).map(join);

const DTD = `<!DOCTYPE root [
  <!ELEMENT root (#PCDATA | a)*> <!ELEMENT a ((b, a?) | p:b+)> <!NOTATION n PUBLIC "n" 'n'>
  <!ENTITY % declarations "<!ENTITY word 'w&#38;#233;&amp;'>"> %declarations; <!-- ]> -->
  <!ENTITY markup "<b>&word;</b>"> <!ENTITY picture SYSTEM "<picture>" NDATA n>
  <!ATTLIST root z NMTOKENS #FIXED " 1  2 " y NOTATION (n) #IMPLIED x (on | off) #REQUIRED>
]>`;
const CANONICAL_DTD = "<!DOCTYPE root [\n<!NOTATION n PUBLIC 'n' 'n'>\n]>\n";

const ANYWHERE = [
  ...['x', ' ', 'é', '€', '😀', '\uFFFD', '\uFEFF', '] ', '--', '?', '%', ';'].map((text) =>
    sample(text),
  ),
  ...['&amp;', '&lt;', '&#13;', '&#10;'].map((text) => sample(text)),
  sample('>', '&gt;'),
  sample('&#x1F600;', '😀'),
  sample('&apos;', "'"),
  sample('&word;', 'wé&amp;'),
];

const text = runOf([
  ...ANYWHERE,
  sample('\r\n', '&#10;'),
  sample('\rx', '&#10;x'),
  sample('"', '&quot;'),
]);
const value = runOf([...ANYWHERE, sample('\r\n', ' '), sample('\t', ' '), sample(']]>', ']]&gt;')]);
const space = fc.constantFrom(' ', '\n', '\r\n', '\t ');
const optionalSpace = fc.oneof(fc.constant(''), space);
const name = fc.constantFrom('a', 'ab', 'b', 'p:b', 'größe', '名前', '𐀀.1', 'a-rather-long-name');

const raw = runOf([
  sample('<', '&lt;'),
  sample('&', '&amp;'),
  sample('] '),
  sample('😀'),
  sample('- '),
]);
const remark = fc.oneof(
  raw.map(({ xml }) => sample(`<!--${xml}-->`, '')),
  raw.map(({ xml }) => sample(`<?xml-p =${xml}?>`)),
);
const cdata = raw.map(({ xml, canonical }) => sample(`<![CDATA[${xml}]]>`, canonical));

const attributes = fc
  .uniqueArray(fc.tuple(name, value, space, optionalSpace, fc.constantFrom('"', "'")), {
    maxLength: 4,
    selector: ([name]) => name,
  })
  .map((list) =>
    sample(
      list
        .map(
          ([name, { xml }, before, around, quote]) =>
            `${before}${name}${around}=${around}${quote}${xml}${quote}`,
        )
        .join(''),
      list
        .toSorted(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, { canonical }]) => ` ${name}="${canonical}"`)
        .join(''),
    ),
  );

function content(depth: number): fc.Arbitrary<Sample> {
  const parts = [text, remark, cdata, fc.constant(sample('&markup;', '<b>wé&amp;</b>'))];
  if (depth) {
    const element = fc
      .tuple(name, attributes, content(depth - 1), optionalSpace)
      .map(([name, { xml, canonical }, inner, gap]) =>
        sample(
          `<${name}${xml}${gap}${inner.xml ? `>${inner.xml}</${name}${gap}>` : '/>'}`,
          `<${name}${canonical}>${inner.canonical}</${name}>`,
        ),
      );
    parts.push(element, element);
  }
  return fc.array(fc.oneof(...parts), { maxLength: 5 }).map(join);
}

/** A well-formed document that ends with its root element. */
export const anyDocument = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0" standalone=\'no\' ?>'), remark, space, content(3))
  .map(([declaration, before, gap, inner]) =>
    join([
      sample(declaration + gap, ''),
      before,
      sample(DTD + gap, CANONICAL_DTD),
      sample('<root xmlns:p="urn:p">', '<root z="1 2">'),
      inner,
      sample('</root>'),
    ]),
  );

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 });
