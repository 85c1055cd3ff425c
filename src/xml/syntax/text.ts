import { AMPERSAND, CLOSE_BRACKET, END, LESS_THAN } from '../characters.js';
import { describeElement, type Element } from './elements.js';
import type { Entities } from './entities.js';
import type { Scanner } from './scanner.js';
import { TextBuilder } from './text-builder.js';

/**
 * Reads the text in `parent` up to the next markup, through references and entities. It also stops
 * before an entity that cannot be resolved. Text that the input cuts short is never returned.
 */
export function readText(scanner: Scanner, entities: Entities, parent: Element): string {
  const start = readPlainText(scanner);
  if (scanner.peek() === LESS_THAN) return start;

  const text = new TextBuilder(scanner);
  text.add(start);
  while (scanner.peek() !== LESS_THAN) {
    const { at } = scanner;
    if (scanner.peek() === END) {
      if (scanner.entityDepth === parent.entityDepth) {
        scanner.failAtEnd(`before ${describeElement(parent)} is closed`);
      }
      scanner.leave();
    } else if (entities.expand(text, 'content')) {
      scanner.at = at;
      break;
    }
    text.add(readPlainText(scanner));
  }
  return text.toString();
}

function readPlainText(scanner: Scanner): string {
  const { text, at: start } = scanner;
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LESS_THAN || code === AMPERSAND) break;
    if (code === CLOSE_BRACKET && text.startsWith(']]>', at)) {
      scanner.at = at;
      scanner.fail('Text cannot hold "]]>". Write it as ]]&gt;.');
    }
  }
  scanner.checkLength(at - start);
  scanner.at = at;
  return text.slice(start, at);
}
