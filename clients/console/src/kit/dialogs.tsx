import { Anchor, Button, type ButtonProps, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction } from './actions';
import type { DraftControls } from './drafts/use-draft-form';
import { Problem } from './problem';
import { useIsScanning } from './scan/use-scan-queue';

interface DialogButtonProps extends Omit<ButtonProps, 'children'> {
  label: string;
  title?: string;
  dialogSize?: string;
  /** Mounted anew each time that the dialog opens, so a form starts from its draft or afresh. */
  children: (close: () => void) => ReactNode;
}

export function DialogButton({ label, title = label, dialogSize, children, ...button }: DialogButtonProps): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" aria-haspopup="dialog" {...button} onClick={open}>
        {label}
      </Button>
      <Modal opened={isOpen} onClose={close} title={title} size={dialogSize}>
        {/* While the dialog fades out, the second half of a double click must not submit its form again. */}
        <div inert={!isOpen}>{children(close)}</div>
      </Modal>
    </>
  );
}

interface FormFooterProps {
  action: { error: Error | null; isPending: boolean };
  label: string;
  /** A form that keeps a draft. Cancel discards it. */
  form?: Pick<DraftControls<unknown>, 'isRestored' | 'discard'>;
  onCancel?: () => void;
}

/** The end of a form: its error with the request id, and its buttons, which stay in view on a long one. */
export function FormFooter({ action, label, form, onCancel }: FormFooterProps): ReactNode {
  const isScanning = useIsScanning();
  const cancel = (): void => {
    form?.discard();
    onCancel?.();
  };
  return (
    <Stack gap="xs" className="form-footer">
      <Problem error={action.error} />
      <Group justify="flex-end" gap="xs">
        {form?.isRestored && (
          <Text size="sm" c="dimmed" mr="auto">
            Your unsaved work is back.{' '}
            <Anchor component="button" type="button" inherit underline="always" onClick={form.discard}>
              Discard it
            </Anchor>
          </Text>
        )}
        {onCancel && (
          <Button variant="default" onClick={cancel}>
            Cancel
          </Button>
        )}
        <Button type="submit" loading={action.isPending || isScanning}>
          {label}
        </Button>
      </Group>
    </Stack>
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
