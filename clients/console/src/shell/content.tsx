import { type ReactNode, Suspense } from 'react';
import { useLocation } from 'react-router';
import { ErrorBoundary } from 'smart-shelf-sdk/react';
import { errorReporter, Loaded, Loading, StoreContext, useGet } from '../kit';
import { Crash } from './crash';

/** Gives a page the shop's settings, and keeps its crash from the frame around it. */
export function Content({ children }: { children: ReactNode }): ReactNode {
  const { pathname } = useLocation();
  const store = useGet('/store', {});
  return (
    <ErrorBoundary fallback={Crash} onError={errorReporter.onRenderError} resetKey={pathname}>
      {store.data ? (
        <StoreContext value={store.data}>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </StoreContext>
      ) : (
        <Loaded query={store}>{() => null}</Loaded>
      )}
    </ErrorBoundary>
  );
}
