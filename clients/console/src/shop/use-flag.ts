import { useLocalStorage } from '@mantine/hooks';
import { useAuth } from 'smart-shelf-sdk/react';

/** A choice that this browser remembers for the user. Unlike a draft, it never expires. */
export function useFlag(name: 'first-run-skipped' | 'next-steps-hidden'): [boolean, (isSet: boolean) => void] {
  const key = `smart-shelf.${name} ${useAuth().user?.id}`;
  const [isSet, set] = useLocalStorage({ key, defaultValue: false, getInitialValueInEffect: false });
  return [isSet, set];
}
