import { Anchor, Button, Group, Progress, SimpleGrid, Text, ThemeIcon } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Section, usePage, useStore } from '../kit';
import { useFlag } from './use-flag';
import { useHasAny } from './use-has-any';

interface Step {
  label: string;
  hint: string;
  to: string;
  /** Undefined until it is known. */
  isDone: boolean | undefined;
  needsAdmin?: boolean;
}

function useHasColleagues(enabled: boolean): boolean | undefined {
  const employees = usePage('/users', { query: { role: 'employee', limit: 1 } }, { enabled }).data;
  const managers = usePage('/users', { query: { role: 'manager', limit: 1 } }, { enabled }).data;
  const admins = usePage('/users', { query: { role: 'admin', limit: 2 } }, { enabled }).data;
  return employees && managers && admins && employees.items.length + managers.items.length + admins.items.length > 1;
}

function useSteps(): Step[] {
  const isAdmin = useAuth().hasRole('admin');
  const { name, address, taxRate, shippingFee } = useStore();
  const hasTaxRates = useHasAny('/tax-rates');
  const hasShippingMethods = useHasAny('/shipping-methods');
  const steps: Step[] = [
    {
      label: 'Name your shop',
      hint: 'Its name and address go on receipts and invoices.',
      to: name ? '/shop' : '/shop/welcome',
      isDone: Boolean(name && address),
      needsAdmin: true,
    },
    {
      label: 'Set up tax',
      hint: 'Until you do, no tax is charged.',
      to: '/shop/tax',
      isDone: taxRate > 0 || hasTaxRates,
    },
    {
      label: 'Add what you sell',
      hint: 'One at a time, or from a spreadsheet.',
      to: '/products/new',
      isDone: useHasAny('/products'),
    },
    {
      label: 'Put stock on the shelves',
      hint: 'Receive a delivery, or count what you have.',
      to: '/inventory',
      isDone: useHasAny('/inventory/movements'),
    },
    { label: 'Make your first sale', hint: 'Scan it, and take the money.', to: '/till', isDone: useHasAny('/orders') },
    {
      label: 'Set up shipping',
      hint: 'Only if you send goods out.',
      to: '/shop/shipping',
      isDone: shippingFee > 0 || hasShippingMethods,
    },
    {
      label: 'Invite your staff',
      hint: 'With a sign-in each, you see who did what.',
      to: '/settings/users',
      isDone: useHasColleagues(isAdmin),
      needsAdmin: true,
    },
  ];
  return steps.filter(({ needsAdmin }) => isAdmin || !needsAdmin);
}

function StepItem({ step: { label, hint, to, isDone }, number }: { step: Step; number: number }): ReactNode {
  return (
    <Group component="li" gap="sm" wrap="nowrap" align="flex-start">
      <ThemeIcon radius="xl" size={24} fz="xs" variant={isDone ? 'filled' : 'default'}>
        {isDone ? <IconCheck size={16} role="img" aria-label="Done" /> : number}
      </ThemeIcon>
      <div>
        <Anchor component={Link} to={to} size="sm" fw={isDone ? undefined : 600} c={isDone ? 'dimmed' : undefined}>
          {label}
        </Anchor>
        {!isDone && (
          <Text size="xs" c="dimmed">
            {hint}
          </Text>
        )}
      </div>
    </Group>
  );
}

function Checklist({ onHide }: { onHide: () => void }): ReactNode {
  const steps = useSteps();
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length || steps.some(({ isDone }) => isDone === undefined)) return null;
  const hide = (
    <Button variant="subtle" size="compact-sm" onClick={onHide}>
      Hide this list
    </Button>
  );
  return (
    <Section title="What to do next" actions={hide}>
      <Group gap="sm">
        <Progress aria-label="Steps done" value={(100 * done) / steps.length} flex={1} />
        <Text size="sm" c="dimmed">
          {done} of {steps.length} done
        </Text>
      </Group>
      <SimpleGrid component="ol" cols={{ base: 1, sm: 2, lg: 4 }} verticalSpacing="sm" m={0} p={0}>
        {steps.map((step, index) => (
          <StepItem key={step.label} step={step} number={index + 1} />
        ))}
      </SimpleGrid>
    </Section>
  );
}

/** Shows a manager what a new shop still lacks, until it lacks nothing or they hide the list. */
export function NextSteps(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const [isHidden, setHidden] = useFlag('next-steps-hidden');
  return isManager && !isHidden && <Checklist onHide={() => setHidden(true)} />;
}
