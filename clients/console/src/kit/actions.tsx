import { notifications } from '@mantine/notifications';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { type Download, SmartShelfError } from 'smart-shelf-sdk';
import { queryClient } from './api';
import { ErrorText } from './problem';

interface FormLike {
  getValues: () => object;
  setErrors: (errors: Record<string, string>) => void;
  markSaved?: () => void;
}

export interface ActionOptions<Result> {
  /** Said in a notification. */
  success?: string | ((result: Result) => string);
  onSuccess?: (result: Result) => void;
  onError?: (error: Error) => void;
  /** Gets the server's messages at its fields. The action's error is then for `FormFooter` to show. */
  form?: FormLike;
}

/** `lines[0].quantity must be…` becomes `Must be…` under `lines.0.quantity`. */
function formErrorsOf(error: SmartShelfError): Record<string, string> {
  return Object.fromEntries(
    Object.entries(error.fieldErrors).map(([field, message]) => {
      const plain = message
        .split('; ')
        .map((part) => (part.startsWith(`${field} `) ? part.slice(field.length + 1) : part))
        .join('; ');
      return [field.replace(/\[(\d+)\]/g, '.$1'), plain.charAt(0).toUpperCase() + plain.slice(1)];
    }),
  );
}

/** Something that the user does. Whether it worked or not, all that is on the screen is read again. */
export function useAction<Input = void, Result = unknown>(
  run: (input: Input) => Promise<Result>,
  { success, onSuccess, onError, form }: ActionOptions<Result> = {},
): UseMutationResult<Result, Error, Input> {
  return useMutation({
    mutationFn: run,
    onSettled: () => void queryClient.invalidateQueries(),
    onSuccess: (result) => {
      if (success)
        notifications.show({ message: typeof success === 'string' ? success : success(result), role: 'status' });
      form?.markSaved?.();
      onSuccess?.(result);
    },
    onError: (error) => {
      if (!form) notifications.show({ color: 'red', autoClose: 15_000, message: <ErrorText error={error} /> });
      else if (error instanceof SmartShelfError) form.setErrors(formErrorsOf(error));
      onError?.(error);
    },
  });
}

/** Long enough for a large export. */
export const DOWNLOAD = { timeoutMs: 600_000 };

export function saveFile({ blob, fileName }: Download): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
