import { XmlReader } from 'maskwright/xml';
import { expect, test } from 'vitest';
import { canonical, readAll } from './read.js';

const withDtd = (subset: string, root = '<a/>') => `<!DOCTYPE a [${subset}]>${root}`;
const withEntity = (text: string, root = '<a>&e;</a>') => withDtd(`<!ENTITY e "${text}">`, root);
const IN_ATTRIBUTE = '<a b="&e;"/>';
const STANDALONE = '<?xml version="1.0" standalone="yes"?>';
const FAR = '<!ENTITY % far SYSTEM "far">%far;';
const manyAttributes = Array.from({ length: 12 }, (_, at) => ` a${at}=""`).join('');

// prettier-ignore
test.each([
  ['<a  b = \'"\' ></a\n>', '<a b="&quot;"></a>'],
  ['<a>]] ]> > ]</a>', '<a>]] ]&gt; &gt; ]</a>'],
  ['<a><![CDATA[<]]]]><![CDATA[>]]></a>', '<a>&lt;]]&gt;</a>'],
  ['<a>1\r\n2\r3\r\r\n&#13;\u0085\u2028</a>', '<a>1&#10;2&#10;3&#10;&#10;&#13;\u0085\u2028</a>'],
  ['<a b="1\r\n2\t&#10;&#9;"/>', '<a b="1 2 &#10;&#9;"></a>'],
  ['<a>&#x1F600;&#0000065;&#xFFFD;\uFFFD\uFEFF</a>', '<a>😀A\uFFFD\uFFFD\uFEFF</a>'],
  ['<é·\u0300 𐀀-.="1"/>', '<é·\u0300 𐀀-.="1"></é·\u0300>'],
  ['<a><b/><bb/><b/><bé/><b/><b/></a>', '<a><b></b><bb></bb><b></b><bé></bé><b></b><b></b></a>'],
  ['<!----><!-- - --><?p?><?p ??><a/>', '<?p ?><?p ??><a></a>'],
  ['<a xmlns="u" xmlns:p="u" b="1" p:b="2"/>', '<a b="1" p:b="2"></a>'],
  [withEntity(''), '<a></a>'],
  [withEntity('&#60;b/>&lt;&#38;#60;'), '<a><b></b>&lt;&lt;</a>'],
  [withEntity('<![CDATA[&none;]]>'), '<a>&amp;none;</a>'],
  [withEntity(']]', '<a>&e;></a>'), '<a>]]&gt;</a>'],
  [withEntity('&#13;&#10;'), '<a>&#13;&#10;</a>'],
  [withEntity('&#13;&#10;', IN_ATTRIBUTE), '<a b="  "></a>'],
  [withEntity('&#34;', IN_ATTRIBUTE), '<a b="&quot;"></a>'],
  [withEntity("<b&#13;c='&#13;'/>"), '<a><b c=" "></b></a>'],
  [withEntity('&e;<', '<a/>'), '<a></a>'],
  [withDtd('<!ENTITY e "&f;&f;"><!ENTITY f "1"><!ENTITY f "2"><!ENTITY % f "3">', '<a>&e;</a>'), '<a>11</a>'],
  [withDtd('<!ENTITY lt "&#38;#60;"><!ENTITY amp "x">', '<a>&lt;&amp;</a>'), '<a>&lt;&amp;</a>'],
  [withDtd('<!ENTITY constructor "1">', '<a>&constructor;</a>'), '<a>1</a>'],
  [withDtd('<!ATTLIST a b NMTOKENS #IMPLIED>', '<a b=" 1&#32; 2&#9; "/>'), '<a b="1 2&#9;"></a>'],
  [withDtd('<!ATTLIST a b ID " 1 " b CDATA "2"><!ATTLIST a c (x|1) #FIXED "x">'), '<a b="1" c="x"></a>'],
  [withDtd('<!ATTLIST a b CDATA #IMPLIED><!ATTLIST a b CDATA "2"><!ATTLIST a >'), '<a></a>'],
  [withDtd('<!ATTLIST a b CDATA "%p;">'), '<a b="%p;"></a>'],
  [withDtd('<!ATTLIST a xmlns:p CDATA "u">', '<a p:b="1"/>'), '<a p:b="1"></a>'],
  [withDtd('<!ELEMENT a ( (b|c)* , d? )+><!ELEMENT b (#PCDATA)*><!ELEMENT c ( #PCDATA | b )*>'), '<a></a>'],
  [withDtd(`<!ELEMENT a ${'('.repeat(50_000)}b${')'.repeat(50_000)}>`), '<a></a>'],
  [withDtd(`<!ENTITY % p "<!ENTITY e '1'><?p?>"><!ENTITY % q "&#37;p;">%q;`, '<a>&e;</a>'), '<?p ?><a>1</a>'],
  [withDtd('<!ENTITY % p "">%p;', '<a>&none;</a>'), '<a>&none;</a>'],
  [withDtd('<!ATTLIST b c CDATA "&none;"><!ENTITY % p "">%p;'), '<a></a>'],
  [withDtd(`<!ATTLIST a b CDATA "1">${FAR}<!ATTLIST a c CDATA "2"><!ENTITY e "3">`, '<a>&e;</a>'), '<a b="1">&e;</a>'],
  [STANDALONE + withDtd(`${FAR}<!ATTLIST a c CDATA "2">`), '<a c="2"></a>'],
  [STANDALONE + withDtd(`<!ENTITY % p "<!ATTLIST b c CDATA '&none;'>">%p;`), '<a></a>'],
])('accepts case %#', (xml, expected) => {
  expect(canonical(xml)).toBe(expected);
});

// prettier-ignore
test.each([
  ['\n<?xml version="1.0"?><a/>', /line 2, column 0: .*declaration must be at the very start.*blank line/],
  ['<a>\nSmith & Sons</a>', /line 2, column 6: A bare "&".*&amp;/],
  ['<a>\nAT&T</a>', /line 2, column 2: A bare "&"/],
  ['<a\nb="?x=1&y=2"/>', /line 2, column 7: A bare "&"/],
  ['<a>\n1 < 2</a>', /line 2, column 2: A bare "<".*&lt;/],
  ['<a>\n&nbsp;</a>', /line 2, column 0: The entity &nbsp; is not declared/],
  ['<a>\n<b>\n</a>', /line 3, column 0: .*<\/a> does not match <b> from line 2/],
  ['<a></ab>', /<\/ab> does not match <a>/],
  ['<a>\n\u001a</a>', /line 2, column 0: The character U\+001A is not allowed/],
  ['<a>\uD800</a>', /U\+D800/],
  ['<a/>\uFFFF', /U\+FFFF/],
  ['<a/>\n<a/>', /line 2, column 0: .*one root element/],
  ['<a/>&#32;', /after the root element/],
  ['<a/></a>', /no start tag/],
  ['id;name', /found "i".*no text before its root/],
  ['<![CDATA[]]><a/>', /can only start a comment/],
  ['<a><!DOCTYPE a></a>', /can only start a comment/],
  ['<a/><!DOCTYPE a>', /DOCTYPE may come once/],
  ['<?XML version="1.0"?><a/>', /lower case/],
  ['<?xml encoding="UTF-8"?><a/>', /version="1.0" first/],
  ['<?xml version="2.0"?><a/>', /version="2.0"/],
  ['<?xml version="1.0"encoding="UTF-8"?><a/>', /end the XML declaration/],
  ['<?xml version="1.0" encoding=" UTF-8"?><a/>', /encoding=" UTF-8"/],
  ['<?xml version="1.0" standalone="YES"?><a/>', /"yes" or "no"/],
  ['<?p"?><a/>', /white space after the target/],
  ['<!-- -- --><a/>', /comment may hold only at its end/],
  ['<a>]]]></a>', /column 4: Text cannot hold "]]>"/],
  ['<a>&#0;</a>', /&#0; stands for/],
  ['<a>&#xD800;</a>', /&#xD800; stands for/],
  ['<a>&#4294967361;</a>', /stands for/],
  ['<a>&#X41;</a>', /number of a character reference/],
  ['<a b=1/>', /attribute value in quotes/],
  ['<a b=“1”/>', /in quotes, but found "“"/],
  ['<a b/>', /"=" after the attribute "b"/],
  ['<a b="1"c="2"/>', /white space or the end of the tag/],
  ['<a b="<"/>', /cannot hold "<"/],
  ['<a/ >', /">" to end the tag/],
  ['<a b="1" b="2"/>', /"b" twice/],
  [`<a${manyAttributes} a3=""/>`, /"a3" twice/],
  ['<a xmlns:p="u" xmlns:p="v"/>', /"xmlns:p" twice/],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', /"q:b" twice/],
  ['<a><b xmlns:p="u"/><p:c/></a>', /prefix "p" is not declared/],
  ['<a xmlns:p=""/>', /cannot be empty/],
  ['<a xmlns:xml="u"/>', /only go together/],
  ['<a xmlns:xmlns="u"/>', /reserved/],
  ['<xmlns:a/>', /prefix "xmlns"/],
  ['<a:b:c/>', /not a valid name/],
  ['<a xmlns:p="u" p:1=""/>', /not a valid name/],
  ['<?a:b?><a/>', /colon is not allowed/],
  [withEntity('&e;'), /&e; is recursive/],
  [withDtd('<!ENTITY e "&f;"><!ENTITY f "&e;"><!ATTLIST b c CDATA "&e;">'), /recursive/],
  [withDtd('<!ENTITY % p "&#37;p;">%p;'), /%p; is recursive/],
  [withEntity('<b>', '<a>&e;</b></a>'), /entity ends before <b>.*closed.*&e;/],
  [withEntity('</a><a>'), /did not open/],
  [withEntity('&#38;', '<a>&e;#65;</a>'), /entity ends/],
  [withEntity('&#38;', IN_ATTRIBUTE), /entity ends/],
  [withEntity('&#60;', '<a>&e;b/></a>'), /entity ends/],
  [withEntity('&#60;![CDATA[', '<a>&e;]]></a>'), /entity ends inside a CDATA/],
  [withEntity('&#60;!--', '<a>&e;--></a>'), /entity ends inside a comment/],
  [withEntity("<b c='", "<a>&e;'/></a>"), /entity ends inside an attribute/],
  [withEntity(']]>'), /cannot hold "]]>"/],
  [withEntity("<?xml version='1.0'?>"), /very start/],
  [withEntity('&#60;', IN_ATTRIBUTE), /cannot hold "<"/],
  [withEntity('&', '<a/>'), /bare "&"/],
  [withEntity('100%', '<a/>'), /cannot hold "%"/],
  [withDtd('<!ENTITY e SYSTEM "e">', IN_ATTRIBUTE), /is external/],
  [withDtd('<!ENTITY e SYSTEM "e" NDATA n>', '<a>&e;</a>'), /is unparsed/],
  [withDtd('<!ATTLIST a b CDATA "&e;"><!ENTITY e "">'), /&e; is not declared/],
  [`${STANDALONE}<!DOCTYPE a SYSTEM "x"><a>&e;</a>`, /&e; is not declared/],
  [STANDALONE + withDtd(`<!ENTITY % p "<!ENTITY e ''>">%p;`, '<a>&e;</a>'), /standalone/],
  [STANDALONE + withDtd('%p;'), /%p; is not declared/],
  [withDtd('<!ENTITY % p "<!ELEMENT a ">%p;ANY>'), /entity ends/],
  [withDtd('<!ENTITY % p "]>">%p;'), /Expected <!ELEMENT/],
  [withDtd('<!ENTITY % p "ANY"><!ELEMENT a %p;>'), /found "%"/],
  [withDtd('<![INCLUDE[]]>'), /Expected <!ELEMENT/],
  [withDtd('<!ENTITY% p "">'), /white space after/],
  [withDtd('<!ENTITY % p SYSTEM "p" NDATA n>'), /end the declaration/],
  [withDtd('<!ENTITY e SYSTEM "e"NDATA n>'), /end the declaration/],
  [withDtd('<!ENTITY e PUBLIC "p">'), /system identifier/],
  [withDtd('<!NOTATION n PUBLIC "[">'), /public identifier cannot hold "\["/],
  [withDtd('<!ELEMENT a (b,c|d)>'), /Expected "," or "\)"/],
  [withDtd('<!ELEMENT a (#PCDATA|b)>'), /"\*" after/],
  [withDtd('<!ELEMENT a ((#PCDATA))>'), /element name/],
  [withDtd('<!ELEMENT a (b) *>'), /end the declaration/],
  [withDtd('<!ATTLIST a b NAME #IMPLIED>'), /attribute type/],
  [withDtd('<!ATTLIST a b CDATA "1"c CDATA "2">'), /end the declaration/],
])('refuses %j', (xml, message) => {
  expect(readAll(xml)).toMatchObject({
    error: XmlReader.NotWellFormedError,
    errorString: expect.stringMatching(message),
  });
});

test.each([
  ['', /without a root element/],
  ['<a>\n<b>\ntext', /line 3, column 4: .*before <b> from line 2 is closed/],
  ['<a>\n<!-- <b/>\n</a>', /line 3, column 4: .*inside a comment that starts on line 2/],
  ['<a><![CDATA[', /inside a CDATA section/],
  ['<a/><!--', /inside a comment/],
])('%j ends early', (xml, message) => {
  expect(readAll(xml)).toMatchObject({
    error: XmlReader.PrematureEndOfDocumentError,
    errorString: expect.stringMatching(message),
  });
});

test('a long chain of entities overflows no stack', () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => `<!ENTITY e${at} "&e${at + 1};">`);
  const xml = withDtd(`${chain.join('')}<!ENTITY e20000 "end">`, '<a b="&e0;">&e0;</a>');
  expect(canonical(xml)).toBe('<a b="end">end</a>');
});
