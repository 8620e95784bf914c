import { useIsMutating, useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { newId, useDraft } from '../drafts/use-draft';
import { sound } from './sounds';

const INTERRUPTED = 'The page was left before this scan was answered. Check whether it was counted.';

export interface OpenScan {
  id: string;
  code: string;
  problem: string;
}

export interface ScanQueue {
  scan: (code: string) => void;
  isBusy: boolean;
  /** What the last scan did. */
  latest: string;
  failures: OpenScan[];
  dismiss: () => void;
}

/** Whether scans still wait for their answer. What they belong to should not be booked until they have it. */
export function useIsScanning(): boolean {
  return useIsMutating({ mutationKey: ['scan'] }) > 0;
}

/** A scanner is faster than the server, so scans wait in line. Each is kept until it is taken or dismissed. */
export function useScanQueue(name: string, onScan: (code: string) => string | Promise<string>): ScanQueue {
  const [open, setOpen] = useDraft<OpenScan[]>(`scans:${name}`, []);
  const [waitingIds, setWaitingIds] = useState<string[]>([]);
  const [latest, setLatest] = useState('');
  const taking = useMutation({
    mutationKey: ['scan'],
    scope: { id: 'scan' },
    mutationFn: async ({ code }: OpenScan) => onScan(code),
    onSuccess: (message, { id }) => {
      sound('taken');
      setLatest(message);
      setOpen((all) => all.filter((scan) => scan.id !== id));
    },
    onError: ({ message }, { id }) => {
      sound('refused');
      setLatest('');
      setOpen((all) => all.map((scan) => (scan.id === id ? { ...scan, problem: message } : scan)));
    },
    onSettled: (_message, _error, { id }) => setWaitingIds((ids) => ids.filter((other) => other !== id)),
  });
  return {
    scan: (code) => {
      const scan = { id: newId(), code, problem: INTERRUPTED };
      setWaitingIds((ids) => [...ids, scan.id]);
      setOpen((all) => [...all, scan]);
      taking.mutate(scan);
    },
    isBusy: waitingIds.length > 0,
    latest,
    failures: open.filter(({ id }) => !waitingIds.includes(id)),
    dismiss: () => setOpen((all) => all.filter(({ id }) => waitingIds.includes(id))),
  };
}
