import { MaskedField } from 'maskwright';
import type { FormEvent } from 'react';
import { FIELDS } from './customers.js';

const SEARCHED = FIELDS.filter(({ key }) => ['code', 'phone', 'since'].includes(key));

interface SearchFormProps {
  disabled: boolean;
  /** Gets the raw value of each field that is filled in. */
  onSearch: (criteria: Record<string, unknown>) => void;
}

export function SearchForm({ disabled, onSearch }: SearchFormProps) {
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    onSearch(Object.fromEntries([...new FormData(event.currentTarget)].filter(([, raw]) => raw)));
  }

  return (
    <form className="register-search" role="search" onSubmit={submit} onReset={() => onSearch({})}>
      {SEARCHED.map(({ key, header, mask }) => (
        <MaskedField key={key} label={header} mask={mask} rawName={key} />
      ))}
      <div className="row">
        <button type="submit" disabled={disabled}>
          Find
        </button>
        <button type="reset" disabled={disabled}>
          Show all
        </button>
      </div>
    </form>
  );
}
