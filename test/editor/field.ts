import type { Mask } from 'maskwright/mask';
import { createEditor, reduce } from '../../src/editor/editor.js';
import { toScreen } from '../screen.js';

const DELETIONS = { Backspace: 'backward', Delete: 'forward' };

/** The pure editor, driven as a field drives it. */
export function createField(mask: Mask, entry = { text: '', start: 0, end: 0 }, options = {}) {
  let state = createEditor(mask, entry);
  const send = (event) => void (state = reduce(state, event, options));
  return {
    get state() {
      return state;
    },
    /** Takes a key, `{ paste }`, `{ select: [start, end] }` or 'Return visit', and gives the text. */
    take(step) {
      const { text } = state.entry;
      if (step.select) {
        send({ type: 'place', at: { text, start: step.select[0], end: step.select[1] } });
      } else if (step === 'Return visit') send({ type: 'leave', at: state.entry });
      else {
        const direction = DELETIONS[step];
        const action = direction
          ? { type: 'delete', direction }
          : { type: 'insert', text: step.paste ?? step };
        send({ type: 'edit', action, reason: step.paste ? 'paste' : 'input' });
      }
      return state.entry.text;
    },
    /** The raw value that a required field sends at the first submit, if any. */
    submit() {
      send({ type: 'leave', at: state.entry });
      const { entry, details } = state;
      return entry.text && details.valid && !entry.doubt ? details.raw : undefined;
    },
    /** The screen, then `!` if it is invalid, or `?` and what was left out for a doubt. */
    toString() {
      const { entry, details } = state;
      const mark = !details.valid ? ' !' : entry.doubt ? ` ?${entry.doubt.text}` : '';
      return toScreen(entry).replace(/[\u00a0\u202f]/g, ' ') + mark;
    },
  };
}
