import { Alert } from '@mantine/core';
import { type ReactNode, useState } from 'react';

interface BookingFrameProps {
  version: string;
  close: () => void;
  children: (close: () => void) => ReactNode;
}

/**
 * Starts its form again when the order moves on beneath it, since what was typed may be booked by then. Once the form
 * is done it takes no more input, as the second half of a double click can land on a dialog that is fading out.
 */
export function BookingFrame({ version, close, children }: BookingFrameProps): ReactNode {
  const [first] = useState(version);
  const [isDone, setIsDone] = useState(false);
  function finish(): void {
    setIsDone(true);
    close();
  }
  return (
    <div key={version} inert={isDone}>
      {version !== first && !isDone && (
        <Alert color="yellow" mb="md">
          The order has just changed: your last try went through, or a colleague was quicker. Check it before you go on.
        </Alert>
      )}
      {children(finish)}
    </div>
  );
}
