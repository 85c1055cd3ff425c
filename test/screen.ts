/** `'12|3'` is a caret and `'1‹23›4'` a selection. */
export function fromScreen(screen: string) {
  const start = screen.search(/[|‹]/);
  const text = screen.replace(/[|‹›]/g, '');
  if (start < 0) throw new Error(`"${screen}" shows no caret.`);
  return { text, start, end: screen.includes('›') ? screen.indexOf('›') - 1 : start };
}

export function toScreen({ text, start, end }: { text: string; start: number; end: number }) {
  const selection = start === end ? '|' : `‹${text.slice(start, end)}›`;
  return text.slice(0, start) + selection + text.slice(end);
}
