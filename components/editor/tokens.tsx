import type { ReactElement } from 'react';
import type { Token } from '@/content/model';

export function Tokens({ tokens }: { readonly tokens: readonly Token[] }): ReactElement {
  return (
    <>
      {tokens.map((token, index) =>
        typeof token === 'string' ? (
          token
        ) : (
          <span key={index} className={`token-${token[1]}`}>
            {token[0]}
          </span>
        ),
      )}
    </>
  );
}
