import { useWindowEvent } from '@mantine/hooks';

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}

/** There a field does not take the focus unasked, as that would bring up a keyboard over the basket. */
export function isTouchScreen(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}

export function focusScanField(): void {
  if (!isTouchScreen()) focus('.till-scan input');
}

export const SHORTCUTS = { F2: 'Search', F4: 'Quantity', F8: 'Park', F9: 'Pay', Esc: 'Back to scanning' };

/** They are function keys, since a scanner can type any other. */
export function useShortcuts({ park, pay }: { park: () => void; pay?: () => void }): void {
  const actions: Record<string, (() => void) | undefined> = {
    F2: () => focus('.till input[type=search]'),
    F4: () => focus('.till [data-quantity]'),
    F8: park,
    F9: pay,
    Escape: focusScanField,
  };
  useWindowEvent('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.repeat || document.querySelector('[role=dialog]')) return;
    event.preventDefault();
    action();
  });
}
