import type { Token } from 'maskwright/mask';

function describeToken(token: Token): string {
  if (token.kind === 'filler') return 'filler';
  const count = token.min === token.max ? token.max : `${token.min} to ${token.max}`;
  return [`${token.kind} × ${count}`, token.case].filter(Boolean).join(', ');
}

export function TokenProgram({ tokens }: { tokens: readonly Token[] }) {
  if (!tokens.length) return <p>No tokens: the empty mask passes any text.</p>;
  return (
    <ol className="row tokens">
      {tokens.map((token, at) => (
        <li key={at} data-kind={token.kind}>
          <code>{token.char === ' ' ? '␣' : token.char}</code>
          <small>{describeToken(token)}</small>
        </li>
      ))}
    </ol>
  );
}
