import { Alert, Fieldset, Stack } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { FormFooter } from '../dialogs';
import type { Booking } from './use-booking';

interface BookingFormProps<Request> extends Omit<ComponentProps<typeof FormFooter>, 'action'> {
  booking: Booking<Request>;
  /** Gives what to book, or throws to refuse. */
  prepare: () => Request;
  children: ReactNode;
}

/** A form that moves stock. From the moment it is sent until its answer comes, it can only be sent again as it was. */
export function BookingForm<Request>({
  booking,
  prepare,
  form,
  children,
  ...footer
}: BookingFormProps<Request>): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        booking.book(prepare);
      }}
    >
      <Stack>
        {booking.isOpen && !booking.isPending && (
          <Alert color="yellow" title="This may have been booked already">
            No answer came. Press “{footer.label}” again to make sure. It will not be booked twice.
          </Alert>
        )}
        <Fieldset variant="unstyled" disabled={booking.isOpen}>
          <Stack>{children}</Stack>
        </Fieldset>
        <FormFooter {...footer} action={booking} form={booking.isOpen ? undefined : form} />
      </Stack>
    </form>
  );
}
