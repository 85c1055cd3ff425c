import { MaskedField, type EditMode } from 'maskwright';
import type { PatternMask } from 'maskwright/mask';
import { useState } from 'react';
import { TokenProgram } from './token-program.js';

export function Trial({ mask, mode }: { mask: PatternMask; mode: EditMode }) {
  const [text, setText] = useState('');
  const result = mask.parse(text);
  const fits = result.ok || result.issue.code === 'incomplete';
  const facts = {
    Text: <samp>{text}</samp>,
    'Raw value': fits ? <samp>{mask.unmask(text)}</samp> : 'none',
    'Fix-up': fits ? <samp>{mask.fixup(text)}</samp> : 'none',
    Valid: result.ok ? 'yes' : `no (${result.issue.code})`,
    Length: `${mask.minLength} to ${mask.maxLength}`,
    Keypad: mask.inputMode,
  };
  return (
    <>
      <MaskedField
        id="trial"
        label="Try it"
        mask={mask}
        mode={mode}
        value={text}
        onValueChange={setText}
      />
      <dl className="facts">
        {Object.entries(facts).flatMap(([name, fact]) => [
          <dt key={name}>{name}</dt>,
          <dd key={`${name} value`}>{fact}</dd>,
        ])}
      </dl>
      <h2>Token program</h2>
      <TokenProgram tokens={mask.tokens} />
    </>
  );
}
