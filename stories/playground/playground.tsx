import { MaskedField, type EditMode } from 'maskwright';
import { compileMask, MaskSyntaxError } from 'maskwright/mask';
import { useState } from 'react';
import { Trial } from './trial.js';

const EXAMPLES = ['(DDD) DDD-DDDD', '>AA-D{4}', 'nnnn.nnn.nnn.nn', 'Ddd.dd%', 'f{8}.fff', 'D{2,4}'];

interface PlaygroundProps {
  mode: EditMode;
  pad: 'start' | 'end';
}

function tryCompile(source: string, pad: PlaygroundProps['pad']) {
  try {
    return compileMask(source, { pad });
  } catch (error) {
    if (error instanceof MaskSyntaxError) return error;
    throw error;
  }
}

function Fault({ error: { source, index, message } }: { error: MaskSyntaxError }) {
  const [culprit = ''] = source.slice(index);
  return (
    <>
      <code>
        {source.slice(0, index)}
        <mark>{culprit}</mark>
        {source.slice(index + culprit.length)}
      </code>
      <div>{message}</div>
    </>
  );
}

export function Playground({ mode, pad }: PlaygroundProps) {
  const [source, setSource] = useState('(DDD) DDD-DDDD');
  const mask = tryCompile(source, pad);
  const isFaulty = mask instanceof MaskSyntaxError;
  return (
    <div className="playground">
      <MaskedField
        id="source"
        label="Mask"
        description={
          <>
            D digit, A letter, C either, H hex, N padded number, X anything. Lower case is optional.{' '}
            <code>{'> < !'}</code> set the case, <code>{'{3}'}</code> repeats, <code>\</code>{' '}
            escapes.
          </>
        }
        spellCheck={false}
        autoCapitalize="off"
        value={source}
        onValueChange={setSource}
        error={isFaulty && <Fault error={mask} />}
      />
      <div className="row" role="group" aria-label="Example masks">
        {EXAMPLES.map((example) => (
          <button key={example} type="button" onClick={() => setSource(example)}>
            <code>{example}</code>
          </button>
        ))}
      </div>
      {!isFaulty && <Trial key={source} mask={mask} mode={mode} />}
    </div>
  );
}
