import { Alert, Button } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { codeOf } from '../../access/error-code';
import { api, FormFooter, useAction } from '../../kit';

/** A change of factors needs a recent sign-in. After one, the route guard leads back here. */
export function FactorFooter(props: ComponentProps<typeof FormFooter>): ReactNode {
  const leave = useAction(() => api.auth.signOut());
  if (codeOf(props.action.error) !== 'REAUTHENTICATION_REQUIRED') return <FormFooter {...props} />;
  return (
    <>
      <Alert color="yellow">This needs a sign-in within the last 10 minutes. You will come back here afterwards.</Alert>
      <Button loading={leave.isPending} onClick={() => leave.mutate()} autoFocus>
        Sign in again
      </Button>
    </>
  );
}
