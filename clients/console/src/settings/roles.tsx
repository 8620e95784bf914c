import { Radio, type RadioGroupProps, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { humanise } from '../kit';

export type Role = Schemas['UserDto']['role'];

export const USUAL_ROLE: Role = 'employee';

const POWERS: Record<Role, string> = {
  customer: 'Sees the products, and only their own orders.',
  employee: 'Sells, ships and receives goods.',
  manager: 'Also keeps products and prices, and sees the reports.',
  admin: "Also keeps the users and the shop's details.",
};

export const ROLE_CHOICES = (Object.keys(POWERS) as Role[]).map((value) => ({ value, label: humanise(value) }));

export function RoleField(props: Omit<RadioGroupProps, 'children'>): ReactNode {
  return (
    <Radio.Group label="Role" {...props}>
      <Stack gap={6} mt={4}>
        {ROLE_CHOICES.map(({ value, label }) => (
          <Radio key={value} value={value} label={label} description={POWERS[value]} />
        ))}
      </Stack>
    </Radio.Group>
  );
}
