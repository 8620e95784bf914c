import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import { useSearchParam } from './use-search-param';

/** For a field whose text goes into the address once the typing pauses. */
export function useTypedParam(name: string): [string, (text: string) => void] {
  const [stored = '', store] = useSearchParam(name);
  const [draft, setDraft] = useState<string>();
  // A scan leaves the text as it was, and may be opening another page, from which storing would lead back.
  const storeSoon = useDebouncedCallback((text: string) => text !== stored && store(text), 250);
  if (draft === stored) setDraft(undefined);
  const type = (text: string): void => {
    setDraft(text);
    storeSoon(text);
  };
  return [draft ?? stored, type];
}
