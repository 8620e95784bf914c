import type { ReactNode } from 'react';
import { ShownOnce } from '../shown-once';

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  return (
    <ShownOnce
      advice="Save these recovery codes. Each signs you in once if you lose your phone. They replace any earlier ones, and are shown only now."
      secret={codes.join('\n')}
      fileName="smart-shelf-recovery-codes.txt"
      onDone={onDone}
    />
  );
}
