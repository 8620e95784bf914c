import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Loaded, useGet } from '../../kit';
import { Backups } from './backups';
import { Breakers } from './breakers';
import { Health } from './health';
import { FailedJobs, Queues } from './jobs';
import { Latency } from './latency';
import { LIVE } from './live';
import { PaymentMismatches } from './payment-mismatches';
import { UnsettledPayments } from './unsettled-payments';

export function System(): ReactNode {
  const status = useGet('/system/status', {}, LIVE);
  return (
    <Loaded query={status}>
      {(system) => (
        <>
          <SimpleGrid cols={{ base: 1, lg: 2 }}>
            <Health system={system} />
            <Stack>
              <Backups backup={system.backup} />
              <Breakers breakers={system.breakers} />
            </Stack>
          </SimpleGrid>
          <Stack>
            <UnsettledPayments />
            <PaymentMismatches />
            <FailedJobs />
            <Queues queues={system.queues} />
            <Latency />
          </Stack>
        </>
      )}
    </Loaded>
  );
}
