import { Alert, Fieldset, Stack } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { FormFooter } from '../dialogs';
import type { DraftForm } from '../drafts/use-draft-form';
import type { Booking } from './use-booking';

interface BookingFormProps<Request> extends Omit<ComponentProps<typeof FormFooter>, 'action' | 'form'> {
  booking: Booking<Request>;
  /** Gives what to book, or throws to refuse. */
  prepare: () => Request;
  form?: Pick<DraftForm<object>, 'isRestored' | 'discard' | 'validate'>;
  /** What is to be booked is still being worked out. */
  isBusy?: boolean;
  children: ReactNode;
}

/** A form that moves stock or money. From when it is sent until its answer comes, it can only be sent again as it was. */
export function BookingForm<Request>({
  booking,
  prepare,
  form,
  isBusy = false,
  children,
  ...footer
}: BookingFormProps<Request>): ReactNode {
  const { isOpen, isPending, error } = booking;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (isOpen || !form?.validate().hasErrors) booking.book(prepare);
      }}
    >
      <Stack>
        {isOpen && !isPending && (
          <Alert color="yellow" title="This may have been booked already">
            No answer came. Press “{footer.label}” again to make sure. It will not be booked twice.
          </Alert>
        )}
        <Fieldset variant="unstyled" disabled={isOpen} m={0} miw={0}>
          <Stack>{children}</Stack>
        </Fieldset>
        <FormFooter
          {...footer}
          action={{ error, isPending: isPending || (isBusy && !isOpen) }}
          form={isOpen ? undefined : form}
        />
      </Stack>
    </form>
  );
}
