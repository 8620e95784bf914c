import type { KeyboardEvent } from 'react';

/** For `onKeyDown` around a long form or list, in which Enter means the end of a value and not of the whole. */
export function holdEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}
