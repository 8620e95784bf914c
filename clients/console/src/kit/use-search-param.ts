import { useSearchParams } from 'react-router';

/** A filter that lives in the address, so that it survives a reload and can be linked to. */
export function useSearchParam(name: string): [string | undefined, (value: string | null | undefined) => void] {
  const [params, setParams] = useSearchParams();
  const set = (value: string | null | undefined): void => {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  };
  return [params.get(name) ?? undefined, set];
}
