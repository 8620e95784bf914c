import { useEffect, useEffectEvent } from 'react';

/** For spending a one-time token. The timer keeps strict mode's trial mount from spending it as well. */
export function useOnArrival(run: () => void): void {
  const arrive = useEffectEvent(run);
  useEffect(() => {
    const timer = setTimeout(() => arrive());
    return () => clearTimeout(timer);
  }, []);
}
