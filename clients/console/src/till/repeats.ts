import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';

function swallow(event: SyntheticEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

export function swallowSecondClick(event: MouseEvent): void {
  if (event.detail > 1) swallow(event);
}

export function swallowHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') swallow(event);
}
