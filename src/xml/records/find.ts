import { ErrorCode } from '../constants.js';
import { abridge, XmlError } from '../error.js';
import { feedRecordName } from './formats.js';
import { countsNothing, isHeader, isValue, namesListOf, namesRecord } from './roles.js';
import { groupNamesakes, hasText, isEmpty, type Namesakes, type XmlNode } from './tree.js';

/** The elements that become rows, in document order. None of them lies inside another. */
export function findRecords(root: XmlNode, row: string | undefined): XmlNode[] {
  return row === undefined ? guessRecords(root) : selectRecords(root, row);
}

function guessRecords(root: XmlNode): XmlNode[] {
  const lists = findLists(root, false);
  const structured = lists.filter((list) => !list.every(isValue));
  const candidates = structured.length ? structured : lists;
  const first = candidates[0]?.[0];
  if (!first) {
    checkHeadersHoldNoRecords(root);
    return findOnlyRecord(root);
  }

  const rival = candidates.find(([{ name }]) => name !== first.name);
  if (rival) throw askForRow('Several elements could be the rows', candidates, rival[0]);
  if (!structured.length) return candidates.flat();
  // A record that is alone in its wrapper forms no list, but belongs with those that do.
  const listed = new Set(candidates.flat());
  const wrappers = findAncestors(candidates.map(([node]) => node));
  const isAlone = (node: XmlNode): boolean =>
    node.name === first.name && !isValue(node) && !wrappers.has(node);
  return collect(root, (node) => listed.has(node) || isAlone(node));
}

function findAncestors(nodes: XmlNode[]): Set<XmlNode> {
  const ancestors = new Set<XmlNode>();
  for (let { parent } of nodes) {
    for (; parent && !ancestors.has(parent); parent = parent.parent) ancestors.add(parent);
  }
  return ancestors;
}

/** In a root that holds nothing else, a `<metadata>` may be a header or the wrapper of the records. */
function checkHeadersHoldNoRecords(root: XmlNode): void {
  if (!root.children.every(isHeader)) return;
  const lists = root.children.flatMap((header) => findLists(header, false));
  if (lists.length) throw askForRow('Only parts of a header could be the rows', lists, root);
}

/**
 * The outermost groups of elements that could be records. Beside other values, repeated values and
 * a list of one are more likely parts of a single record.
 */
function findLists(parent: XmlNode, isAmongValues: boolean): Namesakes[] {
  if (hasText(parent) && parent.children.every(isValue)) return [];
  const groups = groupNamesakes(parent.children).filter(
    (group) => group.length > 1 || !isHeader(group[0]),
  );
  isAmongValues ||= groups.length > 1 && groups.some((group) => group.every(isValue));

  return groups.flatMap((group) => {
    const [first] = group;
    const isRepeated = group.length > 1;
    const isNamed = namesListOf(parent.name, first.name);
    const isSure = group.every(isValue)
      ? isNamed && !parent.parent
      : isRepeated || ((isNamed || namesRecord(first.name)) && !parent.parent?.parent);
    if (isSure || ((isRepeated || isNamed) && !isAmongValues)) return [group];
    return isRepeated ? [] : findLists(first, isAmongValues);
  });
}

/** Goes down through wrappers, which hold one element besides any header. */
function findOnlyRecord(node: XmlNode): XmlNode[] {
  if (isEmpty(node) || countsNothing(node)) return [];
  const [only, ...others] = node.children.filter((child) => !isHeader(child));
  // The attributes of a root may describe the file. Further down they make a record.
  const hasData = hasText(node) || (node.parent && node.attributes.length > 0);
  if (others.length || hasData) return [node];
  const hasHeader = node.children.some(isHeader);
  if (!only) return hasHeader ? [] : [node];
  if (!isValue(only)) return findOnlyRecord(only);
  const isEmptyList = isEmpty(only) && !node.parent && (hasHeader || !node.attributes.length);
  return isEmptyList ? [] : [node];
}

function selectRecords(root: XmlNode, row: string): XmlNode[] {
  const steps = row.split('/').reverse();
  const isRecord = (node: XmlNode): boolean => matches(node, steps);
  // A root with the name of its records is their wrapper, and a header may use the name too.
  const found = collect(root, isRecord);
  if (found.length) return found;
  if (isRecord(root)) return [root];

  const name = steps[0]?.replace(/^.*:/, '') ?? '';
  const isEmptyList = (node: XmlNode): boolean =>
    !node.children.length && !hasText(node) && namesListOf(node.name, name);
  if (isEmptyList(root) || collect(root, isEmptyList).length) return [];
  const inHeaders = collect(root, isRecord, true);
  if (inHeaders.length) return inHeaders;

  const lists = findLists(root, false);
  const isEmptyFeed =
    row === feedRecordName(root) && lists.every(([node]) => !node.children.length);
  if (isEmptyFeed) return [];
  const [only] = findOnlyRecord(root);
  if (!only && !lists.length) return [];
  const choices: Namesakes[] = lists.length || !only ? lists : [[only]];
  throw askForRow(`There is no element "${abridge(row)}". These could be the rows`, choices, root);
}

/** `steps` go from the element up. An empty last step, from a leading slash, stands above the root. */
function matches(element: XmlNode, steps: string[]): boolean {
  let node: XmlNode | undefined = element;
  for (const step of steps) {
    if (!node) return step === '';
    if (step !== node.name && step !== node.qualifiedName) return false;
    node = node.parent;
  }
  return true;
}

/** The outermost elements below `root` that pass the test. */
function collect(
  root: XmlNode,
  test: (node: XmlNode) => boolean,
  entersHeaders = false,
): XmlNode[] {
  const found: XmlNode[] = [];
  const visit = (node: XmlNode): void => {
    if (test(node)) found.push(node);
    else if (entersHeaders || !isHeader(node)) node.children.forEach(visit);
  };
  root.children.forEach(visit);
  return found;
}

function askForRow(problem: string, choices: Namesakes[], at: XmlNode): XmlError {
  const shown = choices
    .slice(0, 8)
    .map((list) => `${list[0].place.path.slice(0, 200)} (${list.length})`);
  if (choices.length > shown.length) shown.push('…');
  return new XmlError(
    `${problem}: ${shown.join(', ')}. Choose with the option row.`,
    ErrorCode.CustomError,
    at,
  );
}
