import { Button, type ButtonProps, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction } from './actions';
import { Problem } from './problem';

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  title?: string;
  dialogSize?: string;
  /** Mounted anew each time that the dialog opens, so a form starts fresh. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title = label, dialogSize, children, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" {...button} onClick={open}>
        {label}
      </Button>
      <Modal opened={isOpen} onClose={close} title={title} size={dialogSize}>
        {children(close)}
      </Modal>
    </>
  );
}

interface FormFooterProps {
  action: { error: Error | null; isPending: boolean };
  label: string;
  onCancel?: () => void;
}

/** The end of a form: its error with the request id, and its buttons. */
export function FormFooter({ action, label, onCancel }: FormFooterProps): ReactNode {
  return (
    <>
      <Problem error={action.error} />
      <Group justify="flex-end" gap="xs">
        {onCancel && (
          <Button variant="default" onClick={onCancel}>
            Cancel
          </Button>
        )}
        <Button type="submit" loading={action.isPending}>
          {label}
        </Button>
      </Group>
    </>
  );
}

interface ConfirmButtonProps extends Omit<DialogButtonProps, 'children'> {
  /** What will happen. */
  question: string;
  success: string;
  run: () => Promise<unknown>;
}

function Confirmation({ label, question, success, run, close }: ConfirmButtonProps & { close: () => void }): ReactNode {
  const action = useAction(run, { success, onSuccess: close });
  return (
    <Stack>
      <Text size="sm">{question}</Text>
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={close} data-autofocus>
          Go back
        </Button>
        <Button color="red" loading={action.isPending} onClick={() => action.mutate()}>
          {label}
        </Button>
      </Group>
    </Stack>
  );
}

/** For what cannot be undone. */
export function ConfirmButton(props: ConfirmButtonProps): ReactNode {
  const { question, success, run, ...button } = props;
  return <DialogButton {...button}>{(close) => <Confirmation {...props} close={close} />}</DialogButton>;
}
