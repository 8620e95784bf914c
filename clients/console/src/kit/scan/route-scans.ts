import { notifications } from '@mantine/notifications';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import { api } from '../api';
import { setText, takesCode } from './fields';
import { sound } from './sounds';
import { type KeyboardScan, watchKeyboard } from './watch-keyboard';

interface Taker {
  place: RefObject<HTMLElement | null>;
  take: (code: string) => void;
}

const NOTICE_ID = 'stray-scan';
const takers = new Set<Taker>();

/** Gets the scans of its page, or of its dialog, wherever the focus is. */
export function useScans(place: Taker['place'], onScan: Taker['take']): void {
  const take = useEffectEvent(onScan);
  useEffect(() => {
    const taker = { place, take: (code: string) => take(code) };
    takers.add(taker);
    return () => void takers.delete(taker);
  }, [place]);
}

function topDialog(): Element | undefined {
  return [...document.querySelectorAll('[role=dialog][aria-modal=true]')].at(-1);
}

/** What lies behind an open dialog is out of sight, and must not change. */
export function isInFront(place: HTMLElement | null): boolean {
  return (topDialog() ?? document).contains(place);
}

function refuse(message: string): void {
  sound('refused');
  const notice = { id: NOTICE_ID, color: 'yellow', message };
  notifications.show(notice);
  notifications.update(notice);
}

function route({ code, field, untype }: KeyboardScan): void {
  // A password manager types as fast as a scanner does, so its text stays. Only its Enter is held back.
  if (!api.auth.state.user) return;
  if (takesCode(field)) {
    setText(field, code);
    field.select();
    return sound('taken');
  }
  untype();
  const taker = [...takers].findLast(({ place }) => isInFront(place.current));
  if (taker) taker.take(code);
  else refuse(`The scan of ${code} was not used, as this ${topDialog() ? 'dialog' : 'page'} takes no scans.`);
}

export function routeScans(): () => void {
  return watchKeyboard(route);
}
