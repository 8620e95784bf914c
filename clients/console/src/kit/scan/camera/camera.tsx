import { Alert, Box } from '@mantine/core';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';

const PROBLEMS: Record<string, string> = {
  NotAllowedError: "The camera is blocked. Allow it for this site in the browser's settings.",
  NotFoundError: 'This device has no camera.',
  NotReadableError: 'Another app is using the camera.',
};

function explain({ name, message }: Error): string {
  if (!isSecureContext) return 'Browsers allow the camera only on an address that begins with https://.';
  return PROBLEMS[name] ?? `The camera could not be used: ${message}`;
}

/** Scans for as long as it is shown. The decoder is large, so it is fetched only then. */
export function Camera({ onCode }: { onCode: (code: string) => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<string>();
  const take = useEffectEvent(onCode);

  useEffect(() => {
    const closing = new AbortController();
    import('./read-codes')
      .then(async ({ readCodes }) => {
        if (video.current) await readCodes(video.current, closing.signal, (code) => take(code));
      })
      .catch((error: Error) => setProblem(explain(error)));
    return () => closing.abort();
  }, []);

  if (problem) return <Alert color="yellow">{problem}</Alert>;
  return (
    <Box
      component="video"
      ref={video}
      aria-label="What the camera sees"
      autoPlay
      muted
      playsInline
      w="100%"
      h={180}
      bg="black"
      bdrs="md"
      style={{ objectFit: 'cover' }}
    />
  );
}
