import { useInterval } from '@mantine/hooks';
import { useState } from 'react';
import { dateIn, useSearchParam, useStore } from '../kit';
import { isPeriod, type Period, type Preset, PRESETS } from './periods';

const MINUTE_MS = 60_000;

export interface ChosenPeriod {
  period: Period;
  /** Missing where dates were typed. */
  preset?: Preset;
  choose: (choice: Preset | Period) => void;
}

/** The date in the shop, which also moves on in a window that stays open over night. */
export function useToday(): string {
  const [now, setNow] = useState(() => new Date());
  useInterval(() => setNow(new Date()), MINUTE_MS, { autoInvoke: true });
  return dateIn(useStore().timeZone, now);
}

/** The period in the address, such as `last-month` or `2030-01-01_2030-01-15`. */
export function usePeriod(usual: Preset): ChosenPeriod {
  const today = useToday();
  const [param = '', setParam] = useSearchParam('period');
  const choose: ChosenPeriod['choose'] = (choice) =>
    setParam(typeof choice === 'string' ? choice : `${choice.from}_${choice.to}`);
  const [from = '', to = ''] = param.split('_');
  if (isPeriod({ from, to })) return { period: { from, to }, choose };
  const preset = Object.hasOwn(PRESETS, param) ? (param as Preset) : usual;
  return { period: PRESETS[preset](today), preset, choose };
}
