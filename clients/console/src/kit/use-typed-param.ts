import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { useSearchParam } from './use-search-param';

/** For a field whose text goes into the address once the typing pauses. */
export function useTypedParam(name: string): [string, (text: string) => void] {
  const [stored = '', store] = useSearchParam(name);
  const [draft, setDraft] = useState<string>();
  const storeSoon = useDebouncedCallback(store, 250);
  if (draft === stored) setDraft(undefined);
  const type = (text: string): void => {
    setDraft(text);
    storeSoon(text);
  };
  return [draft ?? stored, type];
}
